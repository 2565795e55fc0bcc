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
from ...inputs.layers.roads import census_join as join
from ...inputs.sources.census.nights import FEWEST_DONORS, Donors
from ...inputs.sources.census.tables import Source, read_hourly, read_sections
from ...inputs.sources.osm import with_tags_unpacked
from ...inputs.tables.table import Table, layer_label
from ..job import described
from ..outcome import PreparedLayer
from .road_jobs import IMPORT_CENSUS

_LISTED = 20  # features named in the log


@dataclass(frozen=True)
class CensusImport(PreparedLayer):
    errors: pd.DataFrame  # of the leave-one-out test in dB, a row for each counted unit

    @property
    def unmatched(self) -> np.ndarray:
        """Whether the census gave each line no traffic."""
        return self.added["cen_status"].isin(join.WITHOUT_TRAFFIC).to_numpy()

    def error(self, column: str = "n") -> float | None:
        """The root mean square error in dB of estimated days (`d`) or nights (`n`)."""
        return _rms(self.errors[column]) if len(self.errors) else None


@described(IMPORT_CENSUS)
def import_census(
    roads: pd.DataFrame,
    hourly: Source,
    sections: Source | None = None,
    *,
    fields: Mapping[str, str] | None = None,
    speed: str = "limit",
    runner: Runner | None = None,
) -> CensusImport:
    """Every road line, with its traffic for 06–22 and 22–06 h; the result's `output` has them.

    `hourly` and `sections` are the census's CSV files, or frames with their columns. Lines are
    matched by `cen_area` and `cen_unit`, or by `cen_sect`. `speed` is `limit` or `travel`.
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
    added, kind = join.census_fields(table, counts, donors, described, speed)
    errors, status = donors.errors(), added["cen_status"].to_numpy()
    added["cen_err_n"] = np.nan
    for way, column in ((join.ESTIMATED, "n"), (join.FROM_TOTAL, "total_n")):
        for one in np.unique(kind[status == way]):
            alike = errors[errors["kind"] == one]
            error = _rms((alike if len(alike) >= FEWEST_DONORS else errors)[column])
            added.loc[(status == way) & (kind == one), "cen_err_n"] = round(error, 2)
    _note_estimates(notes, label, status, errors)
    _note_unmatched(notes, label, status, roads.index)
    without = int(np.isin(status, join.WITHOUT_TRAFFIC).sum())
    numbers: dict[str, float | None] = {"matched": len(roads) - without, "unmatched": without}
    numbers |= {f"error_{period}": _rms(errors[period]) if len(errors) else None for period in "dn"}
    return CensusImport(roads, added, notes, numbers, errors)


def _rms(errors: pd.Series) -> float:
    return float(np.sqrt((errors**2).mean()))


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
                    day=_rms(errors[f"{prefix}d"]),
                    night=_rms(errors[f"{prefix}n"]),
                    worst=errors[f"{prefix}n"].abs().max(),
                )
            )
        elif count:
            notes.warn(Text("Too few units were counted round the clock to state the error"))


def _note_unmatched(notes: Notes, layer: Text, status: np.ndarray, features: pd.Index) -> None:
    reasons = {
        join.NO_KEY: Text("they have no census key"),
        join.UNMATCHED: Text("their key is not in the census"),
        join.INCOMPLETE: Text("hours are missing and cannot be estimated"),
    }
    for way, reason in reasons.items():
        numbers = [str(number) for number in features[status == way]]
        notes.warn(
            Text(
                "{layer}: lines that got no traffic, because {reason}: features {features}",
                layer=layer,
                reason=reason,
                features=", ".join(numbers[:_LISTED] + ["…"] * (len(numbers) > _LISTED)),
            ),
            len(numbers),
        )
