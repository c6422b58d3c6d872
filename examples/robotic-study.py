#!/usr/bin/env python3
"""Compares the strategies for robotic lines on 20 synthetic instances, drawn as in chapter 6 of the thesis.

Prints a Markdown table, and fails if the exact method ever earns less than Algorithm 2. See docs/papers.md.
"""
import argparse
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

SBOP = Path(__file__).resolve().parent.parent / "sbop"
DEMANDS = {2: [150_000, 75_000], 4: [100_000, 50_000, 50_000, 25_000]}
CLUSTERS = [(models, profits) for models in DEMANDS for profits in ((5, 7), (9, 11))]
REPLICATIONS = 5


def scenario(chance, count, profits):
    def whole(low, high):
        return low + int(chance.random() * (high - low + 1))

    def nearest(value):
        return int(value + 0.5)

    models, operations = [], []
    for number, demand in enumerate(DEMANDS[count], 1):
        spots = [whole(6, 15) for _ in range(whole(8, 15))]
        mean = 1 + 2 * sum(spots) / len(spots)
        profit = whole(*profits)
        models.append(
            {
                "id": f"M{number}",
                "demand": demand,
                "profit": profit,
                "excess_profit": profit * 7 // 10,
                "cycle_seconds": whole(nearest(3.3 * mean), nearest(3.6 * mean)),
                "min_cycle_seconds": nearest(3 * mean),
                "max_cycle_seconds": nearest(4 * mean),
            }
        )
        for index, welds in enumerate(spots):
            layer = index // 3 * 3  # each three operations come after the three before
            after = [f"O{earlier + 1}" for earlier in range(max(0, layer - 3), layer)]
            operations.append({"id": f"O{index + 1}", "models": [f"M{number}"], "spots": welds, "after": after})
    return {
        "kind": "robotic-line",
        "station_cost": 180_000,
        "tool_cost": 10,
        "handling_seconds": 3,
        "approach_seconds": 1,
        "spot_seconds": 2,
        "robots": [{"id": f"R{number}", "tool_life": whole(3200, 4000)} for number in range(1, 7)],
        "models": models,
        "operations": operations,
    }


def optimize(file, strategy, options):
    command = [SBOP, "optimize", file, "--json", "--strategy", strategy]
    command += ["--evaluations", options.evaluations] if options.evaluations else ["--time", options.time]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode and (strategy == "exact" or "found no design" not in run.stdout + run.stderr):
        sys.exit(run.stderr or run.stdout)
    return None if run.returncode else json.loads(run.stdout)


def profit_of(result):
    return result["kpis"]["profit"] if result else float("-inf")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--time", default="10s", help="for each run")
    parser.add_argument("--evaluations", help="in place of the time, for results that repeat")
    parser.add_argument("--write", type=Path, metavar="FOLDER", help="only write the scenarios")
    options = parser.parse_args()
    chance = random.Random(options.seed)
    drawn = [(cluster, scenario(chance, *cluster)) for cluster in CLUSTERS for _ in range(REPLICATIONS)]
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.write or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        files = [folder / f"run-{number:02}.json" for number in range(1, len(drawn) + 1)]
        for file, (_, content) in zip(files, drawn):
            file.write_text(json.dumps(content, indent=1), encoding="utf-8")
        if not options.write:
            compare(files, [cluster for cluster, _ in drawn], options)


def compare(files, clusters, options):
    print("| run | models | profit a part | Algorithm 1 | Algorithm 2 | exact | stations | proven | seconds |")
    print("| --- |" + " --: |" * 8)
    proven = better = worse = 0
    for number, (file, (count, (low, high))) in enumerate(zip(files, clusters), 1):
        first, second, exact = (optimize(file, name, options) for name in ("algorithm-1", "algorithm-2", "exact"))
        optimal = exact["search"]["stop"] == "optimal"
        proven += optimal
        better += profit_of(exact) > profit_of(second)
        worse += profit_of(exact) < profit_of(second)
        profits = " | ".join(f"{profit_of(result):,.0f}" if result else "none" for result in (first, second, exact))
        print(
            f"| {number} | {count} | {low}–{high} | {profits} | {exact['kpis']['stations']:.0f}"
            f" | {'yes' if optimal else 'no'} | {exact['search']['seconds']:.1f} |",
            flush=True,
        )
    print(f"\nProven optimal: {proven} of {len(files)}. Better than Algorithm 2: {better}. Worse: {worse}.")
    sys.exit(1 if worse else 0)


if __name__ == "__main__":
    main()
