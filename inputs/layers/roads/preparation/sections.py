"""Makes assessment sections of continuous stretches of one road that are alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection

import numpy as np
import pandas as pd
import shapely

from ....tables.values import folded
from .stretches import same_road
from .transects import TOUCHING, Groups, Transects

LIKE_TRAFFIC = 1.0  # dB, a quarter more vehicles
# Lanes change at every junction, and a road crosses many a stream. Stretches shorter than these, in
# metres, join their neighbour although they differ in lanes, level, or by up to SHORT_TRAFFIC.
SHORT_FOR_LANES, SHORT_FOR_LEVEL, SHORT_FOR_TRAFFIC = 300.0, 100.0, 150.0
SHORT_TRAFFIC = 3.1  # dB
_JUNCTION = 30.0  # m of gap that a named road is continued across
_ROUTE_NAMES = {
    "national": "国道{}号",
    "prefectural": "都道府県道{}号",
    "municipal": "市区町村道{}号",
}
_NAMELESS = "区間"


def section_names(
    points: Transects, about: pd.DataFrame, wanted: np.ndarray, taken: Collection[str]
) -> np.ndarray:
    """A name for each `wanted` line, and None for the others. `taken` are the names in use."""
    a, b = _neighbours(points, about)
    kept = wanted[a] & wanted[b] & (a < b)
    for column in ("rest", "heard", "motor"):
        kept &= about[column].to_numpy()[a] == about[column].to_numpy()[b]
    # From west to east, so that the order of the features decides nothing.
    middle = np.column_stack([points.mean(xy, len(about)) for xy in points.xy.T]).round(2)
    rank = np.argsort(np.lexsort(middle.T[::-1]))
    pairs = np.unique(np.sort(rank[np.column_stack([a, b])[kept]], axis=1), axis=0)
    ordered = about.iloc[np.argsort(rank)].reset_index(drop=True)
    section = _grouped(ordered, pairs)
    names = _names(ordered.assign(section=section)[wanted[np.argsort(rank)]], taken)
    return np.array([names.get(one) for one in section[rank]], dtype=object)


def _neighbours(points: Transects, about: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of lines of one road that continue each other or run side by side; in both orders."""
    ends = np.concatenate([shapely.get_point(points.parts, end) for end in (0, -1)])
    end, other = shapely.STRtree(points.parts).query(ends, "dwithin", _JUNCTION)
    own = end % len(points.parts)
    touching = shapely.distance(ends[end], points.parts[other]) <= TOUCHING
    a, b = points.line[own], points.line[other]
    one, two = same_road(about, a, b)
    onward = one | (touching & (points.chain[own] == points.chain[other]) & ~two)

    met = points.alongside()
    c, d = points.owner[met.point], points.line[met.target]
    one, two = same_road(about, c, d)
    halves = (about["oneway"] & about["heard"]).to_numpy()
    beside = one | (halves[c] & halves[d] & (met.heading < 0) & ~two)
    beside &= about["level"].to_numpy()[c] == about["level"].to_numpy()[d]
    a, b = np.append(a[onward], c[beside]), np.append(b[onward], d[beside])
    return np.append(a, b), np.append(b, a)


class _Section:
    """A growing group of lines. It is compared by its means, so that it cannot drift."""

    def __init__(self, line: pd.Series) -> None:
        self.length, self.level = line.length, line.level
        self.reach = line.length / (2 if line.oneway else 1)
        self.traffic = np.array([line.day, line.night])
        self.lanes = Counter({line.road_lanes: line.length} if line.road_lanes > 0 else {})
        self.road_class, self.route, self.name = line.road_class, line.route, line.name

    def fits(self, other: _Section, leniently: bool) -> bool:
        # A nameless line between two roads may join either, but does not make them one.
        called = "route" if self.route and other.route else "name"
        for trait in ("road_class", called):
            if len({getattr(self, trait), getattr(other, trait)} - {""}) > 1:
                return False
        if (np.isnan(self.traffic) != np.isnan(other.traffic)).any():
            return False
        step = np.nan_to_num(np.abs(self.traffic - other.traffic)).max()
        shorter = min(self.reach, other.reach) if leniently else np.inf
        if self.level != other.level and shorter >= SHORT_FOR_LEVEL:
            return False
        if shorter < SHORT_FOR_TRAFFIC:
            return bool(step <= SHORT_TRAFFIC)
        lanes = [max(one.lanes, key=one.lanes.__getitem__, default=0) for one in (self, other)]
        # Nor does a line of unknown lanes, so it waits until the others have formed.
        alike = lanes[0] == lanes[1] or (leniently and 0 in lanes) or shorter < SHORT_FOR_LANES
        return bool(alike and step <= LIKE_TRAFFIC)

    def take_in(self, other: _Section) -> None:
        self.level = self.level if self.length >= other.length else other.level
        share = other.length / max(self.length + other.length, 1e-9)
        self.traffic = self.traffic + share * (other.traffic - self.traffic)
        self.length, self.reach = self.length + other.length, self.reach + other.reach
        self.lanes += other.lanes
        for trait in ("road_class", "route", "name"):
            setattr(self, trait, getattr(self, trait) or getattr(other, trait))


def _grouped(about: pd.DataFrame, pairs: np.ndarray) -> np.ndarray:
    sections, groups = [_Section(line) for line in about.itertuples()], Groups(len(about))
    level = about["level"].to_numpy()
    # A viaduct drawn in short pieces must be whole before it is judged to be short.
    of_one_level = pairs[level[pairs[:, 0]] == level[pairs[:, 1]]]
    for leniently, tried in ((False, pairs), *[(True, of_one_level)] * 2, *[(True, pairs)] * 2):
        for pair in tried.tolist():
            a, b = map(groups.of, pair)
            if a != b and sections[a].fits(sections[b], leniently):
                sections[a].take_in(sections[b])
                groups.join(a, b)
    return groups.labels()


def _names(lines: pd.DataFrame, taken: Collection[str]) -> dict[int, str]:
    """Route and street name of most of each section, with a number where that is not enough."""
    sections = pd.DataFrame({"heard": lines.groupby("section", sort=False)["heard"].first()})
    for column in ("road_class", "route", "name"):
        length = lines[lines[column] != ""].groupby(["section", column])["length"].sum()
        most = length.sort_values(kind="stable").reset_index().groupby("section")[column].last()
        sections[column] = most.astype(object).reindex(sections.index).fillna("")
    # Those that will be assessed get the low numbers.
    sections = sections.sort_values("heard", ascending=False, kind="stable")
    stems = [_stem(*one) for one in sections[["road_class", "route", "name"]].to_numpy()]
    total, last, used = Counter(stems), Counter[str](), set(map(folded, taken))
    names = {}
    for section, stem in zip(sections.index, stems):
        name = stem if total[stem] == 1 and stem != _NAMELESS else None
        while name is None or folded(name) in used:
            last[stem] += 1
            name = f"{stem} {last[stem]:0{len(str(total[stem]))}}"
        names[section] = name
        used.add(folded(name))
    return names


def _stem(road_class: str, route: str, name: str) -> str:
    if name and (road_class == "expressway" or f"{route}号" in (folded(name) or "")):
        return name
    if route.isdecimal():
        route = _ROUTE_NAMES.get(road_class, "{}号").format(route)
    return f"{route} {name}".strip() or _NAMELESS
