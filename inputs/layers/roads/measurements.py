"""Roadside measurements: which section each is for, and which sections borrow one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ....acoustics.decibels import to_energy, to_level
from ....assessment.roads.joining import road_numbers
from ....assessment.roads.microphones import Reading
from ....assessment.roads.works import FORMER, PRESENT
from ....assessment.settings import PERIODS, RECEIVER_HEIGHT
from ....common.errors import InputError
from ....common.messages import Text, tr
from ...fields import ROAD_FIELDS
from ...tables.findings import has_errors
from ...tables.table import Table
from ...tables.values import as_code
from .attributes import PAVEMENTS
from .doubts import doubtful_levels
from .identity import read_years
from .measuring_sites import LEVELS, choose_year_and_site, newest_levels, point_names

FARTHEST = 100.0  # m from the road's line
MOST_SITES = 5000  # of any number of years each; the interval keeps 1,000 draws for every one
_IDLE_HANDICAP = 30.0  # m; a main road's edge is often nearer to a side street's line than its own
_AS_NEAR = 5.0  # m; with another section this little further, the nearest may be the wrong one


@dataclass(frozen=True)
class Measurements:
    table: Table
    rows: pd.DataFrame  # the fields of `Reading` with the levels under PERIODS, and `unit`

    @property
    def unit(self) -> np.ndarray:
        return self.rows["unit"].to_numpy(object)

    @property
    def levels(self) -> np.ndarray:
        """[point, period], dB."""
        return self.rows[LEVELS].to_numpy(float)

    def by_line(self, units: np.ndarray) -> np.ndarray:
        """The `Reading`s of each unit, as a tuple at the first of its lines."""
        readings = np.empty(len(units), dtype=object)
        readings.fill(())
        first = {unit: line for line, unit in [*enumerate(units)][::-1]}
        rows = self.rows.rename(columns=dict(zip(LEVELS, ("day", "night"))))
        for unit, *values in zip(self.unit, *(rows[name] for name in Reading._fields)):
            readings[first[unit]] += (Reading(*values),)
        return readings


@dataclass(frozen=True)
class Candidates:
    """The road lines to which a point may belong."""

    lines: np.ndarray
    sections: np.ndarray
    units: np.ndarray
    idle: np.ndarray  # without traffic, so left out unless a point is theirs
    prepared: bool  # by prepareroads, whose names for sections no earlier survey can know


def measuring_units(table: Table, lines: np.ndarray, sections: np.ndarray) -> np.ndarray:
    """The stretch for which one point speaks: a section, or without a name like lines of a road."""
    unnamed = pd.isna(table.texts("section"))
    if not unnamed.any():
        return sections
    apart = {"section", "assessed", "name", "route", "year", "place_from", "place_to"}
    names = [name for name in (*ROAD_FIELDS, *FORMER.values()) if name not in apart]
    values = [table.texts(name).astype(str) for name in names]
    first = pd.Series(sections).groupby([unnamed, road_numbers(lines), *values]).transform("first")
    return np.where(unnamed, first.to_numpy(object), sections)


def section_named(names: np.ndarray, sections: np.ndarray) -> np.ndarray:
    """The section that each name means, even if it has lost leading zeros; None for no section."""
    known = pd.unique(sections)
    codes = pd.Series([as_code(section) for section in known], dtype=object)
    by_code = {c: s for c, s, twice in zip(codes, known, codes.duplicated(keep=False)) if not twice}
    exact = {section: section for section in known}
    return np.array([exact.get(name) or by_code.get(as_code(name)) for name in names], dtype=object)


def read_measurements(
    table: Table, points: np.ndarray, roads: Candidates, year: int | None
) -> Measurements:
    """The newest levels up to the fiscal `year`, of the sites that belong to one of the roads."""
    choose_year_and_site(table)
    for period in PERIODS:
        table.fall_back(f"laeq_{period}", f"meas_{period}")
    if not any(table.has(f"laeq_{period}") for period in PERIODS):
        table.missing("laeq_d")
    levels = np.column_stack([table.numbers(f"laeq_{p}", 20, 120, unit="dB") for p in PERIODS])
    dist = table.numbers("dist", 0, FARTHEST, unit="m")
    dist_cw = table.numbers("dist_cw", 0, FARTHEST, unit="m")
    height = table.numbers("height", 0, 100, unit="m")
    years, blank = read_years(table), np.isnan(levels).all(axis=1)
    table.warn(
        Text(
            "{layer}: points left out for having no level",
            layer=table.layer,
        )
        .plainly("Measuring points without a level were left out")
        .remedied("Give 'meas_d' or 'meas_n'"),
        blank,
    )
    later = (years > (year or np.inf)) & ~blank
    # With nothing left, YEAR is more likely a slip than a look back.
    (table.warn if (later | blank).all() else table.repaired)(
        Text("{layer}: rows left out for being later than YEAR", layer=table.layer).plainly(
            "Measurements later than the year assessed were left out"
        ),
        later,
    )
    xy = shapely.get_coordinates(points)
    columns = {"x": xy[:, 0], "y": xy[:, 1], "height": height, "dist": dist, "dist_cw": dist_cw}
    rows = pd.DataFrame({**columns, **dict(zip(LEVELS, levels.T)), "year": years})
    for name, values in (("feature", list(table.frame.index)), ("name", table.texts("site"))):
        rows[name] = pd.Series(values, dtype=object)
    wanted = ~blank & ~later
    table, rows, points = table.take(wanted), rows[wanted], points[wanted]

    unit = _sections_of(table, points, roads, ~np.isnan(levels[wanted]).any(axis=1))
    table.warn(
        Text(
            "{layer}: points left out, because their section is not among the roads or is "
            "more than {reach:g} m away",
            layer=table.layer,
            reach=FARTHEST,
        )
        .plainly(
            "Measuring points were left out if their section is not among the roads, or is "
            "more than {reach:g} m away"
        )
        .remedied("Check their place and 'section'"),
        pd.isna(unit),
    )
    table = table.take(pd.notna(unit))
    rows = rows.assign(unit=unit)[pd.notna(unit)].reset_index(drop=True)
    if not len(rows):
        return Measurements(table, rows)
    by_position = rows["dist_cw"].isna().to_numpy()
    as_drawn = Text("the distance from the road as on the map")
    table.ordinary("dist", rows["dist"].to_numpy(), np.nan, as_drawn, by_position)
    usual = Text("{height:g} m above the ground", height=RECEIVER_HEIGHT)
    rows["height"] = table.ordinary("height", rows["height"].to_numpy(), RECEIVER_HEIGHT, usual)
    if rows["year"].notna().any():
        table.ordinary(
            "year", rows["year"].to_numpy(), np.nan, Text("measured in the year assessed")
        )
    newest = newest_levels(table, rows)
    if (count := newest["site"].nunique()) > MOST_SITES:
        raise InputError(
            tr(
                "{layer} has {count:,} measuring places beside these roads, and one run takes "
                "{most:,} at most. Assess the roads in parts, such as city by city.",
                layer=table.layer,
                count=count,
                most=MOST_SITES,
            )
        )
    if not has_errors(table.notes):
        _warn_of_doubts(table.take(newest.index.to_numpy()), newest)
    return Measurements(table, newest)


def _warn_of_doubts(table: Table, rows: pd.DataFrame) -> None:
    for doubt, where in doubtful_levels(*(rows[period] for period in LEVELS)):
        names = point_names(rows[where])
        text = Text(
            "{layer}: {doubt}. Points: {names}", layer=table.layer, doubt=doubt, names=names
        ).plainly("{doubt}")
        table.warn(text, where.to_numpy(bool))


def _sections_of(
    table: Table, points: np.ndarray, roads: Candidates, whole: np.ndarray
) -> np.ndarray:
    """`whole` points have a level for both periods, so their road needs no traffic."""
    lines, sections, names = roads.lines, roads.sections, table.texts("section")
    named = section_named(names, sections)
    if roads.prepared and pd.isna(named).all():
        unknown = (
            Text(
                "{layer}: points whose 'section' the prepared roads do not have, so the nearest "
                "road was taken",
                layer=table.layer,
            )
            .plainly(
                "Measuring points whose section was not found were assigned to the nearest road"
            )
            .remedied("Correct or clear 'section'")
        )
        table.warn(unknown, pd.notna(names))
        names = named
    point, line = shapely.STRtree(lines).query(points, "dwithin", FARTHEST)
    distance, idle = shapely.distance(points[point], lines[line]), roads.idle[line]
    plausible = ~idle | (whole[point] & (distance <= _IDLE_HANDICAP))
    fits = np.where(pd.isna(names)[point], plausible, named[point] == sections[line])
    point, line, distance = point[fits], line[fits], (distance + _IDLE_HANDICAP * idle)[fits]
    nearest = np.lexsort((-distance, point))  # last, so that it is assigned last
    section, least = np.full(len(points), None), np.zeros(len(points))
    section[point[nearest]], least[point[nearest]] = roads.units[line[nearest]], distance[nearest]
    table.ordinary("section", names, None, Text("belonging to the nearest road"), pd.notna(section))
    table.warn(
        Text(
            "{layer}: points that are about as near to another section. Name theirs in 'section'",
            layer=table.layer,
        ).plainly(
            "Some measuring points are about as near to another section, and may belong to that one"
        ),
        point[(roads.units[line] != section[point]) & (distance < least[point] + _AS_NEAR)],
    )
    return section


def by_line(section: np.ndarray, levels: np.ndarray, sections: np.ndarray) -> np.ndarray:
    """For each of `sections`, the energy mean of the levels given for it; NaN without any."""
    energy = pd.DataFrame(np.where(np.isnan(levels), np.nan, to_energy(levels)))
    return to_level(energy.groupby(section).mean().reindex(sections).to_numpy(float))


def with_borrowed(
    table: Table, sections: np.ndarray, levels: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The lines' levels, and where they have none, those of the section in `meas_from`.

    Also the section in which each level was measured.
    """
    names, origin = table.texts("meas_from"), np.where(np.isnan(levels), None, sections[:, None])
    if pd.isna(names).all():
        return levels, origin
    lender = section_named(names, sections)
    table.refuse(
        "meas_from",
        pd.notna(names) & pd.isna(lender),
        tr(
            "there is no such section among the roads in the open air. Name one, or leave it empty."
        ),
    )
    # One line of a section may name the lender for all.
    of_section = pd.Series(lender).groupby(sections).transform("first").to_numpy(object)
    lender = np.where(pd.isna(lender), of_section, lender)
    while True:  # a lender may have borrowed in turn
        lent = by_line(sections, levels, lender)
        if not (new := np.isnan(levels) & ~np.isnan(lent)).any():
            break
        levels = np.where(new, lent, levels)
        theirs = pd.DataFrame(origin, dtype=object).groupby(sections).first().reindex(lender)
        origin = np.where(new, theirs.to_numpy(object), origin)
    table.refuse(
        "meas_from",
        pd.notna(names) & pd.notna(lender) & np.isnan(levels).all(axis=1),
        tr("that section has no measurement to lend. Name one that has."),
    )
    return levels, origin


def as_when_measured(table: Table, roads: pd.DataFrame) -> pd.DataFrame:
    """With the pavements and speeds of that time, and those of today under the names PRESENT.

    A measurement says nothing of works that came after it, and must not undo them.
    """
    if roads[[f"meas_{period}" for period in PERIODS]].isna().all(axis=None):
        return roads
    former = {
        "pavement": table.choices(FORMER["pavement"], PAVEMENTS, "dense, porous"),
        "pave_age": table.numbers(FORMER["pave_age"], 0, 100, unit="年"),
    }
    for name in (f"speed_{period}" for period in PERIODS):
        former[name] = table.numbers(FORMER[name], 1, 200, unit="km/h")
        problem = tr("give today's speed too, in '{field}'.", field=name)
        table.refuse(FORMER[name], pd.notna(former[name]) & roads[name].isna().to_numpy(), problem)
    as_by_day = np.isnan(former["speed_n"]) & pd.isna(table.texts("speed_n"))
    former["speed_n"] = np.where(as_by_day, former["speed_d"], former["speed_n"])
    if not (changed := np.any([pd.notna(values) for values in former.values()], axis=0)).any():
        return roads
    table.notes.add(
        Text(
            "{layer}: lines whose pavement or speed has changed since the measurements (was_*). "
            "Their level changes by the calculated difference",
            layer=table.layer,
        ).plainly(
            "Where pavement or speed has changed since the measurements, the level was "
            "changed by the calculated difference"
        ),
        changed.sum(),
    )
    then = {name: np.where(pd.isna(was), roads[name], was) for name, was in former.items()}
    return roads.assign(**{now: roads[name] for name, now in PRESENT.items()}, **then)
