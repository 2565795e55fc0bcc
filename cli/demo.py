"""The subcommand that assesses the sample town."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..common.errors import InputError
from ..common.messages import tr
from .run import Run

_FILES = {
    "town": "town.gpkg",
    "result": "result.gpkg",
    "report": "report.html",
    "workbook": "tables.xlsx",
    "map": "noisemap.tif",
}


def add_demo(commands: Any) -> None:
    parser, folder = commands.add_parser("demo", help=tr("Assess a sample town")), "menteki-demo"
    parser.add_argument(
        "-o", "--output", type=Path, default=folder, metavar="FOLDER", help=f"[{folder}]"
    )
    parser.set_defaults(handler=_demo)


def _demo(run: Run) -> None:
    from ..inputs.sources.sample import sample_survey, sample_town
    from ..library.mapping.assess import assess
    from ..library.mapping.noisemap import noisemap
    from ..library.preparation.sample import sample
    from ..reports.assessment.report import report_html
    from ..reports.assessment.workbook import write_workbook
    from .layers import write_layers
    from .raster import write_geotiff

    folder, town, survey = run.arguments.output, sample_town(), sample_survey()
    if folder.is_file():
        raise InputError(tr("{path} is a file. Name a folder.", path=folder))
    folder.mkdir(parents=True, exist_ok=True)
    vars(run.arguments).update({name: folder / file for name, file in _FILES.items()})
    places = {name: run.destination(name, [Path(file).suffix]) for name, file in _FILES.items()}
    write_layers(places["town"], sample().tables)
    measured: dict[str, Any] = {"measurements": survey.measurements, "calibrate": True}
    result = assess(
        *town, households=survey.households, **measured, runner=run.runner.stage(0, 0.4)
    )
    layers = ("receivers", "assessed", "blocks", "summary")
    write_layers(places["result"], {name: getattr(result, name) for name in layers})
    places["report"].write_text(report_html(result), encoding="utf-8")
    write_workbook(result, places["workbook"])
    noise_map = noisemap(town.roads, town.buildings, **measured, runner=run.runner.stage(0.4, 1))
    write_geotiff(noise_map, places["map"], contours=False)
    run.notes, run.numbers, run.lines = result.notes, result.numbers, result.lines
