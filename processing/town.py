"""The parameters that the mapping algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
)

from ..assessment import settings
from ..common import labels
from ..common.messages import tr
from . import parameters as p
from .algorithm import Algorithm
from .input_options import add_input_options, layer_arguments

if TYPE_CHECKING:
    from .job import Job

_CHOICES = {
    "method": settings.METHODS,
    "edition": settings.EDITIONS,
    "area_type": settings.AREA_TYPES,
    "standard": settings.STANDARDS,
}
_NUMBERS = ("depth", "block_length")
_SWITCHES = ("round", "peaks")


def add_layers(algorithm: Algorithm, barriers: bool = True) -> None:
    algorithm.add(
        p.source("ROADS", tr("Roads with traffic"), p.LINES),
        p.source("BUILDINGS", tr("Building footprints"), p.POLYGONS),
    )
    if barriers:
        algorithm.add(p.source("BARRIERS", tr("Noise barriers"), p.LINES, optional=True))


def add_height(algorithm: Algorithm) -> None:
    label = tr("Height above the ground (m)")
    algorithm.add(p.number("HEIGHT", label, settings.RECEIVER_HEIGHT, 0, settings.MAX_HEIGHT))


def add_edited_blocks(algorithm: Algorithm) -> None:
    algorithm.add(
        p.source("BLOCKS", tr("Blocks whose densities to use"), p.POLYGONS, optional=True)
    )


def add_zoning(algorithm: Algorithm) -> None:
    algorithm.add(
        p.source("ZONES", tr("Zoning"), p.POLYGONS, optional=True),
        p.choice("AREA_TYPE", tr("Area type where no zone says"), settings.AREA_TYPES, 2),
    )


def add_standard(algorithm: Algorithm) -> None:
    algorithm.add(p.choice("STANDARD", tr("Limits"), labels.STANDARDS.values()))
    algorithm.add(
        p.switch("ROUND", tr("Round levels to whole decibels before judging"), True), advanced=True
    )
    if algorithm.key == "assess":
        peaks = p.switch(
            "PEAKS", tr("Add the night's maximum level and heavy-vehicle peaks"), False
        )
        algorithm.add(peaks, advanced=True)


def add_method(algorithm: Algorithm) -> None:
    algorithm.add(p.choice("METHOD", tr("Building attenuation"), labels.METHODS.values()))
    add_coefficients(algorithm)


def add_coefficients(algorithm: Algorithm) -> None:
    label = tr("Own coefficients for sightline (CSV)")
    algorithm.add(QgsProcessingParameterFile("COEFFICIENTS", label, optional=True), advanced=True)


def add_edition(algorithm: Algorithm) -> None:
    algorithm.add(
        p.choice("EDITION", tr("Emission formula"), labels.EDITIONS.values()), advanced=True
    )


def add_rare_options(algorithm: Algorithm) -> None:
    """Call this last: it adds the field choices of the layers that the algorithm has."""
    options = [
        p.number("DEPTH", tr("Depth from the road edge (m)"), 50, 1, settings.MAX_DEPTH),
        p.number("BLOCK_LENGTH", tr("Block length (m; 0 for a whole side of a section)"), 100, 0),
    ]
    algorithm.add(*options, advanced=True)
    add_edition(algorithm)
    add_input_options(algorithm)
    if algorithm.parameterDefinition("BARRIERS"):
        label = tr("Barriers: height of the top (m)") + " [height]"
        height = QgsProcessingParameterField(
            "BARRIER_HEIGHT_FIELD", label, None, "BARRIERS", optional=True
        )
        algorithm.add(height, advanced=True)


def add_counts(algorithm: Algorithm) -> None:
    for name, label in labels.COUNTS.items():
        algorithm.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))


def give_counts(job: Job, totals: dict[str, Any]) -> None:
    job.results.update({name.upper(): value for name, value in totals.items()})
    job.closing_lines += labels.count_lines(totals)


def settings_arguments(job: Job) -> dict[str, Any]:
    """The keyword arguments of `Settings` that the algorithm has parameters for."""

    def has(name: str) -> bool:
        return job.algorithm.parameterDefinition(name.upper()) is not None

    return {
        **{name: job.choice(name.upper(), _CHOICES[name]) for name in _CHOICES if has(name)},
        **{name: job.number(name.upper()) for name in _NUMBERS if has(name)},
        **{name: job.switch(name.upper()) for name in _SWITCHES if has(name)},
    }


def town_arguments(job: Job) -> dict[str, Any]:
    """The keyword arguments of the library's mapping functions. Reads the layers."""
    arguments = settings_arguments(job)
    settings.Settings(**arguments)  # a wrong option is refused before a long read
    for name in ("BARRIERS", "BLOCKS"):
        parameter = job.algorithm.parameterDefinition(name)
        if job.given(name) and parameter and not parameter.isDestination():
            arguments[name.lower()] = job.frame(name)
    if job.given("BARRIER_HEIGHT_FIELD"):
        arguments["barrier_height_field"] = job.text("BARRIER_HEIGHT_FIELD")
    if job.given("COEFFICIENTS"):
        arguments["coefficients"] = job.path("COEFFICIENTS")
    return {**arguments, **layer_arguments(job), "runner": job.runner.stage(0.2, 0.9)}
