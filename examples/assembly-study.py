#!/usr/bin/env python3
"""How often each crossover finds the best design and the whole front. See docs/papers.md."""
import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCENARIO = sys.argv[1] if len(sys.argv) > 1 else ROOT / "examples/assembly-system.yaml"
SEEDS = range(1, 31)
PAPER = {"arithmetic": 30, "multipoint": 50, "uniform": 40, "special": 90}


def optimize(*options):
    command = [ROOT / "sbop", "optimize", SCENARIO, "--json", "--time", "10m", *options]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def front(result):
    return {(point["kpis"]["shortage"], round(point["kpis"]["cost"], 2)) for point in result["front"]}


exact = optimize("--strategy", "exact")
if exact["search"]["stop"] != "optimal":
    sys.exit("The enumeration did not end, so there is nothing to compare with.")
points = front(exact)
print(f"The exact front has {len(points)} points, from {exact['search']['evaluations']:,} designs.\n")
print("| crossover | the paper | best design found | mean excess cost | exact front's points found |")
print("| --- | --- | --- | --- | --- |")
for crossover, published in PAPER.items():
    fronts = [
        front(optimize("--strategy", "nsga2", "--set", f"crossover={crossover}", "--seed", str(seed))) for seed in SEEDS
    ]
    hits = sum(min(found) == min(points) for found in fronts)
    whole = [min(found)[1] / min(points)[1] - 1 for found in fronts if min(found)[0] == min(points)[0]]
    excess = f"{sum(whole) / len(whole):.2%}" if len(whole) == len(fronts) else "some runs fell short"
    share = sum(len(found & points) for found in fronts) / len(points) / len(fronts)
    print(
        f"| {crossover} | {published}% | {hits} of {len(fronts)}, {hits / len(fronts):.0%} | {excess} | {share:.0%} |"
    )
