"""QGIS expressions in place of fields."""

from __future__ import annotations

from collections.abc import Mapping

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsFeatureRequest,
)

from ...common.errors import InputError
from ...common.messages import tr
from ...common.runner import Runner
from ..writing.features import layer_of
from .features import column_of


def expression_for(text: str, parameter: str, frame: pd.DataFrame) -> QgsExpression | None:
    """None for the plain name of a field that is missing, which the readers report better."""
    expression = QgsExpression(text)
    if expression.isField() and not text.strip().startswith('"'):
        return None
    columns = [str(column) for column in frame.columns if column != "geometry"]
    known = {column.lower() for column in (*columns, QgsFeatureRequest.ALL_ATTRIBUTES)}
    if expression.hasParserError():
        reason = expression.parserErrorString().strip()
    elif unknown := sorted(c for c in expression.referencedColumns() if c.lower() not in known):
        reason = tr("there is no field '{field}'", field=unknown[0])
    else:
        return expression
    raise InputError(
        tr(
            "{parameter} is {text!r}, which is neither a field nor a working expression: "
            "{reason}. The layer has: {fields}.",
            parameter=parameter,
            text=text,
            reason=reason,
            fields=", ".join(columns) or "-",
        )
    )


def evaluate(
    expressions: Mapping[str, QgsExpression],
    frame: pd.DataFrame,
    crs: QgsCoordinateReferenceSystem,
    context: QgsExpressionContext,
    runner: Runner,
) -> dict[str, pd.Series]:
    """The values of each expression for the frame's features."""
    spatial = "geometry" in frame and any(e.needsGeometry() for e in expressions.values())
    used = {name.lower() for e in expressions.values() for name in e.referencedColumns()}
    everything = QgsFeatureRequest.ALL_ATTRIBUTES.lower() in used
    columns = [c for c in frame.columns if everything or c.lower() in used or c == "geometry"]
    # The extra column keeps a row for each feature where the expression names no field.
    layer = layer_of(frame[columns].assign(_=0), "Unknown" if spatial else "NoGeometry", crs)
    context.setFields(layer.fields)
    for expression in expressions.values():
        expression.prepare(context)
    values: dict[str, list] = {text: [] for text in expressions}
    for number, feature in zip(frame.index.tolist(), layer.features()):
        runner.check()
        feature.setFields(layer.fields, False)
        feature.setId(number)
        feature.setValid(True)
        context.setFeature(feature)
        for text, expression in expressions.items():
            values[text].append(expression.evaluate(context))
            if expression.hasEvalError():
                raise InputError(
                    tr(
                        "{layer}, feature {feature}: the expression {text!r} fails: {reason}",
                        layer=frame.attrs.get("name", ""),
                        feature=number,
                        text=text,
                        reason=expression.evalErrorString(),
                    )
                )
    return {text: column_of(tuple(found)).set_axis(frame.index) for text, found in values.items()}
