"""Maps of the result as inline SVG. Their size is bounded by the paper, not by the town."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import shapely

from ...assessment.assess import Assessment
from ..elements import legends
from ..elements.map_labels import Room
from ..elements.markup import Markup, tag, text_width

_WIDTH, _LOWEST, _TALLEST_SMALL, _TALLEST = 3400, 1600, 1700, 2500  # in units of about 0.05 mm
_MARGIN, _HOUSE = 60.0, 15.0  # m
_WIDEST_FOR_FOOTPRINTS = 3000.0  # m; beyond it a house is smaller than a dot
_WIDEST_WITHOUT_DETAIL, _DETAIL_WIDTH = 1500.0, 640.0  # m
_DOT, _FONT, _MOST_LABELS, _LONGEST_LABEL = 11, 50, 15, 24
_STRIP = 100  # under the map, for its scale
ROAD, OTHER_BUILDING = "#8a8f94", "#dcdcdc"


@dataclass(frozen=True)
class View:
    """A rectangle of the town in the metric CRS."""

    centre: np.ndarray
    metres: float  # across
    height: int  # in units

    @property
    def scale(self) -> float:
        return _WIDTH / self.metres

    @property
    def box(self) -> shapely.Polygon:
        half = np.array([_WIDTH, self.height]) / self.scale / 2
        return shapely.box(*(self.centre - half), *(self.centre + half))

    @property
    def shows_footprints(self) -> bool:
        return self.metres <= _WIDEST_FOR_FOOTPRINTS

    def holds(self, xy: np.ndarray, reach: np.ndarray | float = 0.0) -> np.ndarray:
        half = np.array([_WIDTH, self.height]) / self.scale / 2
        return (np.abs(xy - self.centre) <= half + reach).all(axis=1)

    def on_paper(self, xy: np.ndarray) -> np.ndarray:
        placed = (xy - self.centre) * [self.scale, -self.scale] + [_WIDTH / 2, self.height / 2]
        return placed.round().astype(int)


class ResultMap:
    def __init__(self, assessment: Assessment) -> None:
        self.scene, self.results = assessment.scene, assessment.worst["result"].to_numpy(object)
        self.everything, self.crs = assessment.input_buildings.geometry, assessment.metric_crs
        self.homes = np.asarray(assessment.assessed.geometry.to_crs(self.crs))
        bounds = shapely.bounds(self.homes)
        self.centres = (bounds[:, :2] + bounds[:, 2:]) / 2
        self.reach = (bounds[:, 2:] - bounds[:, :2]) / 2
        receivers = assessment.receivers
        self.receivers = shapely.get_coordinates(receivers.geometry.to_crs(self.crs))
        self.sections = assessment.judged["section"].to_numpy()
        self.over = receivers["dwellings"].to_numpy() * (assessment.judged["result"] > 0)

    @property
    def is_large(self) -> bool:
        """Whether the town needs a page of maps, and not half of one."""
        return self._fitted(_TALLEST_SMALL).metres > _WIDEST_WITHOUT_DETAIL

    def whole(self) -> View:
        return self._fitted(_TALLEST if self.is_large else _TALLEST_SMALL)

    def _fitted(self, tallest: int) -> View:
        bounds = shapely.total_bounds(self.homes)
        across, up = bounds[2:] - bounds[:2] + 2 * _MARGIN
        height = int(np.clip(_WIDTH * up / across, _LOWEST, tallest))
        return View((bounds[:2] + bounds[2:]) / 2, max(across, up * _WIDTH / height), height)

    def detail(self) -> View | None:
        """Where a large town has the most dwellings over a limit."""
        if not (self.is_large and self.over.any()):
            return None
        cell = _DETAIL_WIDTH / 4
        over = self.over.to_numpy() > 0
        own = np.floor(self.receivers[over] / cell) @ np.array([1, 1j])
        own, which = np.unique(own, return_inverse=True)
        around = [x + 1j * y for x in (-1, 0, 1) for y in (-1, 0, 1)]
        cells = dict(zip(own.tolist(), np.bincount(which, self.over[over]).tolist()))
        best = max(cells, key=lambda key: (sum(cells.get(key + n, 0) for n in around), cells[key]))
        return View((np.array([best.real, best.imag]) + 0.5) * cell, _DETAIL_WIDTH, _LOWEST)

    def draw(self, view: View, outlined: View | None = None) -> Markup:
        frame = {"fill": "none", "stroke": "#222", "stroke_width": 7}
        return tag(
            "svg",
            tag("rect", width=_WIDTH, height=view.height, fill="#fff"),
            self._roads(view),
            self._buildings(view),
            self._labels(view),
            outlined and tag("path", d=_outlines(np.array([outlined.box]), view), **frame),
            _scale_and_north(view),
            tag("rect", width=_WIDTH, height=view.height, **{**frame, "stroke": "#888"}),
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {_WIDTH} {view.height + _STRIP}",
            font_size=_FONT,
            role="img",
            class_="map",
        )

    def _roads(self, view: View) -> Markup:
        segments = self.scene.network.segments
        segments = segments.take(np.sort(self.scene.segment_index.query(view.box)))
        widths = np.maximum(2 * segments.half_width * view.scale, 5).round().astype(int)
        ends = np.hstack([view.on_paper(segments.start), view.on_paper(segments.end)])
        paths = (
            tag(
                "path",
                d="".join(
                    "M{} {} {} {}".format(*row) for row in np.unique(ends[widths == w], axis=0)
                ),
                stroke_width=w,
            )
            for w in np.unique(widths)
        )
        return tag("g", paths, stroke=ROAD, stroke_linecap="round", fill="none")

    def _buildings(self, view: View) -> list[Markup]:
        paths, seen = [], view.holds(self.centres, self.reach)
        if view.shows_footprints:
            paths.append(tag("path", d=_outlines(self._others(view), view), fill=OTHER_BUILDING))
        for result, colour in legends.colours("result").items():  # the worst come last, on top
            rows = seen & (self.results == result)
            if view.shows_footprints:
                paths.append(tag("path", d=_outlines(self.homes[rows], view), fill=colour))
                continue
            spots = np.unique(view.on_paper(self.centres[rows]) // 6 * 6 + 3, axis=0)
            size = max(_DOT, round(_HOUSE * view.scale))
            # Older renderers draw nothing for a line of no length.
            dots = "".join(f"M{x} {y}h1" for x, y in spots.tolist())
            paths.append(
                tag("path", d=dots, stroke=colour, stroke_width=size, stroke_linecap="round")
            )
        return paths

    def _others(self, view: View) -> np.ndarray:
        """In a close view every building, so that the land behind does not look empty."""
        if view.metres > _WIDEST_WITHOUT_DETAIL:
            return self.scene.buildings.footprint[self.scene.buildings.index.query(view.box)]
        box = gpd.GeoSeries([view.box], crs=self.crs).to_crs(self.everything.crs).iloc[0]
        bounds = shapely.bounds(np.asarray(self.everything))
        low, high = np.reshape(box.bounds, (2, 2))
        seen = np.flatnonzero(((bounds[:, :2] <= high) & (bounds[:, 2:] >= low)).all(axis=1))
        shapes = np.asarray(self.everything.iloc[seen].to_crs(self.crs))
        return shapes[shapely.is_valid(shapes)]

    def _labels(self, view: View) -> Markup:
        """Section names beside the results, each with a line to its road. Those with more
        dwellings over a limit choose first."""
        network, seen = self.scene.network, view.holds(self.receivers)
        weights = self.over[seen].groupby(self.sections[seen]).sum()
        room, leaders, plates = self._room(view), [], []
        for number in weights.sort_values(ascending=False, kind="stable").index[:_MOST_LABELS]:
            own = network.segments.take(network.segments.section == number)
            name = str(network.sections[number])
            along = shapely.get_coordinates(shapely.segmentize(own.lines(), view.metres / 40))
            along = along[view.holds(along)]
            target = np.median(self.receivers[seen & (self.sections == number)], axis=0)
            anchors = view.on_paper(along[np.argsort(np.hypot(*(along - target).T))[:40]])
            text = name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"
            half = round(0.3 * _FONT * text_width(text) + 14)
            if found := room.place(anchors, np.array([half + 6, 42])):
                (road_x, road_y), (x, y) = found
                leaders.append(tag("path", d=f"M{road_x} {road_y}L{x} {y}", stroke="#222"))
                leaders.append(tag("circle", cx=road_x, cy=road_y, r=7))
                plate = {"x": x - half, "y": y - 36, "width": 2 * half, "height": 72, "rx": 12}
                plates.append(tag("rect", **plate, fill="#fff", stroke="#444"))
                plates.append(tag("text", text, x=x, y=y + 18))
        return tag("g", leaders, plates, text_anchor="middle", stroke_width=3)

    def _room(self, view: View) -> Room:
        """Where there is neither an assessed building nor a road."""
        segments = self.scene.network.segments.take(self.scene.segment_index.query(view.box))
        lines = shapely.segmentize(segments.lines(), view.metres / 300)
        on_road, segment = shapely.get_coordinates(lines, return_index=True)
        centres = view.on_paper(np.vstack([self.centres, on_road]))
        reach = np.vstack([self.reach, np.tile(segments.half_width[segment, None], 2)])
        reach = np.maximum(reach * view.scale, _DOT)
        room = Room(_WIDTH, view.height)
        room.take(np.hstack([centres - reach, centres + reach]))
        return room


def _outlines(shapes: np.ndarray, view: View) -> str:
    """Path data in which overlaps stay filled and courtyards open: rings wind by their role."""
    parts = shapely.get_parts(shapely.get_parts(shapes))
    rings = shapely.get_rings(shapely.normalize(shapely.simplify(parts, 1 / view.scale)))
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    placed, first = view.on_paper(xy), np.diff(ring, prepend=-1) > 0
    moves = np.where(first[:, None], placed, np.diff(placed, axis=0, prepend=placed[:1]))
    return "".join(
        f"M{x} {y}l" if begins else f"{x} {y} " for (x, y), begins in zip(moves.tolist(), first)
    )


def _scale_and_north(view: View) -> Markup:
    """In a strip under the map, which also hides what reaches beyond its frame."""
    lengths = 10 ** np.floor(np.log10(view.metres / 5)) * np.array([1, 2, 5])
    metres = lengths[lengths <= view.metres / 5].max()
    length, y = round(metres * view.scale), view.height + _STRIP - 20
    label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    return tag(
        "g",
        tag("rect", y=view.height, width=_WIDTH, height=2 * _STRIP, fill="#fff"),
        tag("path", d=f"M30 {y - 60}l26 70-26-18-26 18z"),
        tag("text", "N", x=65, y=y),
        tag("path", d=f"M170 {y - 20}v20h{length}v-20", fill="none", stroke="#222", stroke_width=6),
        tag("text", label, x=190 + length, y=y),
        fill="#222",
    )
