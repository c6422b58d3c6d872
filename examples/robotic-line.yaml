# Example 3 of the thesis on robotic lines with tool changes; see docs/robotic-line.md.
# The breaks are those of its chapter 5. The dates and the tools' remaining lives are synthetic.
sbop: 1
kind: robotic-line
name: Welding cell for two car bodies

stations: 4            # room for so many; try --set stations=3
station_cost: 192500   # a year
tool_life: 3200        # spots
tool_cost: 10
handling_seconds: 3
approach_seconds: 1
spot_seconds: 2
between_breaks: 1h45m  # the mean; without it, tools must last the longest time in the calendar
breaks_per_year: 3240

# To limit the changes in a break, here to three in ten minutes:
# change_setup: 1m
# change_time: 3m

# For ./sbop simulate --replications
variation: triangular(0.95, 1, 1.15)
mtbf: 8h
mttr: 5m

models:
  - {id: sedan, demand: 150000, profit: 10, excess_profit: 7, cycle_seconds: 76, min_cycle_seconds: 60, max_cycle_seconds: 80}
  - {id: wagon, demand: 75000, profit: 10, excess_profit: 7, cycle_seconds: 76, min_cycle_seconds: 60, max_cycle_seconds: 80}

# Without 'models', an operation belongs to both.
operations:
  - {id: O1, spots: 10}
  - {id: O2, spots: 8}
  - {id: O3, spots: 8}
  - {id: O4, spots: 7}
  - {id: O5, spots: 10, after: [O1, O2, O3, O4]}
  - {id: O6, spots: 9, after: [O1, O2, O3, O4]}
  - {id: O7, spots: 8, after: [O1, O2, O3, O4]}
  - {id: O8, spots: 7, after: [O1, O2, O3, O4]}
  - {id: O9, spots: 10, after: [O5, O6, O7, O8]}
  - {id: O10, spots: 9, after: [O5, O6, O7, O8]}

# The rest is for the plan of tool changes.
plan_start: 2027-03-01 06:45
plan_days: 7

robots:
  - {id: R1, spots_left: 3200}
  - {id: R2, spots_left: 900}
  - {id: R3, spots_left: 2950}
  - {id: R4, spots_left: 1600}

shifts:
  - {id: early, days: Mon-Sat, from: "06:45", to: "14:45"}
  - {id: late, days: Mon-Sat, from: "14:45", to: "22:45"}
  - {id: night, days: Mon-Sat, from: "22:45", to: "06:45"}

breaks:
  - {from: "06:45", to: "06:55"}
  - {from: "08:30", to: "08:40"}
  - {from: "10:45", to: "11:15"}
  - {from: "13:00", to: "13:10"}
  - {from: "14:45", to: "14:55"}
  - {from: "17:00", to: "17:10"}
  - {from: "18:30", to: "19:00"}
  - {from: "21:00", to: "21:10"}
  - {from: "22:45", to: "22:55"}
  - {from: "00:30", to: "00:40"}
  - {from: "02:30", to: "03:00"}
  - {from: "04:50", to: "05:00"}
