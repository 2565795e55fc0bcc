"""Sends a run's layers to where the user wants them: files, layers of a GeoPackage, or sinks."""

from __future__ import annotations

import codecs
import contextlib
import itertools
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...common.errors import InputError
from ...common.files import Staging, cut_short
from ...common.messages import tr
from ...common.names import short_names
from ...common.runner import Runner
from ...library.writing.cells import check_flatgeobuf, check_shapefile_table
from ...library.writing.gdal_errors import failures_raised
from ...library.writing.geopackage import write_geopackage
from ...library.writing.text_table import write_csv
from ..compat import holds_bytes, kind_of_field
from ..reading.features import crs_text
from .additions import adding_layers, keep_layers
from .destinations import Place
from .features import NewLayer

_OWN_NUMBERS = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
_PLAIN_SHAPES = ("POINT", "LINESTRING", "POLYGON")
_BATCH = 500
_NARROWEST, _WIDEST = 24, 254  # bytes of text in a shapefile


class LayerWriter:
    """Files are only staged. `stack` must outlast the staging, whose last steps commit to it."""

    def __init__(self, run: Any, staging: Staging, stack: contextlib.ExitStack) -> None:
        self._algorithm, self._parameters = run.algorithm, run.parameters
        self._context: QgsProcessingContext = run.context
        self._places: dict[str, Place] = run.request.places
        self._runner: Runner = run.runner
        self._staging, self._stack, self._in_model = staging, stack, run.kept is not None
        self._additions: dict[Path, Path] = {}  # for each GeoPackage that stays, its new layers
        self.results: dict[str, str] = {}

    def write(self, layers: dict[str, NewLayer]) -> None:
        files = {key: p for key in layers if (p := self._places.get(key)) and p.is_staged}
        for key, place in files.items():
            self._runner.check()
            self._write_file(key, layers[key], place)
            bare = place.path.suffix == ".shp" and layers[key].shapes is None  # only a table
            self.results[key] = str(place.path.with_suffix(".dbf")) if bare else place.address
        self._runner.check()
        for target, new in self._additions.items():
            self._add_layers(new, target)
        for key in layers.keys() - files.keys():
            self._staging.last_steps.insert(0, lambda key=key: self._fill_sink(key, layers[key]))  # type: ignore[misc]

    def announce(self) -> None:
        """Asks QGIS to load the files that the user wants to see, as a sink does for itself."""
        for key, address in self.results.items():
            wish = self._parameters[key]
            if getattr(wish, "destinationProject", None) is None:
                continue
            if not self._context.willLoadLayerOnCompletion(address):
                name = wish.destinationName
                name = name or self._algorithm.parameterDefinition(key).description()
                hint = QgsProcessingUtils.LayerHint.Vector
                details = QgsProcessingContext.LayerDetails(
                    name, wish.destinationProject, key, hint
                )
                self._context.addLayerToLoadOnCompletion(address, details)

    def _add_layers(self, new: Path, target: Path) -> None:
        staging, scratch = self._staging, self._staging.scratch(target)
        undoable = self._in_model or len(self._additions) > 1  # more may fail after the commit
        put_back = [keep_layers(new, target, scratch)] if undoable else []
        staging.last_steps.append(self._stack.enter_context(adding_layers(new, target)))
        staging.last_steps.append(lambda: staging.undo_steps.extend(put_back))

    def _write_file(self, key: str, layer: NewLayer, place: Place) -> None:
        target, encoding = place.path.resolve(), _encoding(self._parameters[key])
        if place.keeps_file:
            path = self._additions[target] = self._staging.scratch(target).folder / "layers.gpkg"
        else:
            path = self._staging(target, key)
        name, suffix = place.layer or place.path.stem, place.path.suffix.lower()
        check_flatgeobuf(path, [None] * len(layer.table) if layer.shapes is None else layer.shapes)
        if suffix == ".csv":
            try:
                write_csv(path, layer.table, _codec(encoding))
            except (UnicodeError, LookupError):
                raise InputError(
                    tr(
                        "{output} has characters that {encoding} lacks. Choose UTF-8 for it.",
                        output=key,
                        encoding=encoding,
                    )
                ) from None
        elif not (suffix == ".gpkg" and _in_bulk(path, name, layer)):
            self._through_qgis(key, path, name, layer, encoding)

    def _through_qgis(self, key: str, path: Path, name: str, layer: NewLayer, code: str) -> None:
        if self._places[key].driver not in ("GPKG", "SQLite"):
            layer = layer.with_text(holds_bytes)
        options, fields = QgsVectorFileWriter.SaveVectorOptions(), layer.fields
        options.driverName = self._places[key].driver
        options.layerName, options.fileEncoding = name, code
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
        if path.exists():
            again = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            options.actionOnExistingFile = again
        if options.driverName == "ESRI Shapefile":
            fields = _for_shapefile(layer, _codec(code))
        context = self._context.transformContext()
        writer = QgsVectorFileWriter.create(
            str(path), fields, layer.wkb_type, layer.crs, context, options, _OWN_NUMBERS
        )
        try:
            if writer.hasError():
                raise _failed(key, writer.errorMessage())
            if reason := _filled(writer, layer):
                raise _failed(key, reason)
        finally:
            with failures_raised():
                del writer  # closes the file, also when a traceback holds on to this frame
        _read_back(path, name, layer, options.driverName)

    def _fill_sink(self, key: str, layer: NewLayer) -> None:
        sink, self.results[key] = self._algorithm.parameterAsSink(
            *(self._parameters, key, self._context),
            *(layer.fields, layer.wkb_type, layer.crs, _OWN_NUMBERS),
        )
        if sink is None:
            raise InputError(self._algorithm.invalidSinkError(self._parameters, key))
        if reason := _filled(sink, layer):
            raise _failed(key, reason)


def _encoding(wish: Any) -> str:
    """QGIS's default is the system's, which no file can name."""
    options = wish.createOptions if isinstance(wish, QgsProcessingOutputLayerDefinition) else {}
    chosen = str(options.get("fileEncoding") or "System")
    return "UTF-8" if chosen.lower() == "system" else chosen


def _codec(encoding: str) -> str:
    """Windows means its own, larger set by Shift_JIS."""
    try:
        name = codecs.lookup(encoding).name
    except LookupError:
        name = "cp932" if "31j" in encoding.lower() else "utf-8"
    return "cp932" if name == "shift_jis" else name


def _in_bulk(path: Path, name: str, layer: NewLayer) -> bool:
    """False, with nothing written, for a layer whose shapes or fields only QGIS can keep."""
    kinds = [kind_of_field(field) for field in layer.fields]
    shape = QgsWkbTypes.displayString(QgsWkbTypes.flatType(layer.wkb_type)).upper()
    plain = layer.shapes is None or shape.removeprefix("MULTI") in _PLAIN_SHAPES
    if not (layer.exact and plain and all(kinds)):
        return False
    kept = [n for n, field in enumerate(layer.fields) if field.name().lower() != "fid"]
    table = layer.table if len(kept) == len(kinds) else layer.table.iloc[:, kept]  # which copies
    write_geopackage(
        *(path, name, table, layer.shapes, crs_text(layer.crs)),
        geometry_type=shape,
        kinds=[kinds[place] for place in kept],
    )
    return True


def _read_back(path: Path, name: str, layer: NewLayer, driver: str) -> None:
    if not (len(layer.table) and gdal.GetDriverByName(driver).GetMetadataItem(gdal.DCAP_OPEN)):
        return  # some formats cannot be opened when they are empty, and some never
    if driver == "SQLite":
        return  # whose commit tells of a failed write, and whose plain tables GDAL does not list
    check_shapefile_table(path, len(layer.table))
    written = set(path.parent.iterdir())
    try:
        with failures_raised():
            count = _count(path if path.exists() else path.with_suffix(".dbf"), name)
    except OSError:
        count = 0
    for file in set(path.parent.iterdir()) - written:
        file.unlink()  # what GDAL noted while it read
    if count < len(layer.table):
        raise cut_short(path)


def _count(path: Path, name: str) -> int:
    """By reading every feature: a header's count says only what was meant to follow."""
    if (file := gdal.OpenEx(str(path), gdal.OF_VECTOR)) is None:
        return 0
    named = file.GetLayerByName(name)
    layers = map(file.GetLayerByIndex, range(file.GetLayerCount())) if named is None else [named]
    return sum(1 for one in layers for _ in one)


def _for_shapefile(layer: NewLayer, codec: str) -> QgsFields:
    """GDAL would cut a name in mid-character, and QGIS give every text 255 bytes."""
    fields, names = QgsFields(), short_names(layer.fields.names(), encoding=codec)
    for field, name, (_, column) in zip(map(QgsField, layer.fields), names, layer.table.items()):
        field.setName(name)
        if kind_of_field(field) == "s":
            sizes = (len(text.encode(codec, "replace")) for text in set(map(str, column)))
            field.setLength(min(max(_NARROWEST, field.length(), *sizes), _WIDEST))
        fields.append(field)
    return fields


def _filled(sink: QgsFeatureSink, layer: NewLayer) -> str | None:
    """The reason, if it failed."""
    features = layer.features()
    while batch := list(itertools.islice(features, _BATCH)):
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            return sink.lastError() or "-"
    return None if sink.flushBuffer() else sink.lastError() or "-"


def _failed(key: str, reason: str) -> InputError:
    return InputError(
        tr(
            "{output} could not be written: {reason} Check that the disk has room, or try a new "
            "GeoPackage file.",
            output=key,
            reason=reason,
        )
    )
