"""Every plan is tried: by assessments in very small towns, and by plain sums in larger ones."""

import itertools

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import layer, road, scattered_houses

import menteki
from menteki.assessment.planning.search import Goal, Search
from menteki.assessment.planning.stakes import find_stakes
from menteki.assessment.planning.state import PlanState

ENOUGH = 0.98
SHARES = (0.15, 0.4)


def town(seed, houses, heights):
    """Two roads that cross, so that corner houses need both quieted."""
    rng = np.random.default_rng(seed)

    def traffic():
        day = rng.uniform(1200, 3500)
        return {"light_d": day, "light_n": day * rng.uniform(0.15, 0.4), "speed_d": 60.0}

    roads = layer(
        road([(-100, 0), (100, 0)], section="A", lanes=2, **traffic()),
        road([(20, -90), (0, 110)], section="B", lanes=2, **traffic()),
    ).assign(pavement="dense", pave_age=0.0)
    buildings = scattered_houses(seed, roads, houses, apartments=0.15)
    buildings = buildings[buildings.distance(roads.unary_union) > 7]
    rows = [("porous", 1, 30), ("speed", 50, 12), *(("wall", h, 15 * h) for h in heights)]
    measures = pd.DataFrame(rows, columns=["measure", "value", "cost"])
    return roads, buildings, measures.assign(cost=measures["cost"] * rng.uniform(0.5, 2, len(rows)))


def assessed_plans(roads, buildings, measures, sites, options, most):
    """Cost and dwellings met of all plans up to a cost, with the inputs edited by hand."""
    (paving, slowing, walling), height = measures["cost"], measures["value"][2]
    for built in map(list, itertools.product([False, True], repeat=len(sites))):
        if walling * shapely.length(sites[built]).sum() > most:
            continue
        walls = [{"height": height, "geometry": shape} for shape in sites[built]]
        result = menteki.assess(
            roads, buildings, barriers=layer(*walls) if walls else None, **options
        )
        for paved, slowed in np.reshape(list(itertools.product([0, 1], repeat=4)), (-1, 2, 2)):
            edited = roads.assign(
                pavement=np.where(paved, "porous", "dense"),
                pave_age=1.0 * paved,
                speed_d=np.where(slowed, 50.0, 60.0),
            )
            cost = roads.length @ (paving * paved + slowing * slowed)
            cost += walling * shapely.length(sites[built]).sum()
            if cost <= most:
                yield cost, menteki.reassess(result, edited).totals["both_met"]


@pytest.mark.parametrize(("seed", "method"), [(1, "modal"), (2, "path")])
def test_no_full_assessment_finds_a_better_plan(seed, method):
    roads, buildings, measures = town(seed, 70, [3])
    options = {"block_length": 0, "method": method}
    nothing = menteki.plan(roads, buildings, measures, budget=0, **options)
    sites = nothing.offers.sites.shape
    assert len(sites) == 4
    budgets = nothing.offers.cost.sum() * np.array(SHARES)
    plans = assessed_plans(roads, buildings, measures, sites, options, budgets.max())
    cost, met = np.array(list(plans)).T
    for budget in budgets:
        plan = menteki.plan(roads, buildings, measures, budget=budget, **options)
        assert plan.numbers["cost"] <= budget
        gained = plan.after.totals["both_met"] - met[0]
        assert gained >= ENOUGH * (met[cost <= budget].max() - met[0]) > 0
        assert plan.output["gained"].sum() == gained

    enough = (met[0] + met.max()) // 2
    target = 100 * enough / nothing.before.totals["dwellings"]
    plan = menteki.plan(roads, buildings, measures, target=target, **options)
    assert plan.after.totals["both_met"] >= enough
    assert plan.numbers["cost"] == pytest.approx(cost[met >= enough].min())


def summed_plans(stakes, cost):
    """Cost and dwellings within both limits of every plan, from the paths alone."""
    plans = np.array(list(itertools.product(*(np.flatnonzero(np.isfinite(c)) for c in cost))))
    padded, energy = (
        np.pad(plans, [(0, 0), (0, 1)]),
        np.repeat(stakes.fixed[:, None], len(plans), 1),
    )
    for point, source, slot, gain in zip(
        stakes.paths.point, stakes.paths.source, stakes.slot, stakes.paths.gain
    ):
        paving, slowing, *heights = padded[:, slot].T
        pavement = stakes.repaved[source, paving]
        passed = np.min([gain[pavement, n, height] for n, height in enumerate(heights)], axis=0)
        energy[point] += stakes.power[source, paving, slowing] * passed[:, None]
    within, met = (energy <= stakes.limit[:, None]).all(axis=-1), np.zeros(len(plans))
    for receiver, dwellings in enumerate(stakes.dwellings):
        own = stakes.receiver == receiver
        met += dwellings * within[own][(energy[own] @ [2, 1]).argmax(axis=0), np.arange(len(plans))]
    return cost[np.arange(len(cost)), plans].sum(axis=1), met - met[0]


def searched(seed, heights=(3,), shares=SHARES):
    """The search's gains for some budgets and its costs for some targets, and the best ones."""
    start = menteki.plan(*town(seed, 110, heights), target=0)
    stakes = find_stakes(start.before, start.offers, menteki.Runner())
    cost, gained = summed_plans(stakes, start.offers.cost)
    assert len(cost) >= 4096
    search = Search(PlanState(stakes, start.offers.cost), menteki.Runner())
    budgets, targets = np.outer([cost.max(), gained.max()], shares)
    gains = [(search.best(Goal(b)).gained, gained[cost <= b].max()) for b in budgets]
    costs = [(search.best(Goal(enough=t)).cost, cost[gained >= t].min()) for t in targets]
    return np.array(gains).T, np.array(costs).T


@pytest.mark.parametrize("seed", [3, 4])
def test_the_search_finds_the_best_of_thousands_of_plans(seed):
    (gained, most), (cost, least) = searched(seed)
    assert (ENOUGH * most <= gained).all() and (gained <= most).all()
    assert (ENOUGH * cost <= least).all()
