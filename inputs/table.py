"""Reads the columns of a user's table, and says exactly where a value is wrong."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NoReturn

import numpy as np
import pandas as pd

from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Notes
from .values import as_number, as_text, folded

_BOOLEANS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "はい", "有", "あり", "○"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "いいえ", "無", "なし", "×"), False),
}


def layer_label(role: Text, frame: pd.DataFrame) -> Text:
    """How messages name a layer: by its role, and by its own name where that is known."""
    name = frame.attrs.get("name")
    return Text("{role} ({name})", role=role, name=name) if name else role


class Table:
    """Fields are asked for by default name; `chosen` maps such names to the user's columns.

    The frame's index holds the feature numbers that messages quote.
    """

    def __init__(
        self, frame: pd.DataFrame, layer: Text, chosen: Mapping[str, str], notes: Notes
    ) -> None:
        self.frame, self.layer, self.chosen, self.notes = frame, layer, chosen, notes

    def __len__(self) -> int:
        return len(self.frame)

    def column_name(self, name: str) -> str | None:
        wanted = self.chosen.get(name) or name
        if wanted in self.frame.columns:
            return wanted
        alike = [column for column in self.frame.columns if folded(column) == folded(wanted)]
        if len(alike) > 1:
            raise InputError(
                tr(
                    "{layer}: the fields {fields} could each be '{field}'. "
                    "Choose one with {parameter}.",
                    layer=self.layer,
                    fields=", ".join(map(repr, alike)),
                    field=name,
                    parameter=f"{name.upper()}_FIELD",
                )
            )
        if not alike and self.chosen.get(name):
            self.missing(name)
        return alike[0] if alike else None

    def has(self, name: str) -> bool:
        return self.column_name(name) is not None

    def missing(self, name: str) -> NoReturn:
        raise InputError(
            tr(
                "{layer}: there is no field '{field}'. Add it, or choose another with "
                "{parameter}. The layer has: {fields}.",
                layer=self.layer,
                field=self.chosen.get(name) or name,
                parameter=f"{name.upper()}_FIELD",
                fields=", ".join(str(c) for c in self.frame.columns if c != "geometry") or "-",
            )
        )

    def refuse(self, name: str, wrong: np.ndarray, problem: str) -> None:
        """Stops at the first row that is `wrong`. The problem ends with the remedy."""
        if not wrong.any():
            return
        row, column = int(np.argmax(wrong)), self.column_name(name)
        if column is None:
            self.missing(name)
        value = as_text(self.frame[column].iloc[row])
        message = tr(
            "{layer}, feature {feature}, field '{field}' is {value}: {problem}",
            layer=self.layer,
            feature=self.frame.index[row],
            field=column,
            value=tr("empty") if value is None else f"'{value}'",
            problem=problem,
        )
        if (count := int(wrong.sum())) > 1:
            message += " " + tr("Features with this fault: {count:,}.", count=count)
        raise InputError(message)

    def converted(self, name: str, convert: Callable[[Any], Any], problem: str = "") -> np.ndarray:
        """`convert` applied once to each distinct value. It raises ValueError or KeyError."""
        column = self.column_name(name)
        if column is None:
            return np.full(len(self), convert(None), dtype=object)
        values = self.frame[column].to_numpy(object)
        try:
            which, distinct = pd.factorize(values)
        except TypeError:  # lists cannot be hashed
            which, distinct = np.arange(len(values)), values
        results = np.empty(len(distinct) + 1, dtype=object)
        failed = np.zeros(len(results), dtype=bool)
        for place, value in enumerate([*distinct, None]):
            try:
                results[place] = convert(value)
            except (ValueError, KeyError):
                failed[place] = True
        self.refuse(name, failed[which], problem)
        return results[which]

    def texts(self, name: str) -> np.ndarray:
        return self.converted(name, as_text)

    def numbers(
        self,
        name: str,
        least: float = -np.inf,
        most: float = np.inf,
        *,
        unit: str = "",
        whole: bool = False,
        blanks: tuple[float, ...] = (),
    ) -> np.ndarray:
        """NaN where null, or one of the `blanks` that some sources write for unknown."""
        column = self.column_name(name)
        if column is not None and pd.api.types.is_numeric_dtype(self.frame[column]):
            values = self.frame[column].to_numpy(float, na_value=np.nan, copy=True)
        else:
            problem = tr("that is not a number. Write one plain number, such as 1200 or 7.5.")
            values = self.converted(name, lambda v: as_number(v, unit), problem).astype(float)
        values[np.isin(values, blanks)] = np.nan
        self.refuse(name, np.isinf(values), tr("give a finite number."))
        outside = (values < least) | (values > most)
        if np.isinf(most):
            self.refuse(name, outside, tr("give {least:g} or more.", least=least))
        self.refuse(
            name, outside, tr("give a value from {least:g} to {most:g}.", least=least, most=most)
        )
        if whole:
            self.refuse(name, values % 1 > 0, tr("give a whole number."))
        return values

    def choices(self, name: str, meanings: Mapping[str, Any], allowed: str) -> np.ndarray:
        """The meaning of each value, whose folded text is a key of `meanings`; None where null."""

        def meaning(value: Any) -> Any:
            text = folded(value)
            return None if text is None else meanings[text]

        return self.converted(name, meaning, tr("use one of: {allowed}.", allowed=allowed))

    def booleans(self, name: str) -> np.ndarray:
        return self.choices(name, _BOOLEANS, "true, false, yes, no, 1, 0")

    def filled(
        self, name: str, values: np.ndarray, default: Any, shown: Any, matters: Any = True
    ) -> np.ndarray:
        """With the default where a value is null, noted once for the rows where it `matters`."""
        null = pd.isna(values)
        self.notes.add(
            Text(
                "{layer}: no value for '{field}', so {default} was used",
                layer=self.layer,
                field=name,
                default=shown,
            ),
            (null & matters).sum(),
        )
        return np.where(null, default, values)
