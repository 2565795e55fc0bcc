"""The short form of a description that fits every calculator."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...common.messages import Text
from ...common.options import TEXT, Input, Option
from ..job import REPORT, Job, Output


def calculator(
    *,
    function: str,
    tables: Mapping[str, Text],
    fields: Mapping[str, Text] | None = None,
    options: tuple[Option, ...] = (),
    keeps_rows: bool = False,
    has_report: bool = False,
    **more: Any,
) -> Job:
    """With `fields` it takes a table; with `keeps_rows`, `output` is that with further columns."""
    table = [Input("input", Text("Table"), TEXT, optional=False, fields=fields)] if fields else []
    outputs = [
        Output(name, label, optional=not fields or name != "output", beside="input" * keeps_rows)
        for name, label in tables.items()
    ]
    return Job(
        group="calculators",
        function=f"calculators.{function}",
        parameters=(*table, *options),
        outputs=(*outputs, *[REPORT] * has_report),
        **more,
    )
