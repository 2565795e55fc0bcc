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
