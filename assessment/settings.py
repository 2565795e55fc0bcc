"""The choices of a run. The order of each tuple is that of the QGIS enum: only ever append."""

from __future__ import annotations

from dataclasses import dataclass

from ..common.errors import InputError
from ..common.messages import tr

METHODS = ("modal", "asj", "none", "sightline", "path")
GEOMETRIC_METHODS = ("sightline", "path")
EDITIONS = ("asj2018", "asj2008", "asj1993")
AREA_TYPES = ("AA", "A", "B", "C")
STANDARDS = ("environmental", "request")
PERIODS = ("d", "n")

RECEIVER_HEIGHT = 1.2
FLOOR_HEIGHT = 3.0
LANE_WIDTH = 3.25
MAX_DEPTH = 500.0
MIN_BLOCK_LENGTH = 10.0
MAX_HEIGHT = 500.0
SMALLEST_CELL, LARGEST_CELL = 0.25, 100.0


def check_height(height: float) -> None:
    if not 0 <= height <= MAX_HEIGHT:
        raise InputError(
            tr(
                "HEIGHT is {value:g} m. Give a height from 0 to {most:g} m.",
                value=height,
                most=MAX_HEIGHT,
            )
        )


@dataclass(frozen=True)
class Settings:
    method: str = "modal"
    depth: float = 50.0
    block_length: float = 100.0
    edition: str = "asj2018"
    area_type: str = "B"
    standard: str = "environmental"
    round: bool = True
    peaks: bool = False
    coefficients: tuple[float, ...] | None = None  # p, q, s, t, u, v of `sightline`

    def __post_init__(self) -> None:
        for name, choices in (
            ("method", METHODS),
            ("edition", EDITIONS),
            ("area_type", AREA_TYPES),
            ("standard", STANDARDS),
        ):
            if getattr(self, name) not in choices:
                raise InputError(
                    tr(
                        "{name} cannot be {value!r}. Choose one of: {choices}.",
                        name=name,
                        value=getattr(self, name),
                        choices=", ".join(choices),
                    )
                )
        if not 1 <= self.depth <= MAX_DEPTH:
            raise InputError(
                tr(
                    "DEPTH is {value:g} m. Give a depth from 1 to {most:g} m.",
                    value=self.depth,
                    most=MAX_DEPTH,
                )
            )
        if not (self.block_length == 0 or self.block_length >= MIN_BLOCK_LENGTH):
            raise InputError(
                tr(
                    "BLOCK_LENGTH is {value:g} m. Give {least:g} m or more, "
                    "or 0 for one block on each side of a section.",
                    value=self.block_length,
                    least=MIN_BLOCK_LENGTH,
                )
            )

        if self.coefficients is not None:
            p, q, *_ = self.coefficients
            # At 1 m and at 60 m, the ends of the formula's range.
            if min(p - 1.48 * q, p + 0.302 * q) <= 0:
                raise InputError(
                    tr(
                        "The sightline coefficients must keep p + q lg(d / 30) above 0 up to 60 m. "
                        "Check p and q."
                    )
                )

    @property
    def hearing_range(self) -> float:
        """A road contributes where its edge is within this distance."""
        return max(100.0, self.depth)

    @property
    def exact_range(self) -> float:
        """Within this distance of a point, every piece of road and every building is looked at."""
        return 1.75 * self.hearing_range

    @property
    def building_reach(self) -> float:
        """Buildings further than this from every road edge cannot matter."""
        return (self.hearing_range if self.method in GEOMETRIC_METHODS else self.depth) + 0.02

    @property
    def part_size(self) -> int:
        """Points or buildings in one part of the work: enough for long arrays, yet soon done."""
        # Much of sightline's work is outlining the margin's buildings, which each part repeats.
        return {"path": 600, "sightline": 4800}.get(self.method, 2400)

    @property
    def building_margin(self) -> float:
        """Buildings further than this from a point cannot matter to it, but through a density."""
        return 1.3 * self.exact_range if self.method in GEOMETRIC_METHODS else 0.0
