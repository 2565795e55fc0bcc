"""Speed of the traffic simulation and of the closed forms."""

from __future__ import annotations

import statistics
import timeit
from collections.abc import Callable

import numpy as np
import pandas as pd

from menteki.library.calculators.fluctuation import fluctuation
from menteki.library.calculators.traffic_simulation import simulate_traffic

DAY = 86_400.0


def _seconds(work: Callable[[], object]) -> str:
    return f"{statistics.median(timeit.repeat(work, number=1, repeat=5)):.3f} s"


def measure() -> list[tuple[str, str, str]]:
    """What, target and measured; each time is the median of five runs."""
    rng = np.random.default_rng(0)
    limits = {"volume": (100, 990), "heavy_pct": (0, 40), "speed": (60, 120), "dist": (10, 100)}
    rows = pd.DataFrame({name: rng.uniform(*span, 100_000) for name, span in limits.items()})
    return [
        (
            "`simulatetraffic`: 24 h at 50 m, 763 vehicles an hour",
            "under 1 s",
            _seconds(lambda: simulate_traffic(volume=763, speed=92.9, duration=DAY)),
        ),
        (
            "`simulatetraffic`: 24 h at 10 m, 3,000 vehicles an hour in four lanes",
            "–",
            _seconds(lambda: simulate_traffic(volume=3000, lanes=4, distance=10, duration=DAY)),
        ),
        ("`fluctuation`: 100,000 rows", "–", _seconds(lambda: fluctuation(rows))),
    ]
