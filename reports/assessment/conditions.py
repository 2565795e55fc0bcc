"""The tables that say how a result came about: parameters, roads, limits, assumptions, flags."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ... import __version__
from ...assessment import flags
from ...assessment.assess import Assessment
from ...assessment.propagation.attenuation import METHOD, METHODS
from ...common import labels
from ...common.messages import LANGUAGES, current_language, tr
from ...common.options import check_choice, declared
from ..elements import legends
from .tables import Table, section_names

Inputs = Sequence[tuple[Any, Any]]  # further rows of the parameter table: label and value


def checked_language(code: str | None) -> str:
    check_choice("language", code or current_language(), LANGUAGES)
    return code or current_language()


def parameters(assessment: Assessment, inputs: Inputs = ()) -> Table:
    settings = assessment.settings
    rows: list[tuple[Any, Any]] = []
    for one in (METHOD, *declared(settings)):
        value = getattr(settings, one.name)
        rows.append((one.label, one.choices[value] if one.choices else value))
    if METHODS[settings.method].has_coefficients:
        label = tr("Coefficients of sightline (p, q, s, t, u, v)")
        rows.append((label, settings.coefficients or tr("Menteki's own fit")))
    crs, held = assessment.metric_crs, {str(label) for label, _ in rows}
    rows += [
        *(row for row in inputs if str(row[0]) not in held),
        (tr("CRS of the calculation"), crs.to_proj4() if crs.name == "unknown" else crs.name),
        (tr("Software"), f"Menteki {__version__}"),
    ]
    listed = [[str(label), shown(value)] for label, value in rows if value is not None]
    return Table(tr("Parameters"), [tr("Parameter"), tr("Value")], listed)


def shown(value: Any) -> str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, (tuple, list)):
        return ", ".join(map(shown, value))
    return f"{value:g}" if isinstance(value, float) else str(value)


def roads(assessment: Assessment) -> Table:
    network, receivers = assessment.scene.network, assessment.receivers
    segments, emission = assessment.scene.track, assessment.scene.emission
    segments = segments.take(segments.assessed)
    lines = pd.DataFrame(
        {
            "kind": network.roads["road_class"].to_numpy(object)[segments.line],
            "lanes": segments.road_lanes,
            "km": segments.length / 1000,
            "measured": flags.has_flag(emission.flags[segments.emitter], "measured"),
        }
    )
    edges = receivers.groupby("section")[["edge_d", "edge_n"]].max().to_dict("index")
    density = dict(zip(assessment.summary["section"], assessment.summary["density"]))
    rows = {}
    for name, own in lines.groupby(network.sections[segments.section]):
        kinds = [str(label) for kind, label in legends.ROAD_CLASSES.items() if kind in {*own.kind}]
        lanes = dict.fromkeys(f"{count:g}" for count in (own.lanes.min(), own.lanes.max()))
        basis = tr("Partly measured") if own.measured.any() else tr("Traffic volume")
        rows[name] = [
            str(name),
            ", ".join(kinds),
            "–".join(lanes),
            own.km.sum(),
            tr("Measured") if own.measured.all() else basis,
            *(edges.get(name, {}).get(column) for column in ("edge_d", "edge_n")),
            density[name],
        ]
    header = [
        tr("Assessment section"),
        tr("Road class"),
        tr("Lanes"),
        tr("Length of lines (km)"),
        tr("Basis of the level"),
        tr("Road edge, day (dB)"),
        tr("Road edge, night (dB)"),
        tr("Building density"),
    ]
    ordered = [rows[name] for name in section_names(assessment) if name in rows]
    return Table(tr("Roads"), header, ordered, {3: 2, 7: 2})


def limits(assessment: Assessment) -> Table:
    """The limits that were applied, with the dwellings under each."""
    receivers = assessment.receivers
    far = ~receivers["proximal"].to_numpy(bool)
    area_type = np.where(far, receivers["area_type"].to_numpy(object), "")
    places = receivers.assign(far=far, area_type=area_type, wide=receivers["lanes"] > 1)
    rows = []
    for (is_far, kind, *limit), own in places.groupby(["far", "area_type", "limit_d", "limit_n"]):
        lanes = tr("2 or more") if own["wide"].all() else tr("1 or more")
        rows.append(
            [
                str(legends.ZONES["far" if is_far else "near"]),
                kind or tr("All types"),
                lanes if own["wide"].any() else "1",
                *limit,
                own["dwellings"].sum(),
            ]
        )
    header = [
        tr("Space"),
        tr("Area type"),
        tr("Lanes"),
        tr("Limit, day (dB)"),
        tr("Limit, night (dB)"),
        str(labels.COUNTS["dwellings"]),
    ]
    return Table(tr("Limits applied"), header, rows)


def assumptions(assessment: Assessment) -> Table:
    """Warnings first."""
    rows = [
        [tr("To check") if note.warning else tr("Note"), str(note.text), note.count]
        for note in sorted(assessment.notes, key=lambda note: not note.warning)
    ]
    return Table(tr("Assumptions"), [tr("Kind"), tr("Assumption or finding"), tr("Count")], rows)


def flag_counts(assessment: Assessment) -> Table:
    receivers = assessment.receivers
    by_flags = receivers.groupby("flags")["dwellings"].agg(["size", "sum"])
    rows = []
    for name, meaning in flags.MEANINGS.items():
        flagged = by_flags.loc[[names for names in by_flags.index if name in names.split(",")]]
        if len(flagged):
            dwellings = int(flagged["sum"].sum())
            share = 100 * dwellings / receivers["dwellings"].sum()
            rows.append([name, str(meaning), int(flagged["size"].sum()), dwellings, share])
    header = [tr("Flag"), tr("Meaning"), tr("Receivers"), tr("Dwellings"), tr("Share (%)")]
    return Table(tr("Flags"), header, rows)
