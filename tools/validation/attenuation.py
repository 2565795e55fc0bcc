"""The building attenuation methods against the 2007 paper."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from fit_attenuation import LEFT_OUT, left_out_misses

from menteki.acoustics.building_density import modal_attenuation, section_mean_attenuation
from menteki.reports.elements.charts import Series, chart

from .table1 import DENSITIES, DISTANCES, MODES, SHARES, simulated, with_reflections

SEED, TRIALS, SPACING = 1, 100, 4.0  # no fit has seen this seed
TRACED, TRACED_TRIALS, TRACED_SPACING = "path with reflections", 40, 8.0

OPENING = f"""## Building attenuation

Against table 1 of Hiraguri, Anai and Fujimoto (2007), "A simple predicting method of the highest
frequency level of insertion loss of road traffic noise caused by detached houses": the modal loss,
and the share of receivers within ±3 dB of it, at 8 densities and 4 distances. The table is itself
a simulation, so agreement with it is no comparison with measurements. `sightline` and `path` were
fitted to it; here they run on {TRIALS} fresh estates a density, with a receiver every {SPACING:g}
metres. `asj` is a mean, not a mode, and is shown for comparison. **Nothing in `path` with
reflections is fitted to the table**: traced sound takes the place of the fitted leak. It runs on
{TRACED_TRIALS} estates a density, with a receiver every {TRACED_SPACING:g} metres.

| Method | Mean miss of the modes (dB) | Worst (dB) | R² | Mean miss of the shares (points) |
| --- | --- | --- | --- | --- |"""
CLOSING = """
Fitted without B = {}, `sightline` misses those two rows by {:.2f} dB and {:.1f} points.
Its worst misses lie where the distribution has two peaks of nearly equal height, so that the mode
jumps between them."""


def markdown(figures: Path) -> str:
    simulations = {name: simulated(name, SEED, TRIALS, SPACING) for name in ("sightline", "path")}
    simulations[TRACED] = with_reflections(SEED, TRACED_TRIALS, TRACED_SPACING)
    modes = {
        "modal": modal_attenuation(DENSITIES[:, None], DISTANCES),
        "asj": section_mean_attenuation(DENSITIES[:, None], DISTANCES),
        **{name: found for name, (found, _) in simulations.items()},
    }
    lines = [OPENING]
    for name, found in modes.items():
        miss = np.abs(found - MODES)
        r_squared = 1 - (miss**2).sum() / ((MODES - MODES.mean()) ** 2).sum()
        shares = (
            f"{np.abs(simulations[name][1] - SHARES).mean():.1f}" if name in simulations else ""
        )
        label = "`path` with reflections" if name == TRACED else f"`{name}`"
        lines.append(
            f"| {label} | {miss.mean():.2f} | {miss.max():.1f} | {r_squared:.3f} | {shares} |"
        )
    mode_miss, share_miss = left_out_misses(SEED)
    left_out = " and ".join(f"{density:.3f}" for density in DENSITIES[LEFT_OUT])
    lines.append(CLOSING.format(left_out, mode_miss, share_miss))
    for column, distance in enumerate(DISTANCES):
        series = [Series(name, DENSITIES, found[:, column]) for name, found in modes.items()]
        series.append(Series("table 1", DENSITIES, MODES[:, column], "points", "#000"))
        file = figures / f"attenuation-{distance:g}m.svg"
        file.write_text(
            chart(series, f"Density B, at {distance:g} m", "Modal loss (dB)", 240), encoding="utf-8"
        )
        lines += ["", f"![Modal loss at {distance:g} m](../figures/{file.name})"]
    return "\n".join(lines)
