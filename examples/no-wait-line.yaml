# Kettles and toasters on a line without buffers, after Magiera (2018). All data are synthetic.
sbop: 1
kind: no-wait-line
name: Kettles and toasters
# With fixed, each operation is done at one stage only.
routes: alternative
transport: 5s
# With 1 or more, products may wait before each stage.
buffer: 0
# These three apply only in replications.
variation: lognormal(0.1)
mtbf: 2h
mttr: 1m

# In the order of the line. Space is in feeder slots, for each machine.
stages:
  - {id: base, machines: 2, space: 3}
  - {id: electrics, machines: 2, space: 3}
  - {id: closing, machines: 1, space: 5}

operations:
  - {id: chassis, stages: [base], feeder: 2, time: 20s}
  - {id: heater-1kw, stages: [base, electrics], feeder: 2, time: 30s}
  - {id: heater-2kw, stages: [base, electrics], feeder: 2, time: 40s}
  - {id: thermostat, feeder: 1, time: 15s}
  - {id: display, stages: [electrics, closing], feeder: 1, time: 25s}
  - {id: wiring, stages: [base, electrics], time: 25s}
  - {id: steel-casing, stages: [electrics, closing], feeder: 3, feeder_at: {closing: 2}, time: 30s}
  - {id: plastic-casing, stages: [electrics, closing], feeder: 2, time: 15s}
  - {id: test, stages: [electrics, closing], time: 10s}

# The basic operations of each type of product, in the order of assembly.
steps:
  - {product: kettle, operation: chassis}
  - {product: kettle, operation: thermostat}
  - {product: kettle, operation: wiring}
  - {product: kettle, operation: test}
  - {product: toaster, operation: chassis, time: 30s}
  - {product: toaster, operation: heater-1kw}
  - {product: toaster, operation: wiring, time: 35s}
  - {product: toaster, operation: test, time: 15s}

variants:
  - {id: kettle-basic, product: kettle, quantity: 3}
  - {id: kettle-deluxe, product: kettle, quantity: 2}
  - {id: toaster-basic, product: toaster, quantity: 2}
  - {id: toaster-deluxe, product: toaster, quantity: 1}

options:
  - {variant: kettle-basic, operation: heater-1kw, after: chassis}
  - {variant: kettle-basic, operation: plastic-casing, after: wiring}
  - {variant: kettle-deluxe, operation: heater-2kw, after: chassis}
  - {variant: kettle-deluxe, operation: display, after: wiring}
  - {variant: kettle-deluxe, operation: steel-casing, after: display}
  - {variant: toaster-basic, operation: plastic-casing, after: wiring, time: 20s}
  - {variant: toaster-deluxe, operation: thermostat, after: heater-1kw}
  - {variant: toaster-deluxe, operation: steel-casing, after: wiring}

# A bypass, for products that skip the middle stage.
transports:
  - {from: base, to: closing, time: 5s}

downtimes:
  - {stage: electrics, machine: 2, from: 2m, to: 3m}
