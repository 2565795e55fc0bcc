"""Writes the pages of docs/reference that list algorithms, parameters, fields and flags."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import menteki
from menteki.assessment.flags import MEANINGS, OUT_OF_RANGE
from menteki.assessment.results.point_table import FIELD_ORDER
from menteki.cli.main import build_parser
from menteki.common.messages import language
from menteki.common.options import Declaration, Input
from menteki.inputs.fields import CENSUS_FIELDS, ROAD_FIELDS
from menteki.library.job import ENDINGS, GROUPS, Job, Output, all_jobs
from menteki.library.topics import ANY_TOWN_OPTION
from menteki.processing.parameters import key_of
from menteki.processing.styling import aliases, facades, railways

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT / "docs" / "reference"
_MARK = "<!-- Written by tools/reference_tables.py (make docs). Do not edit. -->"

# The page that says more about each job.
_MORE = {
    "assessment.md": "assess comparemethods",
    "assessment.md#levels-at-points": "levels",
    "assessment.md#cross-sections": "crosssection",
    "assessment.md#steps-for-models": "emission blocks receivers summarize",
    "maps.md": "noisemap",
    "explain.md": "explain",
    "facades.md": "facades",
    "ledger.md": "recordyear history",
    "calibration.md": "calibrate",
    "reports.md#comparing-two-runs": "compare",
    "plan.md": "plan",
    "public-data.md#prepare-buildings": "preparebuildings",
    "inputs.md#checking-the-inputs": "check",
    "roads.md": "importcensus prepareroads",
    "methods.md": "simulateblock",
    "request-limit.md": "requestlimit",
    "calculators.md": "lden meterlog leqfrompercentiles railleq trainpassby",
    "traffic.md": "simulatetraffic fluctuation staticmodels",
}
_KINDS = {
    "text": "table",
    "elevation": "raster, or a zip or folder of tiles",
    "geopackage": "GeoPackage",
}

_ALGORITHMS = """\
Each algorithm is `menteki:NAME` in QGIS. The names below are those of `qgis_process`. The
command and the Python function take the same names in lower case, so `BLOCK_LENGTH` is
`--block-length` and `block_length=`. They take a choice by its name, and QGIS by its number.

Many algorithms share [these parameters](parameters.md). In QGIS, those that write a document
also take `LANGUAGE`, and each [input field](fields.md#input-fields) has a parameter that picks
another column. The toolbox also has the model [`fromdownloads`](public-data.md#run-the-model)."""

_PARAMETERS = """\
These parameters mean the same in every [algorithm](algorithms.md) that takes them.
[Inputs](inputs.md) describes the layers, and [running an assessment](assessment.md) the
choices."""

_INPUT_FIELDS = """\
[Inputs](inputs.md) says what each field holds, and what happens without it. A field is found
under its own name or under one of the other names. To use any other column, name it in the
parameter. In the command that is `--field NAME=COLUMN`, and in Python `fields={"NAME":
"COLUMN"}`, where NAME is the parameter in lower case without `_FIELD`."""

_OUTPUT_FIELDS = """\
QGIS shows each field under its label, and files keep its name. Some fields are there only with
the option or input that gives them. [Outputs](outputs.md) explains how to read them."""

_FLAGS = """\
The field `flags` holds these names, separated by commas. A flag is set for the loudest section,
and for any road that brings a tenth of the sound or more. [Outputs](outputs.md#flags) says what
to do about them."""


def table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def japanese(text: Any) -> str:
    with language("ja"):
        return str(text)


def _codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _without_name(label: Any, name: str) -> str:
    return str(label).removeprefix(f"{name}: ")


def _values(one: Declaration) -> str:
    if isinstance(one, Input):
        return _KINDS.get(one.kind, one.kind)
    if one.choices:
        return "<br>".join(
            f"{number} `{name}`" + f": {_without_name(label, name)}" * (str(label) != name)
            for number, (name, label) in enumerate(one.choices.items())
        )
    if isinstance(one.default, bool):
        return "true or false"
    if one.column_of:
        return f"a column of `{one.column_of.upper()}`"
    if one.is_extent:
        return "a rectangle"
    if isinstance(one.default, str):
        return "text"
    if one.least is None:
        return "a number" if one.most is None else f"up to {one.most:.10g}"
    return f"{one.least:.10g} " + ("or more" if one.most is None else f"to {one.most:.10g}")


def _default(one: Declaration) -> str:
    if isinstance(one, Input):
        return "" if one.optional else "needed"
    if one.default in (None, ""):
        return ""
    if isinstance(one.default, bool):
        return str(one.default).lower()
    return f"`{one.default}`" if isinstance(one.default, str) else f"{one.default:.10g}"


def _parameter_table(parameters: Iterable[Declaration]) -> str:
    return table(
        ("Parameter", "Label", "In Japanese", "Values", "Default"),
        (
            (f"`{key_of(one)}`", one.label, japanese(one.label), _values(one), _default(one))
            for one in parameters
        ),
    )


def _is_shared(one: Declaration) -> bool:
    """Whether the dialog counts it as advanced makes no difference."""
    return any(replace(one, advanced=usual.advanced) == usual for usual in ANY_TOWN_OPTION)


def _output_row(one: Output) -> tuple[Any, ...]:
    kind = f"`{ENDINGS[one.kind][0]}` file" if one.kind in ENDINGS else one.kind
    return f"`{key_of(one)}`", one.label, kind + f", with `{one.needs.upper()}`" * bool(one.needs)


def _commands() -> Iterable[str]:
    actions = build_parser()._actions
    return next(one.choices for one in actions if isinstance(one, argparse._SubParsersAction))


def _ways_in(job: Job, commands: Iterable[str]) -> str:
    module, function = job.function.split(":")
    public = menteki._NAMES_BY_MODULE.get(f"library.{module}", ())
    ways = [f"Command: `menteki {job.key}`."] * (job.key in commands)
    if public:  # a job may call a private variant of the module's first function
        ways += [f"Python: `menteki.{function if function in public else public[0]}`."]
    ways += [f"[More about it]({page})." for page, keys in _MORE.items() if job.key in keys.split()]
    return " ".join(ways)


def _job(job: Job, commands: Iterable[str]) -> list[str]:
    shared = [key_of(one) for one in job.parameters if _is_shared(one)]
    own = [one for one in job.parameters if not _is_shared(one)]
    numbers = [
        (f"`{number.parameter or name.upper()}`", number.label, "number")
        for name, number in job.named_numbers.items()
    ]
    return [
        f"### {job.key}",
        f"**{job.title}.** {job.manual[0]}",
        _ways_in(job, commands),
        f"[Shared parameters](parameters.md): {_codes(shared)}." if shared else "",
        _parameter_table(own) if own else "",
        table(("Output", "Label", "Kind"), [*map(_output_row, job.outputs), *numbers]),
    ]


def algorithms() -> list[str]:
    jobs, commands = all_jobs().values(), _commands()
    rows = [(f"[`{job.key}`](#{job.key})", job.title, japanese(job.title)) for job in jobs]
    parts = ["# Algorithms", _ALGORITHMS, table(("Name", "Title", "In Japanese"), rows)]
    for group, title in GROUPS.items():
        parts += [f"## {title}"]
        parts += [part for job in jobs if job.group == group for part in _job(job, commands)]
    return parts


def parameters() -> list[str]:
    used = {one.name for job in all_jobs().values() for one in job.parameters if _is_shared(one)}
    shared = [one for one in ANY_TOWN_OPTION if one.name in used]
    return [
        "# Shared parameters",
        _PARAMETERS,
        "## Layers and files",
        _parameter_table(one for one in shared if isinstance(one, Input)),
        "## Options",
        _parameter_table(one for one in shared if not isinstance(one, Input)),
    ]


def _other_names() -> dict[str, str]:
    lines = (ROOT / "resources" / "column_names.csv").read_text("utf-8").splitlines()
    rows = (line.split(",", 1) for line in lines if not line.startswith("#"))
    return {field: names.replace(" ", ", ") for field, names in rows}


def _input_table(fields: Mapping[str, Any], prefix: str = "") -> str:
    others = _other_names()
    return table(
        ("Field", "Label", "Other names", "Parameter"),
        (
            (f"`{field}`", label, others.get(field, ""), f"`{name.upper()}_FIELD`")
            for name, label in fields.items()
            for field in [name.removeprefix(prefix)]
        ),
    )


def _label_table(names: Mapping[str, Any], but: Iterable[str] = ()) -> str:
    return table(
        ("Field", "Label", "In Japanese"),
        ((f"`{name}`", label, japanese(label)) for name, label in names.items() if name not in but),
    )


def fields() -> list[str]:
    parts = ["# Fields and flags", "## Input fields", _INPUT_FIELDS]
    for one in ANY_TOWN_OPTION:
        if isinstance(one, Input) and one.fields:
            parts += [f"### `{key_of(one)}`", _input_table(one.fields, one.prefix)]
    census = {name: label for name, label in CENSUS_FIELDS.items() if name not in ROAD_FIELDS}
    parts += ["### The census keys of `importcensus`", _input_table(census)]

    points = {name: aliases.POINTS[name] for name in FIELD_ORDER} | aliases.POINTS
    outputs = {
        "Receivers, and levels at points": (points, ()),
        "Assessed buildings, beside the input's fields": (aliases.ASSESSED, _unjudged()),
        "Blocks": (aliases.BLOCKS, ("formula", "as_of")),
        "Tables of counts": (aliases.COUNTS, ()),
        "Roads, beside the input's fields": (aliases.ROADS, ROAD_FIELDS),
        "Residuals of a calibration, beside those of points": (aliases.RESIDUALS, points),
        "Sources of an explanation, beside those of points": (aliases.SOURCES, points),
        "Facade points, beside those of points": (facades.NAMES, points),
        "Receivers beside railways, beside those of points": (railways.RECEIVERS, points),
        "Changes between two runs": (aliases.CHANGES, ()),
        "Measures of a plan": (aliases.MEASURES, ()),
        "Problems in the inputs": (aliases.PROBLEMS, ()),
    }
    parts += ["## Output fields", _OUTPUT_FIELDS]
    for title, (names, but) in outputs.items():
        parts += [f"### {title}", _label_table(names, but)]

    flags = [(f"`{name}`", text, "yes" * (name in OUT_OF_RANGE)) for name, text in MEANINGS.items()]
    header = ("Flag", "Meaning", "Outside the method's range")
    return [*parts, "## Flags", _FLAGS, table(header, flags)]


def _unjudged() -> set[str]:
    return set(aliases.BUILDING_FIELDS) - {"dwellings"}


def pages() -> dict[Path, str]:
    with language("en"):
        made = {make.__name__: make() for make in (algorithms, parameters, fields)}
    return {
        REFERENCE / f"{name}.md": "\n\n".join(filter(None, [_MARK, *parts])) + "\n"
        for name, parts in made.items()
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
        print(path)
