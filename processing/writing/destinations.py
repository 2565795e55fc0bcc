"""Checks, before any work is done, that the outputs can be written and harm nothing."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProperty,
)

from ...common.errors import InputError
from ...common.messages import tr
from ..reading.files import file_and_layer, source_of

_LAYER_IN_FILE = re.compile(r"ogr:dbname='(.+?)' +table=\"(.+?)\"")
_SHAPEFILE = {".shp", ".shx", ".dbf", ".prj", ".cpg"}  # the files of one layer
_DATABASE = re.compile(r"\w{3,}:")  # longer than a drive letter


@dataclass(frozen=True)
class Place:
    path: Path
    layer: str | None = None  # None stands for the whole file

    def overlaps(self, other: Place) -> bool:
        mine, theirs = self.path, other.path
        if {mine.suffix.lower(), theirs.suffix.lower()} <= _SHAPEFILE:
            mine = mine.with_suffix(theirs.suffix)
        same_file = mine.samefile(theirs) if mine.exists() and theirs.exists() else mine == theirs
        if None in (self.layer, other.layer):
            return same_file
        return same_file and str(self.layer).lower() == str(other.layer).lower()


def destination_of(parameter: Any, value: Any, context: QgsProcessingContext) -> Place | None:
    """None for an output that is skipped, temporary or in a database."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT"):
        return None
    if found := _LAYER_IN_FILE.match(value):
        return Place(Path(found[1]).resolve(), found[2])
    if _DATABASE.match(value) or value.startswith("/vsi"):
        return None
    path = Path(value.split("|")[0])
    return Place(
        (
            path if path.suffix else path.with_suffix(f".{parameter.defaultFileExtension()}")
        ).resolve()
    )


def check_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict, context: QgsProcessingContext
) -> dict[str, Place]:
    """The files that the outputs go to, by parameter name."""
    taken = _input_places(algorithm, parameters, context)
    outputs = {}
    for parameter in algorithm.destinationParameterDefinitions():
        name = parameter.name()
        if (place := destination_of(parameter, parameters.get(name), context)) is None:
            continue
        for other, occupied in taken.items():
            if place.overlaps(occupied):
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=name,
                        other=other,
                        path=place.path,
                    )
                )
        target = place.path if place.path.exists() else place.path.parent
        if place.path.is_dir() or not place.path.parent.is_dir() or not os.access(target, os.W_OK):
            raise InputError(
                tr(
                    "{output} cannot be written to {path}. Choose a file in a folder that exists "
                    "and that you may write to.",
                    output=name,
                    path=place.path,
                )
            )
        taken[name] = outputs[name] = place
    return outputs


def _input_places(
    algorithm: QgsProcessingAlgorithm, parameters: dict, context: QgsProcessingContext
) -> dict[str, Place]:
    places = {}
    for parameter in algorithm.parameterDefinitions():
        name = parameter.name()
        if not parameters.get(name):
            continue
        if isinstance(parameter, QgsProcessingParameterFile):
            places[name] = Place(
                Path(algorithm.parameterAsFile(parameters, name, context)).resolve()
            )
        elif isinstance(parameter, QgsProcessingParameterFeatureSource):
            path, layer = file_and_layer(source_of(parameters[name], context))
            if path is not None and os.path.exists(path):
                places[name] = Place(path.resolve(), layer)
    return places
