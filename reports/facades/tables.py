"""The tables of a facade study: by building, and for each building by wall and floor."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy
from ...assessment.facades.insulation import INDOOR_LIMITS
from ...assessment.facades.result import worst_by
from ...common.messages import tr
from ..elements.markup import Markup, tag
from .elevations import compass
from .paints import COVERED, ink_on, window_name

_MOST_WALLS = 7  # in one table


def outdoor_fields(points: pd.DataFrame) -> list[str]:
    """The day's and the night's field of all the traffic together."""
    return ["total_d", "total_n"] if "total_d" in points else ["laeq_d", "laeq_n"]


def railway_share(points: pd.DataFrame) -> float:
    """Percent of the energy at the neediest point, in the period that decides its need."""
    if points["need"].isna().all():
        return np.nan
    excess = pd.DataFrame({p: points[f"total_{p}"] - limit for p, limit in INDOOR_LIMITS.items()})
    period = excess.max().idxmax()
    worst = points.loc[excess[period].idxmax()]
    return float(100 * to_energy(worst[f"rail_{period}"]) / to_energy(worst[f"total_{period}"]))


def wall_tables(
    cells: pd.DataFrame, points: pd.DataFrame, colours: Mapping[str, str], title: str
) -> Markup:
    """A column for each wall and a row for each floor, over the wall's highest values."""
    walls = cells.drop_duplicates("place").groupby("wall")
    walls = walls.agg({"facing": "first", "courtyard": "first", "width": "sum"})
    by_floor = worst_by(points, ["wall", "floor"]).to_dict("index")
    by_wall = worst_by(points, ["wall"]).to_dict("index")
    day, night = outdoor_fields(points)

    def pair(found: dict | None, first: str, second: str) -> Markup:
        return tag("td", f"{_level(found[first])} / {_level(found[second])}" if found else "–")

    def graded(found: dict | None, text: Any) -> Markup:
        if not found:
            return tag("td", "–", style=f"background:{COVERED}")
        colour = colours.get(found["window"], "#ffffff")
        return tag("td", text(found), style=f"background:{colour};color:{ink_on(colour)}")

    def levels(found: dict) -> str:
        return f"{_level(found[day])} / {_level(found[night])}"

    def rows(some: Any) -> list[tuple[Any, list[Markup]]]:
        listed = [
            (f"{floor}F", [graded(by_floor.get((wall, floor)), levels) for wall in some])
            for floor in range(cells["floor"].max(), 0, -1)
        ]
        worst = [by_wall.get(wall) for wall in some]
        if "rail_d" in points and points[["laeq_d", "laeq_n"]].notna().any(axis=None):
            shares = (railway_share(points[points["wall"] == wall]) for wall in some)
            listed += [
                (tr("Roads, highest"), [pair(one, "laeq_d", "laeq_n") for one in worst]),
                (tr("Railways, highest"), [pair(one, "rail_d", "rail_n") for one in worst]),
                (tr("Roads : railways (%)"), [tag("td", shown_shares(one)) for one in shares]),
            ]
        if "rail_max" in points and points["rail_max"].notna().any():
            peaks = [tag("td", _level(one["rail_max"]) if one else "–") for one in worst]
            listed.append((tr("Railway peak level (dB)"), peaks))
        need = [tag("td", _level(one["need"]) if one else "–", class_="sum") for one in worst]
        window = [graded(one, lambda found: window_name(found["window"])) for one in worst]
        return [*listed, (tr("Insulation needed (dB)"), need), (tr("Window grade"), window)]

    tables = []
    for some in np.array_split(walls.index.to_numpy(), -(-len(walls) // _MOST_WALLS)):
        names = [tag("th", _wall_name(wall)) for wall in walls.loc[some].itertuples()]
        head = tag("thead", tag("tr", tag("th", tr("Day / night (dB)")), names))
        body = (tag("tr", tag("th", label), values) for label, values in rows(some))
        tables.append(tag("table", tag("caption", title), head, tag("tbody", body), class_="walls"))
    return tag("div", tables)


def shown_shares(railways: float) -> str:
    return "–" if np.isnan(railways) else f"{100 - round(railways)} : {round(railways)}"


def _wall_name(wall: Any) -> list[Any]:
    length = f"{wall.width:.1f} m"
    name = tr("Wall {number}", number=wall.Index)
    name = tr("{wall}, court", wall=name) if wall.courtyard else name
    return [name, Markup("<br>"), compass(wall.facing), Markup("<br>"), length]


def _level(value: float) -> str:
    return "–" if np.isnan(value) else f"{value:.1f}"
