"""From data frames to QGIS features."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...common.names import names_beside
from ..compat import new_field
from ..reading.features import features

_KINDS = {"boolean": "b", "integer": "i", "floating": "f", "mixed-integer-float": "f"}


@dataclass(frozen=True)
class NewLayer:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]


def layer_of(
    frame: pd.DataFrame, wkb_type: str = "NoGeometry", crs: QgsCoordinateReferenceSystem = None
) -> NewLayer:
    """`wkb_type` is a name such as Point or MultiPolygon."""
    table = frame.drop(columns="geometry", errors="ignore")
    # A GeoPackage keeps the name fid for its own numbers.
    texts = [
        c for c in table.columns if str(c).lower() == "fid" and table[c].dtype.kind not in "iuf"
    ]
    table = table.rename(columns=names_beside(table.columns, texts))
    fields, rows = _fields_and_rows(table, QgsFields())

    def generate() -> Iterator[QgsFeature]:
        spatial = wkb_type != "NoGeometry"
        shapes = shapely.to_wkb(np.asarray(frame["geometry"])) if spatial else [None] * len(frame)
        for row, wkb in zip(rows, shapes):
            feature = QgsFeature()
            feature.setAttributes(row)
            if wkb is not None:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                if wkb_type.startswith("Multi"):
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature

    kind = getattr(QgsWkbTypes.Type, wkb_type)
    return NewLayer(fields, kind, crs or QgsCoordinateReferenceSystem(), generate())


def layer_beside(
    source: QgsProcessingFeatureSource, added: pd.DataFrame, renewed: Collection[str] = ()
) -> NewLayer:
    """The source's own features whose ids index `added`, with its columns appended.

    An input field whose name is needed is kept under another, unless it is to be `renewed`.
    """
    # A GeoPackage keeps the name fid for its own numbers.
    texts = [f.name() for f in source.fields() if f.name().lower() == "fid" and not f.isNumeric()]
    renamed = names_beside(source.fields().names(), [*added.columns, *texts])
    kept = QgsFields()
    places = [place for place, name in enumerate(source.fields().names()) if name not in renewed]
    for field in map(source.fields().at, places):
        copy = QgsField(field)
        copy.setName(renamed.get(field.name(), field.name()))
        kept.append(copy)
    fields, rows = _fields_and_rows(added, kept)

    def generate() -> Iterator[QgsFeature]:
        by_id = dict(zip(added.index.tolist(), rows))
        for feature in features(source, QgsFeatureRequest()):
            if (row := by_id.get(feature.id())) is not None:
                values = feature.attributes()
                feature.setAttributes([values[place] for place in places] + row)
                yield feature

    return NewLayer(fields, source.wkbType(), source.sourceCrs(), generate())


def _fields_and_rows(table: pd.DataFrame, fields: QgsFields) -> tuple[QgsFields, Iterator[list]]:
    columns = []
    for name, column in table.items():
        kind = _KINDS.get(pd.api.types.infer_dtype(column, skipna=True), "s")
        fields.append(new_field(str(name), kind))
        values = column.to_numpy(object, copy=True)
        null = column.isna().to_numpy()
        if column.dtype.kind not in "bif":
            plain = {"b": bool, "i": int, "f": float, "s": str}[kind]
            values[~null] = [plain(value) for value in values[~null]]
        values[null] = None
        columns.append(values.tolist())
    return fields, map(list, zip(*columns))
