"""Menteki's values beside those of Maruyama's thesis."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from menteki.acoustics.dynamic.platoons import heavy_group_sizes
from menteki.acoustics.dynamic.stream import traffic_stream
from menteki.acoustics.dynamic.traffic_simulation import simulate
from menteki.library.calculators.fluctuation import fluctuation
from menteki.library.calculators.static_models import compare_static_models
from menteki.library.calculators.traffic_simulation import simulate_traffic
from menteki.reports.elements.charts import Series, chart

from . import thesis_values as thesis

HOURS = 24
SEEDS = 50
APART = 2.0  # dB; the agreement that the thesis states between its own two methods
_EXCEEDED = {"la2_5": 2.5, "la5": 5, "la50": 50, "la95": 95, "la97_5": 97.5}
_BY_SAMPLE = [f"Sample {sample}" for sample in thesis.SAMPLES]


def markdown(figures: Path) -> str:
    return "\n\n".join([*_closed_forms(), *_simulated_laeq(), *_simulated_levels(figures)]) + "\n"


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def _pairs(ours: Iterable[float], published: Iterable[float], limit: float) -> list[str]:
    """ "Ours / published", in bold where they are further apart than the limit."""
    cells = ((f"{a:.1f} / {b:g}", abs(a - b) > limit) for a, b in zip(ours, published))
    return [f"**{text}**" if apart else text for text, apart in cells]


def _checked(label: str, ours: pd.Series, published: Sequence[float], kind: str) -> list[str]:
    limit, worst = thesis.TOLERANCE[kind], np.abs(ours - np.array(published)).max()
    return [label, *_pairs(ours, published, limit), f"{worst:.2f}", f"{limit:g}"]


def _forms(table: pd.DataFrame) -> pd.DataFrame:
    return fluctuation(table).tables["output"]


def _closed_forms() -> list[str]:
    at = {distance: _forms(thesis.samples(distance)) for distance in (25, 50, 100)}
    rows = [
        _checked(f"4-5: `{name}` (dB)", at[50][name], values, "excess")
        for name, values in thesis.EXCESS.items()
    ]
    rows += [
        _checked(f"5-1: `{name}` (an hour)", at[50][name], values, "events")
        for name, values in thesis.EVENTS.items()
    ]
    rows += [
        _checked(f"6-2 to 6-6: `{name}` at {distance} m (dB)", at[distance][name], values, "ranges")
        for (distance, name), values in thesis.RANGES.items()
    ]
    pairs, laeq, lamax = (
        _forms(thesis.day_night_pairs()),
        thesis.LAEQ_DAY_LESS_NIGHT,
        thesis.LAMAX_NIGHT_LESS_DAY,
    )
    differences = [
        _checked("4-3: `dleq_dn43` (dB)", pairs["dleq_dn43"], laeq["calculated"], "day_night"),
        _checked("4-4: `dmax_nd` (dB)", pairs["dmax_nd"], lamax["calculated"], "day_night"),
        ["4-3: `dleq_dn` / measured (dB)", *_pairs(pairs["dleq_dn"], laeq["measured"], 1), "", ""],
    ]
    volumes = pd.DataFrame({"volume": list(thesis.MINUTES), "heavy_pct": 20, "speed": 100})
    minutes = _forms(volumes.assign(dist=50, lanes=2))["meas_time"] / 60
    misses = ["Largest gap", "Allowed"]
    return [
        "## Maruyama's thesis: closed forms",
        "`fluctuation` on the four hours measured beside the Chuo Expressway: samples 10 and 20 by "
        "night, 30 and 40 by day. Each cell is Menteki / thesis.",
        _table(["Table and field", *_BY_SAMPLE, *misses], rows),
        _table(
            ["Day and night samples", *(f"{d}, {n}" for d, n in thesis.DAY_NIGHT_PAIRS), *misses],
            differences,
        ),
        _table(
            ["Vehicles an hour", *map(str, thesis.MINUTES)],
            [["3-1: `meas_time` (minutes)", *_pairs(minutes, thesis.MINUTES.values(), 0.05)]],
        ),
    ]


def _simulated(volume: float, heavy: float, speed: float, distance: float) -> dict[str, float]:
    """Percentile levels, ranges and hourly counts of a long run."""
    stream = traffic_stream(volume, 100 * heavy / volume, speed)
    run = simulate(stream, distance, 3600 * HOURS, seed=0)
    found = {name: np.percentile(run.levels, 100 - share) for name, share in _EXCEEDED.items()}
    found.update(r90=found["la5"] - found["la95"], r95=found["la2_5"] - found["la97_5"])
    sizes = np.bincount(heavy_group_sizes(run.lanes[0]), minlength=4)
    return {**found, **{f"events{size}": sizes[size] / HOURS for size in (1, 2, 3)}}


def _simulated_laeq() -> list[str]:
    hours = [
        [
            simulate_traffic(volume=q, heavy_percent=p, speed=v, distance=d, seed=seed).numbers
            for q, p, v, d in thesis.samples().to_numpy()
        ]
        for seed in range(SEEDS)
    ]
    laeq, cumulant = (
        np.array([[numbers[name] for numbers in hour] for hour in hours])
        for name in ("laeq", "laeq_cumulant")
    )
    measured = np.array(thesis.LAEQ["measured"])
    static, forms = (
        compare_static_models(thesis.samples()).tables["output"],
        _forms(thesis.samples()),
    )
    rows = {
        "LAeq, measured": measured,
        "LAeq, the thesis's simulation": thesis.LAEQ["simulated"],
        "LAeq, `simulatetraffic`": laeq.mean(axis=0),
        "LAeq, `simulatetraffic` by cumulants": cumulant.mean(axis=0),
        **{f"LAeq, `staticmodels` `{name}`": static[name] for name in static if "_leq" in name},
        "LAFmax, measured (as LA5)": thesis.LAMAX["measured"],
        "LAFmax, `fluctuation` `lamax`": forms["lamax"],
        "LAFmax, `fluctuation` `lamax_all`": forms["lamax_all"],
    }
    return [
        "## Maruyama's thesis: measured levels",
        f"One hour at 50 m, in dB. Simulated values are the mean of {SEEDS} seeds. The largest gap "
        f"between any of those runs and a measured LAeq is {np.abs(laeq - measured).max():.2f} dB "
        f"(allowed: {thesis.TOLERANCE['laeq']:g}). The simulation's 25 cells leave out 0.46 dB "
        "of an endless road.",
        _table(["", *_BY_SAMPLE], ([n, *(f"{x:.1f}" for x in row)] for n, row in rows.items())),
    ]


def _simulated_levels(figures: Path) -> list[str]:
    runs = {
        distance: pd.DataFrame(
            _simulated(*traffic, distance)
            for traffic in zip(thesis.VOLUME, thesis.HEAVY, thesis.SPEED)
        )
        for distance in (25, 50, 100)
    }
    ours = np.array([runs[distance][name] for distance, name in thesis.SIMULATED_RANGES])
    published = np.array(list(thesis.SIMULATED_RANGES.values()))
    gaps = np.abs(ours - published)
    rows = [
        [f"`{name}` at {distance} m (dB)", *_pairs(runs[distance][name], values, APART)]
        for (distance, name), values in thesis.SIMULATED_RANGES.items()
    ]
    rows += [
        [f"`{name}` (an hour)", *_pairs(runs[50][name], values, np.inf)]
        for name, values in thesis.SIMULATED_EVENTS.items()
    ]
    distributions = []
    for distance, volume, heavy, levels in thesis.DISTRIBUTIONS:
        run = _simulated(volume, heavy, 100, distance)
        cells = _pairs([run["la5"], run["la50"], run["la95"]], levels, APART)
        distributions.append([f"{distance} m", f"{volume} ({heavy})", *cells])

    is_range = np.array([name.startswith("r") for _, name in thesis.SIMULATED_RANGES])
    series = [
        Series(
            "Simulated R90 and R95", published[is_range].ravel(), ours[is_range].ravel(), "points"
        ),
        Series("Equal", [5, 30], [5, 30], "dashed"),
    ]
    figures.mkdir(parents=True, exist_ok=True)
    picture = chart(series, "The thesis's simulation (dB)", "Menteki (dB)")
    (figures / "thesis_ranges.svg").write_text(picture, encoding="utf-8")
    return [
        "## Maruyama's thesis: simulated percentile levels",
        f"Menteki's {HOURS} simulated hours / the thesis's simulation (tables 5-1, 6-2 and 6-4 to "
        f"6-6). {(gaps > APART).sum()} of the {gaps.size} levels and ranges **disagree by more "
        f"than {APART:g} dB**, the worst by {gaps.max():.1f} dB; they are in bold. The loud end "
        "agrees. The quiet end is mostly higher here, most of all near the road. The thesis "
        "gives one run of each, and does not say what it does while its cells are empty.",
        _table(["", *_BY_SAMPLE], rows),
        "![Simulated ranges against the thesis's](../figures/thesis_ranges.svg)",
        "Section 2.3.2 gives four more distributions, on which its measurement and simulation "
        "agree. It gives their speed only as 90 to 110 km/h; 100 is used here.",
        _table(["Distance", "Vehicles (heavy)", "LA5", "LA50", "LA95"], distributions),
    ]
