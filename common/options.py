"""How an input or an option is declared. Dialogs, subcommands and checks are made from these."""

from __future__ import annotations

import dataclasses
import difflib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from numbers import Real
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
    several: bool = False  # the library also takes a list in place of the text
    is_whole: bool = False  # a whole number, where the default is None

    @property
    def number_type(self) -> type:
        return int if self.is_whole or isinstance(self.default, int) else float

    def check(self, value: Any) -> None:
        if value is None and self.default in (None, ""):
            return
        if self.choices:
            check_choice(self.name, value, self.choices)
        elif wanted := self._type_wanted(value):
            raise InputError(
                tr(
                    "{name} cannot be {value!r}. Give {wanted}.",
                    name=self.name.upper(),
                    value=value,
                    wanted=wanted,
                )
            )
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

    def _type_wanted(self, value: Any) -> Text | None:
        """What to give, if the value is of another type. NumPy's scalars pass for Python's."""
        if isinstance(self.default, bool):
            is_bool = isinstance(value, bool) or type(value).__name__ in ("bool", "bool_")
            return None if is_bool else Text("True or False, without quotes")
        if self.several and isinstance(value, Collection):
            return None
        if self.column_of or isinstance(self.default, str):
            # Codes and column names may be whole numbers.
            return None if isinstance(value, str) or _is_whole(value) else Text("a text")
        if self.is_extent:
            fits = isinstance(value, Collection) and len(value) == 4 and all(map(_is_number, value))
            return None if fits else Text("four numbers: xmin, ymin, xmax, ymax")
        if self.number_type is int:
            return None if _is_whole(value) else Text("a whole number, without quotes")
        return None if _is_number(value) else Text("a number, without quotes")


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _is_whole(value: Any) -> bool:
    return _is_number(value) and value % 1 == 0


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
    needs_all: bool = False  # features that are not selected are read too, as not assessed
    by_code: bool = False  # a table may give its polygons by their codes
    positional: bool = False  # on the command line, even where it is optional

    @property
    def may_be_table(self) -> bool:
        """Points may come with their coordinates in columns, and meshes with their codes."""
        return self.kind in (TEXT, POINTS) or self.by_code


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
    if not isinstance(value, str) or value not in choices:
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
