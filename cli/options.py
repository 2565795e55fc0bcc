"""Command-line options that several subcommands share."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

from ..assessment import settings
from ..common.errors import InputError
from ..common.messages import tr
from ..inputs import fields as f
from .run import Run, Source

_VALUES = (
    *("method", "depth", "block_length", "edition", "area_type", "standard", "round", "peaks"),
    *("dwelling_area", "schools", "zone_codes", "barrier_height_field"),
)
_LAYERS = ("roads", "buildings", "zones", "barriers", "measurements")
_FILES = ("coefficients", "zoning_table")


def plain(text: Any) -> str:
    """argparse takes % in a help text for a placeholder."""
    return str(text).replace("%", "%%")


def add_command(
    commands: Any, name: str, summary: Any, handler: Callable[[Run], None], details: str = ""
) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=plain(summary), description=details or str(summary))
    parser.set_defaults(handler=handler)
    return parser


def add_value(parser: Any, name: str, label: Any, default: Any, **more: Any) -> None:
    flag = f"--{name.replace('_', '-')}"
    if isinstance(default, bool):
        action = "store_false" if default else "store_true"
        text = tr("do not: {action}", action=label) if default else label
        parser.add_argument(
            flag.replace("--", "--no-") if default else flag,
            dest=name,
            action=action,
            help=plain(text),
        )
        return
    shown = "" if default in (None, "") else f" [{default}]"
    kind = float if default is None else type(default)
    if "choices" not in more:
        more["metavar"] = "TEXT" if kind is str else "N"
    parser.add_argument(flag, type=kind, default=default, help=plain(f"{label}{shown}"), **more)


def add_input(parser: Any, name: str, label: Any, layer: bool = True, **more: Any) -> None:
    metavar = name.upper() if name[0] != "-" else "FILE[:LAYER]" if layer else "FILE"
    text = f"{label}; FILE[:LAYER]" if layer and name[0] != "-" else label
    parser.add_argument(name, type=Source, metavar=metavar, help=plain(text), **more)


def add_output(
    parser: Any, label: Any, metavar: str, required: bool = True, name: str = "output"
) -> None:
    flags = ("-o", "--output") if name == "output" else (f"--{name}",)
    parser.add_argument(
        *flags, dest=name, type=Path, metavar=metavar, required=required, help=plain(label)
    )


def add_fields(parser: Any, names: Collection[str]) -> None:
    label = tr("use another column for one of the fields {names}", names=", ".join(names))
    parser.add_argument(
        "--field", action="append", default=[], metavar="NAME=COLUMN", help=plain(label)
    )


def add_building_options(parser: Any) -> None:
    add_value(parser, "dwelling_area", tr("Floor area per apartment (m²)"), float(f.DWELLING_AREA))
    add_value(parser, "schools", tr("Count schools and hospitals"), False)


def add_zoning(parser: Any) -> None:
    add_input(parser, "--zones", tr("Zoning"))
    add_value(parser, "zone_codes", tr("List of zoning codes"), "auto", choices=list(f.ZONE_CODES))
    add_input(parser, "--zoning-table", tr("Own table of zones and area types (CSV)"), layer=False)


def add_judging(parser: Any) -> None:
    add_zoning(parser)
    add_value(
        parser, "area_type", tr("Area type where no zone says"), "B", choices=settings.AREA_TYPES
    )
    add_value(parser, "standard", tr("Limits"), "environmental", choices=settings.STANDARDS)
    add_value(parser, "round", tr("Round levels to whole decibels before judging"), True)


def add_town(parser: argparse.ArgumentParser, method: bool = True) -> None:
    add_input(parser, "roads", tr("Roads with traffic"))
    add_input(parser, "buildings", tr("Building footprints"))
    if method:
        add_value(parser, "method", tr("Building attenuation"), "modal", choices=settings.METHODS)
    add_input(parser, "--barriers", tr("Noise barriers"))
    add_input(parser, "--measurements", tr("Roadside measurements"))
    rare = parser.add_argument_group(tr("advanced"))
    add_value(rare, "depth", tr("Depth from the road edge (m)"), 50.0)
    add_value(rare, "block_length", tr("Block length (m; 0 for a whole side of a section)"), 100.0)
    add_value(rare, "edition", tr("Emission formula"), "asj2018", choices=settings.EDITIONS)
    add_input(rare, "--coefficients", tr("Own coefficients for sightline (CSV)"), layer=False)
    add_building_options(rare)
    add_fields(rare, f.ALL_FIELDS)
    rare.add_argument(
        "--barrier-height-field", metavar="COLUMN", help=tr("Barriers: height of the top (m)")
    )
    where = rare.add_mutually_exclusive_group()
    add_value(
        where, "workers", tr("threads; 0 chooses by itself"), 0, choices=range(257), metavar="N"
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help=tr("run on this Dask cluster"))


def chosen_fields(run: Run) -> dict[str, str]:
    pairs = [text.partition("=") for text in getattr(run.arguments, "field", [])]
    for name, _, column in pairs:
        if not column:
            raise InputError(tr("Write --field {name} as NAME=COLUMN.", name=name))
    return {name.lower(): column for name, _, column in pairs}


def town_arguments(run: Run) -> dict[str, Any]:
    """The keyword arguments of a library function, from the options that the subcommand has."""
    given = vars(run.arguments)
    arguments = {name: given[name] for name in _VALUES if name in given}
    arguments.update({name: run.path(name) for name in _FILES if given.get(name)})
    arguments.update({name: run.layer(name) for name in _LAYERS if given.get(name)})
    return {**arguments, "fields": chosen_fields(run), "runner": run.runner.stage(0.05, 0.9)}
