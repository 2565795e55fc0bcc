"""The parameters and outputs of the report and the workbook."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..common import messages
from ..common.errors import InputError
from ..common.messages import tr
from . import parameters as p
from .algorithm import Algorithm

if TYPE_CHECKING:
    from ..assessment.assess import Assessment
    from .job import Job

_LANGUAGES = (None, "ja", "en")  # in the order of the enum
_ENDINGS = {"REPORT": (".html", ".htm"), "WORKBOOK": (".xlsx",)}


def add_language(algorithm: Algorithm) -> None:
    options = (tr("As QGIS"), "日本語", "English")
    label = tr("Language of the report and workbook")
    algorithm.add(p.choice("LANGUAGE", label, options), advanced=True)


def add_documents(algorithm: Algorithm) -> None:
    algorithm.add(
        p.file_output("REPORT", tr("Report"), "HTML files (*.html)"),
        p.file_output("WORKBOOK", tr("Workbook"), "Excel files (*.xlsx)", made=False),
    )


def check_documents(job: Job) -> None:
    """A page saved as .pdf, or a workbook as .csv, would not open."""
    for name, endings in _ENDINGS.items():
        if job.given(name) and job.output_path(name).suffix.lower() not in endings:
            raise InputError(
                tr("Give {output} a name that ends in {ending}.", output=name, ending=endings[0])
            )


def give_documents(job: Job, assessment: Assessment) -> None:
    from ..reports.assessment import report_html
    from ..reports.workbook import write_workbook

    language = job.choice("LANGUAGE", _LANGUAGES) or messages.current_language()
    with messages.language(language):
        inputs = list(_inputs(job, assessment))

    def write_report(path: Path) -> None:
        path.write_text(report_html(assessment, language, inputs), encoding="utf-8")

    job.output_file("REPORT", write_report)
    job.output_file("WORKBOOK", lambda path: write_workbook(assessment, path, language, inputs))


def _inputs(job: Job, assessment: Assessment) -> Iterator[tuple[str, Any]]:
    """The parameters that `Settings` does not hold, such as layers and chosen fields."""
    held = {"LANGUAGE", *(one.name.upper() for one in dataclasses.fields(assessment.settings))}
    relabelled = job.algorithm.create()  # in the language of the report
    for parameter in relabelled.parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        unset = not job.given(name) and parameter.defaultValue() in (None, "")
        if name in held or unset or parameter.isDestination():
            continue
        if kind == "source":
            source = job.source(name)
            layer = str(job.parameters[name]).partition("|layername=")[2].split("|")[0]
            value: Any = tr(
                "{name} (features: {count:,})",
                name=layer or source.sourceName(),
                count=source.featureCount(),
            )
        elif kind == "enum":
            value = job.choice(name, parameter.options())
        elif kind == "file":
            value = job.path(name).name
        else:
            value = {"boolean": job.switch, "number": job.number}.get(kind, job.text)(name)
        yield parameter.description(), value
