"""A subcommand for each calculator's description."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..common.messages import tr
from ..library.calculator import Calculator, all_calculators
from ..library.options import check_options
from . import options as o
from .run import LAYER_FILES, Run


def add_commands(commands: Any) -> None:
    for key, calculator in all_calculators().items():
        manual = " ".join(map(str, calculator.manual))
        parser = o.add_command(
            commands, key, calculator.title, partial(_calculate, calculator), manual
        )
        if calculator.fields:
            o.add_input(parser, "input", tr("Table"))
            o.add_fields(parser, calculator.fields)
        for option in calculator.options:
            choices = {"choices": list(option.choices)} if option.choices else {}
            o.add_value(parser, option.name, option.label, option.default, **choices)
        for name, label in calculator.tables.items():
            o.add_output(parser, label, "FILE.csv", False, name)
        if calculator.has_report:
            o.add_output(parser, tr("Report"), "FILE.html", False, "report")


def _calculate(calculator: Calculator, run: Run) -> None:
    from ..inputs.files import TEXT_SUFFIXES
    from .layers import write_layers

    options = {option.name: getattr(run.arguments, option.name) for option in calculator.options}
    check_options(calculator, options)
    places = {name: run.destination(name, LAYER_FILES) for name in calculator.tables}
    report = run.destination("report", (".html", ".htm"))
    if (path := run.path("input")) is None:
        outcome = calculator.load()(runner=run.runner, **options)
    else:
        fields = o.chosen_fields(run)
        is_text = path.suffix.lower() in TEXT_SUFFIXES
        table = calculator.read(path, fields) if is_text else run.layer("input")
        outcome = calculator.load()(table, fields=fields, runner=run.runner, **options)

    for name, place in places.items():
        if place and name in outcome.tables:
            write_layers(place, {name: outcome.tables[name]})
    if report and outcome.report:
        report.write_text(outcome.report(), encoding="utf-8")
    run.notes = outcome.notes
    if calculator.fields and not places.get("output"):
        run.lines.append(outcome.tables["output"].to_string(index=False))
    run.tell(outcome.numbers, calculator.numbers)
