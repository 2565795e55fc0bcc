"""Traffic for road lines from the road traffic census."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.fields import CENSUS_FIELDS, checked_choices
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.geometry import LINES, clean_lines
from ...inputs.layers.layer import Layer
from ...inputs.layers.roads.attributes import is_minor, listed, named, road_classes, without_volumes
from ...inputs.layers.roads.identity import read_routes
from ...inputs.layers.roads.preparation import census_join as join
from ...inputs.layers.roads.preparation.census_keys import census_keys
from ...inputs.sources.census.expressways import RoadNames
from ...inputs.sources.census.nights import Donors, root_mean_square
from ...inputs.sources.census.tables import Source, read_hourly, read_sections
from ...inputs.sources.osm import with_tags_unpacked
from ...inputs.tables.table import Table, layer_label
from ..job import described
from ..outcome import PreparedLayer
from .road_jobs import IMPORT_CENSUS


@dataclass(frozen=True)
class CensusImport(PreparedLayer):
    errors: pd.DataFrame  # of the leave-one-out test in dB, a row for each counted unit

    @property
    def unmatched(self) -> np.ndarray:
        """Whether the census gave each line no traffic."""
        return self.added["cen_status"].isin(join.WITHOUT_TRAFFIC).to_numpy()

    def error(self, column: str = "n") -> float | None:
        """The root mean square error in dB of estimated days (`d`) or nights (`n`)."""
        return root_mean_square(self.errors[column]) if len(self.errors) else None


@described(IMPORT_CENSUS)
def import_census(
    roads: pd.DataFrame,
    hourly: Source,
    sections: Source | None = None,
    *,
    fields: Mapping[str, str] | None = None,
    speed: str = "limit",
    cen_area: str = "",
    road_names: Source | None = None,
    runner: Runner | None = None,
) -> CensusImport:
    """Every road line, with its traffic for 06–22 and 22–06 h; the result's `output` has them.

    `hourly` and `sections` are the census's CSV files, or frames with their columns. Lines are
    matched by `cen_area` and `cen_unit`, or by `cen_sect`; those without a key by their route in
    the area or municipality with the code `cen_area`. `speed` is `limit` or `travel`.
    `road_names` pairs an expressway's `sign_name` with its `census_name`.
    """
    notes, runner, label = Notes(), runner or Runner(), layer_label(Text("Roads"), roads)
    if not len(roads):
        raise InputError(
            tr(
                "{layer} has no features. Check the layer, its filter and its selection.",
                layer=label,
            )
        )
    table = Table(with_tags_unpacked(roads), label, checked_choices(fields, CENSUS_FIELDS), notes)
    counts = read_hourly(hourly)
    runner.report(0.4)
    described = None if sections is None else read_sections(sections)
    runner.report(0.7)
    donors = Donors.among(counts)
    keys = census_keys(table, counts, donors, described, RoadNames.read(road_names), cen_area)
    lines = _in_metres(roads, label, notes)
    added, hours = join.census_fields(table, lines, keys, counts, donors, speed)
    errors, status = donors.errors, added["cen_status"].to_numpy(object)
    _note_typical(table, added[status == join.BY_ROUTE])
    _note_estimates(notes, label, hours, errors)
    _note_unmatched(table, status, pd.notna(keys.section))
    without = int(np.isin(status, join.WITHOUT_TRAFFIC).sum())
    numbers: dict[str, float | None] = {"matched": len(roads) - without, "unmatched": without}
    numbers |= {
        f"error_{period}": root_mean_square(errors[period]) if len(errors) else None
        for period in "dn"
    }
    return CensusImport(roads, added, notes, numbers, errors)


def _in_metres(roads: pd.DataFrame, label: Text, notes: Notes) -> np.ndarray:
    """A bare table can be joined too, but then nothing shows which lines run side by side."""
    if "geometry" not in roads.dtypes.astype(str).to_numpy() or roads.geometry.isna().all():
        return np.full(len(roads), None)
    quiet = Notes()  # every feature is kept as it is, so there are no repairs to report
    try:
        layer = Layer.checked(roads, Text("Roads"), LINES, quiet)
        crs = metric_crs(layer.crs, layer.shapes, layer.crs, label, quiet)
    except InputError as error:
        notes.warn(
            Text(
                "Lines that run side by side could not be looked for, so each gets the whole "
                "traffic unless it is one-way. {reason}",
                reason=str(error),
            )
        )
        return np.full(len(roads), None)
    return clean_lines(layer.shapes_in(crs), label, quiet, roads)


def _note_typical(table: Table, typical: pd.DataFrame) -> None:
    table.notes.warn(
        Text(
            "{layer}: lines without a key, which got the count of a typical unit of their route. "
            "The units of a route differ by up to {spread:.1f} dB (cen_err_d). Keys give the "
            "count of the place itself",
            layer=table.layer,
            spread=typical["cen_err_d"].max(),
        ),
        len(typical),
    )


def _note_estimates(notes: Notes, layer: Text, status: np.ndarray, errors: pd.DataFrame) -> None:
    by_kind = Text(
        "{layer}: lines with no counts from 19 to 07 h, estimated from the units of the same "
        "kind of road that were counted round the clock",
        layer=layer,
    )
    by_total = Text(
        "{layer}: lines with no counts from 19 to 07 h, estimated from the section table's "
        "24-hour total. That total is often an estimate itself, whose error is not known",
        layer=layer,
    )
    for way, text, prefix in ((join.ESTIMATED, by_kind, ""), (join.FROM_TOTAL, by_total, "total_")):
        notes.warn(text, count := (status == way).sum())
        if count and len(errors):
            notes.add(
                Text(
                    "In a leave-one-out test on {units:,} counted units, such estimates were off "
                    "by {day:.2f} dB by day and {night:.2f} dB by night (root mean square), and "
                    "by {worst:.1f} dB at worst",
                    units=len(errors),
                    day=root_mean_square(errors[f"{prefix}d"]),
                    night=root_mean_square(errors[f"{prefix}n"]),
                    worst=errors[f"{prefix}n"].abs().max(),
                )
            )
        elif count:
            notes.warn(Text("Too few units were counted round the clock to state the error"))


def _note_unmatched(table: Table, status: np.ndarray, keyed: np.ndarray) -> None:
    without, minor = np.isin(status, join.WITHOUT_TRAFFIC), is_minor(table) & ~keyed
    table.notes.add(
        Text("{layer}: side streets, ramps and other lines that got no traffic", layer=table.layer),
        (without & minor).sum(),
    )
    # Expressways have been listed already, with the roads that they could be.
    no_route = (status == join.UNMATCHED) & ~keyed & (road_classes(table) != "expressway")
    reasons = (
        (status == join.NO_KEY, Text("they have no census key")),
        ((status == join.UNMATCHED) & keyed, Text("their key is not in the census")),
        (no_route, Text("the census has no such route of their kind in the area")),
        (status == join.INCOMPLETE, Text("hours are missing and cannot be estimated")),
    )
    for where, reason in reasons:
        table.notes.warn(
            Text(
                "{layer}: lines that got no traffic, because {reason}: features {features}",
                layer=table.layer,
                reason=reason,
                features=listed([str(number) for number in table.frame.index[where & ~minor]]),
            ),
            (where & ~minor).sum(),
        )
    missed = without & ~minor & without_volumes(table)
    missed &= pd.notna(table.texts("name")) | pd.notna(read_routes(table))
    table.notes.warn(
        Text(
            "{layer}: roads left without traffic: {roads}",
            layer=table.layer,
            roads=named(table, missed),
        ),
        missed.sum(),
    )
