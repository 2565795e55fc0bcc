"""What the inputs say about one dwelling and its roads, beyond what the calculation keeps."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...assessment.years import fiscal_year
from ...common.messages import Text
from ...common.notes import Note, Notes
from ...inputs.layers.buildings import uncorrected
from ...inputs.layers.geometry import POINTS
from ...inputs.layers.layer import Layer
from ...inputs.layers.zones import NOT_ASSESSED
from ...inputs.sources.osm import with_tags_unpacked
from ...inputs.tables.table import Table, layer_label
from ...inputs.tables.values import as_text
from ...inputs.town import area_types
from ...reports.explanation.explanation import NEARBY, Explanation
from ..mapping.study import Study

_CENSUS = ("cen_area", "cen_unit", "cen_sect", "cen_year")
_SAID_ANYWAY = ("dwellings", "area_type", "structure")  # the sheet states their values and origin
_OWN_CORRECTION = 5.0  # m from the footprint, at most


def explanation_of(
    study: Study, label: Text, receivers: pd.DataFrame, shown: int, sources: pd.DataFrame
) -> Explanation:
    receiver, found = receivers.iloc[shown], study.evidence.calibration
    building = (
        study.town.buildings.iloc[receiver["building"]] if receiver["building"] >= 0 else None
    )
    place = shapely.Point(receiver["x"], receiver["y"]) if building is None else building.geometry
    own, nearby = _corrections(study, place, building)
    explanation = Explanation(
        label=label,
        scene=study.scene,
        railways=study.railways.scene if study.railways else None,
        year=fiscal_year(study.scene),
        receivers=receivers,
        shown=shown,
        sources=sources,
        building=building,
        is_zoned=any(pd.notna(row["area_type"]) for row in own)
        or area_type_at(study, place, building) is not None,
        corrections=own,
        corrected_nearby=nearby,
        bias=None if found is None else found.bias,
    )
    lines = [line for road in explanation.main_roads for line in road["lines"]]
    features = study.scene.network.roads.index[lines]
    explanation.census.update(_census_keys(study, features))
    explanation.notes.extend(_touching(study, features, building))
    return explanation


def area_type_at(study: Study, place: Any, building: pd.Series | None = None) -> str | None:
    """As the building or the zoning gives it; None where it has to be assumed."""
    layers, own = study.layers, pd.DataFrame(index=[0])
    if building is not None and layers.buildings is not None:
        own = layers.buildings.iloc[[building["input_row"]]]
    table = Table(own, Text("Buildings"), layers.chosen if building is not None else {}, Notes())
    found = area_types(table, layers, np.array([place]), study.town.buildings.crs, uncorrected(1))[
        0
    ]
    return None if pd.isna(found) or found == NOT_ASSESSED else found


def _corrections(study: Study, place: Any, building: Any) -> tuple[list[pd.Series], int]:
    """The building's own, and how many were applied to others nearby."""
    listed = study.town.corrections
    if listed is None:
        return [], 0
    layer = Layer.checked(study.layers.corrections, Text("Corrections"), POINTS, Notes())
    away = shapely.distance(shapely.get_parts(layer.shapes_in(study.town.buildings.crs)), place)
    # IDs may repeat, and a note is for its own house alone.
    own = away <= _OWN_CORRECTION
    own &= building is not None and listed["bldg_id"].map(as_text) == as_text(building["bldg_id"])
    applied = listed["bldg_id"].notna() & (listed["status"] != "note_only")
    nearby = applied & ~own & (away <= NEARBY)
    return [row for _, row in listed[own].iterrows()], int(nearby.sum())


def _census_keys(study: Study, features: pd.Index) -> dict[Any, dict[str, str | None]]:
    roads = study.layers.roads
    table = Table(with_tags_unpacked(roads[roads.index.isin(features)]), Text("Roads"), {}, Notes())
    keys = zip(*(table.texts(name) for name in _CENSUS))
    return {feature: dict(zip(_CENSUS, own)) for feature, own in zip(table.frame.index, keys)}


def _touching(study: Study, roads: pd.Index, building: pd.Series | None) -> list[Note]:
    """The notes about these road features or this building."""
    layers = study.layers
    own = {str(layer_label(Text("Roads"), layers.roads)): roads}
    if building is not None and layers.buildings is not None:
        label = str(layer_label(Text("Buildings"), layers.buildings))
        own[label] = layers.buildings.index[[building["input_row"]]]
    return [
        note
        for note in study.notes
        if note.features
        and note.text.values.get("field") not in _SAID_ANYWAY
        and pd.Index(note.features.ids).isin(own.get(str(note.features.layer), [])).any()
    ]
