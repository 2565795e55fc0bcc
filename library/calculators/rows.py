"""What the table calculators share: a bad row gets a reason, and does not stop the others."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.names import names_beside
from ...common.notes import Notes
from ...inputs.tables.table import Table, layer_label
from ...inputs.tables.values import as_number, as_text, folded

QUIETEST, LOUDEST = 1.0, 160.0  # dB; meters and clerks write 0, -999 or 999.9 for no value


class Remarks:
    """Short texts for each row, which are also counted in the notes."""

    def __init__(self, count: int, notes: Notes) -> None:
        self.texts = np.full(count, None, dtype=object)
        self._notes = notes

    @property
    def none(self) -> np.ndarray:
        return pd.isna(self.texts)

    def add(self, where: Any, text: Text) -> None:
        where = np.asarray(where, dtype=bool)
        later = where & ~self.none
        self.texts[later] += f"; {text}"
        self.texts[where & ~later] = str(text)
        self._notes.warn(text, where.sum())


def open_table(frame: pd.DataFrame, fields: Mapping[str, str] | None) -> Table:
    table = Table(frame, layer_label(Text("Table"), frame), fields or {}, Notes())
    if not len(table):
        raise InputError(tr("{layer} has no rows to calculate.", layer=table.layer))
    return table


def require(table: Table, *names: str) -> None:
    for name in names:
        if not table.has(name):
            table.missing(name)


def row_numbers(
    table: Table, name: str, least: float, most: float, unit: str, reasons: Remarks
) -> np.ndarray:
    """NaN where blank; also, with a reason, where the value cannot be right."""

    def number(value: Any) -> float:
        try:
            return as_number(value, unit)
        except ValueError:
            return np.inf

    values = table.converted(name, number).astype(float)
    wrong = (values < least) | (values > most)
    reasons.add(
        wrong,
        Text(
            "'{field}' is not a number from {least:g} to {most:g}",
            field=name,
            least=least,
            most=most,
        ),
    )
    return np.where(wrong, np.nan, values)


def logged_levels(table: Table, name: str) -> np.ndarray:
    """NaN where blank, infinite where a mark or an impossible number stands for no value.

    A mistyped number is an error, since leaving it out would shift a sum.
    """

    def level(value: Any) -> float:
        try:
            number = as_number(value, "dB")
        except ValueError:
            if any(map(str.isdigit, str(value))) and not str(value).startswith("#"):  # #DIV/0!
                raise
            return np.inf
        return number if QUIETEST <= number <= LOUDEST or as_text(value) is None else np.inf

    problem = tr("that is not a level. Write one plain number, such as 65.4.")
    levels = table.converted(name, level, problem).astype(float)
    if not np.isfinite(levels).any():
        table.refuse(name, np.ones(len(table), dtype=bool), problem)
    return levels


def groups(table: Table, name: str, used: Any = True) -> tuple[np.ndarray, np.ndarray]:
    """A number for each row's value, in order of appearance, and each number's first spelling.

    Either all of the `used` rows have a value or none has; the others get -1.
    """
    keys = table.converted(name, folded)
    used = np.broadcast_to(used, len(table))
    if pd.isna(keys[used]).all():
        return np.where(used, 0, -1), np.array([None], dtype=object)
    table.refuse(name, used & pd.isna(keys), tr("other rows name one. Fill it in on every row."))
    numbers = pd.factorize(np.where(used, keys, None))[0]
    distinct, first = np.unique(numbers, return_index=True)
    return numbers, table.texts(name)[first[distinct >= 0]]


def beside(frame: pd.DataFrame, added: Mapping[str, Any]) -> pd.DataFrame:
    """A copy with further columns. One of its own whose name is needed is kept under another."""
    return frame.rename(columns=names_beside(frame.columns, added)).assign(**added)


def number_or_none(value: Any) -> float | None:
    return None if pd.isna(value) else float(value)
