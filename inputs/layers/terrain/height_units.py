"""Doubts heights whose unit the file does not declare.

A plain in centimetres looks like mountains, but its roads climb as no road does, and its houses
stand where none could.
"""

from __future__ import annotations

import numpy as np

from ....assessment.geometry.terrain import Terrain
from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes

# Medians in %, above which to warn and to refuse. Roads are built no steeper than 12 %.
_ROADS, _PLOTS = (8, 15), (25, 70)
_FEWEST_BUILDINGS = 10
_ABOVE_JAPAN = 4000.0  # m


def check_unit(
    name: str,
    terrain: Terrain,
    stations: np.ndarray,
    line: np.ndarray,
    buildings: np.ndarray,
    notes: Notes,
) -> None:
    """`stations` [point, 2] follow each `line` in order. `buildings` [point, 2] are middles."""
    known = stations[terrain.known(stations)]
    if len(known) and np.median(terrain.height(known)) > _ABOVE_JAPAN:
        raise too_high_error(name, _ABOVE_JAPAN)
    gradient, slope = _road_gradient(terrain, stations, line), _plot_slope(terrain, buildings)
    roads = Text("half of the roads would climb by {percent:.0f} % or more", percent=gradient)
    plots = Text(
        "half of the buildings would stand on slopes of {percent:.0f} % or more", percent=slope
    )
    for found, (doubtful, impossible), reason in (gradient, _ROADS, roads), (slope, _PLOTS, plots):
        if round(found) > impossible:
            raise _unit_error(name, str(reason))
        if round(found) > doubtful:
            notes.warn(
                Text(
                    "Check that the heights in {file} are metres: {reason}",
                    file=name,
                    reason=reason,
                ).plainly("The ground heights may not be in metres: {reason}")
            )


def _road_gradient(terrain: Terrain, stations: np.ndarray, line: np.ndarray) -> float:
    """The median by length, in %."""
    known, run = terrain.known(stations), np.linalg.norm(np.diff(stations, axis=0), axis=1)
    pairs = (np.diff(line) == 0) & known[1:] & known[:-1] & (run > 0)
    if not pairs.any():
        return 0.0
    gradient, run = 100 * np.abs(np.diff(terrain.height(stations)))[pairs] / run[pairs], run[pairs]
    order = gradient.argsort()
    return float(gradient[order][np.searchsorted(run[order].cumsum(), run.sum() / 2)])


def _plot_slope(terrain: Terrain, buildings: np.ndarray) -> float:
    """The median, in %."""
    if len(at := buildings[terrain.known(buildings)]) < _FEWEST_BUILDINGS:
        return 0.0
    steps = np.eye(2) * terrain.cell_size
    east, north = (terrain.height(at + step) - terrain.height(at - step) for step in steps)
    return float(100 * np.median(np.hypot(east, north)) / (2 * terrain.cell_size))


def too_high_error(name: str, height: float) -> InputError:
    return _unit_error(name, tr("its ground lies above {height:,.0f} m", height=height))


def _unit_error(name: str, reason: str) -> InputError:
    return InputError(
        tr(
            "The heights in {file} do not seem to be metres: {reason}. If they are centimetres, "
            "decimetres, millimetres or feet, convert them with the raster calculator, or declare "
            "the unit in the file (gdal_edit -units cm). If they are metres after all, declare m.",
            file=name,
            reason=reason,
        )
    )
