sbop: 1
name: Two frames, one welder
start: 2027-03-01 08:00
resources:
  - {id: welders, count: 1, skills: weld, rate: 50}
activities:
  - {product: frame, id: weld, duration: 4h, needs: weld}
  - {product: bracket, id: weld, duration: 2h, needs: weld}
orders:
  - {id: A, product: frame, due: 2027-03-01 12:00}
  - {id: B, product: bracket, due: 2027-03-01 11:30}
  - {id: C, product: bracket, due: 2027-03-01 20:00}
