"""What a run assumed, repaired or left out, each said once with a count.

A note's text speaks to the operator, and may name fields and parameters. Reports print the
wording given with `Text.plainly`, or else the text itself, unless it is `Text.operator_only`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from .messages import Listing, Text, tr


@dataclass(frozen=True)
class Features:
    """What a note is about."""

    layer: Text | None  # the input's label; None for places that are no features of an input
    ids: Any  # the input's index at those rows; names, where the label is "Sections"
    shapes: Any = None  # a GeoSeries as long as `ids`; None for the rows of a table

    @property
    def role(self) -> str | None:
        """What the layer holds, in English: "Roads", "Buildings" and so on."""
        return self.layer.values.get("role", self.layer).template if self.layer else None


@dataclass(frozen=True)
class Note:
    text: Text
    count: int | None = None
    warning: bool = False
    dwellings: int | None = None  # that it touches; None where that is not known
    features: Features | None = field(default=None, compare=False, repr=False)

    def __str__(self) -> str:
        if self.count is None:
            return str(self.text)
        return tr("{text} (count: {count:,})", text=self.text, count=self.count)

    @property
    def remedy(self) -> str | None:
        """Where the text itself has none."""
        return self.text.remedy and tr(self.text.remedy, **self.text.values)

    @property
    def for_reader(self) -> str | None:
        """The words for a report, or None if the note has no bearing on the result."""
        return self.text.for_reader(self.count or 0) or None


class Notes:
    def __init__(self, earlier: Iterable[Note] = ()) -> None:
        self._notes: list[Note] = list(earlier)

    def add(self, text: Text, count: int | None = None, **about: Any) -> None:
        """Record an assumption. A count of zero records nothing.

        `about` are the `dwellings` and `features` of `Note`. An assessment works out the dwellings
        from the features.
        """
        self._record(text, count, False, **about)

    def warn(self, text: Text, count: int | None = None, **about: Any) -> None:
        """Record something that the user should look into."""
        self._record(text, count, True, **about)

    def add_to_list(self, text: Text, item: Text) -> None:
        """Small things share one note for each `layer` of the text, which lists them as {items}."""

        def key(one: Text) -> tuple[str, str]:
            return one.template, str(one.values.get("layer"))

        same = [n for n, note in enumerate(self._notes) if key(note.text) == key(text)]
        earlier = self._notes.pop(same[0]).text.values["items"].items if same else ()
        text.values["items"] = Listing(*earlier, item)
        text.has_bearing = any(one.has_bearing for one in (*earlier, item))
        self.add(text)

    def repeat(self, note: Note) -> None:
        """Record a note that was made elsewhere."""
        self._notes.append(note)

    def _record(
        self,
        text: Text,
        count: int | None,
        warning: bool,
        dwellings: int | None = None,
        features: Features | None = None,
    ) -> None:
        if count != 0:
            count, dwellings = (None if n is None else int(n) for n in (count, dwellings))
            self._notes.append(Note(text, count, warning, dwellings, features))

    def __iter__(self) -> Iterator[Note]:
        return iter(self._notes)

    def __len__(self) -> int:
        return len(self._notes)


def by_weight(notes: Iterable[Note]) -> Notes:
    """Those that touch the most dwellings first. A warning of unknown reach may touch them all."""

    def weight(note: Note) -> tuple[float, bool]:
        unknown = math.inf if note.warning else 0
        return -(unknown if note.dwellings is None else note.dwellings), not note.warning

    return Notes(sorted(notes, key=weight))
