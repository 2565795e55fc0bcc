"""One run of a subcommand: its files in and out, and what it has to say."""

from __future__ import annotations

import argparse
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..common.errors import InputError
from ..common.files import Staging, with_companions
from ..common.messages import tr
from ..common.notes import Notes, by_weight
from ..common.options import ELEVATION, FILE, TEXT, Input
from ..common.runner import Runner
from ..library.job import ENDINGS, GEOPACKAGE, RASTER, Job, Output

LAYER_FILES = (".gpkg", ".shp", ".geojson", ".fgb", ".csv")
_USUAL_LAYERS = {"before": "receivers", "after": "receivers"}


def bundled(job: Job) -> list[Output]:
    """The outputs that share one GeoPackage: the layers of an assessment, if there are several."""
    layers = [output for output in job.outputs if output.kind not in ENDINGS]
    return layers if job.group in ("assessment", "studies") and len(layers) > 1 else []


class Source:
    """The type of an argument that names an input: FILE, or FILE:LAYER."""

    def __init__(self, text: str) -> None:
        file, _, layer = text.rpartition(":")
        named = not Path(text).exists() and Path(file).is_file()
        self.path = Path(file if named else text)
        self.layer = layer if named else None


class Run:
    def __init__(self, arguments: argparse.Namespace, runner: Runner, staged: Staging) -> None:
        self.arguments, self.runner, self._staged = arguments, runner, staged
        self.numbers: dict[str, Any] = {}
        self.lines: list[str] = []
        self.notes = Notes()
        self.outputs: dict[str, Path] = {}
        self.exit_code = 0
        self._inputs = {n: v for n, v in vars(arguments).items() if isinstance(v, Source)}
        self._protected = {name: source.path for name, source in self._inputs.items()}
        for source in self._inputs.values():
            if not source.path.exists():
                raise InputError(tr("There is no file {path}. Check the path.", path=source.path))

    def carry_out(self, job: Job) -> None:
        from ..library.outcome import beside
        from ..library.writing.cells import plain_number
        from .layers import write_layers

        values = {one.name: getattr(self.arguments, one.name) for one in job.options}
        job.check(values)
        places = self._places(job)
        values |= {"fields": self._chosen_fields()} if job.fields else {}
        values |= {i.name: self._read(i, values) for i in job.inputs if i.name in self._inputs}
        values |= self._whole_files(job)
        result = job.call({**values, "runner": self.runner.stage(0.05, 0.9)})
        places = [(output, place) for output, place in places if output.is_in(result)]

        def made(output: Output) -> Any:
            content, renewed = job.made(output, result, values), getattr(result, "renewed", ())
            return beside(values[output.beside], content, renewed) if output.beside else content

        for output, place in places:
            if output.kind == RASTER:
                from .raster import write_geotiff

                write_geotiff(result, place, any(other.name == "contours" for other, _ in places))
            elif output.kind in ENDINGS:
                content = made(output)
                place.write_bytes(content.encode() if isinstance(content, str) else content)
            else:
                write_layers(place, {output.layer or output.name: made(output)})
        if not places and job.inputs and job.inputs[0].kind == TEXT:
            self.lines.append(made(job.outputs[0]).to_string(index=False))
        self._staged.last_steps += filter(None, [getattr(result, "last_step", None)])
        self.runner.report(1)
        self.notes = by_weight(result.notes)
        self.numbers = {name: plain_number(value) for name, value in result.numbers.items()}
        self.lines += job.closing_lines(result)
        self.exit_code = int(result.numbers.get("error", 0) > 0)

    def _whole_files(self, job: Job) -> dict[str, Path]:
        files = {
            i.name: getattr(self.arguments, i.name) for i in job.inputs if i.kind == GEOPACKAGE
        }
        return {name: path for name, path in files.items() if path}

    def _places(self, job: Job) -> list[tuple[Output, Path]]:
        self._protected |= self._whole_files(job)
        package = self.destination("output", (".gpkg",)) if bundled(job) else None
        places = [
            (output, self.destination(output.name, ENDINGS.get(output.kind, LAYER_FILES)))
            if output not in bundled(job)
            else (output, (output.layer or output.name) in self.arguments.layers and package)
            for output in job.outputs
        ]
        return [(output, place) for output, place in places if place]

    def _chosen_fields(self) -> dict[str, str]:
        pairs = [text.partition("=") for text in self.arguments.field]
        for name, _, column in pairs:
            if not column:
                raise InputError(tr("Write --field {name} as NAME=COLUMN.", name=name))
        return {name.lower(): column for name, _, column in pairs}

    def _read(self, one: Input, values: Mapping[str, Any]) -> Any:
        from ..inputs.sources.formats import TABLE_SUFFIXES, osm_layer
        from ..library.table_files import read_input_table
        from .layers import read_layer

        path, layer = self._inputs[one.name].path, self._inputs[one.name].layer
        if one.kind in (FILE, ELEVATION):
            return path
        drawn = one.kind != TEXT and path.with_suffix(".prj").exists()  # a CSV file with WKT
        if one.may_be_table and path.suffix.lower() in TABLE_SUFFIXES and not drawn:
            return read_input_table(one, path, layer, values.get("fields", {}))
        usual = osm_layer(path, one.kind) or _USUAL_LAYERS.get(one.name, one.name)
        return read_layer(path, layer, usual)

    def destination(self, name: str, suffixes: Sequence[str]) -> Any:
        """Where to write the output that this argument names, if any; it moves there at the end."""
        if (path := getattr(self.arguments, name, None)) is None:
            return None
        if path.suffix.lower() not in suffixes:
            raise InputError(
                tr(
                    "{path} must end in one of: {suffixes}.",
                    path=path,
                    suffixes=", ".join(suffixes),
                )
            )
        taken = {**self._protected, **self.outputs}
        for other, used in taken.items():
            if path.resolve() == used.resolve() or (
                used.exists() and any(map(used.samefile, with_companions(path)))
            ):
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=name,
                        other=other,
                        path=path,
                    )
                )
        self.outputs[name] = path
        return self._staged(path, name)
