"""Calibration against Shibuya's measurements, and the interval against invented towns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

import menteki
from menteki.assessment.assess import Assessment
from menteki.assessment.levels.levels import Levels
from menteki.assessment.results.summary import total_rows, whole_sections
from menteki.assessment.uncertainty.calibration import Evidence
from menteki.cli.layers import read_layer
from menteki.inputs.sources.geopackage import read_rows
from menteki.inputs.sources.rows import frame_of
from menteki.library.mapping.study import Study, study_of

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
SEEDS, LAYOUTS, TRUTHS = (1, 2, 3), 23, 8
DECK = "concrete_steel_plate"
_CRS, _LENGTH, _APART = "EPSG:6677", 240.0, 160.0
_LEVELS, _YEARS = ["laeq_d", "laeq_n"], range(2021, 2026)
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


def _measuring_points(random: np.random.Generator, streets: int) -> gpd.GeoDataFrame:
    """One or two on some of the streets. Their levels only mark what is measured."""
    street = random.permutation(streets)[: random.integers(3, streets // 2 + 2)]
    street = np.repeat(street, random.integers(1, 3, len(street)))
    x = np.where(np.diff(street, prepend=-1) == 0, _LENGTH - 40, 40)
    levels = {"laeq_d": 65.0, "laeq_n": np.where(random.random(len(x)) < 0.7, 60.0, np.nan)}
    return gpd.GeoDataFrame(levels, geometry=shapely.points(x, _APART * street + 6), crs=_CRS)


def _true_offsets(random: np.random.Generator, streets: int) -> np.ndarray:
    """[street, period] in dB, drawn more widely than the model assumes, and by none of its code."""
    day = random.uniform(-8, -1) + random.normal(0, random.uniform(1, 4), streets)
    return np.column_stack([day, day + random.uniform(-1, 4.5) + random.normal(0, 0.7, streets)])


def _with_levels(study: Study, levels: np.ndarray) -> Study:
    """As if read with these levels [feature, period], which spares most of the time."""
    scene, measured = study.evidence.unmeasured, study.evidence.measured
    level = measured.microphones.level.copy()
    own = level[: len(scene.points)]
    own[:] = np.where(np.isnan(own), np.nan, levels[scene.points.feature.astype(int)])
    measured = replace(measured, microphones=replace(measured.microphones, level=level))
    evidence = Evidence(replace(scene, points=replace(scene.points, level=own)), measured)
    return Study.of(study.layers, study.town, evidence, study.reading_notes, study.runner)


def _true_rates(random: np.random.Generator, truth: Assessment) -> pd.Series:
    """By section and for "all", with the building attenuation scattered at each house."""
    homes = truth.receivers
    scatter = random.normal(0, np.minimum(homes["dl_bldg"].abs() / 2, 3.5))
    excess = (homes[_LEVELS].to_numpy() - homes[["limit_d", "limit_n"]].to_numpy(float)).max(axis=1)
    counts = pd.DataFrame({"met": excess + scatter < 0.5, "all": 1}).mul(homes["dwellings"], axis=0)
    counts = counts.groupby(homes["section"]).sum()
    counts.loc["all"] = counts.sum()
    return 100 * counts["met"] / counts["all"]


def _trials_of_layout(random: np.random.Generator, truths: int) -> Iterator[dict[str, Any]]:
    """Streets, houses and points are propagated once, and given several true emissions."""
    roads, houses = invented_town(random)
    points = _measuring_points(random, len(roads))

    def read(measurements: gpd.GeoDataFrame) -> Study:
        return study_of(roads, houses, measurements=measurements, calibrate=True)

    plain, usual, days = (
        menteki.assess(roads, houses),
        read(points),
        read(points.assign(laeq_n=None)),
    )
    candidates, by_feature = usual.assessed().candidates, np.argsort(usual.scene.points.feature)
    for _ in range(truths):
        offsets = _true_offsets(random, len(roads))
        truth = replace(plain, scene=plain.evidence.shifted(offsets))
        rates = _true_rates(random, truth)
        levels = Levels(usual.evidence.shifted(offsets), usual.evidence.measured.transfers).laeq
        levels = levels[by_feature] + random.normal(0, random.uniform(0.5, 2.5), (len(points), 1))
        levels = np.where(points[_LEVELS].isna(), np.nan, levels)
        yearly = levels + random.normal(0, random.uniform(0.3, 1), (len(_YEARS), *levels.shape))
        table = (
            points.assign(year=y, laeq_d=v[:, 0], laeq_n=v[:, 1]) for y, v in zip(_YEARS, yearly)
        )
        studies = {
            "One year": _with_levels(usual, yearly[-1]),
            "Five years": read(pd.concat(table, ignore_index=True)),
            "Without nights": _with_levels(days, yearly[-1]),
        }
        for survey, study in studies.items():
            summary = study.judged(candidates, study.runner).summary
            rows = whole_sections(summary).set_index("section")
            yield {
                "survey": survey,
                "uncalibrated": plain.totals["rate"],
                "exact": truth.totals["rate"],
                "scattered": rates["all"],
                "sections": rates[rows.index].between(rows["rate_low"], rows["rate_high"]).mean(),
                **total_rows(summary).loc["all", ["rate", "rate_low", "rate_high"]],
            }


def trials(seed: int, layouts: int = LAYOUTS, truths: int = TRUTHS) -> pd.DataFrame:
    """A row for each town and kind of survey."""
    randoms = (np.random.default_rng([seed, layout]) for layout in range(layouts))
    return pd.DataFrame(row for random in randoms for row in _trials_of_layout(random, truths))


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


def _mean_of_others(residuals: pd.DataFrame, fold: pd.Series) -> list[pd.Series]:
    """For each period: the mean measured level outside each point's fold, less its own."""
    levels = (residuals[f"meas_{period}"] for period in "dn")
    return [fold.map(lambda own, of=one: of[fold != own].mean()) - one for one in levels]


def _shibuya(residuals: pd.DataFrame, numbers: dict[str, Any]) -> list[str]:
    def column(name: str) -> list[pd.Series]:
        return [residuals[f"{name}_{period}"] for period in "dn"]

    stages = {
        "Uncalibrated": column("diff"),
        "Each point left out: calibrated": column("left"),
        "Each point left out: the mean of the others": _mean_of_others(
            residuals, residuals.index.to_series()
        ),
        "Each section left out: calibrated": column("sect"),
        "Each section left out: the mean of the others": _mean_of_others(
            residuals, residuals["section"]
        ),
    }
    verdict = "loses to" if numbers["sect_rmse_d"] > numbers["mean_rmse_d"] else "beats"
    return [
        f"Against {len(residuals)} roadside monitoring points on {residuals['section'].nunique()} "
        "routes in and around Shibuya (Tokyo Metropolitan Government and NIES, FY2019–2024). "
        "Traffic is each route's median census count; widths are assumed, and so is dense "
        "pavement. The levels are model-transcribed and placed by street block, so they test bias "
        "and scatter, not single sites. Calculated less measured, in dB:",
        "",
        "| | Points, day | Mean | RMSE | Points, night | Mean | RMSE |",
        "| --- | --- | --- | --- | --- | --- | --- |",
        *(f"| {label} | {' | '.join(map(_figures, both))} |" for label, both in stages.items()),
        "",
        "With a point left out, its section mostly keeps another, so those rows are for measured "
        f"sections. On an unmeasured one, the calibration here {verdict} simply taking the mean of "
        f"the other sites by day: {numbers['sect_rmse_d']:.1f} against "
        f"{numbers['mean_rmse_d']:.1f} dB. "
        f"The error that `calibrate` says to expect there is {numbers['error_d']:.1f} dB. "
        "Three night levels prove little. The model's form and usual values were chosen with these "
        "points' scatter known.",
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
    towns = pd.concat([trials(seed).assign(seed=seed) for seed in SEEDS], ignore_index=True)
    rows, each = [], LAYOUTS * TRUTHS
    for survey, own in towns.groupby("survey", sort=False):
        figures = [
            *(coverage(one, "scattered") for _, one in own.groupby("seed")),
            coverage(own, "scattered"),
            coverage(own, "exact"),
            100 * own["sections"].mean(),
            (own["rate_high"] - own["rate_low"]).median(),
            (own["rate"] - own["scattered"]).abs().mean(),
        ]
        rows.append(f"| {survey} | {' | '.join(f'{one:.1f}' for one in figures)} |")
    shares = np.array([coverage(one, "scattered") for _, one in towns.groupby(["survey", "seed"])])
    header = ["Measurements", *(f"Seed {seed}" for seed in SEEDS), "All seeds"]
    header += [
        "Were the attenuation exact",
        "A section's rate",
        "Median width (points)",
        "Mean miss (points)",
    ]
    return [
        f"Each seed invents {each} towns: {LAYOUTS} layouts of 6 to 16 streets, each with {TRUTHS} "
        "true emissions. By day these are 1 to 8 dB under the calculated one, and differ between "
        "streets by 1 to 4 dB. By night they are from 1 dB more to 4.5 dB less under it. Three to "
        "nine streets are measured. A site is off by 0.5 to 2.5 dB and each year by 0.3 to 1 dB "
        "more, and seven sites in ten have a night level. The attenuation scatters at each house. "
        "With `CALIBRATE`, the 90 % interval should hold the true rate in 85 to 95 % of the towns, "
        "and holds it in (%):",
        "",
        f"| {' | '.join(header)} |",
        "| --- " * len(header) + "|",
        *rows,
        "",
        f"Of the {len(shares)} shares by seed, {(shares < 85).sum()} are below that range and "
        f"{(shares > 95).sum()} above it, where the interval is wider than it need be. "
        f"Chance moves one seed's share by {30 / np.sqrt(each):.1f} points (standard error). "
        "Without measurements the rate misses the true one by "
        f"{(towns['uncalibrated'] - towns['scattered']).abs().mean():.1f} points on average. "
        "Sections are held more often, as many are at 100 %. These towns err only in ways that the "
        "interval knows of, and their nights differ from their days about as it assumes. No real "
        "town's true rate is known.",
    ]


def markdown(figures: Path) -> str:
    lines = ["## Calibration and the interval", ""]
    if (DATA / "shibuya_survey.gpkg").is_file():
        layers = survey()
        found = menteki.calibrate(*layers)
        residuals = found.tables["residuals"]
        lines += [*_shibuya(residuals, found.numbers), "", *_viaducts(*layers, residuals), ""]
    return "\n".join([*lines, *_interval()]) + "\n"
