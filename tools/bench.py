"""Runs the benchmarks and prints a Markdown table. Usage: bench.py [NAME ...]

REPEATS in the environment says how often a whole process is run.
"""

from __future__ import annotations

import importlib
import sys

NAMES = (
    "processes",
    "methods",
    "traffic",
    "plan",
    "ledger",
    "corrections",
    "calibration",
    "replacements",
)

if __name__ == "__main__":
    print("| What | Target | Measured |\n| --- | --- | --- |")
    for name in sys.argv[1:] or NAMES:
        for row in importlib.import_module(f"benchmarks.{name}").measure():
            print("|", " | ".join(row), "|", flush=True)
