"""The page of a cross-section: levels in a vertical plane, with all that the plane cuts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...assessment.propagation.methods import METHOD
from ...assessment.results.contours import contour_polygons
from ...assessment.results.cross_section import Cut
from ...assessment.roads.track import GIRDER
from ...assessment.settings import FLOOR_HEIGHT
from ...assessment.town.scene import Scene
from ...common.labels import RAIL_LEVELS
from ...common.messages import tr
from ...common.notes import Notes
from ..elements import legends
from ..elements.charts import round_ticks
from ..elements.markup import Markup, tag, text_width
from ..elements.page import figure, page, section, table
from .conditions import given_rows, heading_of, shown
from .reservations import reservations_section

_WIDTH, _LEFT, _RIGHT, _TOP, _BELOW, _FONT = 1360, 84, 24, 44, 150, 19  # in units of the picture
_ACROSS = _WIDTH - _LEFT - _RIGHT
_FLATTEST, _TALLEST, _EARTH = 140, 760, 26  # the plot's height, and the ground under its lowest
_GROUND, _BUILT, _INK, _WALL = "#d8cdbb", "#f4f4f4", "#222", "#0072b2"


@dataclass(frozen=True)
class Drawing:
    number: int
    cut: Cut
    spacing: float
    top: float  # altitude
    levels: pd.DataFrame  # distance, altitude, laeq_d, laeq_n; column by column, upwards
    floors: pd.DataFrame  # building, floor, laeq_d, laeq_n
    fields: Sequence[str]  # of both tables, each of which gets a picture


@dataclass(frozen=True)
class _Paper:
    """The plot, whose top left corner is (0, 0)."""

    scale: float  # units for a metre along the line
    stretch: float  # how many times larger heights are drawn
    top: float
    height: int

    @classmethod
    def of(cls, drawing: Drawing) -> _Paper:
        scale, rise = _ACROSS / drawing.cut.line.length, drawing.top - drawing.cut.surface.min()
        stretches = np.array([1, 2, 3, 5, 10, 20, 50, 100])
        stretch = stretches[min((stretches * rise * scale < _FLATTEST).sum(), len(stretches) - 1)]
        stretch /= np.ceil(stretch * rise * scale / _TALLEST)
        return cls(scale, stretch, drawing.top, round(rise * scale * stretch) + _EARTH)

    def x(self, distance: Any) -> Any:
        return np.round(distance * self.scale, 1)

    def y(self, altitude: Any) -> Any:
        return np.round((self.top - altitude) * self.scale * self.stretch, 1)

    def trace(self, distance: np.ndarray, altitude: np.ndarray) -> str:
        xy = np.column_stack([self.x(distance), self.y(altitude)])
        if len(xy) > 2:
            xy = shapely.get_coordinates(shapely.simplify(shapely.linestrings(xy), 0.2))
        return " ".join(f"{x:g},{y:g}" for x, y in xy)


def cross_section_html(
    drawings: Sequence[Drawing], scene: Scene, notes: Notes, inputs: Sequence[tuple[Any, Any]] = ()
) -> str:
    parts = []
    for one in drawings:
        caption = tr(
            "Points are {spacing:g} m apart. A number in a building is the level at the louder of "
            "its two walls on the line, 1.2 m above that floor. Blue lines are walls and barriers.",
            spacing=one.spacing,
        )
        *pictures, last = (picture(one, name, scene.terrain is not None) for name in one.fields)
        heading = tr(
            "Line {number} ({length:,.0f} m)", number=one.number, length=one.cut.line.length
        )
        parts.append(section(heading, map(figure, pictures), figure(last, caption)))
    listed = inputs or [(METHOD.label, METHOD.choices[scene.settings.method])]  # type: ignore[index]
    rows = [(label, shown(value)) for label, value in given_rows(listed)]
    parts.append(section(tr("Parameters"), table([tr("Parameter"), tr("Value")], rows)))
    parts = [heading_of(scene), *parts, reservations_section(notes)]
    if "rail_d" not in drawings[0].fields:
        return page(tr("Cross-section of road traffic noise"), parts)
    if "laeq_d" in drawings[0].fields:
        return page(tr("Cross-section of road traffic and railway noise"), parts)
    return page(tr("Cross-section of railway noise"), parts)


def _title(column: str, with_railways: bool) -> str:
    if column in RAIL_LEVELS:
        return str(RAIL_LEVELS[column])
    title = f"LAeq  {legends.PERIODS[column[-1]]}"
    return f"{tr('Roads')}  {title}" if with_railways else title


def picture(drawing: Drawing, column: str, above_sea: bool) -> Markup:
    paper = _Paper.of(drawing)
    field = _field(drawing, column, paper)
    plot = tag(
        "svg",  # which clips what it holds
        _classes(field),
        _class_labels(field, drawing.cut, paper),
        _buildings(drawing, column, paper),
        _ground_and_roads(drawing.cut, paper),
        x=_LEFT,
        y=_TOP,
        width=_ACROSS,
        height=paper.height,
    )
    height = _TOP + paper.height + _BELOW
    return tag(
        "svg",
        tag("rect", width=_WIDTH, height=height, fill="#fff"),
        plot,
        tag("text", _title(column, "rail_d" in drawing.fields), x=_LEFT, y=28, font_weight="bold"),
        _axes(drawing.cut, paper, above_sea),
        _legend(height - 52),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {_WIDTH} {height}",
        font_size=_FONT,
        font_family="sans-serif",
        role="img",
    )


def _field(drawing: Drawing, column: str, paper: _Paper) -> np.ndarray:
    """A level for each unit of the plot. It runs on into solids, which are drawn over it."""
    x, columns, lowest, rows = [], [], [], np.arange(paper.height) + 0.5
    for distance, own in drawing.levels.groupby("distance"):
        altitude, level = own["altitude"].to_numpy(), own[column].to_numpy(float)
        x.append(paper.x(distance))
        lowest.append(paper.y(altitude[0] - drawing.spacing))
        columns.append(np.interp(rows, paper.y(altitude[::-1]), level[::-1]))
    # A column that begins on a roof says nothing of the air beside the wall.
    known = rows[:, None] <= np.array(lowest)
    known[~known.any(axis=1)] = True
    across, at = np.arange(_ACROSS) + 0.5, np.array(x)
    return np.array(
        [np.interp(across, at[own], row[own]) for row, own in zip(np.array(columns).T, known)]
    )


def _classes(field: np.ndarray) -> Markup:
    """Each class lies on the one below, so that smoothing opens no gaps."""
    paths = []
    for step in legends.steps("level"):
        for *_, area in contour_polygons(np.where(field > step.low, 0.0, np.nan)):
            rings = shapely.get_rings(shapely.get_parts(shapely.simplify(area, 0.95)))
            traces = (" ".join(f"{x:g},{y:g}" for x, y in ring.coords) for ring in rings)
            paths.append(tag("path", d="".join(f"M{one}z" for one in traces), fill=step.colour))
    return tag("g", paths, fill_rule="evenodd", stroke="#444", stroke_width=0.7)


def _class_labels(field: np.ndarray, cut: Cut, paper: _Paper) -> Markup:
    """On each border, once to the left and once to the right, as high as there is room."""
    labels, taken = [], np.zeros(field.shape, dtype=bool)
    taken[:22], taken[:, :26], taken[:, -26:] = True, True, True
    for step in legends.steps("level")[1:]:
        over = field > step.low
        y, x = np.nonzero((over != np.roll(over, 1, 0)) | (over != np.roll(over, 1, 1)))
        clear = ~taken[y, x]
        for dx, dy in ((-18, 14), (18, 14), (0, -14)):
            altitude = paper.top - (y + dy) / paper.scale / paper.stretch
            clear &= cut.in_open_air((x + dx) / paper.scale, altitude)
        y, x = y[clear], x[clear]
        for side in (1, -1):
            if not len(free := np.flatnonzero(~taken[y, x])):
                break
            at = free[np.argmin(np.abs(y[free] - paper.height / 4) + 0.1 * side * x[free])]
            taken[max(y[at] - 26, 0) : y[at] + 26, max(x[at] - 40, 0) : x[at] + 40] = True
            plate = {"x": x[at] - 15, "y": y[at] - 10, "width": 30, "height": 20, "rx": 5}
            labels.append(tag("rect", **plate, fill="#fff", opacity=0.85))
            labels.append(tag("text", f"{step.low:g}", x=x[at], y=y[at] + 6))
            far = np.hypot(x - x[at], y - y[at]) > _ACROSS / 5
            y, x = y[far], x[far]
    return tag("g", labels, text_anchor="middle", font_size=17)


def _buildings(drawing: Drawing, column: str, paper: _Paper) -> Markup:
    parts, storey = [], FLOOR_HEIGHT * paper.scale * paper.stretch
    size = round(min(17, 0.8 * storey), 1)
    for house in drawing.cut.buildings.itertuples():
        left, right, roof = paper.x(house.start), paper.x(house.end), paper.y(house.top)
        outline = f"M{left} {paper.height}V{roof}H{right}V{paper.height}"
        parts.append(tag("path", d=outline, fill=_BUILT, stroke=_INK, stroke_width=1.4))
        floors = paper.y(house.bottom + FLOOR_HEIGHT * np.arange(house.floors))
        lines = "".join(f"M{left} {y}H{right}" for y in floors[floors > roof])
        parts.append(tag("path", d=lines, stroke="#888", stroke_width=0.8))
        if size < 8 or right - left < 1.3 * size:
            continue
        own = drawing.floors[drawing.floors["building"] == house.Index].dropna(subset=column)
        for floor, level in zip(own["floor"], own[column]):
            y = round(floors[floor] - storey / 2 + 0.36 * size, 1)
            if y - 0.72 * size > roof:
                middle = round((left + right) / 2, 1)
                parts.append(tag("text", f"{np.floor(level + 0.5):.0f}", x=middle, y=y))
    return tag("g", parts, text_anchor="middle", font_size=size)


def _ground_and_roads(cut: Cut, paper: _Paper) -> list[Markup]:
    ground = paper.trace(cut.distance, cut.surface)
    parts = [
        tag("path", d=f"M{ground}V{paper.height}H0z", fill=_GROUND),
        tag("path", d=f"M{ground}", fill="none", stroke=_INK, stroke_width=1.4),
    ]
    for paving in cut.pavings:
        surface = paper.trace(paving.distance, paving.altitude)
        if paving.on_deck:
            underside = paper.trace(paving.distance[::-1], paving.altitude[::-1] - GIRDER)
            parts.append(tag("path", d=f"M{surface} {underside}z", fill="#b4b8bc", stroke=_INK))
        line = {"fill": "none", "stroke": _INK, "stroke_width": 6, "transform": "translate(0 2)"}
        parts.append(tag("path", d=f"M{surface}", **line))
        if paving.is_railway:
            dashes = {"stroke": "#fff", "stroke_width": 3, "stroke_dasharray": 9}
            parts.append(tag("path", d=f"M{surface}", **(line | dashes)))
    walls = "".join(
        f"M{paper.x(wall.distance)} {paper.y(wall.bottom)}V{paper.y(wall.top)}"
        for wall in cut.walls.itertuples()
    )
    parts.append(tag("path", d=walls, stroke="#fff", stroke_width=7))
    parts.append(tag("path", d=walls, stroke=_WALL, stroke_width=4.5))
    return [*parts, _section_names(cut, paper)]


def _section_names(cut: Cut, paper: _Paper) -> Markup:
    """In the ground under their roads, the widest first where they collide."""
    names = []
    taken: list[shapely.Polygon] = []
    for paving in sorted(cut.pavings, key=lambda one: (one.on_deck, -len(one.distance))):
        text = paving.section if len(paving.section) <= 20 else paving.section[:19] + "…"
        middle, half = len(paving.distance) // 2, 4.2 * text_width(text) + 4
        x = np.clip(paper.x(paving.distance[middle]), half, _ACROSS - half)
        y = paper.y(paving.altitude[middle]) + 20
        fits = GIRDER * paper.scale * paper.stretch >= 22 or not paving.on_deck
        box = shapely.box(x - half, y - 8, x + half, y + 8)
        if fits and not any(box.intersects(other) for other in taken):
            taken.append(box)
            names.append(tag("text", text, x=round(x, 1), y=round(y, 1)))
    return tag("g", names, text_anchor="middle", font_size=14)


def _axes(cut: Cut, paper: _Paper, above_sea: bool) -> Markup:
    bottom, marks, texts = _TOP + paper.height, "", []
    for tick in round_ticks(cut.distance[[0, -1]], 14):
        if (x := _LEFT + paper.x(tick)) <= _LEFT + _ACROSS + 0.5:
            marks += f"M{x} {bottom}v7"
            texts.append(tag("text", f"{tick:g}", x=x, y=bottom + 27))
    for tick in round_ticks(np.array([cut.surface.min(), paper.top]), max(paper.height // 40, 2)):
        if _TOP <= (y := _TOP + paper.y(tick)) <= bottom:
            marks += f"M{_LEFT} {y}h-7"
            texts.append(tag("text", f"{tick:g}", x=_LEFT - 11, y=y + 6, text_anchor="end"))
    texts.append(tag("text", tr("Distance along the line (m)"), x=_WIDTH / 2, y=bottom + 56))
    upright = f"translate(22 {_TOP + paper.height / 2}) rotate(-90)"
    label = tr("Altitude (m)") if above_sea else tr("Height above the ground (m)")
    texts.append(tag("text", label, transform=upright))
    if paper.stretch != 1:
        note = tr("Vertical scale × {times:.3g}", times=paper.stretch)
        texts.append(tag("text", note, x=_LEFT + _ACROSS, y=28, text_anchor="end"))
    frame = f"M{_LEFT} {_TOP}h{_ACROSS}V{bottom}H{_LEFT}z"
    return tag(
        "g", tag("path", d=frame + marks, fill="none", stroke=_INK), texts, text_anchor="middle"
    )


def _legend(y: float) -> Markup:
    steps, width, parts = legends.steps("level"), 64, []
    left = (_WIDTH - width * len(steps)) / 2
    for place, step in enumerate(steps):
        x = left + place * width
        parts.append(tag("rect", x=x, y=y, width=width, height=18, fill=step.colour, stroke="#444"))
        parts.append(tag("text", f"{step.high:g}".replace("inf", "dB"), x=x + width, y=y + 40))
    return tag("g", parts, text_anchor="middle")
