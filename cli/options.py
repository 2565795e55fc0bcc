"""The command line for a job's description."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ..common.messages import tr
from ..common.options import ELEVATION, FILE, Input, Option
from ..library.job import ENDINGS, GEOPACKAGE, Job, Output
from .run import Source, bundled


def plain(text: Any) -> str:
    """argparse takes % in a help text for a placeholder."""
    return str(text).replace("%", "%%")


def add_job(commands: Any, job: Job) -> Any:
    manual = " ".join(map(str, job.manual))
    parser = commands.add_parser(job.key, help=plain(job.title), description=manual)
    rare = parser.add_argument_group(tr("advanced"))
    for one in job.parameters:
        group = rare if one.advanced else parser
        if isinstance(one, Input):
            _add_input(group, replace(one, optional=False) if one is job.spared else one)
        else:
            _add_option(group, one)
    if job.spared:
        # With nargs="?", an option after the first file would make argparse skip the first input.
        first, *_, last = parser._get_positional_actions()
        first.help, last.required = (
            tr("{label}; may be left out with --railways", label=first.help),
            False,
        )
    if job.fields:
        label = tr("use another column for one of the fields {names}", names=", ".join(job.fields))
        rare.add_argument(
            "--field", action="append", default=[], metavar="NAME=COLUMN", help=plain(label)
        )
    if job.parallel:
        where, threads = rare.add_mutually_exclusive_group(), tr("threads; 0 chooses by itself")
        where.add_argument(
            "--workers", type=int, default=0, choices=range(257), metavar="N", help=threads
        )
        where.add_argument("--scheduler", metavar="ADDRESS", help=tr("run on this Dask cluster"))
    if layers := [output.layer or output.name for output in bundled(job)]:
        package = tr("GeoPackage for the layers of the result")
        parser.add_argument(
            "-o", "--output", type=Path, metavar="FILE.gpkg", required=True, help=package
        )
        only = tr("write only these layers")
        parser.add_argument("--layers", nargs="+", choices=layers, default=layers, help=only)
    for output in job.outputs:
        if output not in bundled(job):
            # The numbers of a check, and a calculator's table, can be read off the screen.
            kept = output.kind in ENDINGS or (output.beside and job.group != "calculators")
            _add_output(parser, output, needed=bool(kept) and not output.optional)
    return parser


def place_inputs(parser: Any, job: Job, arguments: Any) -> None:
    """If one file fewer is given, it is the spared input that is missing."""
    for one in job.inputs:
        if one.kind == GEOPACKAGE and not (one.optional or getattr(arguments, one.name)):
            parser.error(tr("give the files {names}", names=one.name.upper()))
    names = [one.name for one in job.inputs if one.positional or not one.optional]
    if not job.spared or getattr(arguments, names[-1]) is not None:
        return
    if arguments.railways is None:
        parser.error(tr("give the files {names}", names=" ".join(names).upper()))
    for name, file in zip(names, [None, *(getattr(arguments, name) for name in names)]):
        setattr(arguments, name, file)


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _add_input(parser: Any, one: Input) -> None:
    if one.kind == GEOPACKAGE:  # by position or by its flag
        file: dict[str, Any] = {"type": Path, "help": plain(one.label)}
        parser.add_argument(_flag(one.name), metavar="FILE.gpkg", **file)
        if not one.optional:
            parser.add_argument(one.name, metavar=one.name.upper(), **file).required = False
        return
    form = "FILE" if one.kind in (FILE, ELEVATION) else "FILE[:LAYER]"
    if one.optional and not one.positional:
        parser.add_argument(_flag(one.name), type=Source, metavar=form, help=plain(one.label))
        return
    label, count = plain(f"{one.label}; {form}"), "?" if one.optional else None
    parser.add_argument(one.name, type=Source, metavar=one.name.upper(), nargs=count, help=label)


def _add_option(parser: Any, one: Option) -> None:
    flag, label, default = _flag(one.name), str(one.label), one.default
    more: dict[str, Any] = {"type": one.number_type, "metavar": "N"}
    if default is True:
        flag, label = _flag(f"no_{one.name}"), tr("do not: {action}", action=label)
    if isinstance(default, bool):
        more = {"action": "store_false" if default else "store_true"}
    elif one.choices:
        more = {"choices": list(one.choices)}
    elif one.is_extent:
        more |= {"nargs": 4, "metavar": ("XMIN", "YMIN", "XMAX", "YMAX")}
    elif one.column_of or isinstance(default, str):
        more = {"metavar": "COLUMN" if one.column_of else "TEXT"}
    shown = "" if default in (None, "") or isinstance(default, bool) else f" [{default}]"
    parser.add_argument(flag, dest=one.name, default=default, help=plain(label + shown), **more)


def _add_output(parser: Any, one: Output, needed: bool) -> None:
    flags = ("-o", "--output") if one.name == "output" else (_flag(one.name),)
    form = f"FILE{ENDINGS.get(one.kind, [''])[0]}"
    parser.add_argument(*flags, type=Path, metavar=form, required=needed, help=plain(one.label))
