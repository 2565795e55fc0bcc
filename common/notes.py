"""What a run assumed, repaired or left out, each said once with a count."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from .messages import Text, tr


@dataclass(frozen=True)
class Note:
    text: Text
    count: int | None = None
    warning: bool = False

    def __str__(self) -> str:
        if self.count is None:
            return str(self.text)
        return tr("{text} (count: {count:,})", text=self.text, count=self.count)


class Notes:
    def __init__(self, earlier: Iterable[Note] = ()) -> None:
        self._notes: list[Note] = list(earlier)

    def add(self, text: Text, count: int | None = None) -> None:
        """Record an assumption. A count of zero records nothing."""
        self._record(text, count, warning=False)

    def warn(self, text: Text, count: int | None = None) -> None:
        """Record something that the user should look into."""
        self._record(text, count, warning=True)

    def _record(self, text: Text, count: int | None, warning: bool) -> None:
        if count != 0:
            self._notes.append(Note(text, None if count is None else int(count), warning))

    def __iter__(self) -> Iterator[Note]:
        return iter(self._notes)

    def __len__(self) -> int:
        return len(self._notes)
