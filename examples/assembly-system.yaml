# Three wind-propelled ventilators, after Hamza, Reyes-Luna and Saitou (2003). The components, and the stations with
# their investments and rates, are the paper's. The period, volumes, joins and times are synthetic.
sbop: 1
kind: assembly-system
name: Ventilators
period: 2000h
# These three apply only in replications.
variation: lognormal(0.2)
mtbf: 40h
mttr: 2h

products:
  - {id: A, volume: 32000}
  - {id: B, volume: 24000}
  - {id: C, volume: 16000}

components:
  - {id: frame, description: Duct and body}
  - {id: lower-bracket-1, description: Lower bracket 1, products: [A]}
  - {id: upper-bracket, description: Upper bracket}
  - {id: axle, description: Axle, products: [A]}
  - {id: lower-bearing-1, description: Lower bearing 1, products: [A]}
  - {id: upper-bearing, description: Upper bearing}
  - {id: lower-hub-1, description: Lower hub 1, products: [A]}
  - {id: upper-hub-1, description: Upper hub 1, products: [A]}
  - {id: blades-1, description: Blades 1, products: [A, B]}
  - {id: lower-bracket-2, description: Lower bracket 2, products: [B, C]}
  - {id: shaft, description: Shaft, products: [B, C]}
  # The paper's table gives this bearing to B alone, but its text says that C differs from B only in the blades.
  - {id: lower-bearing-2, description: Lower bearing 2, products: [B, C]}
  - {id: lower-hub-2, description: Lower hub 2, products: [B, C]}
  - {id: upper-hub-2, description: Upper hub 2, products: [B, C]}
  - {id: inner-rotor, description: Inner rotor, products: [B, C]}
  - {id: blades-2, description: Blades 2, products: [C]}

joins:
  - {id: foot-1, between: [frame, lower-bracket-1]}
  - {id: foot-2, between: [frame, lower-bracket-2]}
  - {id: head, between: [frame, upper-bracket]}
  - {id: seat axle, between: [lower-bracket-1, axle], with: [lower-bearing-1], without: [frame]}
  - {id: seat axle in frame, between: [lower-bracket-1, axle], with: [lower-bearing-1, frame]}
  - {id: cap axle, between: [upper-bracket, axle], with: [upper-bearing]}
  - {id: press lower, between: [axle, lower-bearing-1]}
  - {id: press upper, between: [axle, upper-bearing], without: [upper-hub-1, lower-hub-1]}
  - {id: press past hub, between: [axle, upper-bearing]}
  - {id: lower hub, between: [lower-bearing-1, lower-hub-1], without: [frame]}
  - {id: upper hub, between: [upper-bearing, upper-hub-1], without: [upper-bracket]}
  - {id: blades A, between: [blades-1, lower-hub-1], with: [upper-hub-1]}
  - {id: lower seat, between: [lower-bracket-2, lower-bearing-2]}
  - {id: upper seat, between: [upper-bracket, upper-bearing], without: [axle, upper-hub-1]}
  - {id: shaft down, between: [lower-bearing-2, shaft], with: [lower-hub-2]}
  - {id: shaft up, between: [upper-bearing, shaft], with: [upper-hub-2]}
  - {id: rotor, between: [shaft, inner-rotor], without: [lower-hub-2, upper-hub-2]}
  - {id: split rotor, between: [shaft, inner-rotor], without: [blades-1, blades-2]}
  - {id: key lower hub, between: [shaft, lower-hub-2]}
  - {id: key upper hub, between: [shaft, upper-hub-2]}
  - {id: blades B, between: [blades-1, lower-hub-2], with: [upper-hub-2]}
  - {id: blades C, between: [blades-2, lower-hub-2], with: [upper-hub-2]}

stations:
  - {id: S1, description: Frame to lower bracket, investment: 1000, rate: 5}
  - {id: S2, description: Frame to upper bracket, investment: 3000, rate: 10}
  - {id: S3, description: Lower bracket to axle 1, investment: 2000, rate: 8}
  - {id: S4, description: Lower bracket to axle 2, investment: 3000, rate: 8}
  - {id: S5, description: Upper bracket to axle, investment: 4000, rate: 8}
  - {id: S6, description: Axle to lower bearing, investment: 1000, rate: 8}
  - {id: S7, description: Axle to upper bearing 1, investment: 1000, rate: 8}
  - {id: S8, description: Axle to upper bearing 2, investment: 4000, rate: 8}
  - {id: S9, description: Lower bearing to lower hub, investment: 1000, rate: 8}
  - {id: S10, description: Upper bearing to upper hub, investment: 1000, rate: 8}
  - {id: S11, description: Blades, investment: 4000, rate: 10}
  - {id: S12, description: Lower bracket 2 to lower bearing 2, investment: 2000, rate: 8}
  - {id: S13, description: Upper bracket to upper bearing, investment: 2000, rate: 8}
  - {id: S14, description: Lower bearing 2 to shaft, investment: 4000, rate: 10}
  - {id: S15, description: Upper bearing to shaft, investment: 2000, rate: 8}
  - {id: S16, description: Inner rotor 1, investment: 3000, rate: 8}
  - {id: S17, description: Inner rotor 2, investment: 5000, rate: 10}
  - {id: S18, description: Shaft to lower hub, investment: 3000, rate: 8}
  - {id: S19, description: Shaft to upper hub, investment: 3000, rate: 8}

times:
  - {station: S1, join: foot-1, time: 2m30s}
  - {station: S1, join: foot-2, time: 3m}
  - {station: S2, join: head, time: 3m}
  - {station: S3, join: seat axle, time: 4m}
  - {station: S4, join: seat axle, time: 4m}
  - {station: S4, join: seat axle in frame, time: 5m}
  - {station: S5, join: cap axle, time: 3m}
  - {station: S6, join: press lower, time: 2m}
  - {station: S7, join: press upper, time: 2m}
  - {station: S8, join: press past hub, time: 2m30s}
  - {station: S9, join: lower hub, time: 3m}
  - {station: S10, join: upper hub, time: 3m}
  - {station: S11, join: blades A, time: 6m}
  - {station: S11, join: blades B, time: 6m}
  - {station: S11, join: blades C, time: 8m}
  - {station: S12, join: lower seat, time: 3m}
  - {station: S13, join: upper seat, time: 3m}
  - {station: S14, join: shaft down, time: 3m30s}
  - {station: S15, join: shaft up, time: 4m}
  - {station: S16, join: rotor, time: 8m}
  - {station: S17, join: split rotor, time: 7m}
  - {station: S18, join: key lower hub, time: 3m}
  - {station: S19, join: key upper hub, time: 3m}
