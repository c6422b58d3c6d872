#!/usr/bin/env python3
"""Counts the evaluations of two one-thread members against one, and prints the sizes of their messages.

Both members run on this machine, on loopback, so it needs two idle cores. See docs/performance.md.
"""
import argparse
import json
import os
import socket
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SBOP = str(ROOT / "sbop")


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"127.0.0.1:{probe.getsockname()[1]}"


def on_core(options, index):
    """With --pin, the start of a command that keeps a process to one core."""
    return ["taskset", "-c", str(sorted(os.sched_getaffinity(0))[index])] if options.pin else []


def optimize(options, environment, seconds, seed, *more):
    """The result, and the lines on traffic."""
    command = [
        *on_core(options, 0),
        SBOP,
        "optimize",
        options.scenario,
        "--json",
        "--threads",
        "1",
        "--strategy",
        options.strategy,
        "--time",
        f"{seconds}s",
        "--seed",
        str(seed),
        *more,
    ]
    if options.objective:
        command += ["--objective", options.objective]
    ended = subprocess.run(command, env=environment, capture_output=True, text=True)
    if ended.returncode:
        sys.exit(ended.stderr)
    return json.loads(ended.stdout), [line for line in ended.stderr.splitlines() if line.startswith("Traffic")]


def compare(options, environment, cluster):
    print("| seed | evaluations, one member | two members | ratio | value, one member | two members |")
    print("| ---: | ---: | ---: | ---: | ---: | ---: |")
    ratios = []
    for seed in range(1, options.pairs + 1):
        one = optimize(options, environment, options.seconds, seed)[0]["search"]
        shared, traffic = optimize(options, environment, options.seconds, seed, *cluster)
        if not any(note.startswith("2 members") for note in shared["notes"]):
            sys.exit(f"The worker took no part: {shared['notes']}")
        two = shared["search"]
        ratios.append(two["evaluations"] / one["evaluations"])
        print(
            f"| {seed} | {one['evaluations']:,} | {two['evaluations']:,} | {ratios[-1]:.2f} "
            f"| {one['value']:,.2f} | {two['value']:,.2f} |",
            flush=True,
        )
    print(f"\nMedian ratio: {statistics.median(ratios):.2f}\n\nThe coordinator's messages in the last search:")
    print(*traffic, sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", nargs="?", default=str(ROOT / "examples/hall.yaml"))
    parser.add_argument("--seconds", type=int, default=60, help="of each run")
    parser.add_argument("--pairs", type=int, default=3)
    parser.add_argument("--strategy", default="auto")
    parser.add_argument("--objective")
    parser.add_argument(
        "--warm-up",
        type=int,
        default=15,
        metavar="SECONDS",
        help="of a run before the measured ones, since a worker outlives runs; 0 for none",
    )
    parser.add_argument("--pin", action="store_true", help="give each member one core of its own (Linux)")
    options = parser.parse_args()
    address = free_address()
    cluster = ["--cluster-address", address, "--cluster-wait", "5m"]
    with tempfile.TemporaryDirectory() as home:
        environment = dict(os.environ, SBOP_HOME=home)
        environment["JAVA_OPTS"] = environment.get("JAVA_OPTS", "") + " -Dsbop.cluster.traffic=true"
        subprocess.run([SBOP, "--version"], env=environment, check=True)
        worker = subprocess.Popen(
            [*on_core(options, 1), SBOP, "worker", "--join", address, "--threads", "1"],
            env=environment,
            stderr=subprocess.DEVNULL,
        )
        try:
            if options.warm_up:
                optimize(options, environment, options.warm_up, 0, *cluster)
            compare(options, environment, cluster)
        finally:
            worker.terminate()
            worker.wait()


if __name__ == "__main__":
    main()
