"""One run of an algorithm. Outputs are held back until the work is done, so that a failed or
cancelled run writes nothing."""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..common import messages
from ..common.files import Staging, replacing, try_destination
from ..common.messages import Text, tr
from ..common.notes import Notes, by_weight
from ..common.options import LINES, POINTS, POLYGONS
from ..common.runner import Runner
from ..inputs.layers.roads.choice import are_assessed
from ..inputs.tables.table import Table
from ..library.job import ENDINGS, RASTER, Job, Output
from ..library.outcome import beside
from ..library.writing.cells import plain_number
from .parameters import key_of
from .reading.arguments import SHOWN, Arguments
from .request import Request
from .writing.features import NewLayer, layer_beside, layer_of
from .writing.layers import LayerWriter

_WKB_TYPES = {POINTS: "Point", LINES: "LineString", POLYGONS: "Polygon"}
_MULTIPART = int(shapely.GeometryType.MULTIPOINT)  # the first such type


class Run:
    def __init__(self, algorithm: Any, request: Request, context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.request = algorithm, request.parameters, request
        self.context, self.feedback = context, feedback
        self.job: Job = algorithm.job
        self.runner = Runner(lambda done: feedback.setProgress(100 * done), feedback.isCanceled)
        self.results: dict[str, Any] = {}
        # In a model, a later step that fails puts back what this one replaced.
        self.kept: list[Staging] | None = request.model.written if request.model else None
        self._arguments = Arguments(request, feedback)

    def carry_out(self) -> dict[str, Any]:
        job, arguments = self.job, self._arguments
        wanted = [output for output in job.outputs if self.request.given(key_of(output))]
        files = {output.name: self._path(output) for output in wanted if output.kind in ENDINGS}
        for key, place in {**self.request.model_places, **self.request.places}.items():
            try_destination(place.path, key, whole=not place.keeps_file)
        values = arguments.read(self.runner.stage(0, 0.2))
        result = job.call({**values, "runner": self.runner.stage(0.2, 0.9)})
        for note in by_weight(result.notes):
            (self.feedback.pushWarning if note.warning else self.feedback.pushInfo)(str(note))
        for output in [one for one in wanted if not one.is_in(result)]:
            wanted.remove(output)
            keys = {"output": key_of(output), "input": output.needs.upper()}
            self.feedback.pushWarning(tr("{output} needs {input}, and was not written.", **keys))
        if not (wanted or job.numbers):
            names = ", ".join(map(key_of, job.outputs))
            self.feedback.pushWarning(tr("Nothing was written. Name {outputs}.", outputs=names))

        with contextlib.ExitStack() as stack, replacing(self.kept) as staged:
            for output in wanted:
                if path := files.get(output.name):
                    self._write_file(output, result, staged(path, key_of(output)))
                    self.results[key_of(output)] = str(path)
            layers = {key_of(o): self._layer(o, result) for o in wanted if o.name not in files}
            (writer := LayerWriter(self, staged, stack)).write(layers)
            staged.last_steps += filter(None, [getattr(result, "last_step", None)])
        self.results |= writer.results
        writer.announce()
        self.feedback.setProgress(100)
        for line in job.closing_lines(result):
            self.feedback.pushInfo(line)
        for name, number in job.named_numbers.items():
            self.results[number.parameter or name.upper()] = plain_number(result.numbers.get(name))
        return self.results

    def _path(self, output: Output) -> Path:
        kind = "OutputLayer" if output.kind == RASTER else "FileOutput"
        ask = getattr(self.algorithm, f"parameterAs{kind}")
        return Path(ask(self.parameters, key_of(output), self.context))

    def _write_file(self, output: Output, result: Any, path: Path) -> None:
        arguments = self._arguments
        if output.kind == RASTER:
            from .writing.raster import write_geotiff

            write_geotiff(result, path, result.crs.to_wkt(), self.request.given("CONTOURS"))
            return
        with messages.language(self.request.language or messages.current_language()):
            made = self.job.made(output, result, arguments.values)
        path.write_bytes(made.encode() if isinstance(made, str) else made)

    def _with_selection(self, output: Output, added: pd.DataFrame) -> pd.DataFrame:
        """Roads that serve a later step keep the lines that are heard but were not selected, and
        say in a last column which to count. Any other output has only the selected lines."""
        values, own = self._arguments.values, self._arguments.frames["roads"]
        table = Table(values["roads"], Text("Roads"), values.get("fields", {}), Notes())
        given = (values["roads"][SHOWN] == "yes")[added.index]
        if output.name != "output":
            return added[given]
        column = table.column_name("assessed")
        counted = pd.Series(are_assessed(table), table.frame.index)
        heard = added[given | added.notna().any(axis=1)]
        return heard.assign(**{column if column in own else "assessed": counted[heard.index]})

    def _layer(self, output: Output, result: Any) -> NewLayer:
        arguments, renewed = self._arguments, getattr(result, "renewed", ())
        frame = self.job.made(output, result, arguments.values)
        if output.beside == "roads" and SHOWN in arguments.values["roads"]:
            frame = self._with_selection(output, frame)
            renewed = [*renewed, *frame.columns[-1:]] if output.name == "output" else renewed
        if (source := arguments.sources.get(output.beside)) is not None:
            return layer_beside(*source, arguments.frames[output.beside], frame, renewed)
        if output.beside:
            frame = beside(arguments.frames[output.beside], frame, renewed)
        if "geometry" not in frame:
            return layer_of(frame)
        types = shapely.get_type_id(np.asarray(frame["geometry"]))
        first = frame["geometry"].iloc[np.argmax(types >= 0)] if (types >= 0).any() else None
        kind = _WKB_TYPES.get(output.kind) or first.geom_type.removeprefix("Multi")  # type: ignore[union-attr]
        several = (types >= _MULTIPART).any() if first is not None else output.kind == POLYGONS
        kind += "Z" * (first is not None and output.kind == POINTS and first.has_z)
        return layer_of(frame, f"Multi{kind}" if several else kind, arguments.crs_of(frame))
