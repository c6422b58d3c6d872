#!/usr/bin/env python3
"""Balances the lines of a folder, and compares the cycle times with its best_known.csv (file, stations, best_known).

See docs/performance.md.
"""
import argparse
import csv
import json
import subprocess
import sys
from pathlib import Path

SBOP = Path(__file__).resolve().parent.parent / "sbop"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--time", default="10s", help="for each case")
    parser.add_argument("--evaluations", help="in place of the time, for results that repeat")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with open(options.folder / "best_known.csv", newline="", encoding="utf-8") as table:
        cases = list(csv.DictReader(table))
    print("| file | stations | best known | cycle time | bound | seconds |\n| --- |" + " --: |" * 5)
    reached = proven = 0
    for case in cases:
        command = [SBOP, "optimize", options.folder / case["file"], "--json", "--set", f"stations={case['stations']}"]
        command += ["--evaluations", options.evaluations] if options.evaluations else ["--time", options.time]
        command += ["--seed", str(options.seed)]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        if run.returncode:
            sys.exit(run.stderr or run.stdout)
        result = json.loads(run.stdout)
        cycle, search, best = result["kpis"]["cycle_time"], result["search"], int(case["best_known"])
        if search["bound"] > best:
            sys.exit(f"{case['file']}: the bound {search['bound']} lies above the known {best}.")
        reached += cycle <= best
        proven += search["stop"] == "optimal"
        print(
            f"| {case['file']} | {case['stations']} | {best} | {cycle:.0f} | {search['bound']:.0f}"
            f" | {search['seconds']:.1f} |",
            flush=True,
        )
    print(f"\nReached the best known: {reached} of {len(cases)}. Proven optimal: {proven}.")


if __name__ == "__main__":
    main()
