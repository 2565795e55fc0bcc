"""A building's walls unfolded side by side, with a coloured cell for each point."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from ...assessment.facades.cells import BURIED, OPEN
from ...common.messages import Text
from ..elements.markup import Markup, tag
from .paints import COVERED, EARTH, ink_on

_MM = 0.1  # the size of a unit
_WIDE, _HIGH, _GAP, _LEFT, _BELOW, _FONT = 37, 32, 12, 52, 62, 22
BESIDE_PLAN, WHOLE_WIDTH = 1190, 1760
_COMPASS = (
    Text("north"), Text("north-east"), Text("east"), Text("south-east"),
    Text("south"), Text("south-west"), Text("west"), Text("north-west"),
)  # fmt: skip

# From a cell's row: its colour, and the number on it.
Paint = Callable[[Any], tuple[str, float]]


def compass(facing: float) -> str:
    return str(_COMPASS[int((facing + 22.5) // 45) % 8])


def elevations(cells: pd.DataFrame, title: Any, paint: Paint, longest: int) -> Markup:
    """Of one building's cells, in strips no longer than `longest` units."""
    columns = cells.drop_duplicates("place").set_index("place")
    strip, x = _laid_out(columns["wall"].to_numpy(), longest)
    cells = cells.join(pd.DataFrame({"strip": strip, "left": x}, columns.index), on="place")
    first, *others = (_strip(own, paint) for _, own in cells.groupby("strip"))
    titled = tag("div", tag("b", title), first, class_="whole")
    return tag("div", titled, others, class_="elevation" if others else "elevation single")


def _laid_out(wall: np.ndarray, longest: int) -> tuple[list[int], list[int]]:
    """Strip and left edge of each column. Only a wall longer than a strip is broken."""
    strips, edges, strip, x = [], [], 0, _LEFT
    for count in np.unique(wall, return_counts=True)[1]:
        whole = count * _WIDE if _LEFT + count * _WIDE <= longest else _WIDE
        for column in range(count):
            if x + (_WIDE if column else whole) > longest:
                strip, x = strip + 1, _LEFT
            strips.append(strip)
            edges.append(x)
            x += _WIDE
        x += _GAP
    return strips, edges


def _strip(cells: pd.DataFrame, paint: Paint) -> Markup:
    floors, width = cells["floor"].max(), cells["left"].max() + _WIDE + 2
    boxes: dict[str, str] = {}
    numbers: dict[str, list[Markup]] = {}
    for cell in cells.itertuples():
        other = EARTH if cell.state == BURIED else COVERED
        colour, value = paint(cell) if cell.state == OPEN else (other, np.nan)
        y = 2 + (floors - cell.floor) * _HIGH
        boxes[colour] = boxes.get(colour, "") + f"M{cell.left} {y}h{_WIDE}v{_HIGH}h-{_WIDE}z"
        if not np.isnan(value):
            text = tag("text", f"{value:.0f}", x=cell.left + _WIDE // 2, y=y + 24)
            numbers.setdefault(ink_on(colour), []).append(text)
    parts = [tag("path", d=d, fill=colour, stroke="#fff") for colour, d in boxes.items()]
    parts += [tag("g", texts, fill=ink) for ink, texts in numbers.items()]
    ground = 2 + floors * _HIGH
    for floor in range(floors):
        y = ground - floor * _HIGH - 9
        parts.append(
            tag("text", f"{floor + 1}F", x=_LEFT - 6, y=y, text_anchor="end", font_size=19)
        )
    for wall, own in cells.groupby("wall"):
        left, right = own["left"].min(), own["left"].max() + _WIDE
        frame = f"M{left} 2H{right}V{ground}H{left}z"
        parts.append(tag("path", d=frame, fill="none", stroke="#222", stroke_width=2))
        middle = (left + right) / 2
        parts.append(tag("text", wall, x=middle, y=ground + 25, font_weight="bold"))
        if right - left >= 3 * _WIDE:
            facing = compass(own["facing"].iloc[0])
            parts.append(tag("text", facing, x=middle, y=ground + 50, font_size=20))
    return tag(
        "svg",
        parts,
        viewBox=f"0 0 {width} {ground + _BELOW}",
        width=f"{width * _MM:.1f}mm",
        font_size=_FONT,
        text_anchor="middle",
        role="img",
    )
