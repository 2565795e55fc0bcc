"""The documents of an assessment, whose modules are loaded only when one is asked for."""

from __future__ import annotations

import io
from typing import Any

from ...common.messages import Text
from ..job import PAGE, Output


def report(assessment: Any, inputs: Any) -> str:
    from ...reports.assessment.report import report_html

    return report_html(assessment, inputs=inputs)


def workbook(assessment: Any, inputs: Any) -> bytes:
    from ...reports.assessment.workbook import write_workbook

    content: Any = io.BytesIO()
    write_workbook(assessment, content, inputs=inputs)
    return content.getvalue()


def checks_page(result: Any, inputs: Any) -> str:
    from ...reports.assessment.checks import checks_html

    return checks_html(result, inputs=inputs)


CHECKS = Output(
    "checks",
    Text("Checks: warnings, defaults and repairs"),
    PAGE,
    optional=True,
    made=False,
    get=checks_page,
)
