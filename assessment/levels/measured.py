"""Sets the power of measured roads, so that the whole calculation gives the measured levels."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...common.messages import Text
from ...common.notes import Features, Notes
from ...common.runner import Runner
from ..flags import flag
from ..geometry.arrays import changes, group_max, group_median, group_sum
from ..propagation.parts import propagate_in_parts
from ..propagation.transfers import Points, Transfers
from ..roads.emission import by_period
from ..roads.microphones import Microphones, along_lines, like_runs
from ..roads.sources import TRAFFIC
from ..roads.works import PRESENT
from ..settings import PERIODS
from ..town.scene import Scene

_LEAST_SHARE = 0.05  # of a measurement that is left to its own road, however loud the others
_FAINT_SHARE = 0.25  # below it, 1 dB more from the others would leave a road nothing
_MASKED = 1.26  # others this much louder than a line's level cannot have been part of it
_ROUNDS, _SETTLED = 200, 1e-4
_MISSED, _OFF_TRAFFIC = 0.3, 3.0  # dB
_SCREENED, _DEEPLY_SCREENED = 3.0, 10.0  # dB


@dataclass(frozen=True)
class MicrophoneTransfers:
    """The scene's measuring points, then microphones along its measured lines."""

    microphones: Microphones
    transfers: Transfers
    run: np.ndarray  # for each emitter: the group of the microphones along its line


def propagate_to_microphones(scene: Scene, runner: Runner) -> MicrophoneTransfers | None:
    """None where nothing is measured."""
    track, roads = scene.track, scene.network.roads
    is_measured = ~np.isnan(by_period(roads, "meas")).all(axis=1)
    if not is_measured.any():
        return None
    run = like_runs(roads, track)
    lined, right = along_lines(track, run, is_measured[track.line])
    # A level is measured for the dwellings, so it is that of the more built-up side.
    side, count = 2 * lined.group[:, 0] + right, 2 * run[-1] + 2
    built = group_sum(side, scene.land.at(lined.measure, right).density + 1, count).round(4)
    microphones = Microphones.concat([scene.points, lined.take(built[side] >= built[side ^ 1])])
    then = replace(scene, walls=scene.walls.take(~scene.walls.planned))
    transfers = propagate_in_parts(then, Points(microphones.xy, microphones.height), runner)
    return MicrophoneTransfers(microphones, transfers, run[changes(track.emitter)])


def as_measured(scene: Scene, measuring: MicrophoneTransfers | None, notes: Notes) -> Scene:
    """From a scene whose emission is that of the traffic. Works since then take effect last."""
    scene = when_measured(scene, measuring, notes)
    if PRESENT["pavement"] not in (roads := scene.network.roads):
        return scene
    return scene.after_works(roads.assign(**{name: roads[now] for name, now in PRESENT.items()}))


def when_measured(scene: Scene, measuring: MicrophoneTransfers | None, notes: Notes) -> Scene:
    """With the emission of that time."""
    if measuring is None:
        return scene
    emission, fits = (
        scene.emission,
        [_Fit(scene, measuring, period) for period in range(len(PERIODS))],
    )
    power = np.column_stack([fit.power() for fit in fits])
    measured = np.column_stack([np.append(fit.level, np.nan)[fit.group] for fit in fits])
    loss = np.max([np.append(fit.screening, 0)[fit.group] for fit in fits], axis=0)
    is_measured, section = ~np.isnan(measured), scene.track.section[changes(scene.track.emitter)]

    def warn(text: Text, emitters: np.ndarray) -> None:
        names = scene.network.sections[np.unique(section[emitters])]
        listed = ", ".join(map(str, names[:5])) + " …" * (len(names) > 5)
        notes.warn(
            Text("{problem}. Sections: {names}", problem=text, names=listed).plainly(
                "{problem}. Sections: {names}"
            ),
            len(names),
            features=Features(Text("Sections"), names),
        )

    warn(
        Text(
            "Roads whose measured level cannot be met, because other roads and the residual noise "
            "alone exceed it. Check those, or measure them too"
        ).plainly(
            "On some roads other sound alone is louder than the measured level, so the "
            "calculation stays above that level"
        ),
        np.any([np.append(fit.unmet, False)[fit.group] for fit in fits], axis=0),
    )
    warn(
        Text(
            "Roads measured where walls, decks or buildings take more than {loss:g} dB, so that "
            "their power is doubtful, and with it the levels of upper floors. Measure in the open",
            loss=_DEEPLY_SCREENED,
        ).plainly(
            "Some roads were measured where walls, decks or buildings take more than "
            "{loss:g} dB, so the levels beside them are uncertain, above all on upper "
            "floors"
        ),
        loss > _DEEPLY_SCREENED,
    )
    warn(
        Text(
            "Roads that give less than a quarter of the sound at their own measuring point, so "
            "that their power is doubtful. Measure further from the other roads"
        ).plainly(
            "At some measuring points most of the sound comes from other roads, so the "
            "measured road's own level is uncertain"
        ),
        np.any([np.append(fit.faint & ~fit.unmet, False)[fit.group] for fit in fits], axis=0),
    )
    fitted = replace(emission, sources=scene.sources.with_power(power), measured=measured)
    offset = np.abs(to_level(fitted.power) - to_level(emission.power))
    warn(
        Text(
            "Roads measured in one period only, and over {limit:g} dB from their traffic's level. "
            "The other period is as calculated: measure it too, or switch on CALIBRATE",
            limit=_OFF_TRAFFIC,
        ).plainly(
            "Some roads were measured by day or by night only. The other period is "
            "calculated from traffic, although the measurement differs from such a "
            "calculation by over {limit:g} dB"
        ),
        (is_measured.sum(axis=1) == 1)
        & (offset > _OFF_TRAFFIC).any(axis=1)
        & (not scene.settings.calibrate),
    )
    notes.warn(
        Text(
            "Measurements: points within 100 m along one road that disagree, so that only "
            "their energy mean is met"
        )
        .plainly(
            "Measuring points within 100 m of each other along one road disagree, so their "
            "energy mean was used"
        )
        .remedied("Check their levels and places"),
        np.any([fit.disagrees for fit in fits], axis=0).sum(),
    )
    corrected = ((by_period(scene.network.roads, "corr")[emission.line] != 0) & ~is_measured).any(1)
    flags = emission.flags & ~flag("calibrated", ~corrected)
    flags |= flag("measured", is_measured.any(axis=1)) | flag("measured_behind", loss > _SCREENED)
    return replace(scene, emission=replace(fitted, flags=flags))


class _Fit:
    """For one period. Each group of microphones scales the power of its own emitters."""

    def __init__(self, scene: Scene, measuring: MicrophoneTransfers, period: int) -> None:
        self._scene, self._period = scene, period
        track, microphones, points = scene.track, measuring.microphones, len(scene.points)
        roads, first = scene.network.roads, np.flatnonzero(changes(track.emitter))
        given = by_period(roads, "meas")[scene.emission.line, period]
        set_by = scene.set_by[:, period]
        self.group = np.where(np.isnan(given), -1, points + measuring.run)
        self.group = np.where(set_by >= 0, set_by, self.group)
        self._count = points + measuring.run[-1] + 1

        self._is_point = np.arange(len(microphones)) < points
        self._own = microphones.group[:, period] + np.where(self._is_point, 0, points)
        self._segment = track.at(microphones.measure)
        self._emitter = track.emitter[self._segment]
        self._used = np.isin(self._own, self.group[self.group >= 0])
        self._target = np.where(self._is_point, microphones.level[:, period], given[self._emitter])

        transfers, sources = measuring.transfers, scene.sources
        self._microphone, self._source = transfers.point, transfers.source
        self._gain, self._source_group = transfers.gains(sources), self.group[sources.emitter]
        heard, at = first[sources.emitter[self._source]], self._segment[self._microphone]
        self._kin = (track.road[heard] == track.road[at]) | (
            track.family[heard] == track.family[at]
        )
        self._kin |= self._source_group[self._source] == self._own[self._microphone]

        pairs, loss = transfers.pairs, np.zeros(len(microphones))
        own = track.road[pairs.segment] == track.road[self._segment[pairs.point]]
        passed = transfers.passed(sources, ("dl_bldg", "dl_bar", "dl_terr"))
        loss[pairs.point[own]] = -to_level(passed[own])
        self.screening = np.nan_to_num(self._median(loss))
        self.level = self._median(self._target)
        self.unmet, self.faint = np.zeros((2, self._count), bool)
        self.disagrees = np.zeros(points, bool)

    def power(self) -> np.ndarray:
        """Of each source."""
        power = self._solved()
        roads, section = self._scene.network.roads, self._scene.track.section[self._segment]
        lender = roads[f"points_{PERIODS[self._period]}"].to_numpy(object)
        lender = lender[self._scene.track.line[self._segment]]
        borrows = self._used & ~self._is_point & pd.notna(lender)
        if not borrows.any():
            return power
        # A borrower takes the level that the lender's points mean at the lender's edge.
        names, lends = self._scene.network.sections, ~self._used & ~self._is_point
        at_edge = group_median(section[lends], self._levels(power)[lends], len(names))
        lent = at_edge[pd.Index(names).get_indexer(lender[borrows])].round(2)
        self._target[borrows] = np.where(np.isnan(lent), self._target[borrows], lent)
        self.level = self._median(self._target)
        return self._solved()

    def _solved(self) -> np.ndarray:
        group, start = self._source_group, self._first_guess()
        energy, target = self._gain * start[self._source], to_energy(self._target)

        # First each road by itself, which also says how far the others may push it down.
        alone = energy * self._kin
        scale = self._scaled(alone, target, np.ones(self._count), 0.0, np.inf, rounds=1)
        scale = self._scaled(alone, target, scale, _LEAST_SHARE * scale, np.inf)
        others = energy * ~self._kin * np.append(scale, 1)[group[self._source]]
        others = group_sum(self._microphone, others, len(target)) + self._residual
        # Then a line's level can only have been meant as that road's own share.
        masked = self._median(~self._is_point * others / np.fmax(target, 1)) > _MASKED
        # One level typed on a viaduct and on its street is the street's sound, so a line begins
        # with the power that it would need in the open, and gets more only if that is missing.
        is_line = np.arange(self._count) >= self._is_point.sum()
        in_open = scale * np.where(is_line, to_energy(-np.maximum(self.screening, 0)), 1)
        least = np.where(masked, in_open, np.minimum(_LEAST_SHARE * scale, in_open))
        scale = self._scaled(energy, target - self._residual, in_open, least, scale)
        power = start * np.append(scale, 1)[group]

        levels = self._levels(power)
        self.unmet = np.abs(to_level(self._typical(target, to_energy(levels)))) > _MISSED
        own = group_sum(self._microphone, self._gain * power[self._source] * self._kin, len(target))
        self.faint = self._typical(own, to_energy(levels)) < _FAINT_SHARE
        missed = self._used & (np.abs(levels - self._target) > _MISSED) & ~self.unmet[self._own]
        self.disagrees = missed[self._is_point]
        return power

    def _first_guess(self) -> np.ndarray:
        """Lines of a group share its sound as their traffic does, or else by lanes."""
        emission, track, group = self._scene.emission, self._scene.track, self.group + 1
        of_traffic, sources = emission.power[:, self._period], emission.sources
        lanes = track.lanes[changes(track.emitter)]
        no_traffic = np.bincount(group, of_traffic == 0)[group] > 0
        power = np.where(no_traffic, lanes, of_traffic)
        level = to_energy(np.append(np.nan, self.level))
        power = power * (level / group_max(group, power, self._count + 1, 1e-9))[group]
        power = np.where(self.group < 0, of_traffic, power)[sources.emitter]
        # Other kinds of source keep their proportion to the traffic.
        share = sources.power[:, self._period] / np.fmax(of_traffic[sources.emitter], 1e-9)
        return power * np.where(sources.kind == TRAFFIC, 1, share)

    def _scaled(
        self,
        energy: np.ndarray,
        target: np.ndarray,
        scale: np.ndarray,
        least: np.ndarray | float,
        most: np.ndarray | float,
        rounds: int = _ROUNDS,
    ) -> np.ndarray:
        """Each group in turn makes up what the unmeasured roads leave of its target."""
        group, count = self._source_group[self._source], len(target)
        unmeasured = group_sum(self._microphone, energy * (group < 0), count)
        wanted = np.maximum(target - unmeasured, _LEAST_SHARE * to_energy(self._target))
        microphone, energy, group = (c[group >= 0] for c in (self._microphone, energy, group))
        for _ in range(rounds):
            ratio = self._typical(wanted, group_sum(microphone, energy * scale[group], count))
            before, scale = scale, np.clip(scale * np.nan_to_num(ratio, nan=1), least, 2 * most)
            if (np.abs(scale / before - 1) < _SETTLED).all():
                break
        return scale

    def _typical(self, wanted: np.ndarray, heard: np.ndarray) -> np.ndarray:
        """Their ratio in each group: by energy at points, and the median along a line."""
        used, heard = self._used & self._is_point, np.maximum(heard, 1e-30)
        sums = [group_sum(self._own[used], values[used], self._count) for values in (wanted, heard)]
        return np.where(
            sums[1] > 0, sums[0] / np.fmax(sums[1], 1e-30), self._median(wanted / heard)
        )

    def _median(self, values: np.ndarray) -> np.ndarray:
        return group_median(self._own[self._used], values[self._used], self._count)

    @property
    def _residual(self) -> np.ndarray:
        return self._scene.emission.residual[self._emitter, self._period]

    def _levels(self, power: np.ndarray) -> np.ndarray:
        energy = group_sum(self._microphone, self._gain * power[self._source], len(self._own))
        return to_level(energy + self._residual)
