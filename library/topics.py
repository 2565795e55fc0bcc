"""The inputs and options that several jobs share, by topic."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..assessment.propagation.methods import METHOD
from ..assessment.settings import Settings
from ..common.messages import Text
from ..common.options import FILE, Input, declared
from ..inputs.given import Layers

COEFFICIENTS = Input(
    "coefficients", Text("Own coefficients for sightline (CSV)"), FILE, advanced=True
)
LAND = ("roads", "emission", "buildings", "depth", "blocks")
SOUND = (*LAND, "sound", "method")
DWELLINGS = (*SOUND, "zoning", "households", "area", "dwellings")
# For `shared(..., roads=OR_RAILWAYS)`, in the jobs that work with railways alone.
OR_RAILWAYS = {"optional": True, "positional": True}


def shared(*topics: str, **changes: dict[str, Any]) -> tuple[Any, ...]:
    """The declarations of these topics. `changes` alter some of them, by name."""
    found = [*declared(Layers, topics), *declared(Settings, topics)]
    found += [METHOD] * ("method" in topics) + [COEFFICIENTS] * ("sound" in topics)
    return tuple(replace(one, **changes.get(one.name, {})) for one in found)


# One dictionary of options may be handed to every function that reads a town.
ANY_TOWN_OPTION = (*declared(Layers), *declared(Settings), METHOD, COEFFICIENTS)
