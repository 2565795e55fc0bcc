"""What jobs give back."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from ..common.names import names_beside
from ..common.notes import Notes


@dataclass
class Outcome:
    """Keys are the lower-case names of the outputs."""

    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    numbers: dict[str, Any] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    report: Callable[[], str] | None = None  # makes the HTML page
    lines: list[str] = field(default_factory=list)  # to end the log with, in place of the numbers
    renewed: Collection[str] = ()  # fields of the input that added columns replace


@dataclass(frozen=True)
class PreparedLayer:
    input: pd.DataFrame
    added: pd.DataFrame  # a row for each of the input's
    notes: Notes
    numbers: dict[str, Any]

    @property
    def output(self) -> pd.DataFrame:
        """The input with the added fields. A field whose name is needed is kept under another."""
        return beside(self.input, self.added)


def beside(frame: pd.DataFrame, added: pd.DataFrame, renewed: Collection[str] = ()) -> pd.DataFrame:
    """The rows of the frame that index `added`, with its columns appended."""
    kept = frame if frame.index.equals(added.index) else frame.loc[added.index]
    kept = kept.drop(columns=list(renewed), errors="ignore")
    kept = kept.rename(columns=names_beside(kept.columns, added.columns))
    return kept.assign(**{name: column.array for name, column in added.items()})
