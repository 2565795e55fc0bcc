"""The choices of a calculation, each declared once for the library, QGIS and the command."""

from __future__ import annotations

from dataclasses import dataclass

from ..common import labels
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.options import declared, option

AREA_TYPES = ("AA", "A", "B", "C")
PERIOD_HOURS = {"d": 16, "n": 8}  # by the endings of fields
PERIODS = tuple(PERIOD_HOURS)

RECEIVER_HEIGHT = 1.2
FLOOR_HEIGHT = 3.0
LANE_WIDTH = 3.25
WALL_ABSORPTION, DECK_ABSORPTION = 0.2, 0.1  # shares of the energy, where none is given
MAX_DEPTH = 500.0
MIN_BLOCK_LENGTH = 10.0
SURVEY_DEPTH = 50.0  # m from the road edge, over which the building density is taken
SURVEY_REACH = 56.0  # m; a very short road is surveyed a little beyond its ends
HEARING_RANGE = 680.0  # m from its edge, beyond which no road is heard


@dataclass(frozen=True)
class Settings:
    """The first word of an option is its topic, by which jobs take it."""

    method: str = "modal"  # a key of `attenuation.METHODS`, where its option is
    depth: float = option(
        "depth", Text("Depth from the road edge (m)"), 50.0, 1, MAX_DEPTH, advanced=True
    )
    block_length: float = option(
        "blocks", Text("Block length (m; 0 for a whole side of a section)"), 100.0, 0, advanced=True
    )
    edition: str = option(
        "emission", Text("Emission formula"), "asj2018", choices=labels.EDITIONS, advanced=True
    )
    area_type: str = option(
        "dwellings", Text("Area type where no zone says"), "B", choices={t: t for t in AREA_TYPES}
    )
    standard: str = option("judging", Text("Limits"), "environmental", choices=labels.STANDARDS)
    round: bool = option(
        "judging", Text("Round levels to whole decibels before judging"), True, advanced=True
    )
    peaks: bool = option(
        "peaks", Text("Add the night's maximum level and heavy-vehicle peaks"), False, advanced=True
    )
    open_view: bool = option(
        "sound",
        Text("Hand the density methods over to three dimensions where they do not apply"),
        True,
        advanced=True,
    )
    reflections: bool = option(
        "sound", Text("Walls, facades and decks reflect"), False, advanced=True
    )
    ground: str = option(
        "sound", Text("Ground beside the roads"), "paved", choices=labels.GROUNDS, advanced=True
    )
    air: bool = option("sound", Text("Air absorption"), False, advanced=True)
    calibrate: bool = option(
        "sound", Text("Correct unmeasured sections by the measured ones"), False
    )
    authority: str = option("documents", Text("City or prefecture, for the first page"), "")
    author: str = option("documents", Text("Author, for the first page"), "", advanced=True)
    coefficients: tuple[float, ...] | None = None  # of the method, in place of its own
    year: int | None = option(
        "roads",
        Text("Fiscal year assessed (empty for the newest in the inputs)"),
        None,
        1926,
        2100,
        is_whole=True,
        advanced=True,
    )

    def __post_init__(self) -> None:
        for one in declared(self):
            one.check(getattr(self, one.name))
        if 0 < self.block_length < MIN_BLOCK_LENGTH:
            raise InputError(
                tr(
                    "BLOCK_LENGTH is {value:g} m. Give {least:g} m or more, "
                    "or 0 for one block on each side of a section.",
                    value=self.block_length,
                    least=MIN_BLOCK_LENGTH,
                )
            )
