"""The tables of results that the report and the workbook share, in the current language."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import singledispatch
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up
from ...assessment.assess import Assessment
from ...assessment.geometry.arrays import group_sum
from ...assessment.limits import exceeds
from ...assessment.results.summary import count_by_section, total_rows
from ...assessment.settings import AREA_TYPES, PERIODS
from ...common import labels
from ...common.messages import Text, tr
from ..elements import legends
from ..elements.road_kinds import road_classes
from ..elements.xlsx import Table

_BAND = 10.0  # m
_COUNTS = list(labels.COUNTS)
_TERMS = {  # with their decimals
    "density": (Text("Building density"), 2),
    "phi": (Text("View angle φ (°)"), 1),
    "xi": (Text("Building cover ξ"), 2),
    "dl_dist": (Text("Distance attenuation (dB)"), 1),
    "dl_bldg": (Text("Building attenuation (dB)"), 1),
    "dl_bar": (Text("Barrier attenuation (dB)"), 1),
    "dl_terr": (Text("Attenuation by the terrain (dB)"), 1),
    "dl_grnd": (Text("Attenuation by soft ground (dB)"), 1),
    "dl_air": (Text("Air absorption (dB)"), 1),
    "dl_refl": (Text("Added by reflections (dB)"), 1),
    "dl_deck": (Text("Added by structure noise (dB)"), 1),
}
_ALWAYS_SHOWN = ("density", "phi", "xi", "dl_dist", "dl_bldg")


def overview(assessment: Assessment) -> Table:
    totals = total_rows(assessment.summary).loc[["all", "near", "far"]]
    zones = [str(legends.ZONES[zone]) for zone in totals["zone"]]
    return Table(tr("Overview"), [tr("Space"), *_count_labels()], _rows(zones, totals[_COUNTS]))


def by_section(assessment: Assessment) -> Table:
    """A year of a ledger also says when each section was assessed."""
    counts = assessment.summary[:-3]
    place = pd.Index(section_names(assessment), dtype=object).get_indexer(counts["section"])
    counts = counts.iloc[np.argsort(place, kind="stable")]
    values = counts[["zone", *_COUNTS]].assign(zone=[str(legends.ZONES[z]) for z in counts["zone"]])
    header = [tr("Assessment section"), tr("Space"), *_count_labels()]
    if "as_of" in counts:
        values["as_of"] = counts["as_of"].astype(str)
        header.append(tr("Year assessed"))
    return Table(tr("By section"), header, _rows(list(map(str, counts["section"])), values))


def by_area(assessment: Assessment) -> list[Table]:
    """One table, which ends with the total; none without AREA."""
    if (counts := assessment.area_counts) is None:
        return []
    names = [name or tr("Outside this year's area") for name in counts["name"]]
    columns, totals = ["zone", *labels.COUNTS], total_rows(assessment.summary)
    values = [row for part in (counts, totals) for row in part[columns].itertuples(index=False)]
    rows = [
        [name, str(legends.ZONES[zone]), *numbers]
        for name, (zone, *numbers) in zip([*names, *[tr("Total")] * len(totals)], values)
    ]
    header = [tr("Municipality or district"), tr("Space"), *map(str, labels.COUNTS.values())]
    return [Table(tr("By municipality or district"), header, rows)]


def with_interval(table: Table, assessment: Assessment) -> Table:
    """The overview or the table by section, with the summary's interval if there is one."""
    summary = assessment.summary
    if summary["rate_low"].isna().all():
        return table
    values = summary[[*labels.INTERVAL, "at_stake"]].astype(object)
    values = values.where(values.notna(), None).to_numpy().tolist()
    sections = [*((str(name),) for name in summary["section"][:-3]), *[()] * 3]
    zones = [str(legends.ZONES[zone]) for zone in summary["zone"]]
    added = {(*section, zone): row for section, zone, row in zip(sections, zones, values)}
    keys = table.header.index(tr("Space")) + 1
    return replace(
        table,
        header=[*table.header, *map(str, labels.INTERVAL.values()), tr("Dwellings at stake")],
        rows=[[*row, *added[tuple(row[:keys])]] for row in table.rows],
    )


def by_road_class(assessment: Assessment) -> Table:
    names = _present(road_classes(assessment), assessment.receivers["road_class"])
    return _by_zone(assessment, tr("By road class"), tr("Road class"), "road_class", names)


def by_area_type(assessment: Assessment) -> Table:
    names = _present({name: name for name in AREA_TYPES}, assessment.receivers["area_type"])
    return _by_zone(assessment, tr("By area type"), tr("Area type"), "area_type", names)


def by_band(assessment: Assessment) -> Table:
    names, band = _bands(assessment)
    counts = counts_by_zone(assessment.judged, band, len(names))[2::3]
    header = [tr("From the road edge"), *_count_labels()]
    return Table(tr("By band"), header, _rows(names, counts[_COUNTS]))


def by_level(assessment: Assessment) -> Table:
    """Dwellings in each 5 dB rank of the levels as they were judged."""
    receivers, ranks = assessment.receivers, legends.steps("level")
    dwellings, columns = receivers["dwellings"].to_numpy(int), []
    for period in PERIODS:
        level = receivers[f"laeq_{period}"].to_numpy(float)
        level = round_half_up(level) if assessment.settings.round else level
        rank = np.searchsorted([step.high for step in ranks], level)  # NaN sorts last
        counts = np.bincount(rank, dwellings, len(ranks) + 1).astype(int)
        columns += [counts, 100 * counts / (dwellings.sum() or np.nan)]
    names = [*(step.label(" dB") for step in ranks), tr("No sound")]
    rows = _rows(names, pd.DataFrame(dict(enumerate(columns))))
    header = [
        tr("Level rank (LAeq)"),
        tr("Dwellings, day"),
        tr("Share, day (%)"),
        tr("Dwellings, night"),
        tr("Share, night (%)"),
    ]
    return Table(tr("By level rank"), header, rows if rows[-1][1] + rows[-1][3] else rows[:-1])


def reduction_needed(level: np.ndarray, limit: np.ndarray, rounded: bool) -> np.ndarray:
    """The least whole number of tenths of a decibel by which a level must fall to meet its limit.

    >>> reduction_needed(np.array([70.4, 70.5, 72.0]), np.array(70), rounded=True).tolist()
    [0.0, 0.1, 1.6]
    """
    tenths = (10 * (level - limit)).round(6)
    needed = np.floor(tenths - 5) + 1 if rounded else np.ceil(tenths)
    return np.where(exceeds(level, limit, rounded), np.maximum(needed, 1) / 10, 0.0)


@singledispatch
def ranking(assessment: Assessment) -> Table:
    """The sections that have dwellings over a limit, those with the most first."""
    receivers, rounded = assessment.receivers, assessment.settings.round
    level, limit, other = (
        receivers[[f"{name}_{period}" for period in PERIODS]].to_numpy(float)
        for name in ("laeq", "limit", "other")
    )
    dwellings, needed = receivers["dwellings"].to_numpy(), reduction_needed(level, limit, rounded)
    sections = pd.DataFrame(
        {
            "dwellings": dwellings,
            "over": dwellings * (assessment.judged["result"].to_numpy() > 0),
            "day": needed[:, 0],
            "night": needed[:, 1],
            "others": dwellings * exceeds(other, limit, rounded).any(axis=1),
        }
    ).groupby(assessment.judged["section"].to_numpy())
    table = sections[["dwellings", "over", "others"]].sum().join(sections[["day", "night"]].max())
    table = table.set_axis(assessment.scene.network.sections[table.index]).sort_index()
    table = table[table["over"] > 0].sort_values("over", ascending=False, kind="stable")
    table = table.assign(section=table.index, share=100 * table["over"] / table["dwellings"])
    places = table["over"].rank(method="min", ascending=False).astype(int).tolist()
    columns = {
        "section": tr("Assessment section"),
        "dwellings": str(labels.COUNTS["dwellings"]),
        "over": tr("Dwellings over a limit"),
        "share": tr("Share over a limit (%)"),
        "day": tr("Reduction needed, day (dB)"),
        "night": tr("Reduction needed, night (dB)"),
        "others": tr("Over from other sound alone"),
    }
    header = [tr("Rank"), *columns.values()]
    return Table(tr("Ranking"), header, _rows(places, table[list(columns)]))


def terms_by_band(assessment: Assessment) -> Table:
    """The mean over the dwellings of each term that the run has."""
    receivers = assessment.receivers
    names, band = _bands(assessment)
    terms = [
        name
        for name in _TERMS
        if name in receivers and (name in _ALWAYS_SHOWN or receivers[name].fillna(0).any())
    ]
    values = receivers[terms].to_numpy(float)
    weight = receivers["dwellings"].to_numpy(float)[:, None] * ~np.isnan(values)
    total = group_sum(band, weight, len(names))
    means = group_sum(band, weight * np.nan_to_num(values), len(names))
    means = means / np.where(total > 0, total, np.nan)
    decimals = {column: _TERMS[name][1] for column, name in enumerate(terms, 1)}
    rounded = pd.DataFrame(means, columns=list(decimals)).round(decimals) + 0.0  # no "-0.0"
    return Table(
        tr("Attenuation"),
        [tr("From the road edge"), *(str(_TERMS[name][0]) for name in terms)],
        _rows(names, rounded),
        decimals,
    )


def counts_by_zone(
    judged: pd.DataFrame, group: np.ndarray, count: int, total: bool = False
) -> pd.DataFrame:
    """Rows of near, far and all for each numbered group, and perhaps for all groups."""
    columns = (judged[name].to_numpy() for name in ("proximal", "result", "dwellings"))
    proximal, result, dwellings = columns
    groups = dict.fromkeys(map(str, range(count)), np.nan)
    counts = count_by_section(group, proximal, result, dwellings, groups, np.nan)[_COUNTS]
    return counts if total else counts[:-3]


def section_names(assessment: Assessment) -> list[str]:
    """In the order that people expect: 2 before 10."""
    names = pd.Series(assessment.scene.network.sections, dtype=object)
    padded = names.astype(str).str.replace(r"\d+", lambda run: run[0].zfill(20), regex=True)
    return names[padded.sort_values(kind="stable").index].tolist()


def _count_labels() -> list[str]:
    return [str(label) for label in labels.COUNTS.values()]


def _rows(names: Sequence[Any], values: pd.DataFrame) -> list[list[Any]]:
    return [[name, *row] for name, row in zip(names, values.itertuples(index=False))]


def _present(names: Mapping[str, Any], values: pd.Series) -> dict[str, str]:
    present = set(pd.unique(values))
    return {name: str(label) for name, label in names.items() if name in present}


def _bands(assessment: Assessment) -> tuple[list[str], np.ndarray]:
    """The names of the 10 m bands that hold dwellings, and each receiver's place among them.

    The halves of a band that the proximal limit splits are joined, as not every road splits it.
    """
    starts = assessment.receivers["band_from"].to_numpy(float) // _BAND * _BAND
    starts, band = np.unique(starts, return_inverse=True)
    ends = np.minimum(starts + _BAND, assessment.settings.depth)
    return [
        tr("{low} to {high}", low=f"{a:g}", high=f"{b:g} m") for a, b in zip(starts, ends)
    ], band


def _by_zone(
    assessment: Assessment, name: str, label: str, column: str, names: Mapping[str, str]
) -> Table:
    """Three rows for each value of a column: near, far and all."""
    zones = [str(zone) for zone in legends.ZONES.values()]
    code, values = pd.factorize(assessment.receivers[column].to_numpy(object))
    group = pd.Index(list(names), dtype=object).get_indexer(values)[code]
    counts = counts_by_zone(assessment.judged, group, len(names))
    counts.insert(0, "zone", zones * len(names))
    keys = [shown for shown in names.values() for _ in zones]
    return Table(name, [label, tr("Space"), *_count_labels()], _rows(keys, counts))
