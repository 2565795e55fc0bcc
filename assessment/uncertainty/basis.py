"""What a rate rests on, and the words in which the log and the report say so."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...common.messages import Text, tr
from ...common.notes import Note
from ..roads.emission import by_period
from ..town.scene import Scene
from .calibration import Calibration
from .sites import is_given

QUIETER = (3, 6)  # dB
LEVEL_BASES = {
    "measured": Text("measured"),
    "borrowed": Text("measured elsewhere"),
    "calibrated": Text("calibrated"),
    "calculated": Text("merely calculated"),
}
DWELLING_BASES = {
    "counted": Text("counted"),
    "shared": Text("shared out from the census"),
    "guessed": Text("guessed"),
}
LEFT_OUT = Text(
    "The interval allows for errors in the roads' emission and for scatter in the building "
    "attenuation. It leaves out errors in the number of dwellings, in zoning and in road widths, "
    "walls that are not drawn, differences along a section, and any bias of the attenuation "
    "method behind buildings and on upper floors."
)
_WORTH_SAYING = 1.0  # dB that a calibration would change, and points of the rate
_MOSTLY = 50.0  # %


def is_corrected(roads: pd.DataFrame) -> np.ndarray:
    return (by_period(roads, "corr") != 0) | is_given(roads, "cal")


def level_basis(scene: Scene) -> np.ndarray:
    """For each emitter and period, a position in LEVEL_BASES."""
    roads, emission = scene.network.roads, scene.emission
    borrows = is_given(roads, "lender")[emission.line] & (scene.set_by < 0)
    return np.where(np.isnan(emission.measured), 3 - is_corrected(roads)[emission.line], borrows)


@dataclass(frozen=True)
class Basis:
    """Shares are percentages of the dwellings."""

    rate: float
    levels: tuple[dict[str, float], ...]  # by day and by night
    dwellings: dict[str, float]
    calibration: Calibration | None
    calibrated_rate: float | None  # if CALIBRATE is off and would change something
    quieter_rates: tuple[float, ...]  # if nothing checks the calculated levels
    interval: tuple[float, float] | None  # of the true rate, which need not hold `rate`
    next_to_measure: pd.Series  # dwellings at stake by section, most first

    def shares(self) -> list[tuple[str, Mapping[str, Text], dict[str, float]]]:
        """Title, names and shares."""
        return [
            (tr("Road levels, day"), LEVEL_BASES, self.levels[0]),
            (tr("Road levels, night"), LEVEL_BASES, self.levels[1]),
            (tr("Number of dwellings"), DWELLING_BASES, self.dwellings),
        ]

    def doubts(self) -> list[str]:
        """Why the rate should not be taken as it stands, in words for a report's reader."""
        return [Note(text).for_reader or "" for text in self._doubts()]

    def _doubts(self) -> list[Text]:
        found = []
        if self.quieter_rates:
            found.append(
                Text(
                    "No measurement checks the levels calculated from traffic, and such levels "
                    "have been found about 4 dB too loud by day, and less by night. With them 3 dB "
                    "lower the rate would be {first:.1f} %, and with them 6 dB lower "
                    "{second:.1f} %.",
                    first=self.quieter_rates[0],
                    second=self.quieter_rates[1],
                )
            )
        if self.calibration and self.calibrated_rate is not None:
            day, night = self.calibration.bias
            bias = night if np.isnan(day) else day
            if max(abs(bias), abs(self.calibrated_rate - self.rate)) >= _WORTH_SAYING:
                found.append(
                    Text(
                        "At the measuring points the calculation is {bias} on average, and the "
                        "levels that were not measured are not corrected for that. With CALIBRATE "
                        "the rate would be {rate:.1f} %.",
                        bias=in_words(bias),
                        rate=self.calibrated_rate,
                    ).plainly(
                        "At the measuring points the calculation is {bias} on average, and the "
                        "levels that were not measured are not corrected for that. With that "
                        "correction the rate would be {rate:.1f} %."
                    )
                )
                if self.interval and not self.interval[0] <= self.rate <= self.interval[1]:
                    widened = Text(
                        "The measurements point to {low:.1f} to {high:.1f} %; the interval has "
                        "been widened to reach the uncorrected rate.",
                        low=self.interval[0],
                        high=self.interval[1],
                    )
                    found.append(widened)
            if self.calibration.unchecked_period:  # with CALIBRATE, it is among the warnings
                found.append(self.calibration.unchecked_period)
        if self.dwellings["guessed"] > _MOSTLY:
            found.append(
                Text(
                    "Most dwellings are guessed from the buildings' size and use. In Shibuya, "
                    "buildings without a use gave under a third of the census's households. Give "
                    "HOUSEHOLDS."
                ).plainly(
                    "Most dwellings are guessed from the buildings' size and use. In Shibuya, "
                    "buildings without a use gave under a third of the census's households."
                )
            )
        return found

    def lines(self) -> list[str]:
        def listed(names: Mapping[str, Text], shares: dict[str, float]) -> str:
            return ", ".join(f"{names[k]} {percent(v)} %" for k, v in shares.items() if v)

        lines = [tr("What the rate rests on, in shares of the dwellings:")]
        lines += [f"  {title}: {listed(names, own)}" for title, names, own in self.shares()]
        if len(self.next_to_measure):
            first = self.next_to_measure.head(5).items()
            names = ", ".join(f"{name} ({count:,})" for name, count in first)
            lines.append(tr("Measure these next (dwellings at stake): {names}", names=names))
        return [*lines, *([str(LEFT_OUT)] if self.interval else []), *map(str, self._doubts())]


def percent(share: float) -> str:
    """Whole, but never 0 for some or 100 for not all."""
    return "<1" if 0 < share < 0.5 else ">99" if 99.5 <= share < 100 else f"{share:.0f}"


def in_words(bias: float) -> str:
    if bias < 0:
        return tr("{size:.1f} dB too quiet", size=-bias)
    return tr("{size:.1f} dB too loud", size=bias)
