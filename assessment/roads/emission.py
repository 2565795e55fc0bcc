"""The sound power of the roads, from their traffic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.emission import Edition, stream_power, uphill_correction, vehicle_power
from ...acoustics.spreading import endless_spreading
from ...acoustics.structure_noise import structure_power
from ...common.errors import InputError
from ...common.messages import tr
from ..flags import flag, flag_names
from ..geometry.arrays import changes, group_max, group_sum
from ..settings import PERIODS, RECEIVER_HEIGHT
from .network import kinds
from .sources import DECK, TRAFFIC, Sources
from .track import Track

STEADY_ABOVE = 60.0  # km/h


@dataclass(frozen=True)
class Emission:
    """The sources, and for each emitter of the track what their power rests on."""

    sources: Sources
    calculated: (
        np.ndarray
    )  # [emitter, period]: the traffic's power with `corr_*`; 0 without traffic
    measured: np.ndarray  # [emitter, period]: the level that sets the power, dB; else NaN
    residual: np.ndarray  # [emitter, period]: the residual noise, as 10^(L / 10)
    flags: np.ndarray

    @property
    def line(self) -> np.ndarray:
        """For each emitter, its row of the road table."""
        return self.sources.line[self.sources.of_kind[TRAFFIC]]

    @property
    def power(self) -> np.ndarray:
        """[emitter, period]: of the tyres and engines, pW/m."""
        return self.sources.power[self.sources.of_kind[TRAFFIC]]


def by_period(roads: pd.DataFrame, name: str) -> np.ndarray:
    """The day and night columns of a road field, side by side."""
    return np.column_stack([roads[f"{name}_{period}"].to_numpy(float) for period in PERIODS])


def is_steady(roads: pd.DataFrame) -> np.ndarray:
    """Whether traffic flows steadily, by day and by night."""
    flow = roads["flow"].to_numpy(object)[:, None]
    expressway = roads["road_class"].to_numpy(object)[:, None] == "expressway"
    usual = expressway | (by_period(roads, "speed") > STEADY_ABOVE)
    return (flow == "steady") | (usual & (flow != "nonsteady"))


def emitter_table(roads: pd.DataFrame, track: Track) -> pd.DataFrame:
    """The road table's row for each emitter, with the terrain's gradient where none is given."""
    own = track.take(changes(track.emitter))
    table = roads.iloc[own.line]
    uphill = own.gradient * np.where(own.travel < 0, -1, 1)
    return table.assign(gradient=np.where(table["has_gradient"], table["gradient"], uphill))


def traffic_emission(roads: pd.DataFrame, track: Track, edition: Edition) -> Emission:
    """As if nothing were measured."""
    table = emitter_table(roads, track)
    power, flags = traffic_power(table, edition)
    speed, correction = by_period(table, "speed"), by_period(table, "corr")
    vehicle = structure_power(table["deck"].to_numpy(object)[:, None], speed)
    deck_power = np.nan_to_num(stream_power(vehicle, by_period(table, "heavy"), speed))
    corrected = (correction != 0) & np.isnan(by_period(table, "meas"))
    porous = table["pavement"].to_numpy(object) == "porous"
    traffic = Sources.on(track, TRAFFIC, power * to_energy(correction), porous)
    decks = Sources.on(track, DECK, deck_power * to_energy(correction), porous)
    return Emission(
        sources=Sources.concat([traffic, decks.take(table["deck"].notna().to_numpy())]),
        calculated=power * to_energy(correction),
        measured=np.full(power.shape, np.nan),
        residual=to_energy(by_period(table, "resid")),
        flags=flags | flag("calibrated", corrected.any(axis=1)),
    )


def traffic_power(roads: pd.DataFrame, edition: Edition) -> tuple[np.ndarray, np.ndarray]:
    """Energy per metre by day and night, and flags, for each row of a validated road table."""

    def column(name: str) -> np.ndarray:
        return roads[name].to_numpy()[:, None]

    speed, light, heavy = (by_period(roads, name) for name in ("speed", "light", "heavy"))
    vehicle = vehicle_power(
        speed,
        edition=edition,
        steady=is_steady(roads),
        porous=column("pavement") == "porous",
        expressway=column("road_class") == "expressway",
        age=column("pave_age"),
    )
    measured = ~np.isnan(by_period(roads, "meas"))
    calculated = (light + heavy > 0) & ~measured
    if (unknown := (calculated & np.isnan(vehicle.light)).any(axis=1)).any():
        raise _no_coefficients(roads[unknown], edition)

    # On a two-way line half of the heavy vehicles climb, whichever way it slopes.
    gradient = column("gradient")
    two_way = to_level((1 + to_energy(uphill_correction(np.abs(gradient), speed))) / 2)
    climb = np.where(column("oneway"), uphill_correction(gradient, speed), two_way)
    power = stream_power(vehicle.light, light, speed)
    power += stream_power(vehicle.heavy + climb, heavy, speed)
    power = np.where(measured, np.nan_to_num(power), power)  # a measured line needs no speed
    return power, flag("speed_range", (calculated & vehicle.speed_clamped).any(axis=1))


def _no_coefficients(roads: pd.DataFrame, edition: Edition) -> InputError:
    if isinstance(edition, str):
        return InputError(
            tr(
                "Roads, feature {feature}, field 'pavement': the edition {edition} has no "
                "coefficients for porous pavement. Choose the edition asj2018.",
                feature=roads.index[0],
                edition=edition,
            )
        )
    return InputError(
        tr(
            "Roads, feature {feature}: EMISSION_TABLE has no row for its pavement ({pavement}), "
            "class ({road_class}) and flow. Add one.",
            feature=roads.index[0],
            pavement=roads["pavement"].iloc[0],
            road_class=roads["road_class"].iloc[0],
        )
    )


def edge_spreading(
    distance: np.ndarray, source_offset: np.ndarray, road_height: np.ndarray
) -> np.ndarray:
    """From an endless line's two sources to 1.2 m above the ground, this far from its centre."""
    rise = road_height - RECEIVER_HEIGHT
    near, far = (np.maximum(np.hypot(distance + s * source_offset, rise), 0.5) for s in (-1, 1))
    return (endless_spreading(near) + endless_spreading(far)) / 2


def line_emission(roads: pd.DataFrame, track: Track, emission: Emission) -> pd.DataFrame:
    """For each road feature: power per metre, the level it alone gives at its edge, and flags."""
    kind = kinds(roads)
    own, count = kind[track.line], kind.max() + 1
    length = np.maximum(group_sum(own, track.length, count), 1e-9)[:, None]
    spreading = edge_spreading(track.half_width, track.source_offset, track.height)
    columns: dict[str, np.ndarray] = {}
    for name, weight in (("lw", track.length), ("edge", track.length * spreading)):
        mean = group_sum(own, emission.power[track.emitter] * weight[:, None], count) / length
        columns.update(zip((f"{name}_d", f"{name}_n"), to_level(mean)[kind].round(3).T))
    # A lone line's own measurement is its level at the edge, whatever its length and its walls.
    alone = group_sum(own, ~track.open_side.all(axis=1), count)[kind] == 0
    for period, given in zip(PERIODS, by_period(roads, "meas").T):
        is_given = alone & ~np.isnan(given) & roads[f"points_{period}"].isna().to_numpy()
        columns[f"edge_{period}"] = np.where(is_given, given, columns[f"edge_{period}"])
    columns["flags"] = flag_names(group_max(own, emission.flags[track.emitter], count, 0)[kind])
    table = pd.DataFrame(columns, index=roads.index)
    return table[~table.index.duplicated()]
