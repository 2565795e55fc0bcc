"""The distribution of insertion loss behind random estates."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...assessment.propagation.propagate import propagate
from ...assessment.propagation.transfers import Points
from ...assessment.results.estates import Estates, distribution, mode_and_share, random_estates
from ...assessment.town.scene import Scene
from ...common.runner import Runner
from ...reports.calculators.estates import estates_html
from ..job import described
from ..outcome import Outcome
from .jobs import SIMULATE_BLOCK


@described(SIMULATE_BLOCK)
def simulate_block(
    *,
    method: str = "sightline",
    density: float = 0.3,
    distance: float = 30.0,
    trials: int = 200,
    seed: int = 1,
    spacing: float = 1.0,
    runner: Runner | None = None,
) -> Outcome:
    """The numbers `mode` (dB) and `share` (%), and the distribution as `output`."""
    chosen = dict(locals())
    runner = runner or Runner()
    estates = random_estates(density, trials, np.random.default_rng(seed), runner.stage(0, 0.2))
    losses = insertion_losses(estates, distance, spacing, method, runner.stage(0.2, 1))
    table, (mode, share) = pd.DataFrame(distribution(losses)), mode_and_share(losses)
    settings = [(option.label, chosen[option.name]) for option in SIMULATE_BLOCK.options]
    return Outcome(
        tables={"output": table},
        numbers={"mode": mode, "share": share},
        report=lambda: estates_html(table, mode, share, settings),
    )


def insertion_losses(
    estates: Estates, distance: float, spacing: float, method: str, runner: Runner
) -> np.ndarray:
    parts = estates.receivers(distance, spacing, method)
    return np.concatenate(list(runner.map(_losses, parts, math.ceil(estates.trials / 10))))


def _losses(part: tuple[Scene, Points]) -> np.ndarray:
    transfers = propagate(*part)
    passed = transfers.passed(part[0].sources, ["dl_bldg"])
    return np.minimum(to_level(passed[np.argsort(transfers.pairs.point)]), 0)
