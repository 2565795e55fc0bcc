"""Parameters that say how the input layers are to be read."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..common.messages import tr
from ..inputs.fields import ALL_FIELDS, BUILDING_FIELDS, ROAD_FIELDS, ZONE_FIELDS
from . import parameters as p
from .algorithm import Algorithm

if TYPE_CHECKING:
    from .job import Job


def add_input_options(algorithm: Algorithm) -> None:
    """The advanced parameters for those of the layers that the algorithm has."""
    for layer, role, fields in (
        ("ROADS", tr("Roads"), ROAD_FIELDS),
        ("BUILDINGS", tr("Buildings"), BUILDING_FIELDS),
        ("ZONES", tr("Zones"), ZONE_FIELDS),
    ):
        if algorithm.parameterDefinition(layer):
            choices = (p.field(name, f"{role}: {label}", layer) for name, label in fields.items())
            algorithm.add(*choices, advanced=True)


def layer_arguments(job: Job) -> dict[str, Any]:
    """The keyword arguments of `Layers`. Reads the layers."""
    arguments = {name.lower(): job.frame(name) for name in ("ROADS", "ZONES") if job.given(name)}
    if job.given("BUILDINGS"):
        arguments["buildings"] = job.frame("BUILDINGS", job.runner.stage(0, 0.2))
    return {**arguments, "fields": job.fields(ALL_FIELDS)}
