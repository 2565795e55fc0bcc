"""Block by block must give what the textbook's dense formulas give."""

import numpy as np
import pytest

from menteki.assessment.uncertainty.offsets import NIGHT_GAP, REPEATABILITY, Model, fit
from menteki.assessment.uncertainty.sites import Energies, Sites, Strata


def grid_of_sections(random, side=9):
    """Each site hears its own section and two next to it. The last row is heard by none."""
    count, sites = side * (side + 2), 110
    classes = random.choice(["national", "expressway"], count)
    error = random.uniform(0, 2, (count, 2)) * (random.random((count, 1)) < 0.5)
    strata = Strata(np.arange(count), np.arange(count), classes, random.random(count) < 0.3, error)
    own = random.integers(0, side * side, sites)
    heard = (own[:, None] + [0, 1, side]).ravel()
    energies = Energies(
        np.arange(3 * sites) // 3, heard, 1e6 * random.uniform(1, 4, (3 * sites, 2))
    )
    used, rest = random.random((sites, 2)) < 0.8, np.full((sites, 2), 1e5)
    levels = random.normal(65, 2, (sites, 2))
    return strata, Sites(*[own] * 6, levels, ~used, used, rest, energies)


@pytest.mark.parametrize("seed", range(3))
def test_against_dense_kriging(seed):
    strata, sites = grid_of_sections(np.random.default_rng(seed))
    model, used = Model(strata, sites), sites.informative
    found = fit(model, used, rounds=1)
    assert len(model.layout.windows) > 3

    mean = np.repeat([-NIGHT_GAP / 2, NIGHT_GAP / 2], len(strata))
    prior = sum(
        one.usual**2 * np.outer(one.weight, one.weight) * np.equal.outer(*[one.label.ravel()] * 2)
        for one in model.effects.values()
    )
    shares = np.zeros((len(sites), 2, 2, len(strata)))
    for period, own in enumerate(sites.shares(mean.reshape(2, -1)).T):
        shares[sites.energies.site, period, period, sites.energies.stratum] = own
    shares, site = shares[used].reshape(used.sum(), -1), np.nonzero(used)[0]
    noise = 1.5**2 * np.equal.outer(site, site) + REPEATABILITY**2 * np.eye(len(site))
    precision = np.linalg.inv(shares @ prior @ shares.T + noise)
    score = precision @ (sites.measured - sites.levels(mean.reshape(2, -1)))[used]
    across = prior @ shares.T
    assert found.offsets.ravel() == pytest.approx(mean + across @ score, abs=1e-6)
    variance = (prior - across @ precision @ across.T).diagonal()
    assert found.sigma.ravel() == pytest.approx(np.sqrt(variance), abs=1e-6)

    def left_out(group):
        return np.linalg.solve(precision * np.equal.outer(group, group), score)

    assert found.site_left_out()[0][used] == pytest.approx(left_out(site), abs=1e-6)
    by_section = found.posterior.deleted_residuals(found.residuals, sites.section)
    assert by_section[used] == pytest.approx(left_out(sites.section[site]), abs=1e-6)
