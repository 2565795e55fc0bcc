"""The fiscal year of a run."""

from __future__ import annotations

import numpy as np

from .town.scene import Scene


def fiscal_year(scene: Scene) -> int | None:
    """YEAR, or else the newest year of the roads and the measurements. None if none has one."""
    if scene.settings.year is not None:
        return int(scene.settings.year)
    years = np.append(scene.network.roads["year"].to_numpy(float), scene.points.year)
    return None if np.isnan(years).all() else int(np.nanmax(years))
