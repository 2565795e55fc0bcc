"""How an input or an option is declared. Dialogs, subcommands and checks are made from these."""

from __future__ import annotations

import dataclasses
import difflib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

from .errors import InputError, UnknownOption
from .messages import Text, tr

# The kinds of input. A TEXT is a table that Menteki reads itself if it is a text file; of a FILE,
# the function gets the path.
POINTS, LINES, POLYGONS, TABLE, TEXT, FILE = "points", "lines", "polygons", "table", "text", "file"
ELEVATION = "elevation"  # a raster, or GSI's elevation XML; the function gets the path


@dataclass(frozen=True)
class Option:
    """A keyword argument; upper case in QGIS. Its type is that of the default (None: a float)."""

    name: str
    label: Text
    default: Any
    least: float | None = None
    most: float | None = None
    choices: Mapping[str, Any] | None = None  # value and label; only ever append
    advanced: bool = False
    column_of: str = ""  # the input of which the value names a column
    is_extent: bool = False  # xmin, ymin, xmax, ymax in the buildings' CRS

    def check(self, value: Any) -> None:
        if value is None and self.default is None:
            return
        if self.choices:
            check_choice(self.name, value, self.choices)
        too_low = self.least is not None and not value >= self.least
        if too_low or (self.most is not None and not value <= self.most):
            raise InputError(
                tr(
                    "{name} is {value:g}. Give a value from {least} to {most}.",
                    name=self.name.upper(),
                    value=value,
                    least="−∞" if self.least is None else f"{self.least:g}",
                    most="∞" if self.most is None else f"{self.most:g}",
                )
            )


@dataclass(frozen=True)
class Input:
    """A layer, table or file. The function gets those that are needed by position."""

    name: str
    label: Text
    kind: str
    optional: bool = True
    advanced: bool = False
    role: Text | None = None  # begins the labels of its fields
    fields: Mapping[str, Text] = field(default_factory=dict)  # for which a column can be chosen
    prefix: str = ""  # of those names, where other layers have such fields too
    parameter: str = ""  # in QGIS, unless that is the name in upper case

    @property
    def may_be_table(self) -> bool:
        """Points may come with their coordinates in columns, and meshes with their codes."""
        return self.kind in (TEXT, POINTS) or self.name == "households"


Declaration = Union[Option, Input]


def option(topic: str, label: Text, default: Any, *limits: float, **more: Any) -> Any:
    """A dataclass field that is an option of every job that takes its topic."""
    declaration = Option("", label, default, *limits, **more)  # type: ignore[arg-type]
    return field(default=default, metadata={"topic": topic, "declaration": declaration})


def source(topic: str, label: Text, kind: str, **more: Any) -> Any:
    """The same for an input."""
    declaration = Input("", label, kind, **more)
    return field(default=None, metadata={"topic": topic, "declaration": declaration})


def declared(holder: Any, topics: Collection[str] | None = None) -> list[Any]:
    """What the fields of a dataclass declare, for some topics or for all."""
    return [
        replace(one.metadata["declaration"], name=one.name)
        for one in dataclasses.fields(holder)
        if one.metadata and (topics is None or one.metadata["topic"] in topics)
    ]


def check_choice(name: str, value: Any, choices: Collection[str]) -> None:
    if value not in choices:
        raise InputError(
            tr(
                "{name} cannot be {value!r}. Choose one of: {choices}.",
                name=name,
                value=value,
                choices=", ".join(choices),
            )
        )


def check_names(function: str, given: Collection[str], known: Collection[str]) -> None:
    for name in sorted(set(given) - set(known)):
        raise UnknownOption(
            tr(
                "{function} has no option '{name}'. Did you mean '{nearest}'?",
                function=function,
                name=name,
                nearest=difflib.get_close_matches(name.lower(), known, 1, 0)[0],
            )
        )
