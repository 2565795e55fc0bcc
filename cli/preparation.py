"""The subcommands that prepare and check input."""

from __future__ import annotations

from typing import Any

from ..common.messages import tr
from ..inputs import fields as f
from . import options as o
from .run import LAYER_FILES, Run


def add_commands(commands: Any) -> None:
    parser = o.add_command(
        commands,
        "importcensus",
        tr("Import the road traffic census (道路交通センサス)"),
        _import_census,
    )
    o.add_input(parser, "roads", tr("Roads with census keys"))
    o.add_input(parser, "hourly", tr("Hourly table (時間帯別交通量表)"), layer=False)
    o.add_input(parser, "--sections", tr("Section table (箇所別基本表)"), layer=False)
    o.add_value(
        parser, "speed", tr("Speed from the section table"), "limit", choices=list(f.CENSUS_SPEEDS)
    )
    o.add_fields(parser, f.CENSUS_FIELDS)
    o.add_output(parser, tr("Roads with traffic"), "OUT.gpkg")

    parser = o.add_command(
        commands, "preparebuildings", tr("Prepare buildings"), _prepare_buildings
    )
    o.add_input(parser, "buildings", tr("Building footprints"))
    o.add_zoning(parser)
    o.add_building_options(parser)
    o.add_fields(parser, {**f.BUILDING_FIELDS, **f.ZONE_FIELDS})
    o.add_output(parser, tr("Buildings"), "OUT.gpkg")

    parser = o.add_command(
        commands, "check", tr("Check the input; exit with 1 if it has errors"), _check
    )
    o.add_input(parser, "roads", tr("Roads with traffic"))
    o.add_input(parser, "buildings", tr("Building footprints"), nargs="?")
    o.add_input(parser, "--measurements", tr("Roadside measurements"))
    o.add_zoning(parser)
    o.add_value(parser, "depth", tr("Depth from the road edge (m)"), 50.0)
    o.add_fields(parser, f.ALL_FIELDS)
    o.add_output(parser, tr("Problems"), "OUT.gpkg", False)


def _import_census(run: Run) -> None:
    from ..library.census import import_census
    from .layers import write_layers

    output = run.destination("output", LAYER_FILES)
    result = import_census(
        hourly=run.path("hourly"),
        sections=run.path("sections"),
        speed=run.arguments.speed,
        **o.town_arguments(run),
    )
    write_layers(output, {"roads": result.output})
    run.notes = result.notes
    run.tell(
        {"matched": int((~result.unmatched).sum()), "unmatched": int(result.unmatched.sum())}, {}
    )


def _prepare_buildings(run: Run) -> None:
    from ..library.buildings import prepare_buildings
    from .layers import write_layers

    output = run.destination("output", LAYER_FILES)
    result = prepare_buildings(**o.town_arguments(run))
    write_layers(output, {"buildings": result.output})
    run.notes = result.notes
    run.tell(
        {"buildings": len(result.added), "dwellings": int(result.added["dwellings"].sum())}, {}
    )


def _check(run: Run) -> None:
    from ..library.check import check
    from .layers import write_layers

    output = run.destination("output", LAYER_FILES)
    result = check(**o.town_arguments(run))
    if output:
        write_layers(output, {"problems": result.problems})
    run.notes, run.exit_code = result.notes, int(result.counts["error"] > 0)
    run.tell(result.counts, {})
