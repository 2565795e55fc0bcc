"""The experiment of Hiraguri, Anai and Fujimoto (2007): random estates of detached houses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ...common.runner import Runner
from ..geometry.arrays import split_by, tile_keys
from ..propagation.transfers import Points
from ..roads.network import LABELS
from ..settings import RECEIVER_HEIGHT, WALL_ABSORPTION, Settings
from ..town.scene import Scene, build_scene

LENGTH, DEPTH, ROW_DEPTH, MARGIN = 100.0, 60.0, 15.0, 1.5
HOUSE_HEIGHT, SOURCE_HEIGHT, RECEIVER_LINE = 7.0, 0.3, 80.0
TOLERANCE = 0.0125  # of the density
DENSEST = 0.38  # full lots give 0.36 on average
WINDOW = 3.0  # dB either side of the mode
_SPARE = 2  # estates beyond either end, so that no receiver looks past the houses
_BIN = 0.1


@dataclass(frozen=True)
class Estates:
    """Side by side along one road, whose edge is the x axis."""

    scene: Scene
    trials: int

    def receivers(
        self, distance: float, spacing: float, method: str
    ) -> Iterator[tuple[Scene, Points]]:
        """The middle 80 m of every estate, in parts."""
        along = np.arange(0, RECEIVER_LINE + spacing / 2, spacing) + (LENGTH - RECEIVER_LINE) / 2
        x = (LENGTH * np.arange(self.trials)[:, None] + along).ravel()
        xy = np.column_stack([x, np.full(len(x), distance)])
        scene = replace(self.scene, settings=replace(self.scene.settings, method=method))
        for rows in split_by(tile_keys(xy, 10 * LENGTH)):
            points = Points(xy[rows], np.full(len(rows), RECEIVER_HEIGHT))
            yield scene, points


def random_estates(
    density: float,
    trials: int,
    rng: np.random.Generator,
    runner: Runner,
    coefficients: tuple | None = None,
) -> Estates:
    cursor = rng.uniform(-ROW_DEPTH, 0, int(DEPTH / ROW_DEPTH)) - _SPARE * LENGTH
    houses = []
    for number in range(-_SPARE, trials + _SPARE):
        boxes, cursor = _estate(cursor, (number + 1) * LENGTH, density, rng)
        houses.append(boxes)
    footprints = shapely.box(*np.concatenate(houses).T)
    buildings = pd.DataFrame(
        {
            "geometry": footprints,
            "height": HOUSE_HEIGHT,
            "floors": 2,
            "dwellings": 1,
            "absorb": WALL_ABSORPTION,
        }
    )
    settings = Settings(depth=DEPTH, coefficients=coefficients, open_view=False)
    return Estates(build_scene(_road(trials), buildings, None, settings, runner), trials)


def _estate(
    cursor: np.ndarray, end: float, density: float, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """Houses as (xmin, ymin, xmax, ymax) on lots from each row's cursor to `end`; new cursors."""
    while True:
        frontage = rng.uniform(13, 17, (len(cursor), 10))
        right = cursor[:, None] + frontage.cumsum(axis=1)
        row, lot = np.nonzero(right - frontage / 2 < end)
        plot = np.column_stack([frontage[row, lot], np.full(len(row), ROW_DEPTH)])
        size = np.minimum(rng.normal(plot * 0.6, 1), plot - 2 * MARGIN)
        corner = np.column_stack([right[row, lot] - plot[:, 0], row * ROW_DEPTH])
        corner += MARGIN + rng.random(size.shape) * (plot - 2 * MARGIN - size)
        # The paper does not say how it thins an estate; here random lots stay empty.
        order = rng.permutation(len(row))
        reached = np.append(0, size.prod(axis=1)[order].cumsum()) / plot.prod(axis=1).sum()
        count = np.abs(reached - density).argmin()
        if abs(reached[count] - density) <= TOLERANCE:
            ends = right[np.arange(len(cursor)), np.bincount(row) - 1]
            return np.hstack([corner, corner + size])[order[:count]], ends


def _road(trials: int) -> pd.DataFrame:
    """A validated road table for a line source at the very edge."""
    line = shapely.LineString([(-2000, -0.001), (trials * LENGTH + 2000, -0.001)])
    traffic = {"light": 1000.0, "heavy": 0.0, "speed": 50.0, "corr": 0.0, "points": None}
    traffic |= dict.fromkeys(("meas", "resid"), np.nan)
    road = {f"{name}_{period}": value for name, value in traffic.items() for period in "dn"}
    kind = {"road_class": "national", "flow": "steady", "pavement": "dense", "structure": "viaduct"}
    shape = {"lanes": 1, "width": 0.002, "edge": 0.001, "road_h": SOURCE_HEIGHT, "geometry": line}
    rest = {
        **dict.fromkeys(LABELS, "1"),
        **dict.fromkeys(("named", "assessed", "has_gradient"), True),
        **dict.fromkeys(("wall_h", "wall_abs", "deck_abs", "gradient", "pave_age"), 0.0),
        **{"oneway": False, "deck": None, "microphones": ()},
    }
    return pd.DataFrame([{**road, **kind, **shape, **rest}])


def distribution(losses: np.ndarray) -> dict[str, np.ndarray]:
    """By 0.1 dB: the `share` of receivers at each `loss`, and `within` ±3 dB of it, in %."""
    steps = np.round(-losses / _BIN).astype(int)
    reach = round(WINDOW / _BIN)
    share = 100 * np.bincount(steps, minlength=steps.max() + reach + 1) / len(steps)
    within = np.convolve(share, np.ones(2 * reach + 1))[reach:-reach]
    return {
        "loss": (-_BIN * np.arange(len(share))).round(1) + 0.0,
        "share": share,
        "within": within,
    }


def mode_and_share(losses: np.ndarray) -> tuple[float, float]:
    """The loss with the most receivers within ±3 dB, and their share in %.

    Where a range of values holds equally many, the one nearest their mean stands.
    """
    table = distribution(losses)
    best = table["loss"][table["within"] > table["within"].max() - 1e-9]
    return float(best[np.abs(best - losses.mean()).argmin()]), float(table["within"].max())
