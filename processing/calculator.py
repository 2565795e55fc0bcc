"""The algorithm for a calculator's description."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString, QgsVectorLayer

from ..common.messages import tr
from ..library.calculator import Calculator, Option
from . import parameters as p
from .algorithm import Algorithm
from .input_files import text_file

if TYPE_CHECKING:
    import pandas as pd

    from .job import Job


def algorithm_for(described: Calculator) -> type[Algorithm]:
    class CalculatorAlgorithm(Algorithm):
        key, title, manual = described.key, described.title, described.manual
        group_key = "calculators"

        def define(self) -> None:
            _define(self, described)

        def checkParameterValues(self, parameters: dict, context: Any) -> tuple[bool, str]:
            # QGIS would turn down a text file that it cannot open itself.
            if described.fields and text_file(parameters.get("INPUT"), context):
                stand_in = QgsVectorLayer("None", "", "memory")
                parameters = {**parameters, "INPUT": stand_in}
            return super().checkParameterValues(parameters, context)

        def run_job(self, job: Job) -> None:
            _run(job, described)

    return CalculatorAlgorithm


def _define(algorithm: Algorithm, calculator: Calculator) -> None:
    if calculator.fields:
        algorithm.add(p.source("INPUT", tr("Table")))
    for option in calculator.options:
        algorithm.add(_parameter(option), advanced=option.advanced)
    choices = (p.field(name, label, "INPUT") for name, label in calculator.fields.items())
    algorithm.add(*choices, advanced=True)
    for name, label in calculator.tables.items():
        needed = name == "output" and bool(calculator.fields)
        algorithm.add(p.sink(name.upper(), label, optional=not needed))
    if calculator.has_report:
        algorithm.add(p.file_output("REPORT", tr("Report"), "HTML files (*.html)"))
    for name, label in calculator.numbers.items():
        algorithm.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))


def _parameter(option: Option) -> Any:
    name, default = option.name.upper(), option.default
    if option.choices:
        chosen = list(option.choices).index(default)
        return p.choice(name, option.label, option.choices.values(), chosen)
    if isinstance(default, bool):
        return p.switch(name, option.label, default)
    if isinstance(default, str):
        return QgsProcessingParameterString(name, str(option.label), default, optional=True)
    whole = isinstance(default, int)
    return p.number(name, option.label, default, option.least, option.most, whole)


def _value(job: Job, option: Option) -> Any:
    name, default = option.name.upper(), option.default
    if option.choices:
        return job.choice(name, list(option.choices))
    if default is None:
        return job.number(name) if job.given(name) else None
    readers = {bool: job.switch, str: job.text, int: job.integer, float: job.number}
    return readers[type(default)](name)  # type: ignore[operator]


def _input(job: Job, calculator: Calculator) -> tuple[pd.DataFrame, dict[str, str]]:
    """The table, and the columns that were chosen in it."""
    fields = job.fields(calculator.fields)
    path = text_file(job.parameters.get("INPUT"), job.context)
    if path is None:
        return job.frame("INPUT"), fields
    frame = calculator.read(path, fields)
    if any("\ufffd" in column for column in fields.values()):
        # The dialog listed the names as QGIS misread them.
        listed = job.source("INPUT").fields().names()
        if len(listed) == frame.shape[1]:
            names = dict(zip(listed, frame.columns))
            fields = {field: names.get(column, column) for field, column in fields.items()}
            frame = calculator.read(path, fields)
    return job.use_frame("INPUT", frame), fields


def _run(job: Job, calculator: Calculator) -> None:
    from .writing import layer_of

    options = {option.name: _value(job, option) for option in calculator.options}
    table, fields = _input(job, calculator) if calculator.fields else (None, {})
    if table is None:
        outcome = calculator.load()(runner=job.runner, **options)
    else:
        outcome = calculator.load()(table, fields=fields, runner=job.runner, **options)

    for name, frame in outcome.tables.items():
        if not job.given(name.upper()):
            continue
        if table is not None and calculator.keeps_rows and name == "output":
            layer = job.beside("INPUT", frame.iloc[:, table.shape[1] :])
        else:
            layer = layer_of(frame)
        job.output(name.upper(), lambda made=layer: made)  # type: ignore[misc]
    if (report := outcome.report) is not None:

        def write(path: Path) -> None:
            path.write_text(report(), encoding="utf-8")

        job.output_file("REPORT", write)
    job.log(outcome.notes)
    for name, value in outcome.numbers.items():
        job.results[name.upper()] = value
        shown = tr("none") if value is None else f"{value:.5g}"
        job.closing_lines.append(f"{calculator.numbers[name]}: {shown}")
