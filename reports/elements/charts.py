"""Line, point and bar charts as inline SVG, which needs no plotting library and prints sharply."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .markup import Markup, tag

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#000000")
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 680, 56, 16, 30, 44

Scale = Callable[[Any], np.ndarray]


@dataclass(frozen=True)
class Series:
    label: Any
    x: ArrayLike
    y: ArrayLike
    kind: str = "line"  # or "dashed", "points", "bars"
    colour: str | None = None


def chart(
    series: Sequence[Series],
    x_label: Any,
    y_label: Any,
    height: int = 280,
    x_names: Mapping[int, str] | None = None,
) -> Markup:
    """Points with a NaN are left out. `x_names` are ticks of its own, with their labels."""
    points = [np.column_stack([one.x, one.y]).astype(float) for one in series]
    points = [xy[np.isfinite(xy).all(axis=1)] for xy in points]
    x_all, y_all = np.concatenate(points).T
    if any(one.kind == "bars" for one in series):
        y_all = np.append(y_all, 0)
    names = x_names or {tick: f"{tick:g}" for tick in round_ticks(x_all, 9)}
    x_ticks, y_ticks = np.array(list(names)), round_ticks(y_all, 6)
    bottom, right = height - _BOTTOM, _WIDTH - _RIGHT

    def x_of(value: Any) -> np.ndarray:
        return np.interp(value, x_ticks[[0, -1]], [_LEFT, right]).round(1)

    def y_of(value: Any) -> np.ndarray:
        return np.interp(value, y_ticks[[0, -1]], [bottom, _TOP]).round(1)

    parts = []
    for tick, name in names.items():
        parts.append(tag("path", d=f"M{x_of(tick)} {_TOP}V{bottom}", stroke="#ddd"))
        parts.append(tag("text", name, x=x_of(tick), y=bottom + 16, text_anchor="middle"))
    for tick in y_ticks:
        parts.append(tag("path", d=f"M{_LEFT} {y_of(tick)}H{right}", stroke="#ddd"))
        parts.append(tag("text", f"{tick:g}", x=_LEFT - 6, y=y_of(tick) + 4, text_anchor="end"))
    parts.append(tag("text", x_label, x=(_LEFT + right) / 2, y=height - 6, text_anchor="middle"))
    upright = f"translate(14 {(_TOP + bottom) / 2}) rotate(-90)"
    parts.append(tag("text", y_label, transform=upright, text_anchor="middle"))

    legend_x = float(_LEFT)
    for number, (one, xy) in enumerate(zip(series, points)):
        colour = one.colour or COLOURS[number % len(COLOURS)]
        parts.append(_marks(one.kind, xy, x_of, y_of, colour))
        if one.label:
            parts.append(tag("rect", x=legend_x, y=9, width=14, height=8, fill=colour))
            parts.append(tag("text", one.label, x=legend_x + 18, y=17))
            legend_x += 34 + sum(12 if ord(letter) > 0x2E80 else 6.4 for letter in str(one.label))
    return tag(
        "svg",
        tag("rect", width=_WIDTH, height=height, fill="#fff"),
        parts,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {_WIDTH} {height}",
        font_size=12,
        font_family="sans-serif",
        role="img",
    )


def _marks(kind: str, xy: np.ndarray, x_of: Scale, y_of: Scale, colour: str) -> Markup:
    x, y = x_of(xy[:, 0]), y_of(xy[:, 1])
    if kind == "points":
        return tag("g", (tag("circle", cx=a, cy=b, r=3) for a, b in zip(x, y)), fill=colour)
    if kind == "bars":
        width = 0.85 * np.diff(np.unique(x)).min(initial=40)
        outline = "".join(f"M{a} {y_of(0)}V{b}" for a, b in zip(x, y))
        return tag("path", d=outline, stroke=colour, stroke_width=round(width, 1))
    return tag(
        "polyline",
        points=" ".join(f"{a},{b}" for a, b in zip(x, y)),
        fill="none",
        stroke=colour,
        stroke_width=1.5,
        stroke_dasharray="5 3" if kind == "dashed" else None,
    )


def round_ticks(values: np.ndarray, most: int) -> np.ndarray:
    """Round numbers that span the values."""
    low, high = (values.min(), values.max()) if len(values) else (0.0, 1.0)
    if low == high:
        low, high = low - 1, high + 1
    steps = 10 ** np.floor(np.log10((high - low) / most)) * np.array([1, 2, 5, 10])
    step = steps[np.argmax(steps >= (high - low) / most)]
    return np.arange(np.floor(low / step), np.ceil(high / step) + 1) * step + 0.0
