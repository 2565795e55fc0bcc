"""How far the formulas for edges, ground and air lie from the physics that they stand for."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from menteki.acoustics.diffraction import detour
from menteki.reports.elements.charts import Series, chart

from . import physics_cases as cases

SIZES, DISTANCES, HEIGHTS = (1, 3, 5, 8), (10, 20, 50), (1.2, 4.2)
EDGES: dict[str, Callable] = {
    "Wall, no ground behind it": cases.wall,
    "Wall, paved behind": partial(cases.wall, paved=True),
    "Cutting, paved on top": cases.cutting,
    "Trench's near wall, paved on top": partial(cases.cutting, run=0),
    "Embankment, no ground below": cases.embankment,
    "Embankment, paved below": partial(cases.embankment, paved=True),
}
WEATHERS = (20, 60), (5, 50), (30, 75)  # °C, %


def compared(case: Callable, *ranges: Iterable) -> pd.DataFrame:
    """The losses for every combination of the arguments, which are the index."""
    return pd.DataFrame({given: case(*given) for given in itertools.product(*ranges)}).T


def excess(losses: pd.DataFrame, spectrum: str = "ASJ") -> pd.Series:
    """Negative where the formula is too quiet."""
    return losses["formula"] - losses[spectrum]


def markdown(figures: Path) -> str:
    figures.mkdir(parents=True, exist_ok=True)
    (figures / "half_plane.svg").write_text(_half_plane_chart(), encoding="utf-8")
    return "\n\n".join([_OPENING, _edges(), _ground(), _air()])


_OPENING = """## Edges, ground and air against physics

These formulas are recalled from the ASJ RTN-Model, so they are compared with calculations that
share nothing with them. Those run from 100 Hz to 5 kHz in still air, and are summed over the ASJ
traffic spectrum, −10 lg(1 + (f / 2500)²) an octave before A-weighting. The urban spectrum of
EN 1793-3, which has more low tones, is a second opinion. Both spectra are recalled too.

A difference is the formula's level less the physical one, in dB: **a negative one means that
Menteki errs on the quiet side**."""


def _edges() -> str:
    tables = {name: compared(case, SIZES, DISTANCES, HEIGHTS) for name, case in EDGES.items()}
    rows = []
    for name, losses in tables.items():
        size, distance, height = excess(losses).idxmin()
        where = f"{size:g}, {distance:g}, {height:g}"
        mean = f"{excess(losses).mean():+.1f}"
        rows.append((name, mean, _span(excess(losses)), where, _span(excess(losses, "EN 1793-3"))))
    alone, paved, cutting, _, _, bank = (excess(losses) for losses in tables.values())
    head = "Shape", "Mean", "Range", "Quietest at size, distance, height (m)", "Range, EN 1793-3"
    return f"""### Walls and shoulders

The reference is Macdonald's exact solution for a rigid half-plane or wedge. Shoulders take the
wall's formula plus {cases.WEDGE_RELIEF} dB, and never gain.

![The formula for a wall and the exact half-plane](../figures/half_plane.svg)

In the table the road is endless, with its sources on the surface {cases.TO_EDGE:g} m from its edge.
Walls and slopes (1 in 1.5) are {_listed(SIZES)} m in size. Receivers stand {_listed(DISTANCES)} m
beyond them, {_listed(HEIGHTS)} m above the ground.

{_table(head, rows)}

- The formula is within {alone.abs().max():.1f} dB of a wall alone.
- **Behind a wall on paved ground it is up to {-paved.min():.1f} dB too quiet**, because it leaves
  out the ground's reflection on the receiver's side. That counts most at ground floors far from
  the wall. Soft ground absorbs part of it.
- **Beside a paved cutting it is up to {-cutting.min():.1f} dB too quiet**: the slope and the top
  reflect more than the {cases.WEDGE_RELIEF} dB allow for.
- Below an embankment it errs by {_span(bank)} dB on paved ground, and on the loud side
  without that reflection."""


def _ground() -> str:
    distances, kinds = (10, 20, 50, 100), list(cases.RESISTIVITIES)
    uniform = compared(cases.uniform_ground, kinds, distances, HEIGHTS)
    beside = compared(cases.field, kinds, distances, HEIGHTS)
    head = "Ground", "Height (m)", *(f"{distance} m" for distance in distances), "Range, EN 1793-3"

    def table(losses: pd.DataFrame) -> str:
        rows = []
        for kind, height in itertools.product(kinds, HEIGHTS):
            part = losses.loc[[(kind, distance, height) for distance in distances]]
            rows.append((f"`{kind}`", height, *_pairs(part), _span(excess(part, "EN 1793-3"))))
        return _table(head, rows)

    worst = -excess(beside).groupby(level=0).min()
    return f"""### Ground

The reference is the reflection of a spherical wave over Miki's impedance, with flow resistivities
of {_listed(cases.RESISTIVITIES.values())} kPa s/m². Each cell is the formula's loss / the physical
one, against paved ground. From one source, with the same ground all the way, the formula errs on
the loud side, by {_span(excess(uniform))} dB (far away, the urban spectrum reverses that):

{table(uniform)}

A real source stands on paving. Here an endless road has {cases.TO_EDGE:g} m of it, distances are
from its edge, and Rayleigh's integral joins the two grounds:

{table(beside)}

Paving under the source weakens the ground's effect more than the formula allows. So **at ground
floors far across `soft` ground it is up to {worst["soft"]:.1f} dB too quiet**, and across `grass`
up to {worst["grass"]:.1f} dB. Wind from the road and night-time inversions weaken the effect
further, and are in neither calculation. Where a verdict hangs on it, choose `hard`."""


def _air() -> str:
    distances = 50, 100, 200, 500, 1000
    rows, usual = [], compared(cases.air, distances, [20], [60])
    for celsius, humidity in WEATHERS:
        losses = compared(cases.air, distances, [celsius], [humidity])
        other = _span(excess(losses, "EN 1793-3"))
        rows.append((f"{celsius} °C, {humidity} %", *_pairs(losses), other))
    head = "Weather", *(f"{distance:,} m" for distance in distances), "Range, EN 1793-3"
    return f"""### Air

The formula / ISO 9613-1. At 20 °C and 60 %, for which it is made, it is within
{excess(usual).abs().max():.1f} dB up to 1 km, on the loud side. With the urban spectrum it is up to
{-excess(usual, "EN 1793-3").min():.1f} dB too quiet.

{_table(head, rows)}"""


def _half_plane_chart() -> str:
    """One source, square to the wall, and a receiver that sinks into its shadow."""
    source, rises = complex(-5, -3), np.arange(22, -3.1, -0.5) + 0.01
    losses = pd.DataFrame(
        cases.edge(source, complex(20, rise), (-1j, -1j), endless=False) for rise in rises
    )
    difference = detour(np.array(5), np.array(-3), np.array(20), rises)
    series = [Series("Formula", difference, losses["formula"])]
    series += [
        Series(f"Exact, {name} spectrum", difference, losses[name], "dashed")
        for name in losses.columns[1:]
    ]
    return chart(series, "Path difference (m)", "Loss (dB)")


def _pairs(losses: pd.DataFrame) -> list[str]:
    pairs = losses[["formula", "ASJ"]].round(1).to_numpy() + 0.0
    return [f"{ours:.1f} / {theirs:.1f}" for ours, theirs in pairs]


def _span(differences: pd.Series) -> str:
    low, high = np.round([differences.min(), differences.max()], 1) + 0.0
    return f"{low:+.1f} to {high:+.1f}"


def _listed(numbers: Iterable[float]) -> str:
    *others, last = (f"{number:,g}" for number in numbers)
    return f"{', '.join(others)} and {last}"


def _table(head: tuple, rows: list[tuple]) -> str:
    lines = head, ["---"] * len(head), *rows
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
