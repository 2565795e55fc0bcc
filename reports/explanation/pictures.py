"""The plan and the cross-section of one dwelling and its road, as inline SVG."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...assessment.geometry.plane import left_of, nearest_on_segment, norm
from ...assessment.results.cross_section import Cut, cut_along
from ...assessment.roads.track import GIRDER
from ...assessment.settings import FLOOR_HEIGHT
from ...common.messages import tr
from ..elements.charts import round_ticks
from ..elements.markup import Markup, tag
from ..elements.page import figure, sentences
from .explanation import Explanation
from .reasons import measuring_points

_WIDTH, _HEIGHT = 400, 250  # in units of the picture
_ROADS, _OTHER_ROAD = ("#e69f00", "#56b4e9", "#4dbf9f", "#cc79a7"), "#b4b8bc"
_HOME, _BETWEEN, _BUILT = "#f6c9c2", "#8d9296", "#e8e8e8"
_RECEIVER, _WALL, _INK, _GROUND = "#c4291c", "#0050a0", "#222", "#d8cdbb"
_LEAST_HEIGHT = 75.0  # m of land from south to north
_BEYOND, _BEHIND = 8.0, 14.0  # m that the cross-section goes on past the road and the receiver


def colour_of(place: int | None) -> str:
    """Of a listed road, or of the others."""
    return _OTHER_ROAD if place is None else _ROADS[place]


def _colour(one: Explanation, section: Any) -> str:
    places = (n for n, road in enumerate(one.roads) if str(road["section"]) == str(section))
    return colour_of(next(places, None))


def _axis(one: Explanation) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The ends of the cross-section, and where it meets the centre line of the first road."""
    near = one.scene.track.take(np.array([one.roads[0]["segment"]]))
    foot = nearest_on_segment(one.xy, near.start, near.end)[0]
    away = float(norm(one.xy - foot))
    outward = (one.xy - foot) / away if away > 0.1 else left_of(near.direction)[0]
    far = max(near.outer.max(), near.half_width[0]) + _BEYOND
    return foot - far * outward, one.xy + _BEHIND * outward, foot


def _svg(label: str, *parts: Any) -> Markup:
    frame = {"width": _WIDTH, "height": _HEIGHT}
    return tag(
        "svg",
        tag("rect", **frame, fill="#fff"),
        parts,
        tag("rect", **frame, fill="none", stroke="#888", stroke_width=2),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        font_size=12,
        text_anchor="middle",
        role="img",
        aria_label=label,
    )


def _text(text: Any, x: float, y: float, **more: Any) -> Markup:
    halo = {
        "stroke": "#fff",
        "stroke_width": 3,
        "paint_order": "stroke",
        "stroke_linejoin": "round",
    }
    return tag("text", text, x=round(float(x), 1), y=round(float(y), 1), **halo, **more)


def _dot(x: float, y: float) -> Markup:
    return tag("circle", cx=x, cy=y, r=4.5, fill=_RECEIVER, stroke="#fff", stroke_width=1.5)


def _trace(xy: np.ndarray) -> str:
    return "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in xy)


def plan(one: Explanation) -> Markup:
    scene, (start, end, foot) = one.scene, _axis(one)
    size = np.array([_WIDTH, _HEIGHT])
    scale = min(*(0.8 * size / np.maximum(np.abs(end - start), 1)), _HEIGHT / _LEAST_HEIGHT)
    centre, line = (start + end) / 2, shapely.LineString([start, end])
    window = shapely.box(*(centre - size / scale / 2), *(centre + size / scale / 2))

    def on_paper(xy: np.ndarray) -> np.ndarray:
        return ((xy - centre) * scale * [1, -1] + size / 2).round(1)

    def drawn(shapes: Any, **style: Any) -> Markup:
        """Areas with their holes, or lines."""
        parts = shapely.get_parts(np.atleast_1d(shapes))
        rings = shapely.get_rings(parts)
        traces = map(shapely.get_coordinates, rings if len(rings) else parts)
        return tag("path", d="".join(_trace(on_paper(xy)) for xy in traces), **style)

    houses = scene.buildings.take(scene.buildings.index.query(window))
    home = houses.row == one.receiver["building"]
    between = shapely.intersects(houses.footprint, shapely.LineString([foot, one.xy])) & ~home
    outline = {"stroke": "#777", "stroke_width": 0.5, "fill_rule": "evenodd"}
    parts = [drawn(own, fill=_BUILT, **outline) for own in houses.footprint[~home & ~between]]
    parts += [drawn(own, fill=_BETWEEN, **outline) for own in houses.footprint[between]]
    surfaces, numbers = _road_surfaces(one, window, line)
    parts += [drawn(shape, **style) for shape, style in surfaces]
    rails = one.railways.track.lines() if one.railways else np.zeros(0, object)
    rails = rails[shapely.intersects(rails, window)]
    parts.append(drawn(rails, fill="none", stroke=_INK, stroke_width=4))
    parts.append(drawn(rails, fill="none", stroke="#fff", stroke_width=2.4, stroke_dasharray=8))
    parts.append(drawn(houses.footprint[home], fill=_HOME, stroke=_RECEIVER, fill_rule="evenodd"))
    walls = scene.walls.index.query(window)
    walls = scene.walls.index.geometries[walls[~scene.walls.wedge[walls]]]
    parts.append(drawn(walls, fill="none", stroke=_WALL, stroke_width=2))
    parts.append(drawn(line, fill="none", stroke=_INK, stroke_dasharray="5 3"))
    outward = (end - start) / line.length * 8 / scale
    for name, xy in (("A", start - outward), ("B", end + outward)):
        parts.append(_text(name, *on_paper(xy) + np.array([0, 4]), font_weight="bold"))
    for number, xy in numbers:
        parts.append(_text(number, *on_paper(xy) + np.array([0, 6]), font_size=17))
    sites = scene.points.xy[np.hstack([measuring_points(one, road) for road in one.main_roads])]
    sites = sites[shapely.contains_xy(window, *sites.T)]
    parts += [_text("▲", *on_paper(xy) + np.array([0, 4])) for xy in sites]
    caption = [
        tr("The level is calculated at the red dot."),
        between.any() and tr("Dark buildings stand on the line to the road."),
        len(walls) and tr("Blue lines are walls."),
        len(rails) and tr("The black and white line is a railway."),
        len(sites) and tr("▲ is the measuring site."),
    ]
    picture = _svg(tr("Map of the surroundings"), parts, _dot(*on_paper(one.xy)), _scale_bar(scale))
    return figure(picture, sentences(caption))


def _road_surfaces(one: Explanation, window: Any, line: Any) -> tuple[list, list]:
    """Each section's surface with its style, decks last, and a place for each listed number."""
    track = one.scene.track
    near = track.take(np.flatnonzero(shapely.dwithin(track.lines(), window, track.half_width)))
    surfaces, numbers = [], []
    inner, taken = window.buffer(-0.04 * np.sqrt(window.area)), line
    unnumbered = {road["section"] for road in one.roads}
    for on_deck, section in sorted({*zip(near.on_deck, near.section)}):
        own = near.take((near.section == section) & (near.on_deck == on_deck))
        name = one.scene.network.sections[section]
        surface = shapely.union_all(own.strips(own.paved - own.half_width))
        style = {"fill": _colour(one, name), "fill_rule": "evenodd", "stroke_width": 0.8}
        deck = {"opacity": 0.75, "stroke": _INK} if on_deck else {}
        surfaces.append((surface, style | deck))
        spots = shapely.points(shapely.get_coordinates(shapely.segmentize(own.lines(), 4)))
        spots = spots[shapely.contains(inner, spots)]
        if name in unnumbered and len(spots):
            unnumbered.remove(name)
            # Clear of the cross-section and of the other numbers, but no further than that needs.
            room = np.minimum(shapely.distance(spots, taken), 0.2 * np.sqrt(window.area))
            spot = spots[np.argmax(room - 0.01 * shapely.distance(spots, line))]
            numbers.append((one.number(name), shapely.get_coordinates(spot)[0]))
            taken = shapely.union(taken, spot)
    return surfaces, numbers


def _scale_bar(scale: float) -> list[Markup]:
    metres = round_ticks(np.array([0, _WIDTH / scale]), 9)[1]
    bar = f"M10 {_HEIGHT - 13}v5h{metres * scale:.1f}v-5"
    return [
        tag("path", d=bar, fill="none", stroke="#fff", stroke_width=4),
        tag("path", d=bar, fill="none", stroke=_INK, stroke_width=1.3),
        _text(f"{metres:g} m", 10 + metres * scale / 2, _HEIGHT - 13),
        _text("↑N", _WIDTH - 16, 17),
    ]


def cross_section(one: Explanation) -> Markup:
    scene, (start, end, foot) = one.scene, _axis(one)
    cut = cut_along(scene, shapely.LineString([start, end]))
    ground = scene.terrain.height(one.xy[None])[0] if scene.terrain else 0.0
    at, ear = float(norm(one.xy - start)), ground + one.receiver["height"]
    left, right, bottom = 28, _WIDTH - 6, _HEIGHT - 34
    low = cut.surface.min()
    built = [*(one.altitude.max() for one in cut.pavings), *cut.walls["top"], cut.surface.max()]
    roofs = np.minimum(cut.buildings["top"], ear + 20)
    rise = max(ear, *built, *roofs) + 4 - low
    across = (right - left) / cut.line.length
    upward = min((bottom - 18) / rise, 3 * across)

    def on_paper(distance: Any, altitude: Any) -> np.ndarray:
        x, y = np.broadcast_arrays(left + distance * across, bottom - (altitude - low) * upward)
        return np.stack([x, y], axis=-1).round(1)

    parts = _houses(one, cut, float(norm(foot - start)), at, on_paper)
    surface = shapely.simplify(shapely.linestrings(on_paper(cut.distance, cut.surface)), 0.2)
    land = f"{_trace(shapely.get_coordinates(surface))}V{_HEIGHT - 16}H{left}z"
    parts.append(tag("path", d=land, fill=_GROUND))
    parts += _pavings(one, cut, on_paper)
    for wall in cut.walls.itertuples():
        trace = _trace(on_paper(wall.distance, np.array([wall.bottom, wall.top])))
        parts.append(tag("path", d=trace, stroke=_WALL, stroke_width=2.5))
    track, segment = scene.track, np.array([one.roads[0]["segment"]])
    road = track.surface_at(segment, track.measure[segment] + norm(foot - track.start[segment]))[0]
    way = on_paper(np.array([norm(foot - start), at]), np.array([road, ear]))
    parts.append(tag("path", d=_trace(way), stroke=_RECEIVER, stroke_dasharray="4 3"))
    parts.append(_dot(*way[1]))

    for tick in round_ticks(np.array([low, low + (bottom - 14) / upward]) - ground, 7):
        if 24 < (y := on_paper(0, tick + ground)[1]) <= bottom:
            parts.append(tag("path", d=f"M{left} {y}h-4", stroke=_INK))
            parts.append(tag("text", f"{tick:g}", x=left - 6, y=y + 4, text_anchor="end"))
    for tick in round_ticks(cut.distance[[0, -1]], 7):
        if (x := on_paper(tick, 0)[0]) < right - 12:
            parts.append(tag("path", d=f"M{x} {_HEIGHT - 16}v3", stroke=_INK))
            parts.append(tag("text", f"{tick:g} m", x=x, y=_HEIGHT - 3, font_size=11))
    ends = [_text(name, x, 15, font_weight="bold") for name, x in (("A", left), ("B", right - 6))]
    caption = tr(
        "Cross-section from A to B, with heights in metres. The red line is the shortest way, but "
        "sound comes from the whole length of the road."
    )
    return figure(_svg(tr("Cross-section"), parts, ends), caption)


def _houses(one: Explanation, cut: Cut, road: float, at: float, on_paper: Any) -> list[Markup]:
    """`road` and `at` are the distances of the first road and of the receiver."""
    parts = []
    for house in cut.buildings.itertuples():
        middle = shapely.points(cut.xy(np.array([(house.start + house.end) / 2])))[0]
        fill = _BETWEEN if road < house.end and house.start < at else _BUILT
        if one.building is not None and one.building.geometry.intersects(middle):
            fill = _HOME
        (x0, y0), (x1, y1) = (
            on_paper(house.start, cut.surface.min()),
            on_paper(house.end, house.top),
        )
        parts.append(tag("path", d=f"M{x0} {y0}V{y1}H{x1}V{y0}", fill=fill, stroke="#555"))
        floors = on_paper(0, house.bottom + FLOOR_HEIGHT * np.arange(1, house.floors))[:, 1]
        lines = "".join(f"M{x0} {y}H{x1}" for y in floors[floors > y1])
        parts.append(tag("path", d=lines, stroke="#777", stroke_width=0.4))
    return parts


def _pavings(one: Explanation, cut: Cut, on_paper: Any) -> list[Markup]:
    parts, numbers = [], []
    for paving in cut.pavings:
        surface = on_paper(paving.distance[[0, -1]], paving.altitude[[0, -1]])
        if paving.on_deck:
            under = on_paper(paving.distance[[-1, 0]], paving.altitude[[-1, 0]] - GIRDER)
            parts.append(tag("path", d=f"{_trace(np.vstack([surface, under]))}z", fill="#c9ccd0"))
        colour = _colour(one, paving.section)
        parts.append(tag("path", d=_trace(surface), stroke=colour, stroke_width=5))
        x, y = surface.mean(axis=0)
        numbers.append(_text(one.number(paving.section), x, y - 6, font_size=15))
    return parts + numbers
