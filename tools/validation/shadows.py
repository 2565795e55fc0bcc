"""Shadows and reflections against other calculations: a ray tracer, ISO's cases and images."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from . import iso_cases, sasazuka, streets
from .households import DATA

RUNS = [(name, False) for name in ("modal", "asj", "sightline", "path", "none")] + [("path", True)]
NEAR = 3.0  # dB

OPENING = """## Shadows and reflections

**The references here are calculations, not measurements.** Agreement shows that Menteki calculates
as others do, and not that a real street is that loud. A difference is Menteki's level less the
reference's, so a positive one errs on the loud side."""

TRACER = """### A real town, against a ray tracer

An independent tracer gives {points:,} points of Sasazuka, each 15 cm off a dwelling's wall and
1.2 m high. Only the roads on the ground emit. It follows 2,000 rays in plan through three
reflections that keep 80 % each, and takes every wall as high enough to reflect. It adds diffraction
over roofs but none round corners, as Menteki does, so this comparison cannot show that error.

| Method | Mean (dB) | RMSE (dB) | Within 3 dB (%) | Over 3 dB too quiet (%) |
| --- | --- | --- | --- | --- |"""

LEAK = """
No number is fitted to these points. The two numbers of `path`'s leak are fitted to the 2007 paper's
table only. But its form, the root of the share of the road in clear view as in earlier releases,
was kept in preference to one other form partly because it agreed better with these points. So for
the methods that use the leak, which are all but `none` and `path` with reflections, this is not a
wholly independent test."""

ISO = """### The test cases of ISO/TR 17534-4

These are the cases for CNOSSOS-EU, second-hand as NoiseModelling cites them. Menteki follows
another model and claims no conformity. TC28 lies 1 km from its source, further than Menteki hears.
The other {count} are expressed thus:

- The point source is a road {length:g} m long and 2 m wide, square to the receiver, with the
  source's height as `road_h`.
- The case's total by octave, half of the time in favourable weather, is weighted by the ASJ traffic
  spectrum. Both levels are taken against the same source in the open over hard ground, so the air's
  absorption is in neither.
- Ground factors become one `GROUND`, by their mean along the ray: `paved` up to 0.35, `hard` up to
  0.85, then `grass`. Break lines become a `TERRAIN` with cells of 1 m.
- Buildings are buildings, and walls are barriers in level pieces of up to 5 m.
- `absorb` is the absorption by octave, weighted by the same spectrum. Where the case gives none it
  lists no reflection, so `absorb` is 1.

| Within 3 dB | Cases | `path` | `path` with reflections |
| --- | --- | --- | --- |"""

ISO_CLOSING = """
- **Behind a lone building, `path` is up to {loud:.0f} dB too loud.** Its leak stands for the
  sound that neighbouring houses reflect into a shadow, and is added even where there are none. For
  such a place, turn `REFLECTIONS` on.
- **With reflections it is up to {quiet:.0f} dB too quiet** behind a narrow building, because
  no sound bends round its corners.
- Reflected rays are a degree or more apart. That suits a road, but samples so short a source
  coarsely, so a reflector's gain is rough here.

B marks a case with a building, and R one with a reflector. Differences over 3 dB are bold.

| Case | Scene | | Reference (dB) | `path`, difference | With reflections, difference |
| --- | --- | --- | --- | --- | --- |"""

STREETS = f"""### Streets, against image sources

The street has four lanes and is 4 km long. Its facades are 40 m high and keep 80 % of the energy.
Walls are 3 m high, decks have their underside at 10 m, and both keep 90 %. A place at a facade gets
no last reflection off it. Menteki follows {streets.ORDER} reflections along a street, and
{streets.DECK_ORDER} off a deck.
"""


def _tracer() -> list[str]:
    lines = [TRACER.format(points=len(sasazuka.traced(DATA)))]
    for method, reflections in RUNS:
        miss = sasazuka.misses(DATA, method, reflections)
        lines.append(
            f"| `{method}`{' with reflections' * reflections} | {round(miss.mean(), 1) + 0:+.1f} "
            f"| {np.sqrt((miss**2).mean()):.2f} | {100 * (np.abs(miss) <= NEAR).mean():.0f} "
            f"| {100 * (miss < -NEAR).mean():.0f} |"
        )
    return [*lines, LEAK]


def _iso() -> list[str]:
    cases = iso_cases.compared(DATA / "reference" / "iso17534-4.json")
    misses = cases[["path", "reflections"]].sub(cases["reference"], axis=0)
    groups = {
        "All": cases.index.notna(),
        "With a building": cases["building"],
        "With a reflector": cases["reflector"],
        "With neither": ~cases["building"] & ~cases["reflector"],
    }
    lines = [ISO.format(count=len(cases), length=iso_cases.SOURCE_LENGTH)]
    for name, rows in groups.items():
        without, traced = (misses[rows].abs() <= NEAR).sum()
        lines.append(f"| {name} | {rows.sum()} | {without} | {traced} |")
    lines.append(ISO_CLOSING.format(loud=misses["path"].max(), quiet=-misses["reflections"].min()))
    for name, case in cases.iterrows():
        marks = ("B " * case["building"] + "R" * case["reflector"]).strip()
        cells = (f"**{m:+.1f}**" if abs(m) > NEAR else f"{m:+.1f}" for m in misses.loc[name])
        row = name, case["scene"], marks, f"{case['reference']:+.1f}", *cells
        lines.append(f"| {' | '.join(row)} |")
    return lines


def markdown(figures: Path) -> str:
    parts = [_tracer(), _iso()] if (DATA / "reference").is_dir() else []
    return "\n\n".join(map("\n".join, [[OPENING], *parts, [STREETS, *streets.table()]]))
