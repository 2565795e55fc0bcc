"""A plan of measures, with the assessments before and after it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.messages import Text, tr
from ...common.notes import Notes, by_weight
from ...common.runner import Runner
from ..assess import Assessment
from ..geometry.arrays import group_sum
from .offers import POROUS, SPEED, Offers
from .search import Found, Goal, Search
from .stakes import find_stakes
from .state import PlanState

_RETRIES = 2  # with a margin, where the full run just misses a target


@dataclass(frozen=True)
class Works:
    """The inputs with a plan applied, and their full assessment."""

    roads: gpd.GeoDataFrame
    barriers: gpd.GeoDataFrame
    assessment: Assessment


@dataclass(frozen=True)
class Plan:
    """`output` is in the buildings' CRS, and the layers after the plan are in their inputs'."""

    before: Assessment = field(repr=False)
    works: Works = field(repr=False)
    offers: Offers = field(repr=False)
    chosen: np.ndarray = field(repr=False)  # an option for each slot
    measures: gpd.GeoDataFrame = field(repr=False)  # ranked, in the metric CRS
    curve: pd.DataFrame = field(repr=False)  # `cost` and `rate` of the best plans found, estimated
    beyond_help: np.ndarray = field(repr=False)  # for each of the receivers before
    is_utmost: bool  # no plan was found that gains more
    budget: float | None
    target: float | None
    reading_notes: Notes = field(repr=False, default_factory=Notes)

    @property
    def after(self) -> Assessment:
        return self.works.assessment

    @property
    def roads_after(self) -> gpd.GeoDataFrame:
        return self.works.roads

    @property
    def barriers_after(self) -> gpd.GeoDataFrame:
        return self.works.barriers

    @cached_property
    def output(self) -> gpd.GeoDataFrame:
        return self.measures.to_crs(self.before.input_buildings.crs)

    @cached_property
    def unhelped(self) -> gpd.GeoDataFrame:
        """The receivers that stay over a limit whatever is spent, as they are today."""
        return self.before.receivers[self.beyond_help]

    @cached_property
    def numbers(self) -> dict[str, float | None]:
        rate, estimate = self.after.totals["rate"], self.curve["rate"].max()
        if rate is not None and not self.is_utmost:
            rate = max(rate, estimate)
        return {
            "cost": float(self.measures["cost"].sum()),
            "rate_before": self.before.totals["rate"],
            "rate_after": self.after.totals["rate"],
            "gained": int(self.measures["gained"].sum()),
            "rate_best": rate,
            "dwellings_unhelped": int(self.before.judged["dwellings"][self.beyond_help].sum()),
        }

    @property
    def reaches_target(self) -> bool:
        return _lacking(self.after, self.target) <= 0

    @property
    def shortfall(self) -> Text:
        return Text(
            "The target of {target:g} % cannot be reached with these measures. The best rate "
            "possible is {rate:.1f} %, and {count:,} dwellings stay over a limit whatever is spent",
            target=self.target,
            rate=self.numbers["rate_best"],
            count=self.numbers["dwellings_unhelped"],
        )

    @cached_property
    def notes(self) -> Notes:
        notes = Notes([*self.before.notes, *self.reading_notes])
        for kind, values in self.offers.values.items():
            if len(values) > 1 and np.isinf(self.offers.cost[self.offers.slots(kind), 1:]).all():
                notes.warn(_NO_USE[kind])
        notes.add(
            Text(
                "Dwellings that are no longer counted after the plan, because a road that is not "
                "assessed becomes their loudest"
            ),
            max(_counted(self.before) - _counted(self.after), 0),
        )
        if not self.reaches_target:
            notes.warn(self.shortfall)
        return by_weight(notes)

    @property
    def lines(self) -> list[str]:
        """What the log ends with."""
        numbers = self.numbers
        if numbers["rate_before"] is None:
            return [tr("No dwelling was assessed, so there is no rate.")]
        return [
            tr("Measures chosen: {count:,}", count=len(self.measures)),
            tr("Cost: {cost:,.0f} yen", cost=numbers["cost"]),
            tr("Dwellings brought within both limits: {gained:,}", gained=numbers["gained"]),
            tr(
                "Achievement rate: {before:.1f} % before, {after:.1f} % after",
                before=numbers["rate_before"],
                after=numbers["rate_after"] or 0,
            ),
        ]

    def rate_later(self, years: float) -> float | None:
        """When the plan's porous pavement is so much older, and all else is the same."""
        scene = self.after.scene
        roads, paving = scene.network.roads, self.chosen[self.offers.slots(POROUS)]
        paved = self.offers.changed(POROUS, paving[self.offers.stretch])
        aged = scene.after_works(roads.assign(pave_age=roads["pave_age"] + years * paved))
        return replace(self.after, scene=aged).totals["rate"]


_NO_USE = {
    POROUS: Text("Porous pavement of that age is no quieter on any road where it is allowed"),
    SPEED: Text(
        "A lower speed is no quieter on any road where it is allowed. In stop-and-go flow it gains "
        "nothing; set 'flow' to steady where traffic runs freely"
    ).plainly(
        "A lower speed is no quieter on any road where it is allowed. In stop-and-go flow "
        "it gains nothing"
    ),
    "wall": Text("There is no room for a wall beside any road where one is allowed"),
}


def make_plan(
    before: Assessment,
    offers: Offers,
    budget: float | None,
    target: float | None,
    carry_out: Callable[[np.ndarray, Runner], Works],
    runner: Runner,
) -> Plan:
    state = PlanState(find_stakes(before, offers, runner.stage(0, 0.4)), offers.cost)
    search = Search(state, runner.stage(0.4, 0.8))
    goal = Goal(enough=_lacking(before, target)) if budget is None else Goal(budget)
    found = search.best(goal)
    works = carry_out(found.plan, runner.stage(0.8, 1))
    for retry in range(1, _RETRIES + 2):
        lacking = _lacking(works.assessment, target)
        if lacking <= 0 or found.gained >= search.utmost.gained:
            break
        enough = found.gained + retry * lacking + retry - 1 if retry <= _RETRIES else np.inf
        found = search.best(Goal(enough=enough), again=True)
        works = carry_out(found.plan, runner.stage(1, 1))

    measures = _ranked(before, works.assessment, offers, search, found, state)
    beyond_help = _still_over(before, works.assessment)
    if not (is_utmost := found.gained >= search.utmost.gained):
        state.restart(search.utmost.plan)
        beyond_help[state.stakes.row[state.within]] = False
    cost, gained = np.array([one[:2] for one in search.frontier]).T
    rate = 100 * (_met(before) + gained) / (_counted(before) or np.nan)
    curve = pd.DataFrame({"cost": cost, "rate": rate})
    return Plan(
        before, works, offers, found.plan, measures, curve, beyond_help, is_utmost, budget, target
    )


def _still_over(before: Assessment, after: Assessment) -> np.ndarray:
    """For each receiver before: whether it exceeds a limit in both assessments."""

    def names(run: Assessment) -> pd.MultiIndex:
        homes = run.candidates.homes
        own = pd.DataFrame({"building": homes.building, "floor": homes.floor})
        own["number"] = own.groupby(["building", "floor"]).cumcount()
        return pd.MultiIndex.from_frame(own.iloc[run.rows])

    met_after = names(after)[after.judged["result"].to_numpy() == 0]
    return (before.judged["result"].to_numpy() > 0) & ~names(before).isin(met_after)


def _counted(assessment: Assessment) -> int:
    return int(assessment.judged["dwellings"].sum())


def _met(assessment: Assessment) -> int:
    return int(assessment.judged["dwellings"][assessment.judged["result"] == 0].sum())


def _lacking(assessment: Assessment, target: float | None) -> int:
    """Dwellings that must still come within the limits."""
    needed = np.ceil((target or 0) / 100 * _counted(assessment) - 1e-9)
    return max(int(needed) - _met(assessment), 0)


def _ranked(
    before: Assessment,
    after: Assessment,
    offers: Offers,
    search: Search,
    found: Found,
    state: PlanState,
) -> gpd.GeoDataFrame:
    slot, gained = np.array(search.ranked(found.plan), dtype=int).reshape(-1, 2).T
    option, kind = found.plan[slot], offers.kind[slot]
    places = [offers.place_of(*measure) for measure in zip(slot, option)]
    shapes = np.array([shape for shape, _ in places], dtype=object)
    lines = np.array([line for _, line in places], dtype=int)
    if len(slot):
        gained = gained + _unforeseen(before, after, state, shapes)
    columns = {
        "section": pd.Series(before.scene.network.roads["section"].to_numpy()[lines], dtype=object),
        "measure": pd.Series(kind, dtype=object),
        "value": np.array([offers.values[k][o] for k, o in zip(kind, option)], dtype=float),
        "cost": offers.cost[slot, option],
        "gained": gained,
        "rank": np.arange(len(slot)) + 1,
        "length": shapely.length(shapes).round(1),
    }
    return gpd.GeoDataFrame(columns, geometry=gpd.GeoSeries(shapes, crs=before.metric_crs))


def _unforeseen(
    before: Assessment, after: Assessment, state: PlanState, shapes: np.ndarray
) -> np.ndarray:
    """For each measure, what the full run found more than the search in the buildings nearest it.

    So the measures' gains add up to the full run's.
    """
    count, stakes = len(before.buildings), state.stakes

    def in_buildings(judged: pd.DataFrame) -> np.ndarray:
        met = np.column_stack([judged["result"] == 0, judged["result"] > 0])
        return group_sum(judged["building"].to_numpy(), met * judged[["dwellings"]].values, count)

    # These two differ where dwellings are no longer counted.
    more_met, fewer_over = ((in_buildings(after.judged) - in_buildings(before.judged)) * [1, -1]).T
    change = stakes.dwellings * (1.0 * state.within - state.within_at_first)
    foreseen = group_sum(before.judged["building"].to_numpy()[stakes.row], change, count)
    more = np.clip(foreseen, *np.sort([more_met, fewer_over], axis=0)) - foreseen
    differs = np.flatnonzero(more)
    nearest = shapely.STRtree(shapes).nearest(np.asarray(before.buildings.geometry)[differs])
    return np.bincount(nearest, more[differs], len(shapes)).astype(int)
