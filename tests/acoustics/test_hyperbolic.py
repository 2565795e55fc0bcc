import numpy as np
import pytest

from menteki.acoustics.hyperbolic import arcsinh


@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_equal_to_numpys_own_in_the_same_precision(precision):
    u = np.append(np.random.default_rng(0).uniform(-14, 14, 2000), 0).astype(precision)
    found, tolerance = (
        arcsinh(np.sinh(u.astype(float)).astype(precision)),
        8 * np.finfo(precision).eps,
    )
    assert found.dtype == precision
    np.testing.assert_allclose(found, u, rtol=tolerance, atol=tolerance)
