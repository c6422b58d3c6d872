#!/usr/bin/env python3
"""usage: flow-shop-score.py FOLDER [OPTION...]

Optimizes the flow shops in FOLDER/best_known.csv (instance, best_known) with the options. See docs/performance.md.
"""
import csv
import json
import subprocess
import sys
from pathlib import Path

if len(sys.argv) < 2:
    sys.exit(__doc__)
folder = Path(sys.argv[1])
optimize = [Path(__file__).resolve().parents[1] / "sbop", "optimize", "--json", *sys.argv[2:]]
print("| instance | best known | makespan | above, % | bound | search, s |\n| --- | --: | --: | --: | --: | --: |")
for case in csv.DictReader((folder / "best_known.csv").read_text(encoding="utf-8").splitlines()):
    try:
        result = json.loads(subprocess.check_output([*optimize, folder / case["instance"]], stderr=subprocess.PIPE))
    except subprocess.CalledProcessError as failure:
        sys.exit((failure.stderr or failure.stdout).decode())
    known, found, search = int(case["best_known"]), result["kpis"]["makespan"], result["search"]
    figures = f"{found:.0f} | {100 * (found / known - 1):.2f} | {search['bound']:.0f} | {search['seconds']:.1f}"
    print(f"| {case['instance']} | {known} | {figures} |", flush=True)
