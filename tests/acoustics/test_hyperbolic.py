import numpy as np
import pytest

from menteki.acoustics.hyperbolic import arcsinh, sinh_and_cosh


@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_equal_to_numpys_own_in_the_same_precision(precision):
    u = np.append(np.random.default_rng(0).uniform(-14, 14, 2000), 0).astype(precision)
    x = np.sinh(u.astype(float))
    found = (*sinh_and_cosh(u), arcsinh(x.astype(precision)))
    tolerance = 8 * np.finfo(precision).eps
    for ours, expected in zip(found, (x, np.cosh(u.astype(float)), u)):
        assert ours.dtype == precision
        np.testing.assert_allclose(ours, expected, rtol=tolerance, atol=tolerance)
