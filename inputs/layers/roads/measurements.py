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
from ...tables.table import Table
from ...tables.values import as_code
from .attributes import PAVEMENTS

FARTHEST = 100.0  # m from the road's line
MOST_PLACES = 2500  # the calibration's memory grows with the square of their number
_IDLE_HANDICAP = 30.0  # m; a main road's edge is often nearer to a side street's line than its own
_AS_NEAR = 5.0  # m; with another section this little further, the nearest may be the wrong one


@dataclass(frozen=True)
class Measurements:
    table: Table
    points: np.ndarray
    unit: np.ndarray
    levels: np.ndarray  # day and night
    dist: np.ndarray  # from the road edge; NaN where the point's position is to tell
    dist_cw: np.ndarray  # from the carriageway
    height: np.ndarray

    def by_line(self, units: np.ndarray) -> np.ndarray:
        """The `Reading`s of each unit, as a tuple at the first of its lines."""
        readings = np.empty(len(units), dtype=object)
        readings.fill(())
        xy, first = (
            shapely.get_coordinates(self.points),
            {u: n for n, u in [*enumerate(units)][::-1]},
        )
        columns = (
            self.table.frame.index,
            *xy.T,
            self.height,
            self.dist,
            self.dist_cw,
            *self.levels.T,
        )
        for unit, *values in zip(self.unit, *columns):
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
    apart = {"section", "assessed", "name", "route", "year"}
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


def read_measurements(table: Table, points: np.ndarray, roads: Candidates) -> Measurements:
    """The points that belong to one of the roads."""
    for period in PERIODS:
        table.fall_back(f"laeq_{period}", f"meas_{period}")
    if not any(table.has(f"laeq_{period}") for period in PERIODS):
        table.missing("laeq_d")
    levels = np.column_stack([table.numbers(f"laeq_{p}", 20, 120, unit="dB") for p in PERIODS])
    dist = table.numbers("dist", 0, FARTHEST, unit="m")
    dist_cw = table.numbers("dist_cw", 0, FARTHEST, unit="m")
    height = table.numbers("height", 0, 100, unit="m")
    blank = np.isnan(levels).all(axis=1)
    table.warn(Text("{layer}: points left out for having no level", layer=table.layer), blank)

    section = _sections_of(table, points, roads, ~np.isnan(levels).any(axis=1))
    table.warn(
        Text(
            "{layer}: points left out, because their section is not among the roads or is more "
            "than {reach:g} m away",
            layer=table.layer,
            reach=FARTHEST,
        ),
        pd.isna(section) & ~blank,
    )
    used = pd.notna(section) & ~blank
    table.filled("dist", dist, np.nan, Text("the point's position"), used & np.isnan(dist_cw))
    height = table.filled("height", height, RECEIVER_HEIGHT, "1.2 m", used)
    columns = points, section, levels, dist, dist_cw, height
    return _within_limit(Measurements(table.take(used), *(column[used] for column in columns)))


def _within_limit(found: Measurements) -> Measurements:
    """Where the rows are too many, those of one place, such as its years, become one."""
    table = found.table
    if len(table) <= MOST_PLACES:
        return found
    xy = shapely.get_coordinates(found.points).round()
    distances = np.nan_to_num([found.dist, found.dist_cw], nan=-1)
    key = np.column_stack([pd.factorize(found.unit)[0], xy, found.height, *distances])
    _, first, place = np.unique(key, axis=0, return_index=True, return_inverse=True)
    if len(first) > MOST_PLACES:
        raise InputError(
            tr(
                "{layer} has {count:,} measuring places beside these roads, and one run takes "
                "{most:,} at most. Assess the roads in parts, such as city by city.",
                layer=table.layer,
                count=len(first),
                most=MOST_PLACES,
            )
        )
    table.notes.add(
        Text(
            "{layer}: rows averaged by energy with others at the same place, because there are "
            "more than {most:,}",
            layer=table.layer,
            most=MOST_PLACES,
        ),
        len(table) - len(first),
    )
    rows, place = np.sort(first), place.ravel()
    levels = by_line(place, found.levels, place[rows])
    where = found.dist[rows], found.dist_cw[rows], found.height[rows]
    return Measurements(table.take(rows), found.points[rows], found.unit[rows], levels, *where)


def _sections_of(
    table: Table, points: np.ndarray, roads: Candidates, whole: np.ndarray
) -> np.ndarray:
    """`whole` points have a level for both periods, so their road needs no traffic."""
    lines, sections, names = roads.lines, roads.sections, table.texts("section")
    named = section_named(names, sections)
    if roads.prepared and pd.isna(named).all():
        unknown = Text(
            "{layer}: points whose 'section' the prepared roads do not have, so the nearest road "
            "was taken",
            layer=table.layer,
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
    table.filled("section", names, None, Text("the nearest road"), pd.notna(section))
    table.warn(
        Text(
            "{layer}: points that are about as near to another section. Name theirs in 'section'",
            layer=table.layer,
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
        ),
        changed.sum(),
    )
    then = {name: np.where(pd.isna(was), roads[name], was) for name, was in former.items()}
    return roads.assign(**{now: roads[name] for name, now in PRESENT.items()}, **then)
