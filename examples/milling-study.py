#!/usr/bin/env python3
"""Compares strategies on synthetic order books for the milling table, and prints two Markdown tables.

The hall and its steps come from milling-table.yaml. See docs/papers.md.
"""
import argparse
import json
import random
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

HERE = Path(__file__).resolve().parent
START = datetime(2027, 3, 1)
STEP = timedelta(minutes=50)  # every duration of the product is a multiple of it
SIZES = range(5, 11)
STRATEGIES = ["blind", "greedy", "old-bachelor", "genetic", "exact", "rolling"]
TITLES = {"tardiness": "total tardiness, h", "lead-time": "mean lead time, h"}
SOLVERS = {"exact", "rolling"}


def scenario(size, seed):
    """An order is released every 7:30 h, the least that two mechanics need for one. Larger books extend smaller ones."""
    chance = random.Random(seed)

    def date(first, last):
        return f"{START + STEP * (first + int(chance.random() * (last - first + 1))):%Y-%m-%d %H:%M}"

    orders, supplies = [], []
    for number in range(size):
        release = 9 * number
        orders.append(
            f"  - {{id: T{number + 1}, product: ABCDE, release: {date(release, release)},"
            f" due: {date(release + 18, release + 26)}}}"
        )
        supplies += [f"  - {{article: {part}, at: {date(release, release + 12)}}}" for part in "ABCDE"]
    hall = (HERE / "milling-table.yaml").read_text(encoding="utf-8").split("\norders:")[0]
    return "\n".join([hall, "orders:", *orders, "supplies:", *supplies, ""])


def cell(file, objective, strategy, options):
    evaluations = options.solver_evaluations if strategy in SOLVERS else options.evaluations
    command = [HERE.parent / "sbop", "optimize", file, "--json", "--threads", "1", "--seed", str(options.seed)]
    command += ["--objective", objective, "--strategy", strategy, "--evaluations", str(evaluations)]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(run.stderr)
    search = json.loads(run.stdout)["search"]
    if search["stop"] == "optimal":
        return f"**{search['value']:.2f}**"
    return f"{search['value']:.2f}" + (f" (≥ {search['bound']:.2f})" if strategy == "exact" else "")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--evaluations", type=int, default=20_000, help="for each run of a heuristic")
    parser.add_argument("--solver-evaluations", type=int, default=200_000, help="for each run of exact and rolling")
    parser.add_argument("--strategies", nargs="+", default=STRATEGIES)
    parser.add_argument("--objectives", nargs="+", default=list(TITLES), choices=list(TITLES))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"milling-{size}.yaml") for size in SIZES]
        for size, file in zip(SIZES, files):
            file.write_text(scenario(size, options.seed), encoding="utf-8")
        for objective in options.objectives:
            print(f"| {TITLES[objective]} | " + " | ".join(f"{size} orders" for size in SIZES) + " |")
            print("| --- |" + " ---: |" * len(SIZES))
            for strategy in options.strategies:
                cells = [cell(file, objective, strategy, options) for file in files]
                print(f"| `{strategy}` | " + " | ".join(cells) + " |", flush=True)
            print()


if __name__ == "__main__":
    main()
