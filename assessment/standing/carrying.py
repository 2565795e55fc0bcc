"""Puts a year's standing results together from the last record and this year's assessment."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd

from ...common.messages import Text
from ...common.notes import Notes
from ..assess import Assessment
from ..results.summary import summarize, total_rows, whole_sections, with_totals, worst_by_building
from ..uncertainty.errors import DRAWS
from ..uncertainty.interval import ENDS
from .dwellings import choose_dwellings
from .results import BUILDING, Results, joined
from .sections import carried_names, renewed_names


def carry(recorded: Results, now: Results, found: Assessment, year: int, notes: Notes) -> Results:
    """A section's rows are those of the year that assessed it. The total is of the receivers."""
    names, due = carried_names(now.sections, year), renewed_names(now.sections, year)
    if not names:
        return now
    recorded = recorded.to_crs(now.receivers.crs)
    carried = recorded.receivers["section"].astype(object).map(names)
    chosen = choose_dwellings(recorded, carried, now, due, found)
    kept = recorded.receivers.assign(section=carried, **{BUILDING: chosen.building})[chosen.kept]
    receivers = joined(kept, now.receivers[chosen.renewed]).reset_index(drop=True)

    def by_section(name: str) -> pd.DataFrame:
        old, new = recorded.tables[name], now.tables[name]
        old = old[old["section"].isin(names)]
        both = joined(old.assign(section=old["section"].map(names)), new[new["section"].isin(due)])
        place = pd.Index([*found.scene.network.sections]).get_indexer(both["section"])
        return both.iloc[np.argsort(place, kind="stable")].reset_index(drop=True)

    rows, details = by_section("summary"), by_section("details")
    density = total_rows((now if due else recorded).summary)["density"].iloc[0]
    summary = joined(rows, _totals(receivers, rows, details, density)).reset_index(drop=True)
    _note_dwellings(receivers, now.receivers, names, year, notes)
    if (listed := whole_sections(rows)["dwellings"].sum()) != receivers["dwellings"].sum():
        unequal = Text(
            "The sections' rows add up to {listed:,} dwellings, and the total is {total:,}. The "
            "total counts each once, while a carried row does not follow a dwelling whose loudest "
            "road has changed",
            listed=int(listed),
            total=int(receivers["dwellings"].sum()),
        )
        notes.add(unequal)
    assessed = _assessed(joined(recorded.assessed, now.assessed), receivers)
    return Results(
        receivers, assessed, by_section("blocks"), summary[list(rows)], now.sections, details
    )


def _totals(
    receivers: pd.DataFrame, rows: pd.DataFrame, details: pd.DataFrame, density: float
) -> pd.DataFrame:
    """The interval adds up the sections' draws, and moves with the newer results at junctions."""
    counted = summarize(receivers.assign(section=""), {"": density}, density)
    totals = total_rows(counted).reset_index(drop=True).assign(as_of=rows["as_of"].max())
    if details["draws"].isna().any():
        unknown = pd.array([None] * len(totals), "Int64")
        return totals.assign(rate_low=np.nan, rate_high=np.nan, at_stake=unknown)
    summed = rows.groupby("zone")[["both_met", "at_stake"]].sum().loc[totals["zone"]]
    draws = (np.frombuffer(one, "<f4").reshape(2, -1) for one in details["draws"])
    met = with_totals(sum(one[:, np.arange(DRAWS) % one.shape[1]].astype(float) for one in draws))
    met = met[-3:] + (totals["both_met"].to_numpy() - summed["both_met"].to_numpy())[:, None]
    dwellings = totals["dwellings"].to_numpy()
    ends = np.quantile(met, ENDS, axis=1).round().clip(0, dwellings)
    low, high = 100 * ends / np.where(dwellings > 0, dwellings, np.nan)
    return totals.assign(
        rate_low=np.minimum(low, totals["rate"]),
        rate_high=np.maximum(high, totals["rate"]),
        at_stake=pd.array(summed["at_stake"].to_numpy(), "Int64"),
    )


def _assessed(footprints: gpd.GeoDataFrame, receivers: pd.DataFrame) -> gpd.GeoDataFrame:
    building = receivers[BUILDING].to_numpy()
    worst = worst_by_building(receivers, building)
    worst["as_of"] = receivers["as_of"].groupby(building).max()
    return footprints.loc[worst.index].assign(**{name: worst[name] for name in worst})


def _note_dwellings(
    standing: pd.DataFrame, now: pd.DataFrame, names: Mapping[str, str], year: int, notes: Notes
) -> None:
    shared = standing["section"].isin(names.values()) & (standing["as_of"] == year)
    notes.add(
        Text(
            "Dwellings beside both a carried section and one assessed anew or closed. The total "
            "takes their newer result, and the carried section's row stays as recorded"
        ),
        standing["dwellings"][shared].sum(),
    )
    if waiting := int(now["dwellings"].sum() - standing["dwellings"].sum()):
        notes.add(
            Text(
                "Along the carried sections, this year's data would change the number of dwellings "
                "by {change:+,}. That enters the counts when those sections are due",
                change=waiting,
            )
        )
