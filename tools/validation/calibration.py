"""Calibration against Shibuya's measurements, and the interval against invented towns."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

import menteki
from menteki.cli.layers import read_layer
from menteki.inputs.sources.geopackage import read_rows
from menteki.inputs.sources.rows import frame_of

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
TOWNS, DECK = 200, "concrete_steel_plate"
_CRS, _LENGTH, _APART = "EPSG:6677", 240.0, 160.0
_BESIDE_VIADUCT = 30.0  # m from its centre line


def invented_town(random: np.random.Generator) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """Parallel streets within earshot of each other, with three ragged rows of houses a side."""
    count = random.integers(6, 17)
    volume = np.exp(random.uniform(np.log(500), np.log(4000), count))
    heavy, night = random.uniform(0.05, 0.25, count), random.uniform(0.15, 0.5, count)
    streets = _APART * np.arange(count)
    roads = gpd.GeoDataFrame(
        {
            "section": [f"S{number}" for number in range(count)],
            "road_class": random.choice(["national", "prefectural", "municipal"], count),
            "light_d": volume * (1 - heavy),
            "heavy_d": volume * heavy,
            "light_n": night * volume * (1 - heavy),
            "heavy_n": night * volume * heavy,
            "speed_d": random.choice([40.0, 50.0, 60.0], count),
        },
        geometry=[shapely.LineString([(-400, y), (_LENGTH + 400, y)]) for y in streets],
        crs=_CRS,
    ).assign(lanes=2, width=12.0)
    rows = np.add.outer(streets, [-44, -29, -14, 14, 29, 44])
    x, y = (v.ravel() for v in np.meshgrid(np.arange(0, _LENGTH, 15.0), rows))
    x, y = np.array([x, y]) + random.uniform(-2.5, 2.5, (2, len(x)))
    houses = shapely.box(x - 4.5, y - 4.5, x + 4.5, y + 4.5)[random.random(len(x)) < 0.85]
    return roads, gpd.GeoDataFrame(geometry=houses, crs=_CRS)


def trial(seed: int) -> dict[str, float]:
    """The errors are drawn more widely than the model assumes, and by none of its code."""
    random = np.random.default_rng(seed)
    roads, houses = invented_town(random)
    count, common = len(roads), random.uniform(-8, -1)
    day = common + random.normal(0, random.uniform(1, 4), count)
    night = day + random.normal(0, 1) + random.normal(0, 0.7, count)
    true_roads = roads.assign(corr_d=day, corr_n=night)

    street = random.permutation(count)[: random.integers(3, count // 2 + 2)]
    street = np.repeat(street, random.integers(1, 3, len(street)))
    x = np.where(np.diff(street, prepend=-1) == 0, _LENGTH - 40, 40)
    points = gpd.GeoDataFrame(geometry=shapely.points(x, _APART * street + 6), crs=_CRS)
    levels = menteki.levels(true_roads, houses, points).tables["output"][["laeq_d", "laeq_n"]]
    levels += random.normal(0, random.uniform(0.5, 2.5), (len(points), 1))
    levels += random.normal(0, 0.6, levels.shape)
    levels["laeq_n"] = levels["laeq_n"].where(random.random(len(points)) < 0.7)

    plain = menteki.assess(roads, houses)
    truth = menteki.reassess(plain, true_roads)
    homes = truth.receivers
    scatter = random.normal(0, np.minimum(homes["dl_bldg"].abs() / 2, 3.5))
    scattered = homes.assign(laeq_d=homes["laeq_d"] + scatter, laeq_n=homes["laeq_n"] + scatter)
    found = menteki.assess(roads, houses, measurements=points.assign(**levels), calibrate=True)
    true_counts = menteki.summarize(scattered).tables["output"].set_index(["section", "zone"])
    rows = found.summary.join(true_counts["rate"].rename("true"), on=["section", "zone"])[2:-3:3]
    return {
        "uncalibrated": plain.totals["rate"],
        "exact": truth.totals["rate"],
        "scattered": true_counts["rate"].iloc[-1],
        "sections": rows["true"].between(rows["rate_low"], rows["rate_high"]).mean(),
        **{name: found.numbers[name] for name in ("rate", "rate_low", "rate_high")},
    }


def trials(seeds: Iterable[int]) -> pd.DataFrame:
    return pd.DataFrame(map(trial, seeds))


def coverage(towns: pd.DataFrame, truth: str) -> float:
    return 100 * towns[truth].between(towns["rate_low"], towns["rate_high"]).mean()


def survey() -> list[gpd.GeoDataFrame]:
    """Roads, measurements and buildings."""
    file = DATA / "shibuya_survey.gpkg"
    rows = read_rows(DATA / "shibuya.gpkg", "buildings", ["fid", "bldg_id", "height"], None)
    return [
        *(read_layer(file, None, name) for name in ("roads", "measurements")),
        frame_of(rows, _CRS),
    ]


def _figures(differences: pd.Series) -> str:
    known = differences.dropna()
    return f"{len(known)} | {known.mean():+.1f} | {np.sqrt((known**2).mean()):.1f}"


def _shibuya(residuals: pd.DataFrame) -> list[str]:
    stages = {
        "diff": "Uncalibrated",
        "left": "Each point left out",
        "sect": "Each section left out",
    }
    return [
        f"Against {len(residuals)} roadside monitoring points on {residuals['section'].nunique()} "
        "routes in and around Shibuya (Tokyo Metropolitan Government and NIES, FY2019–2024). "
        "Traffic is each route's median census count; widths are assumed, and so is dense "
        "pavement. The levels are model-transcribed and placed by street block, so they test bias "
        "and scatter, not single sites. Calculated less measured, in dB:",
        "",
        "| | Points, day | Mean | RMSE | Points, night | Mean | RMSE |",
        "| --- | --- | --- | --- | --- | --- | --- |",
        *(
            f"| {label} | {_figures(residuals[f'{name}_d'])} | {_figures(residuals[f'{name}_n'])} |"
            for name, label in stages.items()
        ),
        "",
        "An unmeasured section fares as in the last row. Three night levels prove little. The "
        "model's form and usual values were chosen with these points' scatter known.",
    ]


def _viaducts(
    roads: gpd.GeoDataFrame,
    points: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    residuals: gpd.GeoDataFrame,
) -> list[str]:
    raised = (roads["road_h"] > 0) & (roads["road_class"] == "expressway")
    viaducts = shapely.union_all(np.asarray(roads.geometry[raised]))
    beside = residuals.distance(viaducts) < _BESIDE_VIADUCT
    places = residuals.loc[beside, ["meas_d", "geometry"]]
    decked = roads.assign(deck=np.where(raised, DECK, None))
    plain, rumbling = (
        menteki.levels(one, buildings, places).tables["output"] for one in (roads, decked)
    )
    # The terms are those of the loudest section, which is the street.
    street = 1 - 10 ** ((plain["other_d"] - plain["laeq_d"]) / 10)
    unreflected = 10 * np.log10(1 - street + street * 10 ** (-plain["dl_refl"] / 10))
    cases = {
        "Neither term": plain["diff_d"] + unreflected,
        "Underside reflection, as by default": plain["diff_d"],
        f"And structure noise, with `deck` = `{DECK}`": rumbling["diff_d"],
    }
    elsewhere = residuals["diff_d"][~beside].mean()
    return [
        f"{beside.sum()} of the points lie within {_BESIDE_VIADUCT:g} m of an elevated expressway. "
        f"At the others, the uncalibrated day level is {elsewhere:.1f} dB too loud. If the viaduct "
        "terms are right, these points should be off by as much:",
        "",
        "| Beside viaducts, uncalibrated | Mean | Less that of the others | Standard deviation |",
        "| --- | --- | --- | --- |",
        *(
            f"| {label} | {one.mean():+.1f} | {one.mean() - elsewhere:+.1f} | {one.std():.1f} |"
            for label, one in cases.items()
        ),
        "",
        "The terms move these points towards the others, but by far less than they scatter. "
        "The decks' heights and kinds are assumed, and their walls and absorbing panels are not "
        "known. With so few points, this cannot confirm or refute either term.",
    ]


def _interval() -> list[str]:
    towns = trials(range(TOWNS))

    def missed(name: str) -> float:
        return (towns[name] - towns["scattered"]).abs().mean()

    return [
        f"{TOWNS} seeded towns have 6 to 16 streets, whose true emission is 1 to 8 dB under the "
        "calculated one and differs between streets by 1 to 4 dB. Three to nine streets are "
        "measured, with an error of 0.8 to 2.6 dB, and each town is assessed with `CALIBRATE`.",
        "",
        "| The 90 % interval holds | Share (%) |",
        "| --- | --- |",
        f"| The true rate, with scatter at each house | {coverage(towns, 'scattered'):.1f} |",
        f"| The true rate, were the attenuation exact | {coverage(towns, 'exact'):.1f} |",
        f"| The true rate of a section, with scatter | {100 * towns['sections'].mean():.1f} |",
        "",
        f"The interval is {(towns['rate_high'] - towns['rate_low']).median():.0f} points wide in "
        f"the median. The rate misses the true one by {missed('rate'):.1f} points on average, and "
        f"without measurements by {missed('uncalibrated'):.1f}. Sections are held more often, as "
        "many are at 100 %. These towns err only in ways that the interval knows of; no real "
        "town's true rate is known.",
    ]


def markdown(figures: Path) -> str:
    lines = ["## Calibration and the interval", ""]
    if (DATA / "shibuya_survey.gpkg").is_file():
        layers = survey()
        residuals = menteki.calibrate(*layers).tables["residuals"]
        lines += [*_shibuya(residuals), "", *_viaducts(*layers, residuals), ""]
    return "\n".join([*lines, *_interval()]) + "\n"
