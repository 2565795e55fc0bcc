import math

import numpy as np
import pytest

from menteki.acoustics.dynamic.platoons import heavy_group_sizes, recurrences
from menteki.acoustics.dynamic.stream import traffic_stream
from menteki.acoustics.dynamic.traffic_simulation import (
    Passages,
    counted_passages,
    cumulant_laeq,
    pass_by_pattern,
    random_passages,
    simulate,
)

DAY = 86_400


def endless_laeq(volume, share, speed, distance):
    """Equation A.6, with the ratio of ASJ 1993's two classes."""
    as_light = volume * (1 - share + share * 10**0.64)
    return 10 * math.log10(as_light * speed / distance / 2000) + 65.1


def laeq(run):
    return 10 * math.log10(run.energy.mean())


def test_the_series_is_equation_2_17_summed_cell_by_cell():
    distance, v = 50, 100 / 3.6
    run = simulate(traffic_stream(800, 30, 100), distance, 300, seed=3)
    tau = distance / (2 * v)
    (lane,) = run.lanes
    power = np.where(lane.heavy, 10**11.15, 10**10.51)
    for step in range(15, len(run.energy) - 15):
        cell = step - np.floor(lane.time / tau)
        total = 0
        for j in range(-12, 13):
            late = distance / 342 * (math.sqrt(1 + (j / 2) ** 2) - 1)
            sent = power[cell == j + 1].sum() * late + power[cell == j].sum() * (tau - late)
            total += sent / (2 * math.pi * distance**2 * (1 + j * j / 4))
        assert run.energy[step] == pytest.approx(total / tau)


@pytest.mark.parametrize("speed", [60, 120, 180])
def test_the_delay_loses_no_energy_even_beyond_121_km_h(speed):
    pattern = pass_by_pattern(50, 25, 12, speed)
    expected = sum(1 / (2 * math.pi * (50**2 + (25 * j) ** 2)) for j in range(-12, 13))
    assert pattern.sum() == pytest.approx(expected)
    assert pattern.min() >= 0


@pytest.mark.parametrize(("cells", "left_out"), [(25, 0.46), (401, 0.03)])
@pytest.mark.parametrize("distance", [25, 50, 400])
def test_laeq_is_that_of_the_endless_road_less_what_the_cells_leave_out(cells, left_out, distance):
    run = simulate(traffic_stream(700, 20, 100), distance, 6 * 3600, seed=1, cells=cells)
    assert laeq(run) == pytest.approx(endless_laeq(700, 0.2, 100, distance) - left_out, abs=0.04)


def test_sparse_traffic_is_heard_beyond_the_cells_and_gives_the_endless_road():
    run = simulate(traffic_stream(10, 20, 100), 10, 6 * 3600, seed=1)
    assert laeq(run) == pytest.approx(endless_laeq(10, 0.2, 100, 10), abs=0.04)


def test_lanes_share_the_traffic_at_their_own_distances():
    run = simulate(traffic_stream(2400, 10, 80, lanes=3), 10, 7200, seed=2, lane_spacing=5)
    lanes = [endless_laeq(800, 0.1, 80, distance) - 0.46 for distance in (10, 15, 20)]
    assert laeq(run) == pytest.approx(10 * math.log10(sum(10 ** (x / 10) for x in lanes)), abs=0.05)
    assert len({lane.time[0] for lane in run.lanes}) == 3


@pytest.mark.parametrize("draw", [counted_passages, random_passages])
@pytest.mark.parametrize("volume", [100, 600, 990])
def test_headways_are_shifted_exponential(draw, volume):
    lane = draw(np.random.default_rng(5), volume, 0.25, (0, 5 * DAY)).until(5 * DAY)
    free = np.diff(lane.time) - 3.6
    assert free.min() > -1e-6
    assert free.mean() == pytest.approx(3600 / volume - 3.6, rel=0.03)
    assert (free > free.mean()).mean() == pytest.approx(1 / math.e, abs=0.015)
    assert lane.heavy.mean() == pytest.approx(0.25, abs=0.01)
    assert lane.heavy[1:][lane.heavy[:-1]].mean() == pytest.approx(0.25, abs=0.025)


def test_each_hour_has_the_counted_vehicles():
    lane = counted_passages(np.random.default_rng(0), 419, 86 / 419, (0, DAY))
    hour = (lane.time // 3600).astype(int)
    assert set(np.bincount(hour)) == {419}
    assert set(np.bincount(hour, lane.heavy)) == {86}


def test_a_seed_fixes_the_series():
    first, again, other = (simulate(traffic_stream(400, 20, 100), 50, 600, s) for s in (1, 1, 2))
    assert np.array_equal(first.energy, again.energy)
    assert not np.array_equal(first.energy, other.energy)


def test_a_lone_vehicle_peaks_as_a_point_source_and_leaves_no_silence():
    run = simulate(traffic_stream(1, 100, 100), 25, 3600, seed=0)
    # Equation 2.12 carries a little of the cell before into the middle step.
    carried = 0.8 * 2 * (100 / 3.6) / 342 * (math.sqrt(1.25) - 1)
    expected = 111.5 + 10 * math.log10((1 + carried) / (2 * math.pi * 25**2))
    assert run.levels.max() == pytest.approx(expected, abs=0.001)
    assert np.isfinite(run.levels).all()
    assert run.empty.mean() == pytest.approx(1 - 25 * 0.45 / 3600, abs=0.001)


def test_the_cumulant_estimate_follows_a_skewed_distribution():
    levels = 60 + np.random.default_rng(0).gamma(4, 0.7, 20_000)
    exact = 10 * math.log10(np.mean(10 ** (levels / 10)))
    assert cumulant_laeq(levels) == pytest.approx(exact, abs=0.005)


def test_heavy_vehicles_are_one_group_while_no_vehicle_fits_between():
    time = np.array([0, 4, 8, 12, 16, 40, 48, 52])
    heavy = np.array([1, 1, 1, 0, 1, 1, 1, 1], dtype=bool)
    assert heavy_group_sizes(Passages(time, heavy)).tolist() == [3, 1, 1, 2]


def test_intervals_and_recurrence_times_follow_the_chance_of_each_case():
    volume, p, step = 700, 0.3, 0.9
    lane = random_passages(np.random.default_rng(1), volume, p, (0, 20 * DAY))
    close = 1 - math.exp(-step / (3600 / volume - 3.6))
    sizes = {1: 1 - close, 2: close * (1 - close), 3: close**2}
    tau = 3600 / volume * sum(size * chance for size, chance in sizes.items())
    for found in recurrences(lane, p, step):
        n, x = found.vehicles, found.heavy
        expected = tau / (sizes[n] * math.comb(n, x) * p**x * (1 - p) ** (n - x))
        assert found.interval == pytest.approx(expected, rel=0.08)
        assert found.recurrence == pytest.approx(expected, rel=0.02)
