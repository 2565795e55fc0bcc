"""Results depend neither on how the work is cut nor on the number of workers."""

import threading

import numpy as np
import pandas as pd
import pytest
import shapely

import menteki
from menteki.assessment.propagation import parts
from menteki.assessment.results import grid
from menteki.assessment.town import blocks
from menteki.common.caching import cached
from menteki.library.mapping.study import study_of

ROADS, BUILDINGS, _ = menteki.sample_town()
ROADS = ROADS.assign(road_h=[0, 0, 0, 0, 6, 0], wall_h=[0, 0, 2, 2, 0, 0])


@pytest.mark.parametrize("method", ["modal", "sightline", "path"])
def test_receivers_in_one_part_equal_those_in_many(monkeypatch, method):
    def receivers(part_size, site_size, workers):
        monkeypatch.setattr(parts, "_PART_SIZE", part_size)
        monkeypatch.setattr(blocks, "_PART_SIZE", site_size)
        runner = menteki.Runner(workers=workers)
        return pd.DataFrame(
            menteki.assess(ROADS, BUILDINGS, method=method, runner=runner).receivers
        )

    pd.testing.assert_frame_equal(
        receivers(10**6, 10**6, 1), receivers(40, 15, 3), rtol=0, atol=0.0011
    )


def test_a_map_has_no_seams_between_its_tiles(monkeypatch):
    def levels(tile):
        monkeypatch.setattr(grid, "TILE", tile)
        return menteki.noisemap(ROADS, BUILDINGS, "sightline", cell_size=8).to_array()

    np.testing.assert_allclose(levels(1024), levels(16), atol=0.011)


def test_parts_fill_their_caches_side_by_side_and_once():
    meeting, filled = threading.Barrier(2, timeout=30), []

    class Part:
        @cached
        def place(self):
            filled.append(self)
            return meeting.wait()

    found = menteki.Runner(workers=2).map(lambda p: (p.place, p.place), [Part(), Part()], 2)
    assert sorted(found) == [(0, 0), (1, 1)]
    assert len(filled) == 2


def test_a_failed_part_fails_the_run():
    with pytest.raises(ZeroDivisionError):
        list(menteki.Runner(workers=2).map(lambda part: 1 / part, [1, 0, 2], 3))


def test_threads_never_share_shapes_that_the_caller_has_prepared():
    roads, buildings, _ = menteki.sample_town()
    given = np.array(buildings.geometry.array, dtype=object)
    shapely.prepare(given)
    used = study_of(roads, buildings, method="sightline").scene.buildings.footprint
    assert len(used) > 100
    assert not shapely.is_prepared(used).any()
    assert shapely.is_prepared(given).all()
