"""Decibel arithmetic as QGIS expression functions."""

from __future__ import annotations

import html
import math
from collections.abc import Callable, Iterator
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from ..common.errors import InputError
from ..common.messages import Text, tr
from ..processing.compat import is_null
from ..processing.dependencies import require_packages

_ANY_NUMBER = -1
_LOUDEST = 1000  # dB; far beyond any sound, and far short of overflow

# QGIS does not own Python functions, and a parsed expression may still point to one.
_made: dict[str, QgsExpressionFunction] = {}


class _DecibelFunction(QgsExpressionFunction):
    def __init__(self, name: str, count: int, manual: str, calculate: Callable) -> None:
        super().__init__(name, count, "Menteki", manual)
        self._calculate = calculate

    def func(self, values: list, context: Any, parent: QgsExpression, node: Any) -> float | None:
        try:
            require_packages()
            level = float(self._calculate(values))
        except InputError as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None
        return None if math.isnan(level) else level

    def handlesNull(self) -> bool:
        return True

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _levels(values: list) -> Iterator[float]:
    """Arrays are flattened, and null is NaN."""
    for value in values:
        if isinstance(value, list):
            yield from _levels(value)
        else:
            yield _level(value)


def _level(value: Any) -> float:
    from ..inputs.tables.values import as_number

    try:
        level = math.nan if is_null(value) else as_number(value, "dB")
    except ValueError:
        level = math.inf
    if level > _LOUDEST:
        raise InputError(tr("'{value}' is not a level in decibels.", value=value))
    return level


def _sum(values: list) -> Any:
    from ..acoustics.decibels import level_sum

    return level_sum(list(_levels(values)))


def _mean(values: list) -> Any:
    from ..acoustics.decibels import level_mean

    return level_mean(list(_levels(values)))


def _difference(values: list) -> Any:
    from ..acoustics.decibels import level_difference

    total, background = map(_level, values)
    return math.nan if math.isnan(background) else level_difference(total, background)


_FUNCTIONS = {
    "db_sum": (
        _sum,
        _ANY_NUMBER,
        Text("The energy sum of levels, or of arrays of levels. Nulls are skipped."),
        ("db_sum(60, 60) → 63.01", 'db_sum(array_agg("laeq_d", "section"))'),
    ),
    "db_mean": (
        _mean,
        _ANY_NUMBER,
        Text("The energy mean of levels, or of arrays of levels. Nulls are skipped."),
        ("db_mean(60, 70) → 67.40", 'db_mean(array_agg("laeq_d", "section"))'),
    ),
    "db_diff": (
        _difference,
        2,
        Text(
            "The first level corrected for the second, its background. Null if either is null "
            "or the background is not the lower."
        ),
        ("db_diff(70, 60) → 69.54",),
    ),
}


def register() -> None:
    """Adds the functions to QGIS. A name that is already taken is left alone."""
    for name, (calculate, count, summary, examples) in _FUNCTIONS.items():
        if QgsExpression.isFunctionName(name):
            continue
        shown = "".join(f"<li><code>{html.escape(example)}</code></li>" for example in examples)
        manual = f"<h3>{name}</h3><p>{html.escape(str(summary))}</p><ul>{shown}</ul>"
        function = _made.setdefault(name, _DecibelFunction(name, count, manual, calculate))
        QgsExpression.registerFunction(function)


def unregister() -> None:
    for name, function in _made.items():
        place = QgsExpression.functionIndex(name)
        if place >= 0 and QgsExpression.Functions()[place] is function:
            QgsExpression.unregisterFunction(name)
