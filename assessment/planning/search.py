"""Finds the plan. The same input always gives the same one.

Measures are added by their gain for the cost, which misses those that only work together, and
taken away from the whole set, which finds those. The better start is then shaken again and again:
a few neighbouring slots are changed by chance, the rest is fitted to them, and what is no worse
stays. The effort is counted in work done, not in time.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...common.runner import Runner
from .state import PlanState

_WORK = 4_000_000  # of the state, for shaking
_MOST_WORK_PER_PATH = 6  # where that is more
_SHAKES_PER_OPTION = 12
_SECOND_EFFORT = 0.2
_HOPES = (0.0, 0.3, 1.0, 4.0)
_ANY = 1e-6  # dwellings


@dataclass(frozen=True)
class Goal:
    """The most dwellings within the budget, but no more than enough; and of equals the cheapest."""

    budget: float = np.inf
    enough: float = np.inf

    def affords(self, cost: np.ndarray | float) -> np.ndarray | bool:
        return cost <= self.budget * (1 + 1e-12)

    def merit(self, found: Found) -> tuple[float, ...]:
        gained = min(found.gained, self.enough)
        return self.affords(found.cost), gained, -round(found.cost, 6), found.gained


class Found(NamedTuple):
    cost: float
    gained: float
    plan: np.ndarray


class Search:
    def __init__(self, state: PlanState, runner: Runner) -> None:
        self._state, self._runner = state, runner
        self._offered = np.isfinite(state.cost) & state.heard[:, None]
        self._cost = np.where(self._offered, state.cost, 0)
        # So that a measure that is free is still not taken for nothing.
        bother = 1e-9 * max(self._cost.max(), 1) * np.arange(self._cost.shape[1])
        self._price = self._cost + bother
        self._seen = [self._now()]  # plans of every size
        self._add(Goal(), 1.0, self._offered, self._note)
        runner.report(0.3)
        if state.work < 2 * _WORK:  # in a large town adding does better
            state.restart((self._offered * np.arange(self._cost.shape[1])).max(axis=1))
            self._add(Goal(), 0.0, self._offered)
            self._note()
            self._take_away(lambda: True, 0.3, self._offered, self._note)
        runner.report(0.4)

    @property
    def utmost(self) -> Found:
        """The plan that gains most at any cost."""
        return max(self._seen, key=Goal().merit)

    @property
    def frontier(self) -> list[Found]:
        """By rising cost, the plans that gain more than any cheaper one."""
        seen = sorted(self._seen, key=lambda found: (found.cost, -found.gained))
        most = np.maximum.accumulate([-np.inf, *(found.gained for found in seen)])
        return [found for found, before in zip(seen, most) if found.gained > before]

    def best(self, goal: Goal, again: bool = False) -> Found:
        """`again` is a brief search after a first one, which reports no progress."""
        effort = _SECOND_EFFORT if again else 1.0
        state, rng = self._state, np.random.default_rng(0)
        reach = Goal(goal.budget, min(goal.enough, self.utmost.gained))
        frontier = self.frontier
        near = max(range(len(frontier)), key=lambda n: reach.merit(frontier[n]))
        starts = []
        for start in frontier[max(near - 1, 0) : near + 2]:
            state.restart(start.plan)
            starts.append(self._fit(reach, 0.3, self._offered))
        best = current = max([frontier[near], *starts], key=goal.merit)
        state.restart(best.plan)

        work = effort * max(_WORK, _MOST_WORK_PER_PATH * len(state.stakes.paths))
        shakes, began = int(effort * _SHAKES_PER_OPTION * self._offered.sum()), state.work
        for shake in range(shakes):
            if (done := max(shake / shakes, (state.work - began) / work)) >= 1:
                break
            if not again:
                self._runner.report(0.4 + 0.6 * done)
            state.remember()
            found = self._fit(reach, rng.choice(_HOPES), self._shake(rng))
            if goal.merit(found)[:2] >= goal.merit(current)[:2] and (
                found.gained < reach.enough or goal.merit(found) >= goal.merit(current)
            ):
                current, best = found, max(best, found, key=goal.merit)
            else:
                state.undo()
        self._seen.append(best)
        return best

    def ranked(self, plan: np.ndarray) -> list[tuple[int, float]]:
        """The plan's slots by their gain for the cost, each with what it adds to those before."""
        state, waiting, steps = self._state, list(np.flatnonzero(plan)), []
        state.restart(np.zeros_like(plan))
        while waiting:
            options = waiting, plan[waiting]
            slot = waiting.pop(np.argmax(state.gains(1e-3)[options] / self._price[options]))
            steps.append((slot, state.gains()[slot, plan[slot]]))
            state.change(slot, plan[slot])
        return steps

    def _now(self) -> Found:
        return Found(self._state.spent, self._state.gained, self._state.plan.copy())

    def _note(self) -> None:
        self._seen.append(self._now())

    def _shake(self, rng: np.random.Generator) -> np.ndarray:
        """Changes a slot and some of its neighbours. Gives the options that remain free."""
        state, free = self._state, self._offered.copy()
        # Half of the time one that is in the plan, or in a large town few shakes would touch it.
        chance = state.heard / state.heard.sum() + (state.plan > 0) / max(state.plan.sum(), 1)
        for _ in range(rng.integers(1, 4)):
            if not (chance := chance * free.any(axis=1)).any():
                break
            slot = rng.choice(len(chance), p=chance / chance.sum())
            free[slot, state.plan[slot]] = False
            state.change(slot, rng.choice(np.flatnonzero(free[slot])))
            free[slot], chance = False, state.neighbours(slot)
        return free

    def _fit(self, goal: Goal, hope: float, free: np.ndarray) -> Found:
        """Back within the budget, on to the goal, and rid of what is not needed."""
        state = self._state
        for options in (free, self._offered):
            self._take_away(lambda: not goal.affords(state.spent), hope, options)
        for options, hoping in ((free, hope), (self._offered, 0.0)):
            self._add(goal, hoping, options)
            self._spare(goal, options)
        self._add(goal, 0.0, self._offered)
        return self._now()

    def _extra(self, cost: np.ndarray) -> np.ndarray:
        return cost - cost[np.arange(len(cost)), self._state.plan, None]

    def _add(
        self, goal: Goal, hope: float, free: np.ndarray, then: Callable[[], None] = lambda: None
    ) -> None:
        state = self._state
        while state.gained < goal.enough:
            gains = state.gains(hope)
            possible = free & (gains > _ANY) & goal.affords(state.spent + self._extra(self._cost))
            useful = np.minimum(gains, (1 + hope) * (goal.enough - state.gained))
            if not self._change(possible, useful / np.maximum(self._extra(self._price), 1e-30)):
                return
            then()

    def _take_away(
        self,
        must: Callable[[], bool],
        hope: float,
        free: np.ndarray,
        then: Callable[[], None] = lambda: None,
    ) -> None:
        while must():
            saved = -self._extra(self._price)
            per_saving = self._state.gains(hope) / np.maximum(saved, 1e-30)
            if not self._change(free & (saved > 0), per_saving):
                return
            then()

    def _spare(self, goal: Goal, free: np.ndarray) -> None:
        """Takes away what gains nothing, or nothing that the goal needs."""
        while True:
            saved, gains = -self._extra(self._price), self._state.gains()
            needless = gains >= min(goal.enough - self._state.gained, 0)
            if not self._change(free & (saved > 0) & needless, saved / (1 + np.abs(gains))):
                return

    def _change(self, possible: np.ndarray, score: np.ndarray) -> bool:
        self._runner.check()
        if possible.any():
            self._state.change(*divmod(np.where(possible, score, -np.inf).argmax(), len(score.T)))
        return bool(possible.any())
