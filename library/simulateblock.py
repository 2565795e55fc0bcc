"""The distribution of insertion loss behind random estates."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ..assessment.attenuation import BY_NAME
from ..assessment.estates import Estates, distribution, mode_and_share, random_estates
from ..assessment.exposure import Points, expose
from ..assessment.scene import Scene
from ..common.runner import Runner
from ..reports.estates import estates_html
from .calculator import Outcome
from .calculators.blocks import SIMULATE_BLOCK
from .options import check_options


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
    chosen = {
        "method": method,
        "density": density,
        "distance": distance,
        "trials": trials,
        "seed": seed,
        "spacing": spacing,
    }
    check_options(SIMULATE_BLOCK, chosen)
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
    scene, points = part
    return np.minimum(
        BY_NAME[scene.settings.method](scene, points, expose(scene, points)).correction, 0
    )
