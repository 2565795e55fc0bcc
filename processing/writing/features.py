"""From data frames to QGIS features."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ...common.names import names_beside
from ...inputs.sources.rows import Rows
from ...library.writing.cells import column_kind, plain_cells
from ..compat import holds_json, new_field
from ..reading.snapshot import Snapshot


@dataclass(frozen=True)
class NewLayer:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    table: pd.DataFrame  # a column for each field
    shapes: np.ndarray | None
    # For an input's own features: the cells of the first fields, and the geometry, as QGIS gave
    # them. `exact` says that the shapes are no different.
    own: Rows | None = None
    exact: bool = True

    def with_text(self, wanted: Callable[[QgsField], bool]) -> NewLayer:
        """With text in place of those of the input's own fields that are `wanted`."""
        if self.own is None:
            return self
        fields, columns = QgsFields(), list(self.own.columns)
        for place, field in enumerate(self.fields):
            if place < len(columns) and wanted(field):
                field, columns[place] = (
                    new_field(field.name(), "s"),
                    plain_cells(self.table.iloc[:, place]),
                )
            fields.append(field)
        return replace(self, fields=fields, own=self.own._replace(columns=columns))

    def features(self) -> Iterator[QgsFeature]:
        own = self.own.columns if self.own else []
        columns = [*own, *(plain_cells(c) for _, c in self.table.iloc[:, len(own) :].items())]
        if self.own or self.shapes is None:
            wkb = self.own.wkb if self.own else [b""] * len(self.table)
        else:
            wkb = shapely.to_wkb(self.shapes)
        several = QgsWkbTypes.isMultiType(self.wkb_type)
        for row, shape in zip(zip(*columns), wkb):
            feature = QgsFeature()
            feature.setAttributes(list(row))
            if shape:
                geometry = QgsGeometry()
                geometry.fromWkb(shape)
                if several:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature


def layer_of(
    frame: pd.DataFrame, wkb_type: str = "NoGeometry", crs: QgsCoordinateReferenceSystem = None
) -> NewLayer:
    """`wkb_type` is a name such as Point or MultiPolygon."""
    table = pd.DataFrame(frame.copy(deep=False))  # a city's receivers are too many to copy
    if "geometry" in table:
        del table["geometry"]
    # A GeoPackage keeps the name fid for its own numbers.
    texts = [
        c for c in table.columns if str(c).lower() == "fid" and table[c].dtype.kind not in "iuf"
    ]
    renamed = names_beside(table.columns, texts)
    table.columns = [renamed.get(name, name) for name in table.columns]
    shapes = None if wkb_type == "NoGeometry" else np.asarray(frame["geometry"])
    kind, crs = getattr(QgsWkbTypes.Type, wkb_type), crs or QgsCoordinateReferenceSystem()
    return NewLayer(_with_fields(QgsFields(), table), kind, crs, table, shapes)


def layer_beside(
    source: Snapshot,
    rows: Rows,
    frame: pd.DataFrame,
    added: pd.DataFrame,
    renewed: Collection[str] = (),
) -> NewLayer:
    """The input's own features whose ids index `added`, with its columns appended.

    An input field whose name is needed is kept under another, unless it is to be `renewed`.
    """
    # A GeoPackage keeps the name fid for its own numbers.
    texts = [f.name() for f in source.fields if f.name().lower() == "fid" and not f.isNumeric()]
    renamed = names_beside(rows.names, [*added.columns, *texts])
    places = [place for place, name in enumerate(rows.names) if name not in renewed]
    kept = QgsFields()
    for place in places:
        copy = QgsField(source.fields.at(place))
        copy.setName(renamed.get(rows.names[place], rows.names[place]))
        kept.append(copy)

    wanted = np.flatnonzero(frame.index.isin(added.index)).tolist()
    columns = [[rows.columns[place][row] for row in wanted] for place in places]
    own = Rows([], [rows.wkb[row] for row in wanted], kept.names(), columns)
    read = pd.DataFrame(frame).iloc[wanted, places].set_axis(kept.names(), axis=1)
    table = pd.concat([read, added.loc[read.index]], axis=1)
    shapes = np.asarray(frame["geometry"])[wanted] if hasattr(frame, "crs") else None
    fields, exact = _with_fields(kept, added), not frame.attrs.get("altered")
    return NewLayer(fields, source.wkb_type, source.crs, table, shapes, own, exact).with_text(
        holds_json
    )


def _with_fields(fields: QgsFields, table: pd.DataFrame) -> QgsFields:
    for name, column in table.items():
        fields.append(new_field(str(name), column_kind(column)))
    return fields
