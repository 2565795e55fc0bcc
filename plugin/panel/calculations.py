"""The panel's calls of the library, which run in the background."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from qgis.core import QgsCoordinateReferenceSystem

from ...assessment.years import fiscal_year
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.town import read_town
from ...library.ledger.records import COUNTED, ledger_years, recorded_year
from ...library.mapping.assess import assess
from ...library.mapping.jobs import ASSESS
from ...library.mapping.study import split_options
from ...library.preparation.jobs import CHECK
from ...library.writing.geopackage import write_geopackage
from ...processing.parameters import key_of
from ...processing.writing.features import NewLayer, layer_of
from ...reports.assessment.checks import checks
from .outcomes import Assessed, Checked, Place, Problem
from .project_layers import unused

_TALL = 4  # floors
_MOST_LISTED = 200  # features of one problem


def checked(arguments: dict[str, Any], runner: Runner) -> Checked:
    found = CHECK.call({**arguments, "runner": runner.stage(0.1, 0.7)}).problems
    found = found.assign(shape=_in_degrees(found), layer=found["layer"].fillna(""))
    problems = []
    for (severity, layer, text), rows in found.groupby(
        ["severity", "layer", "problem"], sort=False
    ):
        rows = rows[rows["feature"].notna()]
        said = f"{layer}: {text}" if layer else text
        places = [
            Place(_feature_label(row), row["shape"])
            for row in rows[:_MOST_LISTED].to_dict("records")
        ]
        places += [Place(f"… +{len(rows) - _MOST_LISTED:,}", None)] * (len(rows) > _MOST_LISTED)
        problems.append(Problem(severity, said, places))
    if (found["severity"] == "error").any():
        return Checked(problems)
    runner.report(0.7)
    reading, settings = split_options(arguments)
    buildings = read_town(Layers(**reading), settings, Notes()).buildings
    dwellings = buildings["dwellings"]
    tall = dwellings[buildings["floors"] >= _TALL].sum()
    return Checked(problems, float(tall / max(dwellings.sum(), 1)))


def _feature_label(row: dict[str, Any]) -> str:
    value = f"{row['field']} = {row['value']}" if pd.notna(row["value"]) else ""
    return f"#{row['feature']}  {value}".strip()


def _in_degrees(frame: Any) -> Any:
    """Each row's WKB, or None."""
    return None if frame.crs is None else shapely.to_wkb(np.asarray(frame.geometry.to_crs(4326)))


def assessed(arguments: dict[str, Any], ledger: str | None, runner: Runner) -> Assessed:
    """With a ledger, buildings that have not changed keep their dwellings, as in the record."""
    earlier = None
    if ledger and (years := [y for y in ledger_years(ledger) if y < (arguments["year"] or 0)]):
        earlier = recorded_year(ledger, years[-1]).table(COUNTED)
    result = assess(**arguments, earlier_buildings=earlier, runner=runner.stage(0.1, 0.95))
    problems = []
    for row in checks(result).query("warning").to_dict("records"):
        shapes = [] if row["geometry"] is None else row["geometry"].geoms
        named = (
            row["features"] if len(row["features"]) == len(shapes) else range(1, len(shapes) + 1)
        )
        places = [Place(f"#{n}", one.wkb) for n, one in zip(named[:_MOST_LISTED], shapes)]
        text = " — ".join(one for one in (row["problem"], row["remedy"]) if pd.notna(one))
        problems.append(Problem("warning", text, places))
    return summed_up(result, arguments, result.numbers, problems)


def summed_up(result: Any, arguments: dict, numbers: dict, problems: list[Problem]) -> Assessed:
    footprints = result.input_buildings.geometry.iloc[result.worst.index]
    if not footprints.geom_type.isin(["Polygon", "MultiPolygon"]).all():  # outlines from CAD
        read = result.buildings.drop_duplicates("input_row").set_index("input_row")
        footprints = read.geometry.loc[result.worst.index].to_crs(footprints.crs)
    table = result.worst.assign(geometry=shapely.force_2d(np.asarray(footprints)))
    layer = layer_of(table, "MultiPolygon", qgis_crs(footprints.crs))
    year, listed = fiscal_year(result.scene), _corrections(result)
    return Assessed(result, arguments, numbers, year, layer, problems, listed)


def _corrections(result: Any) -> list[Place]:
    from .review import corrections_of, in_words

    frame = corrections_of(result)
    shapes = _in_degrees(frame)
    return [Place(in_words(row), shapes[n]) for n, row in enumerate(frame.to_dict("records"))]


def qgis_crs(crs: Any) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(crs.to_string())


def document(found: Assessed, name: str, path: Path) -> Path:
    """The output of `assess` with this name, without calculating again."""
    output = next(one for one in ASSESS.outputs if one.name == name)
    made = ASSESS.made(output, found.result, found.arguments)
    path.write_bytes(made.encode() if isinstance(made, str) else made)
    return path


def next_year(ledger: Path, runner: Runner) -> tuple[dict[str, Any], dict[str, Path]]:
    """The last year's choices, and copies of its layers, in a new folder beside the ledger."""
    record, years = recorded_year(ledger), ledger_years(ledger)
    folder = unused(ledger.with_name(f"{ledger.stem}_{record.year + 1}_inputs"))
    folder.mkdir()
    arguments = record.arguments(folder)
    fields = arguments.get("fields") or {}
    values: dict[str, Any] = {f"{name.upper()}_FIELD": column for name, column in fields.items()}
    for option in ASSESS.options:
        if (value := arguments.get(option.name)) is not None:
            values[key_of(option)] = list(option.choices).index(value) if option.choices else value
    layers = {}
    for number, one in enumerate(ASSESS.inputs):
        runner.report(number / len(ASSESS.inputs))
        given = arguments.get(one.name)
        values[key_of(one)] = ""
        if isinstance(given, pd.DataFrame) and one.kind == "file":
            given.to_csv(path := folder / f"{one.name}.csv", index=False)
            values[key_of(one)] = str(path)
        elif isinstance(given, pd.DataFrame):
            if one.name == "measurements":
                given = _dated(given, fields.get("meas_year"), record.year)
            layers[key_of(one)] = write_frame(given, folder / f"{one.name}.gpkg")
        elif given is not None:
            values[key_of(one)] = str(given)
    return values | {"LEDGER": str(ledger), "YEAR": record.year + 1, "years": years}, layers


def _dated(measurements: pd.DataFrame, column: str | None, year: int) -> pd.DataFrame:
    """A measurement without a year would pass for a new one in every later year."""
    named = (name for name in measurements if str(name).lower() == "year" or "年度" in str(name))
    column = column or next(named, "year")
    if column not in measurements or measurements[column].isna().all():
        return measurements.assign(**{column: year})
    known = measurements[column]
    if known.dtype.kind in "iuf":
        return measurements.assign(**{column: known.fillna(year)})
    return measurements.assign(**{column: known.fillna("").replace("", str(year))})


def write_frame(frame: Any, path: Path) -> Path:
    table = pd.DataFrame(frame).drop(columns=["geometry", "fid"], errors="ignore")
    if getattr(frame, "crs", None) is None:
        write_geopackage(path, path.stem, table)
    else:
        shapes, kind = np.asarray(frame.geometry), "" if len(frame) else "POINT"
        write_geopackage(path, path.stem, table, shapes, frame.crs.to_string(), geometry_type=kind)
    return path


def points_layer(frame: Any) -> NewLayer:
    return layer_of(frame, "Point", qgis_crs(frame.crs))
