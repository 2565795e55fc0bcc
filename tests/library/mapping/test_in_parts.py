"""A run that keeps only a digest of each part gives what a run in one piece gives."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import shapely
from pandas.testing import assert_frame_equal
from towns import estate, house, layer, road

import menteki
from menteki.assessment.propagation import parts
from menteki.assessment.town import buildings
from menteki.assessment.town.obstacles import roadside
from menteki.library.mapping.assess import assess_once

ROADS = layer(
    road([(-600, 0), (0, 0)], section="west", lanes=2, light_d=2500.0, light_n=700.0),
    road([(0, 0), (600, 0)], section="east", lanes=4, resid_n=45),
    road([(110, -600), (110, 600)], section="across", lanes=2),
    road([(-110, -600), (-110, 600)], section="heard", assessed=False, light_d=4000.0),
)
HOUSES = layer(*estate(length=200), house(90, -20, floors=8, dwellings=30), house(-95, -45))
MEASURED = layer({"laeq_d": 66, "laeq_n": 62, "geometry": shapely.Point(116, 200)})


class Elsewhere(ThreadPoolExecutor):
    """Hands work over as to another process."""

    def submit(self, work, part):
        return super().submit(*pickle.loads(pickle.dumps((work, part))))


@pytest.mark.parametrize(
    ("options", "executor"),
    [
        ({"peaks": True}, Elsewhere(1)),
        ({"measurements": MEASURED, "method": "sightline"}, Elsewhere(1)),
        ({"measurements": MEASURED, "calibrate": True}, None),
    ],
)
def test_every_result_is_that_of_one_piece(options, executor, monkeypatch):
    monkeypatch.setattr(
        parts, "spatial_parts", lambda xy, most, cut=parts.spatial_parts: cut(xy, size)
    )
    size = len(HOUSES)
    whole = menteki.assess(ROADS, HOUSES, **options)
    size = 20
    found = assess_once(ROADS, HOUSES, runner=menteki.Runner(executor=executor), **options)
    for name in ("receivers", "summary", "assessed"):
        assert_frame_equal(getattr(found, name), getattr(whole, name), check_exact=True)
    assert len(found.register.receiver) and found.lines == whole.lines
    assert (found.interval is None) == bool(found.basis.quieter_rates) == ("peaks" in options)
    assert menteki.report_html(found, "en") == menteki.report_html(whole, "en")
    with pytest.raises(TypeError, match="no transfers"):
        menteki.reassess(found, ROADS)


@pytest.mark.parametrize("options", [{"method": "modal"}, {"method": "path", "reflections": True}])
def test_a_town_taken_district_by_district_is_heard_as_in_one_piece(options, monkeypatch):
    random = np.random.default_rng(4)
    roads = layer(road([(x, 3 * (x % 200 == 0)) for x in range(-1500, 1501, 100)]))
    terrace = [house(x, 14, 10, 6, dwellings=0) for x in range(-900, 900, 10)]
    scattered = [
        house(x, random.uniform(25, 50) * random.choice([-1, 1])) for x in range(-1400, 1400, 25)
    ]
    houses = layer(*terrace, *scattered)
    whole = menteki.assess(roads, houses, **options).receivers
    monkeypatch.setattr(parts, "_PART_SIZE", 15)
    monkeypatch.setattr(parts, "_DISTRICT", 2)
    monkeypatch.setattr(roadside, "_DISTRICT", 5)
    monkeypatch.setattr(buildings, "_MOST_AT_ONCE", 100)
    found = assess_once(roads, houses, **options)
    assert_frame_equal(found.receivers, whole, check_exact=True)
    assert "bodies" not in vars(found.scene.buildings)
