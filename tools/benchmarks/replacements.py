"""What the hand-made stand-ins for numpy gain, on a part of Shibuya with two threads."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from unittest.mock import patch

import geopandas as gpd
import numpy as np

import menteki
from menteki.assessment.geometry import arrays
from menteki.library.mapping.study import study_of

from .methods import seconds
from .processes import LARGE

_PART = (-13_500, -39_000, -11_500, -37_000)


def _ranges(first: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, (first - np.cumsum(counts) + counts)[rows] + np.arange(len(rows))


def _stable_order(keys: np.ndarray, order: np.ndarray | None = None) -> np.ndarray:
    order = np.arange(len(keys)) if order is None else order
    return order[np.argsort(keys[order], kind="stable")]


def _first_greatest(group: np.ndarray, score: np.ndarray) -> np.ndarray:
    return arrays.best_rows(arrays.run_numbers(group), -score)


def _with_numpys(name: str, plain: Callable, work: Callable[[], object]) -> float:
    own = getattr(arrays, name)
    with ExitStack() as stack:
        for module in [m for key, m in sys.modules.items() if key.startswith("menteki.")]:
            if vars(module).get(name) is own:
                stack.enter_context(patch.object(module, name, plain))
        return seconds(work)


def measure() -> Iterator[tuple[str, str, str]]:
    town = (gpd.read_file(LARGE, layer=name, bbox=_PART) for name in ("roads", "buildings"))
    study = study_of(*town, runner=menteki.Runner(workers=2))
    own = seconds(study.assessed)
    for plain in (_ranges, _stable_order, _first_greatest):
        name = plain.__name__.removeprefix("_")
        slower = _with_numpys(name, plain, study.assessed) / own
        yield f"Propagation with numpy's own in place of `{name}`", "> 1 ×", f"{slower:.2f} ×"
