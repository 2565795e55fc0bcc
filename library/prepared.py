"""The result of a job that prepares an input layer."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..common.names import names_beside
from ..common.notes import Notes


@dataclass(frozen=True)
class PreparedLayer:
    input: pd.DataFrame
    added: pd.DataFrame  # a row for each of the input's
    notes: Notes

    @property
    def output(self) -> pd.DataFrame:
        """The input with the added fields. A field whose name is needed is kept under another."""
        kept = self.input.rename(columns=names_beside(self.input.columns, self.added.columns))
        return kept.assign(**{name: column.array for name, column in self.added.items()})
