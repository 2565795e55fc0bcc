"""Which sections are due, and how this year's sections follow from the recorded ones."""

from __future__ import annotations

from collections import Counter

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.messages import Text
from ..assess import Assessment
from ..geometry.arrays import split_by
from ..town.scene import Scene

ACTIONS = {
    "assessed": Text("Assessed anew"),
    "carried": Text("Carried"),
    "renamed": Text("Renamed"),
    "added": Text("Added"),
    "split": Text("Split"),
    "joined": Text("Joined"),
    "redrawn": Text("Line changed"),
    "closed": Text("Closed"),
}
BETWEEN_NAMES = " + "  # in `former`
_SAME_LINE = 15.0  # m; a centre line may have been drawn anew as two carriageways
_STEP = 5.0  # m between the points that stand for a line


def due_sections(scene: Scene, year: int) -> set[str]:
    """Those with a line or a measurement of this year. A point without a year is of this one."""
    track, points = scene.track, scene.points
    by_line = track.section[scene.network.column("year", track).astype(float) == year]
    is_new = pd.notna(points.feature) & ~(points.year < year)
    by_point = track.section[track.at(points.measure[is_new])]
    return set(scene.network.sections[np.union1d(by_line, by_point)])


def section_lines(found: Assessment) -> gpd.GeoDataFrame:
    """Of the assessed sections, in the metric CRS: the part within the area, or else the whole."""
    scene, register = found.scene, found.register
    inside = register.track.take(register.inside)
    outside = scene.track.take(scene.track.assessed & ~np.isin(scene.track.section, inside.section))
    length = np.bincount(register.track.section, register.length, len(scene.network.sections))
    rows = {}
    for track in (inside, outside):
        lines, classes = track.lines(), scene.network.column("road_class", track)
        for own in split_by(track.section) if len(track) else ():
            merged = shapely.line_merge(shapely.multilinestrings(lines[own]))
            line = shapely.multilinestrings(shapely.get_parts(shapely.simplify(merged, 0.01)))
            number = track.section[own[0]]
            name, kind = scene.network.sections[number], classes[own[track.length[own].argmax()]]
            rows[number] = name, kind, round(float(length[number]), 1), line
    columns = ["section", "road_class", "length", "geometry"]
    table = pd.DataFrame([rows[number] for number in sorted(rows)], columns=columns)
    return gpd.GeoDataFrame(table, crs=found.metric_crs)


def follow_sections(
    found: Assessment, recorded: gpd.GeoDataFrame | None, year: int
) -> gpd.GeoDataFrame:
    """The table `Results.sections`, in the metric CRS. `recorded` is that of the last record.

    A section is known by its line, so a new name alone does not make it due. One whose line has
    changed is assessed anew, because its recorded counts are those of another stretch of road.
    """
    now, due = section_lines(found), due_sections(found.scene, year)
    listed = set(found.scene.network.sections[found.listed])
    old = now[:0] if recorded is None else recorded[recorded["action"] != "closed"].to_crs(now.crs)
    same = _same_sections(old, now)
    changed = now["section"].isin(listed).to_numpy() & ~np.isin(np.arange(len(now)), list(same))
    lost = np.setdiff1d(np.arange(len(old)), list(same.values()))
    stems = {new: _lying_along(now.iloc[new], old, lost) for new in np.flatnonzero(changed)}
    heirs = Counter(row for rows in stems.values() for row in rows)

    names, rows = old["section"].tolist(), []
    for new, section in enumerate(now.to_dict("records")):
        name, as_of = section["section"], year
        if new in same:
            formers, is_due = [names[same[new]]], name in due and name in listed
            action = "renamed" if formers != [name] else "assessed" if is_due else "carried"
            if not is_due:
                section = {**old.iloc[same[new]], "section": name}
                as_of = section["as_of"]
        elif new in stems:
            formers = [names[row] for row in stems[new]]
            action = _how_changed([heirs[row] for row in stems[new]], recorded is None)
        else:
            continue
        former = BETWEEN_NAMES.join(formers) if action not in ("assessed", "carried") else ""
        rows.append({**section, "as_of": as_of, "action": action, "former": former or None})
    for row in (row for row in lost if not heirs[row]):
        rows.append({**old.iloc[row], "action": "closed", "former": None})
    columns = ["section", "as_of", "action", "former", "road_class", "length", "geometry"]
    return gpd.GeoDataFrame(pd.DataFrame(rows, columns=columns), crs=now.crs)


def carried_names(sections: pd.DataFrame, year: int) -> dict[str, str]:
    """The new name of each carried section, by the name that the last record has for it."""
    rows = sections[(sections["as_of"] < year) & (sections["action"] != "closed")]
    return dict(zip(rows["former"].where(rows["former"].notna(), rows["section"]), rows["section"]))


def renewed_names(sections: pd.DataFrame, year: int) -> list[str]:
    return sections["section"][sections["as_of"] == year].tolist()


def _how_changed(heirs: list[int], is_first_year: bool) -> str:
    """From how many of this year's sections follow each of its forerunners."""
    if not heirs:
        return "assessed" if is_first_year else "added"
    return "joined" if len(heirs) > 1 else "split" if heirs[0] > 1 else "redrawn"


def _same_sections(old: gpd.GeoDataFrame, now: gpd.GeoDataFrame) -> dict[int, int]:
    """The row of `old` for each row of `now` that has the same line.

    A viaduct and the street below it share a line, so their names or classes must tell them apart.
    """
    before, after = np.asarray(old.geometry), np.asarray(now.geometry)
    new, row = shapely.STRtree(before).query(after, "dwithin", _SAME_LINE)
    near = (np.abs(shapely.bounds(after[new]) - shapely.bounds(before[row])) <= _SAME_LINE).all(1)
    pairs = [
        (int(a), int(b))
        for a, b in zip(new[near], row[near])
        if shapely.equals_exact(after[a], before[b], 0.1)
        or min(_share_along(after[a], before[b]), _share_along(before[b], after[a])) == 1
    ]
    same: dict[int, int] = {}
    for key in ("section", "road_class", None):
        taken = set(same.values())
        left = [(a, b) for a, b in pairs if a not in same and b not in taken]
        left = [(a, b) for a, b in left if not key or now[key].iat[a] == old[key].iat[b]]
        news, olds = Counter(a for a, _ in left), Counter(b for _, b in left)
        same |= {a: b for a, b in left if news[a] == olds[b] == 1}
    return same


def _lying_along(section: pd.Series, old: gpd.GeoDataFrame, lost: np.ndarray) -> list[int]:
    """Those of the rows `lost` with which a section shares a stretch of road."""
    line, before = section["geometry"], np.asarray(old.geometry)
    rows = [
        int(row)
        for row in lost[shapely.distance(line, before[lost]) <= _SAME_LINE]
        if max(share := _share_along(line, before[row]), _share_along(before[row], line)) > 0.5
        or share * line.length > 10 * _SAME_LINE  # more than two divided roads share at a crossing
    ]
    return [row for row in rows if old["road_class"].iat[row] == section["road_class"]] or rows


def _share_along(line: shapely.Geometry, other: shapely.Geometry) -> float:
    points = shapely.points(shapely.get_coordinates(shapely.segmentize(line, _STEP)))
    return float(np.mean(shapely.distance(points, other) <= _SAME_LINE))
