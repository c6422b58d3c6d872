# A synthetic hall with the values that spreadsheets like to change.
name: "=Größe, 组装"
start: 2027-03-01 06:00
zone: Europe/Berlin
costs: {admin_rate: 1.125, period: 26h}
shifts:
  - {calendar: "1-2", days: "Mon,Wed", from: "00:00", to: "24:00"}
  - {calendar: "1-2", days: 2027-03-06, from: "22:00", to: "06:30", kind: special, optional: true}
absences:
  - {who: "1-2", from: 2027-03-08, to: 2027-03-09}
  - {who: "1-2", from: 2027-03-15 12:00:30, to: 2027-03-16 00:00}
resources:
  - {id: "@fitters", count: 2, calendar: "1-2", skills: {"fit: fine": 0.8, "007": 1}, rate: 42.5}
activities:
  - {product: "+pump", id: "1.10", duration: 1h30m, needs: {"fit: fine": 1}}
  - {product: "+pump", id: "housing, 3\"", duration: 45s, needs: {"007": 2}}
  - {product: "+pump", id: "TRUE", after: ["1.10", "housing, 3\""], duration: 2h, variation: "pert(0.9, 1, 1.6)"}
orders:
  - {id: "12345678901234567890", product: "+pump", due: 2027-03-03 14:30, penalty: 1500}
  - {id: "-1", product: "+pump"}
