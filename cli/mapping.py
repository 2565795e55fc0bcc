"""The subcommands that calculate levels. They import the engine only when they run."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..assessment.settings import RECEIVER_HEIGHT
from ..common.errors import InputError
from ..common.labels import count_lines
from ..common.messages import tr
from . import options as o
from .run import LAYER_FILES, Run

if TYPE_CHECKING:
    from ..assessment.assess import Assessment

_ASSESSMENT_LAYERS = ("receivers", "assessed", "blocks", "summary")
_GEOPACKAGE, _PAGE, _GEOTIFF = (".gpkg",), (".html", ".htm"), (".tif", ".tiff")


def add_commands(commands: Any) -> None:
    parser = o.add_command(commands, "assess", tr("Assess road noise (面的評価)"), _assess)
    o.add_output(parser, tr("GeoPackage for the layers of the result"), "OUT.gpkg")
    o.add_output(parser, tr("Report"), "FILE.html", False, "report")
    o.add_output(parser, tr("Workbook"), "FILE.xlsx", False, "workbook")
    parser.add_argument(
        "--layers",
        nargs="+",
        choices=_ASSESSMENT_LAYERS,
        default=_ASSESSMENT_LAYERS,
        help=tr("write only these layers"),
    )
    o.add_town(parser)
    o.add_judging(parser)
    o.add_value(parser, "peaks", tr("Add the night's maximum level and heavy-vehicle peaks"), False)

    parser = o.add_command(commands, "noisemap", tr("Draw a noise map"), _noisemap)
    o.add_output(parser, tr("Noise map"), "OUT.tif")
    o.add_output(parser, tr("Contours"), "FILE.gpkg", False, "contours")
    o.add_town(parser)
    o.add_value(parser, "cell_size", tr("Cell size (m)"), 2.0)
    o.add_value(parser, "height", tr("Height above the ground (m)"), RECEIVER_HEIGHT)
    parser.add_argument(
        "--extent", nargs=4, type=float, metavar=("XMIN", "YMIN", "XMAX", "YMAX"), help=tr("Extent")
    )

    parser = o.add_command(commands, "levels", tr("Calculate levels at points"), _levels)
    o.add_output(parser, tr("Levels"), "OUT.gpkg")
    o.add_town(parser)
    o.add_input(parser, "points", tr("Points"))
    o.add_value(parser, "height", tr("Height above the ground (m)"), RECEIVER_HEIGHT)

    parser = o.add_command(
        commands, "comparemethods", tr("Compare the attenuation methods"), _compare_methods
    )
    o.add_output(parser, tr("Counts by method"), "OUT.csv", False)
    o.add_town(parser, method=False)
    o.add_judging(parser)

    parser = o.add_command(commands, "compare", tr("Compare two assessments"), _compare)
    o.add_input(parser, "before", tr("Before"))
    o.add_input(parser, "after", tr("After"))
    o.add_output(parser, tr("GeoPackage for the layers of the result"), "OUT.gpkg")

    parser = o.add_command(commands, "demo", tr("Assess a sample town"), _demo)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("menteki-demo"),
        metavar="FOLDER",
        help="[menteki-demo]",
    )


def _assess(run: Run) -> None:
    from ..library.mapping import assess

    places = _assessment_places(run, "output")
    _write_assessment(run, assess(**o.town_arguments(run)), places, run.arguments.layers)


def _assessment_places(run: Run, layers: str) -> list[Path | None]:
    wanted = ((layers, _GEOPACKAGE), ("report", _PAGE), ("workbook", (".xlsx",)))
    return [run.destination(name, suffixes) for name, suffixes in wanted]


def _write_assessment(run: Run, result: Assessment, places: list, layers: Any) -> None:
    from ..reports.assessment import report_html
    from ..reports.workbook import write_workbook
    from .layers import write_layers

    package, report, workbook = places
    write_layers(package, {name: getattr(result, name) for name in layers})
    if report:
        report.write_text(report_html(result), encoding="utf-8")
    if workbook:
        write_workbook(result, workbook)
    run.notes, run.numbers, run.lines = result.notes, result.totals, count_lines(result.totals)


def _noisemap(run: Run) -> None:
    from ..library.noisemap import noisemap
    from .layers import write_layers
    from .raster import write_geotiff

    given = run.arguments
    raster, contours = (
        run.destination("output", _GEOTIFF),
        run.destination("contours", LAYER_FILES[:-1]),
    )
    result = noisemap(
        cell_size=given.cell_size, height=given.height, extent=given.extent, **o.town_arguments(run)
    )
    write_geotiff(result, raster, contours is not None)
    if contours:
        write_layers(contours, {"contours": result.contours()})
    run.notes, run.numbers = (
        result.notes,
        {"columns": result.grid.columns, "rows": result.grid.rows},
    )


def _levels(run: Run) -> None:
    from ..library.prepared import PreparedLayer
    from ..library.steps import levels
    from .layers import write_layers

    output, points = run.destination("output", LAYER_FILES), run.layer("points")
    outcome = levels(points=points, height=run.arguments.height, **o.town_arguments(run))
    run.notes = outcome.notes
    write_layers(
        output, {"levels": PreparedLayer(points, outcome.tables["output"], run.notes).output}
    )
    run.tell(outcome.numbers, {})


def _compare_methods(run: Run) -> None:
    from ..library.mapping import compare_methods
    from .layers import write_layers

    output = run.destination("output", (".csv", ".gpkg"))
    outcome = compare_methods(**o.town_arguments(run))
    table, run.notes = outcome.tables["output"], outcome.notes
    if output:
        write_layers(output, {"methods": table})
    run.numbers = {"rates": dict(zip(table["method"], table["rate"]))}
    run.lines = [table.to_string(index=False, float_format="{:.1f}".format)]


def _compare(run: Run) -> None:
    from ..library.compare import compare
    from .layers import write_layers

    output = run.destination("output", _GEOPACKAGE)
    outcome = compare(run.layer("before", "receivers"), run.layer("after", "receivers"), run.runner)
    write_layers(
        output, {"changes": outcome.tables["output"], "summary": outcome.tables["summary"]}
    )
    run.notes = outcome.notes
    run.tell(outcome.numbers, {})


def _demo(run: Run) -> None:
    from ..inputs.sample import sample_town
    from ..library.mapping import assess
    from ..library.noisemap import noisemap
    from .layers import write_layers
    from .raster import write_geotiff

    folder, town = run.arguments.output, sample_town()
    if folder.is_file():
        raise InputError(tr("{path} is a file. Name a folder.", path=folder))
    folder.mkdir(parents=True, exist_ok=True)
    files = {
        "town": "town.gpkg",
        "result": "result.gpkg",
        "report": "report.html",
        "workbook": "tables.xlsx",
        "map": "noisemap.tif",
    }
    vars(run.arguments).update({name: folder / file for name, file in files.items()})
    write_layers(run.destination("town", _GEOPACKAGE), town._asdict())
    result = assess(*town, runner=run.runner.stage(0, 0.4))
    _write_assessment(run, result, _assessment_places(run, "result"), _ASSESSMENT_LAYERS)
    noise_map = noisemap(town.roads, town.buildings, runner=run.runner.stage(0.4, 1))
    write_geotiff(noise_map, run.destination("map", _GEOTIFF), contours=False)
