"""The map of a plan: its measures over the result that they leave."""

from __future__ import annotations

import numpy as np
import shapely

from ...assessment.planning.plan import Plan
from ..assessment.maps import ResultMap, View
from ..elements import legends
from ..elements.markup import Markup, join, tag

# From the bottom up: the stroke's width in metres and at least in units, and its dashes.
_STROKES = {"porous": (7.0, 16, None), "speed": (3.0, 9, "26 20"), "wall": (2.0, 9, None)}


class PlanMap(ResultMap):
    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.after)
        self._measures = plan.measures

    def _roads(self, view: View) -> Markup:
        return join([super()._roads(view), self._lines(view, "porous"), self._lines(view, "speed")])

    def _buildings(self, view: View) -> list[Markup]:
        return [*super()._buildings(view), self._lines(view, "wall")]

    def _lines(self, view: View, kind: str) -> Markup:
        shapes = np.asarray(self._measures.geometry[self._measures["measure"] == kind])
        parts = shapely.get_parts(shapes[shapely.intersects(shapes, view.box)])
        xy, part = shapely.get_coordinates(shapely.simplify(parts, 1 / view.scale), False, True)
        begins, (metres, least, dashes) = np.diff(part, prepend=-1) > 0, _STROKES[kind]
        return tag(
            "path",
            d="".join(f"{' M'[new]}{x} {y}" for (x, y), new in zip(view.on_paper(xy), 1 * begins)),
            fill="none",
            stroke=legends.colours("measure")[kind],
            stroke_width=max(round(metres * view.scale), least),
            stroke_dasharray=dashes,
            stroke_linejoin="round",
        )
