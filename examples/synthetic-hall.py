#!/usr/bin/env python3
"""Prints a synthetic machine-tool hall as a JSON scenario. The same options always give the same hall.

An order is a lathe, a mill or a grinder of about 100 activities. The workforce and the span of the releases both grow
with the square root of the number of orders, so the hall is about equally busy at every size. See docs/performance.md.
"""
import argparse
import json
import math
import random
from collections import Counter
from datetime import date, timedelta

FIRST_DAY = date(2027, 3, 1)  # a Monday
SHIFT_HOURS = 7.5
LOAD = 0.85  # the share of their time on duty for which people are planned
# The workforce is sized to finish in so many times the span of the releases, plus so many working days.
STRETCH, LAST_ORDER_DAYS = 1.15, 12

# id, calendar, skills with their levels, hourly rate, and the share of each skill's work that the group is sized for
GROUPS = [
    ("fitters", "early", {"fit": 1, "pipe": 0.8}, 42, {"fit": 0.55}),
    ("late-fitters", "late", {"fit": 1, "measure": 0.8}, 46, {"fit": 0.45}),
    ("electricians", "early", {"wire": 1, "commission": 0.7}, 48, {"wire": 0.7}),
    ("pipe-fitters", "late", {"pipe": 1, "fit": 0.8}, 45, {"pipe": 1}),
    ("technicians", "early", {"commission": 1, "measure": 1, "wire": 0.9}, 56, {"commission": 1, "measure": 1}),
    ("finishers", "late", {"finish": 1, "wire": 0.8}, 40, {"finish": 1, "wire": 0.3}),
]
MACHINES = {"crane": 18, "test-stand": 35}  # with their hourly rates

# A module is a chain of steps: name, skill, hours for one person, and the machine that it takes, if any.
BED = [
    ("set-down", "fit", 2, "crane"),
    ("level", "measure", 3, None),
    ("scrape", "fit", 8, None),
    ("drill", "fit", 4, None),
    ("prime", "finish", 3, None),
]
AXIS = [
    ("prepare-slide", "fit", 4, None),
    ("fit-ball-screw", "fit", 5, None),
    ("fit-motor", "fit", 3, None),
    ("fit-scale", "wire", 3, None),
    ("mount-rails", "fit", 6, None),
    ("lift-in", "fit", 2, "crane"),
    ("align", "measure", 3, None),
    ("lubricate", "pipe", 3, None),
    ("connect", "wire", 3, None),
]
SPINDLE = [
    ("clean", "fit", 2, None),
    ("fit-bearings", "fit", 6, None),
    ("fit-drive", "fit", 4, None),
    ("balance", "measure", 3, "test-stand"),
    ("run-in", "commission", 4, "test-stand"),
    ("lift-in", "fit", 2, "crane"),
    ("align", "measure", 3, None),
    ("cool", "pipe", 3, None),
    ("connect", "wire", 3, None),
]
ATTACHMENT = [
    ("build", "fit", 8, None),
    ("fit-drive", "fit", 3, None),
    ("fit-sensors", "wire", 3, None),
    ("lift-in", "fit", 2, "crane"),
    ("adjust", "fit", 4, None),
    ("connect", "pipe", 2, None),
]
FLUIDS = [
    ("build-unit", "pipe", 6, None),
    ("fit-valves", "pipe", 4, None),
    ("mount", "fit", 2, None),
    ("lay-pipes", "pipe", 8, None),
    ("test", "pipe", 2, None),
]
CABINET = [
    ("fit-panel", "wire", 4, None),
    ("wire-power", "wire", 8, None),
    ("fit-control", "wire", 3, None),
    ("wire-signals", "wire", 8, None),
    ("test", "commission", 3, None),
    ("mount", "fit", 2, "crane"),
    ("lay-cables", "wire", 8, None),
]
ENCLOSURE = [
    ("sand", "finish", 4, None),
    ("paint", "finish", 6, None),
    ("fit-windows", "finish", 3, None),
    ("mount", "fit", 6, None),
    ("fit-doors", "fit", 4, None),
    ("wire-locks", "wire", 2, None),
]
HANDOVER = [
    ("power-up", "commission", 3, None),
    ("tune-drives", "commission", 6, None),
    ("check-geometry", "measure", 5, None),
    ("check-safety", "commission", 2, None),
    ("cut-test-piece", "commission", 4, "test-stand"),
    ("accept", "measure", 3, None),
    ("drain", "pipe", 2, None),
    ("touch-up", "finish", 4, None),
    ("pack", "finish", 4, None),
    ("load", "fit", 1.5, "crane"),
]

# A product's axes, its attachments, and its penalty for a day late.
PRODUCTS = {
    "lathe": ("xzc", ["turret", "tailstock", "chuck", "conveyor"], 900),
    "mill": ("xyzb", ["tool-changer", "table", "conveyor"], 1400),
    "grinder": ("xzb", ["dresser", "workhead", "gauge", "filter"], 1100),
}
# The bought-in articles, and the step of each product that takes one.
BOUGHT = {"spindle-bearings": "spindle-fit-bearings", "control": "cabinet-fit-control"}
# Further hands shorten the work, but less than in proportion.
SPEED_OF_CREW = {1: 1, 2: 1.75, 3: 2.3}


def modules_of(product):
    """For each module: its name, its steps, the first step that is done on the machine, and what that one follows."""
    axes, attachments, _ = PRODUCTS[product]
    modules = [("bed", BED, "set-down", [])]
    for index, axis in enumerate(axes):
        carrier = "bed-prime" if index % 2 == 0 else f"{axes[index - 1]}-axis-align"
        modules.append((f"{axis}-axis", AXIS, "mount-rails", [carrier]))
    modules.append(("spindle", SPINDLE, "lift-in", [f"{axes[0]}-axis-align"]))
    modules += [(name, ATTACHMENT, "lift-in", ["bed-prime"]) for name in attachments]
    modules += [(name, FLUIDS, "mount", ["bed-prime"]) for name in ("hydraulics", "coolant")]
    modules.append(("cabinet", CABINET, "mount", ["bed-prime"]))
    modules.append(("enclosure", ENCLOSURE, "mount", [f"{axes[-1]}-axis-align", "spindle-align"]))
    ends = [f"{name}-{steps[-1][0]}" for name, steps, _, _ in modules[1:]]
    return modules + [("handover", HANDOVER, "power-up", ends)]


def between(draw, low, high):
    """Only random() is promised to give the same numbers in every version of Python."""
    return low + (high - low) * draw.random()


def minutes(hours):
    return f"{max(1, round(hours * 4)) * 15}m"


def build_product(product, draw):
    """Its rows of activities and of modes, and the hours that one piece takes of each skill and machine."""
    activities, modes, work = [], [], Counter()
    for module, steps, joining_step, joins_after in modules_of(product):
        previous = []
        for step, skill, usual_hours, machine in steps:
            name = f"{module}-{step}"
            hours = usual_hours * between(draw, 0.75, 1.25)
            row = {"product": product, "id": name, "after": previous + (joins_after if step == joining_step else [])}
            row["uses"] = [article for article, user in BOUGHT.items() if user == name]
            # A lift or a test is done in one piece, and plain manual work is handed over to the next shift.
            row["interrupt"] = "never" if machine else "wait" if skill in ("measure", "commission") else "replace"
            if machine:
                crew = 2 if machine == "crane" else 1
                row.update(duration=minutes(min(hours, 3.5)), needs={skill: crew, machine: 1})
                work.update({skill: crew * min(hours, 3.5), machine: min(hours, 3.5)})
            elif usual_hours < 4:
                row.update(duration=minutes(hours), needs={skill: 1})
                work[skill] += hours
            else:
                largest = 3 if skill == "fit" and usual_hours >= 6 else 2
                for crew in range(1, largest + 1):
                    duration = minutes(hours / SPEED_OF_CREW[crew])
                    modes.append({"product": product, "activity": name, "duration": duration, "needs": {skill: crew}})
                work[skill] += hours
            activities.append({key: value for key, value in row.items() if value})
            previous = [name]
    return activities, modes, work


def working_day(number):
    weeks, days = divmod(number, 5)
    return FIRST_DAY + timedelta(weeks=weeks, days=days)


def build_orders(count, release_days, lead_days, draw):
    orders, supplies = [], Counter()
    for index in range(count):
        product = list(PRODUCTS)[int(between(draw, 0, len(PRODUCTS)))]
        released = index * release_days // count
        due = working_day(released) + timedelta(days=round(lead_days * between(draw, 0.85, 1.15)))
        due -= timedelta(days=max(0, due.weekday() - 4))
        penalty = PRODUCTS[product][2]
        orders.append(
            {
                "id": f"{product[0].upper()}-{index + 1:04}",
                "product": product,
                "release": f"{working_day(released)} 06:00",
                "due": f"{max(due, working_day(released))} 22:00",
                "penalty": penalty,
                "bonus": penalty // 20,
            }
        )
        for article in BOUGHT:
            supplies[working_day(released + int(between(draw, 0, 6))), article] += 1
    deliveries = [
        {"article": article, "quantity": quantity, "at": f"{day} 08:00"}
        for (day, article), quantity in sorted(supplies.items())
    ]
    return orders, deliveries


def build_resources(work, days, fixed):
    resources = []
    for name, calendar, skills, rate, shares in GROUPS:
        hours = sum(work[skill] * share for skill, share in shares.items())
        # A lift takes two people, and the largest crew of fitters is three.
        count = max(2 if "fit" in shares else 1, round(hours / (days * SHIFT_HOURS * LOAD)))
        row = {"id": name, "calendar": calendar, "count": count, "skills": skills}
        if not fixed:
            row.update(min=math.ceil(count / 2), pool=math.ceil(count * 1.2), max=math.ceil(count * 1.5) + 1)
        row.update(subcontractors=math.ceil(count / 5), rate=rate, overtime_rate=rate * 1.25, special_rate=rate * 1.5)
        resources.append({**row, "idle_rate": rate / 2, "lease_rate": 30})
    for name, rate in MACHINES.items():
        resources.append({"id": name, "count": math.ceil(work[name] / (days * SHIFT_HOURS * LOAD)), "rate": rate})
    return resources


def build_shifts(fixed):
    columns = ("calendar", "days", "from", "to", "kind")
    regular = [
        ("early", "Mon-Fri", "06:00", "10:00"),
        ("early", "Mon-Fri", "10:30", "14:00"),
        ("late", "Mon-Fri", "14:00", "18:00"),
        ("late", "Mon-Fri", "18:30", "22:00"),
    ]
    optional = [
        ("early", "Mon-Fri", "14:00", "16:00", "overtime"),
        ("late", "Mon-Fri", "12:00", "14:00", "overtime"),
        ("early", "Sat", "06:00", "12:00", "special"),
        ("late", "Sat", "12:00", "18:00", "special"),
    ]
    shifts = [dict(zip(columns, row)) for row in regular]
    return shifts if fixed else shifts + [dict(zip(columns, row), optional=True) for row in optional]


def build_hall(options):
    draw = random.Random(options.seed)
    activities, modes, work_of = [], [], {}
    for product in PRODUCTS:
        its_activities, its_modes, work_of[product] = build_product(product, draw)
        activities += its_activities
        modes += its_modes
    release_days = round(4 * math.sqrt(options.orders - 1))
    orders, supplies = build_orders(options.orders, release_days, options.lead_days, draw)
    work = Counter()
    for order in orders:
        work.update(work_of[order["product"]])
    resources = build_resources(work, STRETCH * release_days + LAST_ORDER_DAYS, options.fixed)
    people = sum(row["count"] for row in resources if "calendar" in row)
    return {
        "sbop": 1,
        "name": f"Synthetic machine-tool hall (orders: {options.orders}, seed: {options.seed})",
        "start": f"{FIRST_DAY} 06:00",
        "zone": "Europe/Berlin",
        "costs": {"admin_rate": 2 * people, "overhead_rate": people, "period": "24h"},
        "shifts": build_shifts(options.fixed),
        "resources": resources,
        "activities": activities,
        "modes": modes,
        "orders": orders,
        "supplies": supplies,
    }


def as_text(hall):
    """JSON with one row of a table on each line."""

    def value(content):
        if isinstance(content, list):
            return "[\n    " + ",\n    ".join(map(json.dumps, content)) + "\n  ]"
        return json.dumps(content)

    return "{\n" + ",\n".join(f'  "{key}": {value(content)}' for key, content in hall.items()) + "\n}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=10, help="from 1 to 10,000 (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="of durations, orders and deliveries (default: 1)")
    parser.add_argument("--fixed", action="store_true", help="allow no optional shifts and no other head counts")
    parser.add_argument(
        "--lead-days",
        type=int,
        default=24,
        help="the mean calendar days from an order's release to its due date (default: %(default)s)",
    )
    options = parser.parse_args()
    if not 1 <= options.orders <= 10_000:
        parser.error("--orders must be from 1 to 10,000")
    if not 1 <= options.lead_days <= 3650:
        parser.error("--lead-days must be from 1 to 3,650")
    print(as_text(build_hall(options)))


if __name__ == "__main__":
    main()
