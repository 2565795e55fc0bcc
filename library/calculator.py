"""What a calculator is. Its QGIS algorithm and its subcommand are both made from this description.

Descriptions live in `library/calculators`, whose modules import no numerical package.
"""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..common.messages import Text
from ..common.notes import Notes
from . import calculators

if TYPE_CHECKING:
    import pandas as pd

_NEVER_NUMBERS = {"site", "track", "date", "time"}


@dataclass(frozen=True)
class Option:
    """A keyword argument; upper case in QGIS. Its type is that of the default (None: a float)."""

    name: str
    label: Text
    default: Any
    least: float | None = None
    most: float | None = None
    choices: Mapping[str, Any] | None = None  # value and label; only ever append
    advanced: bool = False


@dataclass
class Outcome:
    """Keys are the lower-case names of the outputs."""

    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    numbers: dict[str, float | None] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    report: Callable[[], str] | None = None  # makes the HTML page


@dataclass(frozen=True)
class Calculator:
    """The function is `f(table, *, fields=None, runner=None, **options) -> Outcome`.

    Without `fields` it takes neither a table nor field choices. With `keeps_rows`, its table
    `output` is the input with further columns.
    """

    key: str
    title: Text
    manual: tuple[Text, ...]
    function: str  # "module:name" within this package
    fields: Mapping[str, Text] = field(default_factory=dict)
    options: tuple[Option, ...] = ()
    tables: Mapping[str, Text] = field(default_factory=dict)
    numbers: Mapping[str, Text] = field(default_factory=dict)
    keeps_rows: bool = False
    has_report: bool = False

    def load(self) -> Callable[..., Outcome]:
        module, name = self.function.split(":")
        return getattr(importlib.import_module(f".{module}", __package__), name)

    def read(self, path: Path, fields: Mapping[str, str] | None = None) -> pd.DataFrame:
        """A text table for this calculator, with its columns of plain numbers numeric."""
        from ..inputs.columns import columns_named
        from ..inputs.files import read_table
        from ..inputs.typed import typed

        chosen = {name: (fields or {}).get(name) or name for name in self.fields}
        frame = read_table(path, list(chosen.values())).rename(columns={"geometry": "geometry_"})
        as_written = [
            column
            for name in chosen.keys() & _NEVER_NUMBERS
            for column in columns_named(frame.columns, chosen[name])
        ]
        return typed(frame, as_written)


def all_calculators() -> dict[str, Calculator]:
    modules = [
        importlib.import_module(f"{calculators.__name__}.{module.name}")
        for module in pkgutil.iter_modules(calculators.__path__)
    ]
    found = [v for module in modules for v in vars(module).values() if isinstance(v, Calculator)]
    return {calculator.key: calculator for calculator in found}
