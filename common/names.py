"""Field names."""

from __future__ import annotations

from typing import Any


def names_beside(existing: Any, added: Any) -> dict[str, str]:
    """New names, of ten characters at most, for input fields whose names the results need."""
    needed = {name.lower() for name in added}
    taken = needed | {str(name).lower() for name in existing}
    renamed = {}
    for name in existing:
        if str(name).lower() in needed:
            choices = (
                f"{name[: 7 - len(str(n or ''))]}_in{n or ''}" for n in range(len(taken) + 1)
            )
            renamed[name] = next(choice for choice in choices if choice.lower() not in taken)
            taken.add(renamed[name].lower())
    return renamed


def short_names(names: Any, most: int = 10, encoding: str = "utf-8") -> list[str]:
    """Distinct names of at most so many bytes, as a shapefile needs, cut between characters.

    >>> short_names(["建物用途", "建物用途名", "dwellings", "Dwellings"])
    ['建物用', '建物_1', 'dwellings', 'Dwelling_1']
    """

    def cut(name: str, room: int) -> str:
        return name.encode(encoding, "replace")[:room].decode(encoding, "ignore")

    names = list(map(str, names))
    short, taken = list(names), set()
    # The names that fit keep themselves.
    for place in sorted(range(len(names)), key=lambda p: cut(names[p], most) != names[p]):
        endings = ("", *(f"_{n}" for n in range(1, len(names) + 1)))
        choices = (cut(names[place], most - len(ending)) + ending for ending in endings)
        short[place] = next(choice for choice in choices if choice.lower() not in taken)
        taken.add(short[place].lower())
    return short
