"""Where the outputs go, and the check that they harm nothing."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...common.errors import InputError
from ...common.files import in_use
from ...common.messages import tr
from ...library.job import ENDINGS, RASTER
from ..reading.files import elevation_file, file_and_layer, source_of

_LAYER_IN_FILE = re.compile(r"ogr:dbname='(.+?)' +table=\"(.+?)\"")
_SHAPEFILE = {".shp", ".shx", ".dbf", ".prj", ".cpg"}  # the files of one layer
_DATABASE = re.compile(r"\w{3,}:")  # longer than a drive letter


@dataclass(frozen=True)
class Place:
    path: Path
    layer: str | None = None  # None stands for the whole file
    appended: bool = False  # to a layer's own features
    driver: str = "GPKG"  # of a layer

    @property
    def is_staged(self) -> bool:
        """Whether it can be written elsewhere first. If not, QGIS writes it in place."""
        return not self.appended and (self.layer is None or self.path.suffix.lower() == ".gpkg")

    @property
    def keeps_file(self) -> bool:
        """Whether it is only a part of a file that exists."""
        return (self.appended or self.layer is not None) and self.path.exists()

    @property
    def address(self) -> str:
        return str(self.path) if self.layer is None else f"{self.path}|layername={self.layer}"

    def overlaps(self, other: Place) -> bool:
        mine, theirs = self.path.resolve(), other.path.resolve()
        if {mine.suffix.lower(), theirs.suffix.lower()} <= _SHAPEFILE:
            mine = mine.with_suffix(theirs.suffix)
        same_file = mine.samefile(theirs) if mine.exists() and theirs.exists() else mine == theirs
        if None in (self.layer, other.layer):
            return same_file
        return same_file and str(self.layer).lower() == str(other.layer).lower()


def destination_of(parameter: Any, value: Any, context: QgsProcessingContext) -> Place | None:
    """None for an output that is skipped, temporary or in a database."""
    appended = False
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value, appended = value.sink, value.useRemapping()
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT"):
        return None
    if found := _LAYER_IN_FILE.match(value):
        return Place(Path(found[1]), found[2], appended)
    if _DATABASE.match(value) or value.startswith("/vsi"):
        return None
    path = Path(value.split("|")[0])
    if not path.suffix:
        path = path.with_name(f"{path.name}.{parameter.defaultFileExtension()}")
    if parameter.type() != "sink":
        return Place(path)
    driver = QgsVectorFileWriter.driverForExtension(path.suffix[1:].lower()) or "GPKG"
    layer = value.partition("|layername=")[2].split("|")[0] if driver == "GPKG" else None
    return Place(_as_written(path, driver), layer or None, appended, driver)


def _as_written(path: Path, driver: str) -> Path:
    """QGIS adds its driver's own ending to any other, and GDAL writes .shp in lower case."""
    suffix, known = path.suffix.lower(), QgsVectorFileWriter.MetaData()
    if suffix in (".shp", ".dbf"):
        return path.with_suffix(".shp")
    if QgsVectorFileWriter.driverMetadata(driver, known) and suffix[1:] not in known.ext.split():
        return path.with_name(f"{path.name}.{known.ext.split()[0]}")
    return path


def loaded_from(place: Place, context: QgsProcessingContext) -> list[Any]:
    """The project's layers that an output replaces. For the main thread only."""
    layers = context.project().mapLayers().values() if context.project() else ()
    sources = (
        (layer, *file_and_layer(layer if isinstance(layer, QgsVectorLayer) else layer.source()))
        for layer in layers
        if layer.providerType() in ("ogr", "gdal", "delimitedtext")
    )
    return [
        layer
        for layer, path, name in sources
        # By the name first, because asking a shared folder about each layer takes long.
        if path and path.stem.lower() == place.path.stem.lower()
        if place.overlaps(Place(path, name))
    ]


def check_destinations(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict,
    context: QgsProcessingContext,
    protected: Iterable[tuple[str, Place]],
) -> dict[str, Place]:
    """The files that the outputs go to, by parameter name. None may overlap what is `protected`."""
    taken = list(protected)
    outputs = {}
    for parameter in algorithm.destinationParameterDefinitions():
        name = parameter.name()
        if (place := destination_of(parameter, parameters.get(name), context)) is None:
            continue
        _check_ending(parameter, place.path)
        for other, occupied in taken:
            if place.overlaps(occupied):
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=name,
                        other=other,
                        path=place.path,
                    )
                )
        if not place.appended and any(one.isEditable() for one in loaded_from(place, context)):
            raise in_use(place.path)
        outputs[name] = place
        taken.append((name, place))
    return outputs


def _check_ending(parameter: Any, path: Path) -> None:
    """A page saved as .pdf, or a workbook as .csv, would not open."""
    if parameter.type() == "sink":
        return
    usual = f".{parameter.defaultFileExtension()}"
    endings = next((known for known in ENDINGS.values() if usual in known), ENDINGS[RASTER])
    if path.suffix.lower() not in endings:
        raise InputError(
            tr(
                "Give {output} a name that ends in {ending}.",
                output=parameter.name(),
                ending=endings[0],
            )
        )


def layer_place(value: Any, context: QgsProcessingContext) -> Place | None:
    path, layer = file_and_layer(source_of(value, context))
    return Place(path.resolve(), layer) if path is not None and os.path.exists(path) else None


def input_places(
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
        elif isinstance(parameter, QgsProcessingParameterRasterLayer):
            if os.path.exists(ground := elevation_file(parameters[name], context)):
                places[name] = Place(ground)
        elif parameter.type() in ("source", "vector") and (
            place := layer_place(parameters[name], context)
        ):
            places[name] = place
    return places
