"""Plans: one building with its numbered walls, and all studied buildings among their roads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...assessment.facades.result import StudiedBuilding, worst_by
from ...assessment.town.scene import Scene
from ..assessment.maps import OTHER_BUILDING
from ..elements.markup import Markup, tag
from .paints import COVERED, SILENT, ink_on

_ROAD, _DECK, _RAIL = "#b3b8bd", "#6f757b", "#222"
_MOST_LABELS = 60
_WIDEST_FOR_NEIGHBOURS = 1500.0  # m


@dataclass(frozen=True)
class _View:
    centre: np.ndarray
    scale: float  # units of 0.1 mm for a metre
    size: np.ndarray  # units

    @classmethod
    def of(cls, shapes: Any, size: tuple[int, int], least_margin: float) -> _View:
        low, high = shapely.total_bounds(shapes).reshape(2, 2)
        span = high - low + 2 * max(least_margin, 0.22 * (high - low).max())
        return cls((low + high) / 2, float((size / span).min()), np.array(size))

    @property
    def box(self) -> shapely.Polygon:
        half = self.size / self.scale / 2
        return shapely.box(*(self.centre - half), *(self.centre + half))

    def on_paper(self, xy: np.ndarray) -> np.ndarray:
        return ((xy - self.centre) * [self.scale, -self.scale] + self.size / 2).round(1)

    def trace(self, lines: Any) -> str:
        runs = (self.on_paper(shapely.get_coordinates(line)) for line in lines)
        return "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in run) for run in runs)

    def areas(self, shapes: Any, **look: Any) -> Markup:
        """Overlaps stay filled and courtyards open: rings wind by their role."""
        parts = shapely.normalize(shapely.simplify(shapely.get_parts(shapes), 1 / self.scale))
        return tag("path", d=self.trace(shapely.get_rings(parts)), **look)

    def picture(self, *parts: Any) -> Markup:
        box = "0 0 {} {}".format(*self.size)
        looks = {"font_size": 24, "text_anchor": "middle", "class_": "plan", "role": "img"}
        frame = tag("rect", width="100%", height="100%", fill="none", stroke="#999", stroke_width=4)
        return tag("svg", parts, self._scale_and_north(), frame, viewBox=box, **looks)

    def _scale_and_north(self) -> Markup:
        most = self.size[0] / self.scale / 4
        lengths = 10 ** np.floor(np.log10(most)) * np.array([1, 2, 5])
        metres = lengths[lengths <= most].max()
        length, y = round(metres * self.scale), self.size[1] - 12
        return tag(
            "g",
            tag("rect", y=y - 46, width=length + 76, height=60, fill="#fff", opacity=0.85),
            tag("path", d=f"M20 {y - 22}l10 26-10-7-10 7z"),
            tag("text", "N", x=20, y=y - 26),
            tag("path", d=f"M54 {y - 8}v8h{length}v-8", fill="none", stroke="#222", stroke_width=2),
            tag("text", f"{metres:g} m", x=54 + length // 2, y=y - 12),
            font_size=20,
        )


@dataclass(frozen=True)
class Traffic:
    """The scenes whose lines are drawn."""

    roads: Scene | None
    railways: Scene | None = None


def plan(one: StudiedBuilding, traffic: Traffic, colours: Mapping[str, str]) -> Markup:
    """Each place has the colour of the window that its worst floor needs."""
    view = _View.of(one.footprint, (540, 540), 6)
    places = one.cells.drop_duplicates("place").set_index("place")
    worst = worst_by(one.points, ["place"])["window"]
    radius = round(float(np.clip(0.4 * view.scale * places["width"].median(), 3, 10)), 1)
    dots = []
    for place, (x, y) in zip(places.index, view.on_paper(places[["x", "y"]].to_numpy())):
        colour = colours.get(worst[place], SILENT) if place in worst.index else COVERED
        dots.append(tag("circle", cx=x, cy=y, r=radius, fill=colour))
    labels = []
    for wall, own in places.groupby("wall"):
        middle = own[["x", "y"]].to_numpy()[[(len(own) - 1) // 2, len(own) // 2]].mean(axis=0)
        angle = np.radians(own["facing"].iloc[0])
        x, y = (view.on_paper(middle) + 30 * np.array([np.sin(angle), -np.cos(angle)])).round()
        labels.append(tag("text", wall, x=x, y=y + 8))
    halo = {"stroke": "#fff", "stroke_width": 6, "paint_order": "stroke", "font_weight": "bold"}
    return view.picture(
        _surroundings(view, one.scene, traffic),
        view.areas(one.footprint, fill="#fff", stroke="#222", stroke_width=3),
        tag("g", dots, stroke="#222"),
        tag("g", labels, **halo),
    )


def overview(
    studied: Sequence[StudiedBuilding], traffic: Traffic, colours: Sequence[str]
) -> Markup:
    """Each building in its colour, with its number in the report."""
    footprints = np.array([one.footprint for one in studied])
    view = _View.of(footprints, (1200, 760), 35)
    parts = _surroundings(view, studied[0].scene, traffic)
    for colour in dict.fromkeys(colours):
        own = footprints[np.array(colours) == colour]
        parts.append(view.areas(own, fill=colour, stroke="#222", stroke_width=2))
    if 1 < len(studied) <= _MOST_LABELS:
        middles = view.on_paper(shapely.get_coordinates(shapely.point_on_surface(footprints)))
        for number, (colour, (x, y)) in enumerate(zip(colours, middles), 1):
            look = {"fill": ink_on(colour), "stroke": colour, "stroke_width": 5, "font_size": 26}
            parts.append(tag("text", number, x=x, y=y + 9, paint_order="stroke", **look))
    return view.picture(parts)


def _surroundings(view: _View, scene: Scene, traffic: Traffic) -> list[Markup]:
    parts = []
    if view.size[0] / view.scale <= _WIDEST_FOR_NEIGHBOURS:
        near = scene.buildings.footprint[scene.buildings.index.query(view.box)]
        parts.append(view.areas(near, fill=OTHER_BUILDING, stroke="#fff"))
    if traffic.roads:
        segments = traffic.roads.network.segments
        near = segments.take(traffic.roads.segment_index.query(view.box))
        for on_deck, look in ((False, {"fill": _ROAD}), (True, {"fill": _DECK, "opacity": 0.55})):
            own = near.take(near.on_deck == on_deck)
            surfaces = shapely.buffer(own.lines(), own.paved, quad_segs=3)
            parts.insert(len(parts) * on_deck, view.areas(surfaces, **look))
    if traffic.railways:
        lines = traffic.railways.network.segments.lines()
        trace = view.trace(lines[traffic.railways.segment_index.query(view.box)])
        line = {"d": trace, "fill": "none"}
        parts.append(tag("path", **line, stroke=_RAIL, stroke_width=8))
        parts.append(tag("path", **line, stroke="#fff", stroke_width=4, stroke_dasharray="20"))
    return parts
