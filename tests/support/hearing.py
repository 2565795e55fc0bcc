"""Levels straight from a scene. Reading the layers takes longest, so one scene serves many."""

import numpy as np
from towns import house, layer

from menteki.assessment.levels.levels import point_levels, total_levels
from menteki.assessment.propagation.transfers import Points
from menteki.library.mapping.study import study_of

METHODS = ["modal", "asj", "sightline", "path", "none"]


def ready(roads, buildings=None, barriers=None, method="none", **options):
    """Without buildings, a shed stands across the road."""
    buildings = layer(*(buildings or [house(0, -40, 3, 3)]))
    barriers = layer(*barriers) if barriers else None
    return study_of(layer(*roads), buildings, barriers=barriers, method=method, **options)


def points(places):
    """From (x, y, height)."""
    places = np.array(places, dtype=float)
    return Points(places[:, :2], places[:, 2])


def day(places, roads, **options):
    return total_levels(ready(roads, **options).scene, points(places))[:, 0]


def day_by_method(places, roads, **options):
    """[method, place]"""
    town = ready(roads, method="path", **options)  # which reads the most buildings
    scenes = (town.with_method(method).scene for method in METHODS)
    return np.array([total_levels(scene, points(places))[:, 0] for scene in scenes])


def terms(places, roads, **options):
    return point_levels(ready(roads, **options).scene, points(places))


def assert_within(found, expected, tolerance):
    """The two need only broadcast."""
    differences = np.asarray(found) - np.asarray(expected)
    assert np.abs(differences).max() <= tolerance, differences.round(2)
