"""What users call the choices and results. Keys are in the order of the QGIS enums."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .messages import Text, tr

EDITIONS = {"asj2018": "ASJ 2018", "asj2008": "ASJ 2008", "asj1993": "ASJ 1993"}
STANDARDS = {
    "environmental": Text("Environmental quality standard (環境基準)"),
    "request": Text("Request limit (要請限度)"),
}
GROUNDS = {
    "paved": Text("paved: no ground attenuation"),
    "hard": Text("hard: packed soil"),
    "grass": Text("grass: lawns and paddies"),
    "soft": Text("soft: fields"),
}
RESULTS = {
    "both_met": Text("Both limits met"),
    "day_only": Text("Only the day limit met"),
    "night_only": Text("Only the night limit met"),
    "neither": Text("Neither limit met"),
}
COUNTS = {"dwellings": Text("Dwellings assessed"), **RESULTS, "rate": Text("Achievement rate (%)")}

INTERVAL = {
    "rate_low": Text("Rate, lower end of the 90 % interval (%)"),
    "rate_high": Text("Rate, upper end of the 90 % interval (%)"),
}
PEOPLE = {"people": Text("Residents"), "people_over": Text("Residents over a limit")}


def count_lines(totals: Mapping[str, Any]) -> list[str]:
    """The counts as the lines that end a log."""
    rate = tr("none") if totals["rate"] is None else f"{totals['rate']:.1f}"
    counts = [f"{label}: {totals[name]:,}" for name, label in COUNTS.items() if name != "rate"]
    known = {name: value for name, value in totals.items() if value is not None}
    counts += [f"{label}: {known[name]:,}" for name, label in PEOPLE.items() if name in known]
    counts.append(f"{COUNTS['rate']}: {rate}")
    if "rate_low" in known:
        counts.append(tr("90 % interval: {rate_low:.1f} to {rate_high:.1f} %", **known))
    counts += [f"{label}: {known[name]:,}" for name, label in RAIL_COUNTS.items() if name in known]
    return counts


RAIL_LEVELS = {
    "rail_d": Text("Railway LAeq, 07–22 h (dB)"),
    "rail_n": Text("Railway LAeq, 22–07 h (dB)"),
    "rail_max": Text("Railway peak level (dB)"),
}
RAIL_COUNTS = {
    "rail_dwellings": Text("Dwellings beside railways"),
    "rail_over": Text("Dwellings over a railway guide value"),
}
RAIL_KINDS = {"conventional": Text("Conventional line"), "shinkansen": Text("Shinkansen")}
