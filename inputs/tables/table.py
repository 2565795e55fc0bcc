"""Reads the columns of a user's table, and says exactly where a value is wrong."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NoReturn

import numpy as np
import pandas as pd

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from .columns import columns_like, columns_named, name_key
from .findings import ERROR, REPAIRED, WARNING, Finding, Findings, features_of, report
from .values import as_code, as_number, as_text, folded, is_garbled

GARBLED = Text(
    "The text is garbled: set the layer's encoding to the file's, usually Shift_JIS or UTF-8."
).plainly("Some text in the data could not be read, so the use of buildings may be missing")
BOOLEANS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "はい", "有", "あり", "有り", "○", "〇"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "いいえ", "無", "なし", "無し", "×"), False),
}


def layer_label(role: Text, frame: pd.DataFrame) -> Text:
    """How messages name a layer: by its role, and by its own name where that is known."""
    name = frame.attrs.get("name")
    return Text("{role} ({name})", role=role, name=name) if name else role


class Table:
    """Fields are asked for by default name; `chosen` maps such names to the user's columns.

    The frame's index holds the feature numbers that messages quote. `prefix` begins the names of
    the parameters that choose this table's fields.
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        layer: Text,
        chosen: Mapping[str, str],
        notes: Notes,
        prefix: str = "",
    ) -> None:
        self.frame, self.layer, self.chosen, self.notes = frame, layer, chosen, notes
        self.prefix = prefix
        self._columns: dict[str, str | None] = {}
        self._sources: dict[str, tuple[str, ...]] = {}  # the public sources' names for a field
        self._asked: set[str] = set()
        self._foreign: set[str] = set()  # columns that only happen to have a field's name

    def __len__(self) -> int:
        return len(self.frame)

    def take(self, rows: np.ndarray) -> Table:
        """Some of the rows, by mask or position."""
        part = Table(self.frame.iloc[rows], self.layer, self.chosen, self.notes, self.prefix)
        part._columns, part._sources = self._columns, self._sources
        part._asked, part._foreign = self._asked, self._foreign
        return part

    def column_name(self, name: str) -> str | None:
        column = self._resolved(name)
        if name not in self._asked and not self.chosen.get(name):
            self._asked.add(name)
            self._warn_of_unused(name, column)
        return column

    def _resolved(self, name: str) -> str | None:
        if name not in self._columns:
            self._columns[name] = self._find(name)
        return self._columns[name]

    def _warn_of_unused(self, name: str, used: str | None) -> None:
        """Of columns that look meant for the field, and have values where it has none."""
        taken = {*self._columns.values(), *self.chosen.values(), *self._foreign}
        for column in columns_like(self.frame.columns, name, self._sources.get(name, ())):
            more = self._has_value(column) & ~self._has_value(used)
            text = Text(
                "{layer}: the field '{column}' was not used. If it holds '{field}', rename it, or "
                "choose it with {parameter}",
                layer=self.layer,
                column=column,
                field=name,
                parameter=self._parameter(name),
            ).plainly("The data ({role}) hold values that may be relevant, but were not used")
            said = any(str(note.text) == str(text) for note in self.notes)
            if more.any() and column not in taken and not said:
                self.notes.warn(text)

    def _has_value(self, column: str | None) -> np.ndarray:
        if column is None:
            return np.zeros(len(self), dtype=bool)
        values = self.frame[[column]].iloc[:, 0]
        return (values.notna() & (values.astype(str) != "")).to_numpy(bool)

    def pass_over(self, column: str) -> None:
        """Keeps a column from being found, unless the user chose it."""
        self._foreign.add(column)

    def _find(self, name: str) -> str | None:
        chosen = self.chosen.get(name)
        columns = [c for c in self.frame.columns if chosen or c not in self._foreign]
        alike = columns_named(columns, chosen or name, aliases=not chosen)
        if len(alike) == 1 and alike[0] in self.frame.attrs.get("repeated", ()):
            raise InputError(
                tr(
                    "{layer}: several columns are called '{field}', and their values differ. "
                    "Rename all but one.",
                    layer=self.layer,
                    field=alike[0],
                )
            )
        if len(alike) > 1:
            raise InputError(
                tr(
                    "{layer}: the fields {fields} could each be '{field}'. "
                    "Choose one with {parameter}.",
                    layer=self.layer,
                    fields=", ".join(map(repr, alike)),
                    field=name,
                    parameter=self._parameter(name),
                )
            )
        if not alike and chosen:
            self.missing(name)
        if alike and not chosen and name_key(alike[0]) != name_key(name):
            self._note_column(name, alike[0])
        return alike[0] if alike else None

    def fall_back(self, name: str, *columns: str) -> bool:
        """Lets the first of a public source's columns stand for a field that the table lacks."""
        self._sources[name] = (*self._sources.get(name, ()), *columns)
        if self._resolved(name) is not None or not (found := self._present(columns)):
            return False
        self._columns[name] = found[0]
        self._note_column(name, found[0])
        return True

    def first_known(
        self, name: str, columns: Sequence[str], read: Callable[[Table], np.ndarray]
    ) -> np.ndarray:
        """What `read` makes of the field; where that is null, of the first source column that
        has a value. So a fact in any column comes before a guess."""
        self.fall_back(name, *columns)
        values = read(self)
        for column in [] if self.chosen.get(name) else self._present(columns):
            missing = np.flatnonzero(pd.isna(values))
            if column != self.column_name(name) and len(missing):
                rows = self.frame.iloc[missing]
                values[missing] = read(Table(rows, self.layer, {name: column}, self.notes))
                self._note_column(name, column, pd.notna(values[missing]).sum())
        return values

    def _present(self, columns: Sequence[str]) -> list[str]:
        found = (columns_named(self.frame.columns, wanted, aliases=False) for wanted in columns)
        return list(dict.fromkeys(alike[0] for alike in found if alike))

    def _note_column(self, name: str, column: str, count: int | None = None) -> None:
        self.notes.add(
            Text(
                "{layer}: the field '{column}' was read as '{field}'",
                layer=self.layer,
                column=as_text(column),
                field=name,
            ).operator_only(),
            count,
        )

    def _parameter(self, name: str) -> str:
        return f"{self.prefix}{name}_FIELD".upper()

    def has(self, name: str) -> bool:
        return self.column_name(name) is not None

    def missing(self, name: str) -> NoReturn:
        raise InputError(self._lacks(name))

    def _lacks(self, name: str) -> str:
        columns = [str(column) for column in self.frame.columns if column != "geometry"]
        message = tr(
            "{layer}: there is no field '{field}'. Add it, or choose another with "
            "{parameter}. The layer has: {fields}.",
            layer=self.layer,
            field=self.chosen.get(name) or name,
            parameter=self._parameter(name),
            fields=", ".join(columns) or "-",
        )
        return f"{message} {GARBLED}" if any(map(is_garbled, columns)) else message

    def refuse(self, name: str, wrong: np.ndarray, problem: str) -> None:
        """Stops at the first row that is `wrong`. The problem ends with the remedy."""
        if not wrong.any():
            return
        column = self.column_name(name)
        if isinstance(self.notes, Findings):
            text, rows = (problem, self.frame[wrong]) if column else (self._lacks(name), None)
            self.notes.found.append(Finding(ERROR, self.layer, text, rows, column or name))
            return
        if column is None:
            self.missing(name)
        row = int(np.argmax(wrong))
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
        raise InputError(f"{message} {GARBLED}" if is_garbled(value) else message)

    def warn(self, text: Text, where: np.ndarray) -> None:
        """A warning about some rows, given by mask or position."""
        report(self.notes, WARNING, text, self.layer, self.frame, where)

    def repaired(self, text: Text, where: np.ndarray) -> None:
        report(self.notes, REPAIRED, text, self.layer, self.frame, where)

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
        else:
            problem = tr("give a value from {least:g} to {most:g}.", least=least, most=most)
            self.refuse(name, outside, problem)
        if whole:
            self.refuse(name, values > np.floor(values), tr("give a whole number."))
        values[outside | np.isinf(values)] = np.nan  # a check carries on after a refusal
        return values

    def choices(self, name: str, meanings: Mapping[str, Any], allowed: str) -> np.ndarray:
        """The meaning of each value, whose folded text is a key of `meanings`; None where null."""

        def meaning(value: Any) -> Any:
            text = folded(value)
            if text is None:
                return None
            return meanings[text if text in meanings else str(as_code(text))]

        return self.converted(name, meaning, tr("use one of: {allowed}.", allowed=allowed))

    def booleans(self, name: str) -> np.ndarray:
        return self.choices(name, BOOLEANS, "true, false, yes, no, 1, 0")

    def filled(
        self, name: str, values: np.ndarray, default: Any, shown: Any, matters: Any = True
    ) -> np.ndarray:
        """With the default where a value is null, noted once for the rows where it `matters`.

        `shown` names the default, and its `plainly` is the whole sentence for a report.
        """
        null = pd.isna(values)
        text = Text(
            "{layer}: no value for '{field}', so {default} was used",
            layer=self.layer,
            field=name,
            default=shown,
        ).remedied("Give '{field}' where you know it")
        if getattr(shown, "plain", None):
            text.plainly("{default}")
        rows = np.flatnonzero(null & matters)
        self.notes.add(text, len(rows), features=features_of(self.layer, self.frame, rows))
        return np.where(null, default, values)

    def ordinary(
        self, name: str, values: np.ndarray, default: Any, meaning: Text, matters: Any = True
    ) -> np.ndarray:
        """As `filled`, where null stands for the ordinary case. All these share one note."""
        null = pd.isna(values)
        if count := int((null & matters).sum()):
            item = Text(
                "{meaning} ('{field}', {rows:,})", meaning=meaning, field=name, rows=count
            ).plainly("{meaning}")
            item.has_bearing = meaning.has_bearing
            text = Text(
                "{layer}: empty fields were read as the ordinary case: {items}", layer=self.layer
            ).plainly("Where the data ({role}) do not say otherwise, this was assumed: {items}")
            self.notes.add_to_list(text, item)
        return np.where(null, default, values)
