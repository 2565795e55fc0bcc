"""The documents of an assessment, whose modules are loaded only when one is asked for."""

from __future__ import annotations

import io
from typing import Any


def report(assessment: Any, inputs: Any) -> str:
    from ...reports.assessment.report import report_html

    return report_html(assessment, inputs=inputs)


def workbook(assessment: Any, inputs: Any) -> bytes:
    from ...reports.assessment.workbook import write_workbook

    content: Any = io.BytesIO()
    write_workbook(assessment, content, inputs=inputs)
    return content.getvalue()
