"""The tables that cities publish: a row for each section, each year and each measuring point."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import singledispatch
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.assess import Assessment
from ...assessment.geometry.arrays import split_by
from ...assessment.geometry.plane import dot
from ...assessment.levels.levels import Levels
from ...assessment.results.register import BASES
from ...common import labels
from ...common.messages import Text, tr
from ..elements import legends
from ..elements.road_kinds import road_classes
from .tables import Table, counts_by_zone, section_names

_BASES = {
    "measured": Text("Measured"),
    "borrowed": Text("Borrowed"),
    "calibrated": Text("Calibrated"),
    "by_route": Text("Calculated by route"),
    "calculated": Text("Calculated"),
}
_STRUCTURES = {
    "grade": Text("At grade"),
    "embankment": Text("Embankment"),
    "cutting": Text("Cutting"),
    "trench": Text("Trench"),
    "viaduct": Text("Viaduct"),
}
_PAVEMENTS = {"dense": Text("Dense"), "porous": Text("Porous")}
_WORTH_NAMING = 0.05  # of a section's length
_BESIDE = 20.0  # m from the edge, within which a barrier is the road's
_LENGTH = 3  # its column in the register
ZONE_ORDER = ("all", "near", "far")
CLASSES = ["dwellings", *labels.RESULTS]


def register(assessment: Assessment) -> Table:
    """Both halves side by side, with the total last."""
    roads, counts = section_roads(assessment), section_counts(assessment)
    total = [counts.rows[-1][0], *[None] * (len(roads.header) - 1)]
    total[_LENGTH] = float(sum(row[_LENGTH] for row in roads.rows))
    rows = [[*own, *counted[1:]] for own, counted in zip([*roads.rows, total], counts.rows)]
    header = [*roads.header, *counts.header[1:]]
    return Table(tr("Section register"), header, rows, roads.decimals, footnotes(assessment))


@singledispatch
def section_roads(assessment: Assessment) -> Table:
    scene, found = assessment.scene, assessment.register
    track, roads = found.track, scene.network.roads
    names = ["name", "route", "road_class", "structure", "pavement", "year", "lender_d", "lender_n"]
    names += ["place_from", "place_to"]
    column = {name: roads[name].to_numpy(object)[track.line] for name in names}
    walled, inside, rows = _beside_barrier(assessment), found.length, {}
    classes = road_classes(assessment)
    for own in split_by(track.section):
        length, section = found.share[own], track.section[own[0]]
        has = {name: _main(values[own], length) for name, values in column.items()}
        routes = [tr("Route {number}", number=number) for number in has["route"]]
        rows[scene.network.sections[section]] = [
            _listed(has["name"] or routes),
            _listed(has["road_class"], classes),
            float(inside[own].sum() / 1000),
            _span(_main(track.road_lanes[own], length)),
            _listed(has["structure"], _STRUCTURES),
            _wall(track.wall_height[own], walled[own], length),
            _listed(has["pavement"], _PAVEMENTS),
            _listed(f"{year:.0f}" for year in sorted(has["year"])),
            _basis(found.basis[own], length, has),
            *found.edge[section].tolist(),
            *_ends(column["place_from"][own], column["place_to"][own]),
        ]
    header = [
        tr("Assessment section"),
        tr("Route name"),
        tr("Road class"),
        tr("Length (km)"),
        tr("Lanes"),
        tr("Road structure"),
        tr("Noise barrier"),
        tr("Pavement"),
        tr("Year"),
        tr("Basis of the level"),
        tr("Road edge, day (dB)"),
        tr("Road edge, night (dB)"),
        tr("From (起点)"),
        tr("To (終点)"),
    ]
    ordered = [[str(name), *rows[name]] for name in section_names(assessment) if name in rows]
    return Table(tr("Section register"), header, ordered, {_LENGTH: 2})


@singledispatch
def section_counts(assessment: Assessment) -> Table:
    """The four classes for all, near and far. The last row counts each dwelling once."""
    judged, found, network = assessment.judged, assessment.register, assessment.scene.network
    receiver = np.append(np.arange(len(judged)), found.receiver)
    section, count = np.append(judged["section"], found.section), len(network.sections)
    listed = counts_by_zone(judged.iloc[receiver], section, count)[CLASSES].to_numpy()
    once = counts_by_zone(judged, np.zeros(len(judged), int), 1)[CLASSES].to_numpy()
    counts = np.concatenate([listed, once]).reshape(count + 1, 3, -1)[:, [2, 0, 1]]
    counts = counts.reshape(count + 1, -1).tolist()
    number = dict(zip(network.sections[assessment.listed], assessment.listed))
    rows = [[str(n), *counts[number[n]]] for n in section_names(assessment) if n in number]
    header = [
        tr("{space}: {count}", space=legends.ZONES[zone], count=labels.COUNTS[name])
        for zone in ZONE_ORDER
        for name in CLASSES
    ]
    total = [tr("Total"), *counts[-1]]
    return Table(tr("Section register"), [tr("Assessment section"), *header], [*rows, total])


@singledispatch
def footnotes(assessment: Assessment) -> list[str]:
    dwellings, again = assessment.judged["dwellings"].to_numpy(), assessment.register.receiver
    junctions = tr(
        "Dwellings within {depth:g} m of several sections, at a junction or beside a viaduct, "
        "appear under each of them with the same result, and once in the total. There are "
        "{count:,}, so the sections add up to {more:,} more than the total. The other tables "
        "count each under its loudest section only.",
        depth=assessment.settings.depth,
        count=int(dwellings[np.unique(again)].sum()),
        more=int(dwellings[again].sum()),
    )
    edges = tr(
        "The road-edge level is what a microphone 1.2 m above the ground would read there, other "
        "roads included: abreast of the measuring points, or else typical of the section. "
        "Carriageways side by side count once in the length."
    )
    if assessment.scene.area is not None:
        edges += " " + tr(
            "Lengths are of the centre lines within the area. A section outside it is listed, with "
            "no length, only if it is the loudest road of a dwelling inside."
        )
    bases = tr(
        "Borrowed: measured on the section named. Calibrated: calculated from traffic, then "
        "corrected. Calculated by route: from a typical count of the route, not of this section."
    )
    return [edges, bases, *[junctions] * bool(len(again))]


@singledispatch
def has_years(assessment: Assessment) -> bool:
    return bool(pd.notna(assessment.scene.network.column("year", assessment.register.track)).any())


@singledispatch
def by_year(assessment: Assessment) -> Table:
    """Each dwelling once, under the year of its loudest section's line."""
    scene, found, judged = assessment.scene, assessment.register, assessment.judged
    of_line = np.nan_to_num(scene.network.roads["year"].to_numpy(float), nan=np.inf)
    segment = judged["segment"].to_numpy()
    year, of_dwelling = of_line[found.track.line], of_line[scene.track.line[segment]]
    years = np.union1d(year, of_dwelling)
    counts = counts_by_zone(judged, years.searchsorted(of_dwelling), len(years), total=True)
    names = [*(f"{one:.0f}" if one < np.inf else tr("No year") for one in years), tr("All years")]
    rows, counted = [], counts.itertuples(index=False)
    for name, own in zip(names, [*(year == one for one in years), slice(None)]):
        extent = len(np.unique(found.track.section[own])), found.length[own].sum() / 1000
        rows += [[name, *extent, str(zone), *next(counted)] for zone in legends.ZONES.values()]
    header = [tr("Year"), tr("Sections"), tr("Length (km)"), tr("Space")]
    note = tr("Each dwelling is counted once, under the year of its loudest section.")
    header += [str(labels.COUNTS[name]) for name in counts]
    return Table(tr("By year"), header, rows, {2: 2}, [note])


def measuring_points(assessment: Assessment) -> Table:
    scene, evidence = assessment.scene, assessment.evidence
    points, track = scene.points, scene.track
    near = track.take(track.at(points.measure))
    calculated = np.full((len(points), 2), np.nan)
    if len(points):
        heard = Levels(evidence.unmeasured, evidence.measured.transfers).laeq[: len(points)]
        calculated = np.where(evidence.unmeasured.emission.power[near.emitter] > 0, heard, np.nan)
    crs = assessment.input_buildings.crs
    placed = gpd.GeoSeries(shapely.points(points.xy), crs=assessment.metric_crs).to_crs(crs)
    assessed_in = scene.settings.year or scene.network.roads["year"].to_numpy(float)[near.line]
    year = np.where(np.isnan(points.year), assessed_in, points.year)
    columns = {
        tr("Site"): [name or f"#{one}" for name, one in zip(points.name, points.feature)],
        tr("Assessment section"): [str(name) for name in scene.network.sections[near.section]],
        tr("Route name"): scene.network.column("name", near),
        tr("Year"): [None if np.isnan(one) else f"{one:.0f}" for one in year],
        tr("Distance from the road edge (m)"): points.dist.round(1) + 0.0,
        tr("Height (m)"): points.height,
        tr("Measured level, day (dB)"): points.level[:, 0],
        tr("Measured level, night (dB)"): points.level[:, 1],
        tr("From traffic alone, day (dB)"): calculated[:, 0],
        tr("From traffic alone, night (dB)"): calculated[:, 1],
        tr("Easting"): placed.x,
        tr("Northing"): placed.y,
    }
    place = {str(name): number for number, name in enumerate(section_names(assessment))}
    rows = sorted(map(list, zip(*columns.values())), key=lambda row: place[row[1]])
    if scene.area is not None:
        line = scene.network.roads.iloc[np.unique(assessment.register.track.line)]
        wanted = set(line[["section", "lender_d", "lender_n"]].to_numpy().astype(str).ravel())
        rows = [row for row in rows if row[1] in wanted]
    decimals = dict.fromkeys((len(columns) - 2, len(columns) - 1), 6 if crs.is_geographic else 1)
    return Table(tr("Measuring points"), list(columns), rows, decimals)


def without_empty_columns(table: Table) -> Table:
    """For paper, where there is no room for what nobody gave."""
    kept = [n for n, column in enumerate(zip(*table.rows)) if any(v is not None for v in column)]
    return replace(
        table,
        header=[table.header[n] for n in kept],
        rows=[[row[n] for n in kept] for row in table.rows],
        decimals={kept.index(n): places for n, places in table.decimals.items() if n in kept},
    )


def _main(values: np.ndarray, length: np.ndarray) -> list[Any]:
    """The values that hold along more than a scrap, the longest first."""
    code, distinct = pd.factorize(values)
    share = np.bincount(code + 1, length, len(distinct) + 1)[1:]
    order = np.argsort(-share, kind="stable")
    least = min(_WORTH_NAMING * length.sum(), share.max(initial=0))
    return list(distinct[order[share[order] >= least]])


def _ends(starts: np.ndarray, ends: np.ndarray) -> list[str | None]:
    """Of a section's lines. Where one ends and the next starts is no end of the section."""
    first, last = (list(dict.fromkeys(names[pd.notna(names)])) for names in (starts, ends))
    return [
        _listed([name for name in own if name not in other] or own)
        for own, other in ((first, last), (last, first))
    ]


def _listed(values: Iterable[Any], names: Mapping[str, Any] | None = None) -> str | None:
    return ", ".join(str((names or {}).get(value, value)) for value in values) or None


def _span(values: list[Any]) -> str:
    return "–".join(dict.fromkeys(f"{value:g}" for value in (min(values), max(values))))


def _beside_barrier(assessment: Assessment) -> np.ndarray:
    """For each segment, the share of it along which one of BARRIERS stands."""
    track, walls = assessment.register.track, assessment.scene.walls
    barriers = walls.take(walls.segment < 0)
    span = barriers.end - barriers.start
    segment, wall = barriers.index.query(track.lines(), "dwithin", track.half_width + _BESIDE)
    start, direction = barriers.start[wall] - track.start[segment], track.direction[segment]
    ends = np.clip(
        [dot(start, direction), dot(start + span[wall], direction)], 0, track.length[segment]
    )
    return np.minimum(np.bincount(segment, np.abs(ends[1] - ends[0]), len(track)) / track.length, 1)


def _wall(height: np.ndarray, barrier: np.ndarray, length: np.ndarray) -> str:
    share = np.average(np.where(height > 0, 1, barrier), weights=length)
    if not share:
        return tr("No barrier")
    walled = tr("With barrier") if share > 1 - _WORTH_NAMING else tr("In part")
    if not height.any():
        return walled
    return tr("{what} ({detail})", what=walled, detail=f"{_span(height[height > 0].tolist())} m")


def _basis(basis: np.ndarray, length: np.ndarray, has: Mapping[str, list[Any]]) -> str | None:
    def named(period: int, lenders: list[Any]) -> str | None:
        borrowed = tr("{what} ({detail})", what=_BASES["borrowed"], detail=_listed(lenders))
        bases = (BASES[number] for number in _main(basis[:, period], length))
        return _listed(bases, {**_BASES, "borrowed": borrowed})

    day, night = named(0, has["lender_d"]), named(1, has["lender_n"])
    return day if day == night else tr("Day: {day}; night: {night}", day=day, night=night)
