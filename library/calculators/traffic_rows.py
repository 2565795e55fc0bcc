"""Tables whose rows each describe a stream of traffic."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...acoustics.dynamic.stream import Stream, traffic_stream
from ...common.messages import Text
from ...inputs.tables.table import Table
from ..outcome import Outcome
from .rows import Remarks, beside, require, row_numbers

CLAMPED = Text("The speed is outside the emission formula's range, so the power is that at its end")


class TrafficRows:
    """Reads fields, and remembers why a row cannot be calculated.

    Such a row gets harmless values, so that whole columns can be worked, and nulls in the end.
    """

    def __init__(self, table: Table, edition: str, flow: str) -> None:
        self.table, self.edition, self.flow = table, edition, flow
        self.reasons = Remarks(len(table), table.notes)

    @property
    def usable(self) -> np.ndarray:
        return self.reasons.none

    def needed(self, name: str, least: float, most: float, unit: str) -> np.ndarray:
        require(self.table, name)
        values = row_numbers(self.table, name, least, most, unit, self.reasons)
        self.reasons.add(np.isnan(values) & self.usable, Text("'{field}' is empty", field=name))
        return np.where(np.isnan(values), least, values)

    def optional(
        self, name: str, span: tuple[float, float], unit: str, default: object, shown: object
    ) -> np.ndarray:
        values = row_numbers(self.table, name, *span, unit, self.reasons)
        return self.table.filled(name, values, default, shown, self.usable)

    def stream(
        self,
        names: tuple[str, str, str] = ("volume", "heavy_pct", "speed"),
        lanes: np.ndarray | int = 1,
    ) -> Stream:
        volume = self.needed(names[0], 0.01, 30_000, "台")
        heavy = self.needed(names[1], 0, 100, "%")
        speed = self.needed(names[2], 1, 200, "km/h")
        if 0 < heavy[self.usable].max(initial=0) < 1:
            self.table.notes.warn(
                Text(
                    "Every '{field}' is under 1. It is read as per cent: write 20, not 0.2",
                    field=names[1],
                )
            )
        stream = traffic_stream(
            volume, heavy, speed, lanes=lanes, edition=self.edition, steady=self.flow == "steady"
        )
        self.table.notes.warn(CLAMPED, (stream.speed_clamped & self.usable).sum())
        return stream

    def distance(self) -> np.ndarray:
        distance = self.needed("dist", 0.5, 5000, "m")
        if "道路端" in str(self.table.column_name("dist")):
            self.table.notes.warn(
                Text("'dist' is read as the distance from the lane, not from the road's edge")
            )
        return distance

    def results(self, values: np.ndarray) -> np.ndarray:
        """Null in the rows that cannot be calculated."""
        if values.dtype == object:
            return np.where(self.usable, values, None)
        return np.where(self.usable, values, np.nan).round(3)

    def outcome(self, columns: Mapping[str, np.ndarray]) -> Outcome:
        """The input with these columns and `reason` appended."""
        added = {name: self.results(values) for name, values in columns.items()}
        output = beside(self.table.frame, {**added, "reason": self.reasons.texts})
        return Outcome(tables={"output": output}, notes=self.table.notes)
