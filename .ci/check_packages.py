#!/usr/bin/env python3
"""Fails if a package has grown too large, or if packages use each other in a circle."""

import collections
import graphlib
import pathlib
import re
import subprocess
import sys

MOST_CLASSES = 27
# Its packages are released, so their classes cannot move.
API = "org.sbop.api."


def main():
    sizes = collections.Counter()
    uses = collections.defaultdict(set)
    for name in subprocess.check_output(["git", "ls-files", "sbop.*/src/main/java/*.java"], text=True).splitlines():
        path = pathlib.Path(name)
        if path.name != "package-info.java":
            source = path.read_text(encoding="utf-8")
            package = re.search(r"^package ([\w.]+);", source, re.M).group(1)
            sizes[package] += 1
            uses[package] |= set(re.findall(r"^import (?:static )?(org\.sbop[a-z0-9.]*)\.[A-Z]", source, re.M))
            uses[package].discard(package)
    faults = [
        f"{package} has {size} classes. Split it by layer or topic, into at most {MOST_CLASSES} each."
        for package, size in sizes.items()
        if size > MOST_CLASSES and not package.startswith(API)
    ]
    try:
        graphlib.TopologicalSorter(
            {package: uses[package] for package in sizes if not package.startswith(API)}
        ).prepare()
    except graphlib.CycleError as error:
        faults.append("These packages use each other in a circle: " + ", ".join(error.args[1]))
    print("\n".join(faults or [f"{len(sizes)} packages, none too large and none in a circle."]))
    return bool(faults) or not sizes


if __name__ == "__main__":
    sys.exit(main())
