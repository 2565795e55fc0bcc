"""The counts of all recorded years, and why they changed."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd

from ...assessment.assess import totals_of
from ...assessment.results.causes import CAUSES
from ...assessment.standing.results import joined
from ...assessment.standing.sections import carried_names
from ...common import labels
from ...common.messages import tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...reports.elements.xlsx import write_xlsx
from ...reports.history.history import Entry, Years, history_html, history_sheets
from ..job import described
from ..mapping.compare import changes_by_cause
from .jobs import HISTORY
from .records import Record, all_records, recorded_year

_COUNTS = ["year", "section", "as_of", *labels.COUNTS]
_CHANGES = {"year": int, "section": object, "cause": object, **dict.fromkeys(labels.COUNTS, int)}
_CHANGES |= {"rate": float, "added": int, "removed": int}


@dataclass(frozen=True)
class History:
    """The tables are worked out when they are first asked for."""

    records: list[Record] = field(repr=False)  # the replaced ones too
    chosen: Record  # whose receivers and numbers are given
    notes: Notes = field(repr=False)
    runner: Runner = field(repr=False)

    @property
    def years(self) -> list[Record]:
        return [record for record in self.records if not record.replaced]

    @cached_property
    def output(self) -> pd.DataFrame:
        """A row for each `year` and `section`, and with a null section the year's total."""
        rows = (record.summary.assign(year=record.year) for record in self.years)
        table = pd.concat([one[one["zone"] == "all"][_COUNTS] for one in rows], ignore_index=True)
        return table.astype({"section": object})

    @cached_property
    def changes(self) -> pd.DataFrame:
        """By `year`, `section` and `cause`: the change since the record before."""
        found = [changes.assign(year=year) for year, changes in self._changes()]
        table = pd.concat(found, ignore_index=True) if found else pd.DataFrame(columns=[*_CHANGES])
        return table[list(_CHANGES)].astype(_CHANGES)

    @property
    def receivers(self) -> gpd.GeoDataFrame:
        return self.chosen.receivers

    @property
    def numbers(self) -> dict[str, float | None]:
        return totals_of(self.chosen.summary)

    @property
    def lines(self) -> list[str]:
        totals = self.output[self.output["section"].isna()]
        rates = ["–" if pd.isna(rate) else f"{rate:.1f}" for rate in totals["rate"]]
        return [
            tr("{year}: {count:,} dwellings, achievement rate {rate} %", year=y, count=n, rate=rate)
            for y, n, rate in zip(totals["year"], totals["dwellings"], rates)
        ]

    def report(self, language: str | None = None) -> str:
        """One page of HTML, in `ja` or `en`, or else in the current language."""
        return history_html(self._years, language)

    def workbook(self, language: str | None = None) -> bytes:
        """The content of an .xlsx file."""
        content: Any = io.BytesIO()
        write_xlsx(history_sheets(self._years, language), content)
        return content.getvalue()

    @property
    def _years(self) -> Years:
        entries = [
            Entry(r.year, r.recorded, r.version, r.replaced, r.settings, r.sections, r.summary)
            for r in self.records
        ]
        return Years(self.output, self.changes, entries)

    def _changes(self) -> Iterator[tuple[int, pd.DataFrame]]:
        """A section's row dates from its last assessment, while the total also has the newer
        results at its junctions. So each is compared with what it showed the year before."""
        first, *later = self.years
        before = shown = first.table("receivers")  # `shown`: those that the sections' rows count
        for number, record in enumerate(later, 1):
            after, sections = record.table("receivers"), record.sections
            before, shown = (_renamed(one.to_crs(after.crs), record) for one in (before, shown))
            carried = list(carried_names(sections, record.year).values())
            found = own = changes_by_cause(before, after)
            # Carried neighbours stay in, so that a dwelling that changes section is recognised.
            compared = joined(before[before["section"].isin(carried)], _without(shown, carried))
            if not _without(before, carried).equals(_without(shown, carried)):
                own = changes_by_cause(compared.reset_index(drop=True), after)
            yield record.year, _by_section(own, found, sections, carried)
            shown = joined(shown[shown["section"].isin(carried)], _without(after, carried))
            before, shown = after, shown.reset_index(drop=True)
            self.runner.report(number / len(later))


@described(HISTORY)
def history(ledger: Path | str, year: int | None = None, runner: Runner | None = None) -> History:
    """The counts by year and section (`output`), and each year's `changes` by cause.

    `receivers` and `numbers` are those of the `year`, by default the last. `report()` gives the
    HTML page, and `workbook()` the content of an .xlsx file.
    """
    path = Path(ledger).absolute()
    return History(all_records(path), recorded_year(path, year), Notes(), runner or Runner())


def _without(receivers: gpd.GeoDataFrame, sections: Sequence[str]) -> gpd.GeoDataFrame:
    return receivers[~receivers["section"].isin(sections)].reset_index(drop=True)


def _renamed(receivers: gpd.GeoDataFrame, record: Record) -> gpd.GeoDataFrame:
    """With the names that their sections have in the `record`."""
    rows = record.sections[record.sections["action"] == "renamed"]
    # A section that has handed its name to another is told apart from it.
    names = {name: f"{name} (–{record.year - 1})" for name in rows["section"]}
    names |= dict(zip(rows["former"], rows["section"]))
    section = receivers["section"].astype(object)
    return receivers.assign(section=section.map(names).where(section.isin(names), section))


def _by_section(
    own: pd.DataFrame, whole: pd.DataFrame, sections: pd.DataFrame, carried: Sequence[str]
) -> pd.DataFrame:
    """The rows of `own` for every section, with no change for the carried, then the total."""
    own = own[own["section"].notna() & ~own["section"].isin(carried)]
    names = list(dict.fromkeys([*sections["section"], *own["section"]]))
    rows = pd.MultiIndex.from_product([names, list(CAUSES)], names=["section", "cause"])
    own = own.set_index(["section", "cause"]).reindex(rows, fill_value=0).reset_index()
    return pd.concat([own, whole[whole["section"].isna()]], ignore_index=True)
