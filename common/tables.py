"""Reads the small coefficient tables that ship with the package."""

from __future__ import annotations

import csv
from functools import cache

from .resources import RESOURCES


@cache
def resource_table(name: str) -> list[dict[str, str]]:
    """The rows of a CSV file under `resources`. Lines that start with # are comments."""
    lines = (RESOURCES / name).read_text(encoding="utf-8-sig").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
