"""One run of an algorithm: its parameter values in, its outputs out.

Outputs are held back until the work is done, so a failed or cancelled run writes nothing.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ..common.errors import InputError
from ..common.files import replacing
from ..common.messages import tr
from ..common.names import names_beside
from ..common.notes import Notes
from ..common.runner import Runner
from .compat import is_null
from .destinations import check_destinations
from .input_files import whole_geopackage
from .reading import read_frame
from .writing import NewLayer, layer_beside, layer_of

T = TypeVar("T")


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.runner = Runner(lambda done: feedback.setProgress(100 * done), feedback.isCanceled)
        self.results: dict[str, Any] = {}
        self.closing_lines: list[str] = []  # logged last, once everything is written
        self._sources: dict[str, QgsProcessingFeatureSource] = {}
        self._own_frames: dict[str, pd.DataFrame] = {}
        self._paths: dict[str, Path] = {}
        self._layers: dict[str, NewLayer] = {}
        self._files: dict[str, Callable[[Path], None]] = {}
        self._places = check_destinations(algorithm, parameters, context)

    def given(self, name: str) -> bool:
        """Whether an optional parameter or output has a value."""
        value = self.parameters.get(name)
        return not (is_null(value) or (isinstance(value, str) and not value))

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def switch(self, name: str) -> bool:
        return self.algorithm.parameterAsBool(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def choice(self, name: str, options: Sequence[T]) -> T:
        return options[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def path(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def output_path(self, name: str) -> Path:
        """Asked for once, because a temporary output gets a new name each time."""
        if name not in self._paths:
            is_raster = self.algorithm.parameterDefinition(name).type() == "rasterDestination"
            ask = (
                self.algorithm.parameterAsOutputLayer
                if is_raster
                else self.algorithm.parameterAsFileOutput
            )
            self._paths[name] = Path(ask(self.parameters, name, self.context))
        return self._paths[name]

    def fields(self, names: Iterable[str]) -> dict[str, str]:
        """The columns that `<NAME>_FIELD` parameters pick."""
        chosen = {name: f"{name.upper()}_FIELD" for name in names}
        return {name: self.text(key) for name, key in chosen.items() if self.given(key)}

    def source(self, name: str) -> QgsProcessingFeatureSource:
        if name not in self._sources:
            source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
            if source is None:
                raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
            self._sources[name] = source
        return self._sources[name]

    def frame(self, name: str, runner: Runner | None = None, window: Any = None) -> pd.DataFrame:
        runner = runner or Runner(is_cancelled=self.runner.is_cancelled)
        source = self.source(name)
        # Only buildings are so many, and their dates and booleans may stay as SQLite holds them.
        file = (
            whole_geopackage(self.parameters[name], self.context) if name == "BUILDINGS" else None
        )
        frame = read_frame(source, runner, window, file)
        # A layer opened from a path is named after its file, which may hold several.
        _, _, layer = str(self.parameters[name]).partition("|layername=")
        frame.attrs["name"] = layer.split("|")[0] or source.sourceName()
        return frame

    def use_frame(self, name: str, frame: pd.DataFrame) -> pd.DataFrame:
        """Lets a frame that was read without QGIS stand for an input, in `beside` and `crs` too."""
        self._own_frames[name] = frame
        return frame

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        if (crs := getattr(self._own_frames.get(name), "crs", None)) is not None:
            return QgsCoordinateReferenceSystem(crs.to_string())
        return self.source(name).sourceCrs()

    def beside(self, name: str, added: pd.DataFrame, renewed: Sequence[str] = ()) -> NewLayer:
        """The features of an input whose ids index `added`, with its columns appended."""
        if (frame := self._own_frames.get(name)) is None:
            return layer_beside(self.source(name), added, renewed)
        frame = frame.drop(columns=list(renewed), errors="ignore")
        texts = [
            c for c in frame.columns if c.lower() == "fid" and frame[c].dtype.kind not in "iuf"
        ]
        kept = frame.loc[added.index].rename(
            columns=names_beside(frame.columns, [*added.columns, *texts])
        )
        joined = pd.concat([kept, added], axis=1)
        if "geometry" not in frame:
            return layer_of(joined)
        kind = frame.geom_type.dropna().iloc[0].removeprefix("Multi")
        return layer_of(joined, f"Multi{kind}", self.crs(name))

    def log(self, notes: Notes) -> None:
        for note in notes:
            (self.feedback.pushWarning if note.warning else self.feedback.pushInfo)(str(note))

    def output(self, name: str, make: Callable[[], NewLayer]) -> None:
        """A layer, made only if it is asked for."""
        if self.given(name):
            self._layers[name] = make()

    def output_file(self, name: str, write: Callable[[Path], None]) -> None:
        """A file, written only if it is asked for. It replaces an old one whole or not at all."""
        if self.given(name):
            self._files[name] = write

    def finish(self) -> dict[str, Any]:
        self.runner.check()
        with replacing() as staged:
            for name, write in self._files.items():
                write(staged(self.output_path(name)))
                self.results[name] = str(self.output_path(name))
            self.runner.check()
            self._write_layers()
        self.feedback.setProgress(100)
        for line in self.closing_lines:
            self.feedback.pushInfo(line)
        return self.results

    def _write_layers(self) -> None:
        new_files = [place.path for place in self._places.values() if not place.path.exists()]
        try:
            for name, layer in self._layers.items():
                self._write_layer(name, layer)
        except (InputError, QgsProcessingException):
            for path in new_files:
                path.unlink(missing_ok=True)
            raise

    def _write_layer(self, name: str, layer: NewLayer) -> None:
        sink, self.results[name] = self.algorithm.parameterAsSink(
            self.parameters,
            name,
            self.context,
            layer.fields,
            layer.wkb_type,
            layer.crs,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        if sink is None:
            raise InputError(self.algorithm.invalidSinkError(self.parameters, name))
        features = iter(layer.features)
        while batch := list(itertools.islice(features, 500)):
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise InputError(
                    tr(
                        "{output} could not be written: {reason} Try a new GeoPackage file.",
                        output=name,
                        reason=sink.lastError(),
                    )
                )
        sink.flushBuffer()
