"""Shortcuts on whole arrays give what the plain way gives."""

import numpy as np
import pytest
import shapely

from menteki.assessment.geometry.arrays import stable_order
from menteki.assessment.town.outlines import Outlines


@pytest.mark.parametrize("greatest", [1, 300, 65_536, 5_000_000, 2**40])
def test_the_radix_order_is_the_stable_order(greatest):
    major, minor = np.random.default_rng(0).integers(greatest + 1, size=(2, 200)).repeat(3, axis=1)
    minor = minor[::-1]
    assert (stable_order(major) == np.argsort(major, kind="stable")).all()
    assert (stable_order(major, stable_order(minor)) == np.lexsort((minor, major))).all()


def test_the_centre_of_an_outline_is_its_centroid_far_from_the_origin():
    yard = shapely.box(0, 0, 30, 20) - shapely.box(3, 4, 12, 15)
    ell = shapely.box(0, 0, 20, 20) - shapely.box(5, 5, 20, 20)
    pair = shapely.MultiPolygon([shapely.box(0, 0, 4, 4), shapely.box(10, 0, 20, 9)])
    shapes = np.array([yard, ell, ell.reverse(), pair])
    shapes = shapely.transform(shapes, lambda xy: xy + np.array([380_000.1, 3_950_000.7]))
    expected = shapely.get_coordinates(shapely.centroid(shapes))
    assert Outlines(shapes).centre == pytest.approx(expected, abs=1e-6, rel=0)
