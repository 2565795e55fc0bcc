"""Everything that differs between QGIS versions."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant
from qgis.PyQt.QtGui import QColor

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QMetaType.Type
    _FIELD_TYPES = {"b": _TYPES.Bool, "i": _TYPES.LongLong, "f": _TYPES.Double, "s": _TYPES.QString}
    _NESTED = (_TYPES.QVariantMap, _TYPES.QVariantList, _TYPES.QStringList)
    _BYTES = _TYPES.QByteArray
else:
    _NESTED = (QVariant.Map, QVariant.List, QVariant.StringList)
    _BYTES = QVariant.ByteArray
    _FIELD_TYPES = {
        "b": QVariant.Bool,
        "i": QVariant.LongLong,
        "f": QVariant.Double,
        "s": QVariant.String,
    }


def new_field(name: str, kind: str) -> QgsField:
    """`kind` is b, i, f or s, for boolean, integer, float or text."""
    return QgsField(name, _FIELD_TYPES[kind])


def kind_of_field(field: QgsField) -> str | None:
    """As `new_field` takes it; None for dates, lists and the like."""
    if field.isNumeric():
        return "f" if field.type() == _FIELD_TYPES["f"] else "i"
    return next((kind for kind, known in _FIELD_TYPES.items() if field.type() == known), None)


def holds_json(field: QgsField) -> bool:
    """Or lists, which are written as JSON too."""
    return field.type() in _NESTED


def holds_bytes(field: QgsField) -> bool:
    return field.type() == _BYTES


def is_null(value: Any) -> bool:
    """Qt 5 hands a null attribute over as an empty QVariant, Qt 6 as None."""
    return value is None or type(value) is QVariant


def interface_locale() -> str:
    """The desktop's language, which `--lang` can set; elsewhere that of the settings or system."""
    application = QgsApplication.instance()
    chosen = application.translation() if hasattr(application, "translation") else ""
    return chosen or QgsApplication.locale()


def show_as_spheres(layer: Any, classes: list[tuple[str, str, str]], radius: float) -> None:
    """In 3D views, at each point's own Z. A class is a filter, a label and a colour.

    Does nothing where QGIS was built without 3D.
    """
    try:
        from qgis import _3d as space
    except ImportError:
        return
    rule = space.QgsRuleBased3DRenderer.Rule
    shapes = getattr(Qgis, "Point3DShape", None) or space.QgsPoint3DSymbol.Shape
    clamping = getattr(Qgis, "AltitudeClamping", None)
    absolute = clamping.Absolute if clamping else space.Qgs3DTypes.AltitudeClamping.AltClampAbsolute
    root = rule(None)
    for test, label, colour in classes:
        symbol, material = space.QgsPoint3DSymbol(), space.QgsPhongMaterialSettings()
        symbol.setShape(shapes.Sphere)
        symbol.setShapeProperties({"radius": radius})
        symbol.setAltitudeClamping(absolute)
        material.setDiffuse(QColor(colour).darker(200))
        material.setAmbient(QColor(colour).darker(170))  # so that a shaded wall keeps its colours
        material.setSpecular(QColor("black"))
        (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
        root.appendChild(rule(symbol, test, label))
    layer.setRenderer3D(space.QgsRuleBased3DRenderer(root))
