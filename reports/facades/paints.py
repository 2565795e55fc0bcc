"""The colours of levels and of window grades, and their keys."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from ...assessment.facades.insulation import NO_GRADE, Grades
from ...common.messages import tr
from ..elements import legends
from ..elements.markup import Markup, tag

COVERED, EARTH, SILENT = "#b9bcc0", "#d8cdbb", "#ffffff"


@lru_cache(maxsize=256)
def level_colour(level: float) -> str:
    return next((step.colour for step in legends.steps("level") if level <= step.high), SILENT)


def window_colours(grades: Grades) -> dict[str, str]:
    """The colours of the scale `need`, spread over however many grades there are."""
    *scale, beyond = (step.colour for step in legends.steps("need"))
    channels = np.array([_rgb(colour) for colour in scale]).T
    places = np.linspace(0, len(scale) - 1, len(grades))
    mixed = np.array([np.interp(places, range(len(scale)), one) for one in channels]).T
    colours = ("#{:02x}{:02x}{:02x}".format(*rgb) for rgb in mixed.round().astype(int))
    return {**dict(zip(grades, colours)), NO_GRADE: beyond}


def ink_on(colour: str) -> str:
    return "#111" if np.dot(_rgb(colour), [0.299, 0.587, 0.114]) > 125 else "#fff"


def _rgb(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))


def window_name(window: Any) -> str:
    return str(legends.WINDOWS.get(window, window)) if isinstance(window, str) else "–"


def window_key(grades: Grades, of_walls: bool = True) -> Markup:
    colours = window_colours(grades)
    named = [(colours[name], f"{window_name(name)} ≤ {most:g} dB") for name, most in grades.items()]
    named.append((colours[NO_GRADE], window_name(NO_GRADE)))
    return _key([*named, *[(COVERED, tr("Covered by a neighbour"))] * of_walls])


def level_key() -> Markup:
    return _key((step.colour, step.label(" dB")) for step in legends.steps("level"))


def _key(entries: Iterable[tuple[str, Any]]) -> Markup:
    swatches = (tag("span", tag("i", style=f"background:{c}"), label) for c, label in entries)
    return tag("div", swatches, class_="key")
