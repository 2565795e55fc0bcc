"""Pictures of measuring points as inline SVG: against their calculation, and on the roads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .charts import COLOURS, Series, round_ticks
from .markup import Markup, tag, text_width

_WIDTH, _LEFT, _TOP, _GAP, _BOTTOM = 680, 46, 24, 16, 42
_MAP_HEIGHT, _MAP_MARGIN, _NEAR_DOTS = 400, 16, 500.0  # the last in metres
_NEAR = 3  # dB


def agreement(panels: Mapping[str, Sequence[Series]], x_label: Any, y_label: Any) -> Markup:
    """Square panels side by side with one scale on both axes, and the line of agreement."""
    values = np.concatenate([[one.x, one.y] for some in panels.values() for one in some], axis=None)
    ticks = round_ticks(np.array([np.nanmin(values) - 1, np.nanmax(values) + 1]), 7)
    pitch = (_WIDTH - _LEFT) // len(panels)
    size = pitch - _GAP
    unit = size / (ticks[-1] - ticks[0])

    def placed(value: Any) -> Any:
        return ((np.asarray(value) - ticks[0]) * unit).round(1)

    def panel(title: str, series: Sequence[Series]) -> list[Any]:
        grid = "".join(f"M{at} 0V{size}M0 {at}H{size}" for at in placed(ticks))
        near = round(_NEAR * unit, 1)
        beside = f"M{near} {size}L{size} {near}M0 {size - near}L{size - near} 0"
        dots = (
            tag("circle", cx=x, cy=round(size - y, 1), r=3, fill=colour, opacity=0.75)
            for one, colour in zip(series, COLOURS)
            for x, y in zip(placed(one.x), placed(one.y))
            if np.isfinite(y)
        )
        return [
            tag("path", d=grid, stroke="#ddd"),
            tag("path", d=f"M0 {size}L{size} 0", stroke="#444"),
            tag("path", d=beside, stroke="#888", stroke_dasharray="3 3"),
            [tag("text", f"{t:g}", x=placed(t), y=size + 14) for t in ticks[:-1]],
            tag("text", title, x=size / 2, y=-8, font_weight="bold"),
            dots,
        ]

    bottom = _TOP + size
    parts = [
        tag("g", panel(*one), transform=f"translate({_LEFT + number * pitch} {_TOP})")
        for number, one in enumerate(panels.items())
    ]
    parts += [tag("text", f"{t:g}", x=_LEFT - 13, y=bottom - placed(t) + 4) for t in ticks]
    parts.append(tag("text", x_label, x=(_LEFT + _WIDTH) / 2, y=bottom + 34))
    parts.append(tag("text", y_label, transform=f"translate(12 {_TOP + size / 2}) rotate(-90)"))
    x = _LEFT + 4
    for one, colour in zip(next(iter(panels.values())), COLOURS):
        parts.append(tag("circle", cx=x, cy=bottom + 30, r=4, fill=colour))
        parts.append(tag("text", one.label, x=x + 8, y=bottom + 34, text_anchor="start"))
        x += 20 + 6 * text_width(str(one.label))
    return _picture(parts, bottom + _BOTTOM)


def dot_map(start: np.ndarray, end: np.ndarray, dots: Sequence[tuple]) -> Markup:
    """Dots of x, y, colour and label, on the road segments around them. In metres."""
    xy = np.array([dot[:2] for dot in dots])
    low, high = xy.min(axis=0) - _NEAR_DOTS, xy.max(axis=0) + _NEAR_DOTS
    ends = np.vstack([start, end, xy])
    low, high = np.maximum(low, ends.min(axis=0)), np.minimum(high, ends.max(axis=0))
    paper = np.array([_WIDTH, _MAP_HEIGHT])
    scale = ((paper - 2 * _MAP_MARGIN) / np.maximum(high - low, 100)).min()

    def placed(points: np.ndarray) -> np.ndarray:
        return ((points - (low + high) / 2) * [scale, -scale] + paper / 2).round().astype(int)

    lines = np.unique(np.hstack([placed(start), placed(end)]), axis=0)
    roads = "".join("M{} {} {} {}".format(*line) for line in lines)
    parts = [tag("path", d=roads, stroke="#aaa", stroke_width=1.5, stroke_linecap="round")]
    for (x, y), (*_, colour, label) in zip(placed(xy), dots):
        parts.append(tag("circle", cx=x, cy=y, r=6, fill=colour, stroke="#222"))
        parts.append(tag("text", label, x=x + 8, y=y + 4, text_anchor="start", font_size=10))
    metres = round_ticks(np.array([0, _WIDTH / scale]), 10)[1]
    bar = f"M12 {_MAP_HEIGHT - 16}v5h{metres * scale:.0f}v-5"
    parts.append(tag("path", d=bar, fill="none", stroke="#222"))
    parts.append(tag("text", f"{metres:g} m", x=12 + metres * scale // 2, y=_MAP_HEIGHT - 17))
    parts.append(tag("rect", width=_WIDTH, height=_MAP_HEIGHT, fill="none", stroke="#888"))
    return _picture(parts, _MAP_HEIGHT)


def _picture(parts: Sequence[Any], height: int) -> Markup:
    return tag(
        "svg",
        tag("rect", width=_WIDTH, height=height, fill="#fff"),
        parts,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {_WIDTH} {height}",
        font_size=11,
        font_family="sans-serif",
        text_anchor="middle",
        role="img",
    )
