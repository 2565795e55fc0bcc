"""The report speaks to its reader, and the checks to the operator."""

import html
import re
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from front_ends import through_command, through_qgis
from running import saved
from towns import house, layer, road

import menteki
from menteki.assessment.flags import MEANINGS
from menteki.common.messages import language
from menteki.reports.elements.heading import fiscal_year
from menteki.reports.elements.map_labels import Room
from menteki.reports.elements.road_kinds import prefecture_kind

ISSUER = {"authority": "<架空>市", "author": "環境課 & Co", "year": 2026}


def text_of(page):
    body = re.sub("<style>.*?</style>", "", page, flags=re.DOTALL).replace("<wbr>", "")
    return html.unescape(re.sub("<[^>]+>", " ", body))


def faulty_town():
    """Far apart: a road too narrow beside 2 dwellings, and one too fast beside 3 + 4."""
    roads = layer(
        road([(-900, 0), (900, 0)], section="N", lanes=4, width=6.0, speed_d=50),
        road([(-900, 900), (900, 900)], section="F", lanes=2, width=10.0, speed_d=135),
    )
    homes = house(0, 10, dwellings=2), house(0, 912, dwellings=3), house(40, 912, dwellings=4)
    roads.index, roads.attrs["name"] = [11, 12], "roads_v2"
    return roads, layer(*homes)


@pytest.fixture(scope="module")
def result():
    return menteki.assess(*faulty_town(), method="none", **ISSUER)


def test_checks_are_ordered_by_dwellings_and_lead_to_their_features(result):
    found = menteki.checks(result)
    fast, narrow = (
        next(found[found.problem.str.contains(words)].itertuples())
        for words in ("not credible", "too narrow")
    )
    assert (fast.dwellings, fast.features, fast.role) == (7, [12], "Roads")
    assert (narrow.dwellings, narrow.features, narrow.layer) == (2, [11], "Roads (roads_v2)")
    assert fast.geometry.geoms[0].equals(faulty_town()[0].to_crs(4326).geometry[12])
    assert found.dwellings.dropna().is_monotonic_decreasing
    assert list(found.problem) == [str(note.text) for note in result.notes]


@pytest.mark.parametrize("through", [through_command, through_qgis])
def test_the_page_of_checks_and_the_log_share_their_order(through, tmp_path, qgis):
    roads, buildings = faulty_town()
    files = saved(tmp_path, roads=roads, buildings=buildings)
    done = through("assess", **files, output=tmp_path / "o.gpkg", checks=tmp_path / "c.html")
    for said in (text_of(Path(tmp_path / "c.html").read_text("utf-8")), done.said):
        assert said.index("not credible") < said.index("too narrow") < said.index("ordinary case")
        assert "Check 'width'" in said


def test_defaults_for_the_ordinary_case_share_one_note(result):
    (said,) = (str(note) for note in result.notes if "'wall_h'" in str(note))
    assert all(f"'{name}'" in said for name in ("road_h", "gradient", "tunnel", "resid_n"))


def test_check_does_not_warn_of_side_streets():
    streets = [
        {"highway": "residential", "geometry": shapely.LineString([(x, 20), (x, 90)])}
        for x in range(100, 400, 30)
    ]
    found = menteki.check(layer(road(highway="primary"), *streets), layer(house(0, 10)))
    assert not found.problems.problem.str.contains("side streets").any()
    assert [note.count for note in found.notes if "side streets" in str(note)] == [10]


@pytest.mark.parametrize("code", ["en", "ja"])
def test_documents_name_their_issuer_and_no_field_flag_parameter_or_layer(result, code):
    roads, homes = faulty_town()
    measures = pd.DataFrame({"measure": ["porous"], "value": [0], "cost": [100]})
    plan = menteki.plan(roads, homes, measures, budget=1e9, method="none", **ISSUER)
    line = layer({"geometry": shapely.LineString([(0, -20), (0, 30)])})
    cut = menteki.cross_section(roads, homes, line, "none", cell_size=5, **ISSUER)
    with language(code):
        pages = menteki.report_html(result), menteki.plan_report_html(plan), cut.report()
        warnings = [note.for_reader for note in result.notes if note.warning]
    assert len(warnings) >= 2
    for said in map(text_of, pages):
        assert all(one in said for one in ("<架空>市", "環境課 & Co", "令和8年度", *warnings))
        assert ("not the ministry's" if code == "en" else "環境省の様式ではありません") in said
        assert not re.findall(r"[a-z]+_[a-z]+|'[a-z]+'|\b(?!LAeq)[A-Z]{5,}\b", said)
    assert ("1,000,000,000 yen" if code == "en" else "1,000,000,000 円") in text_of(pages[1])


def test_the_plan_says_why_worn_pavement_ends_worse():
    measures = pd.DataFrame({"measure": ["porous"], "value": [0], "cost": [100]})
    plan = menteki.plan(*menteki.sample_town()[:2], measures, budget=1e9, method="none")
    assert plan.rate_later(10) < plan.numbers["rate_before"]
    assert "dense pavement does not age" in menteki.plan_report_html(plan, "en")


@pytest.mark.parametrize(
    ("year", "name"),
    [(2026, "令和8年度"), (2019, "令和元年度"), (2018, "平成30年度"), (1988, "昭和63年度")],
)
def test_fiscal_years(year, name):
    with language("ja"):
        assert fiscal_year(year).startswith(name)


@pytest.mark.parametrize(
    ("authority", "names", "place", "kind"),
    [
        ("", "", (139.67, 35.67), "都"),  # Sasazuka
        ("", "", (135.50, 34.69), "府"),  # Osaka
        ("", "", (135.77, 35.01), "府"),  # Kyoto
        ("", "", (141.35, 43.06), "道"),  # Sapporo
        ("", "", (130.40, 33.59), "県"),  # Fukuoka
        ("川崎市", "都道府県道9号", (139.70, 35.53), None),
        ("尼崎市", "", (135.41, 34.73), None),
        ("", "", (-3.37, 47.75), None),  # Lorient
        ("神奈川県川崎市", "", (139.70, 35.53), "県"),
        ("東京都町田市", "", (139.44, 35.55), "都"),
        ("京都府", "", (135.33, 35.47), "府"),
        ("", "県道2号 甲州街道", (139.70, 35.53), "県"),
        ("", "県道2号 都道2号", (139.67, 35.67), None),
    ],
)
def test_a_prefecture_names_its_roads_unless_in_doubt(authority, names, place, kind):
    assert prefecture_kind(authority, names, shapely.Point(place)) == kind


def test_a_label_covers_nothing_that_is_taken():
    random = np.random.default_rng(1)
    corners = random.uniform(0, 2000, (300, 2))
    boxes = np.hstack([corners, corners + random.uniform(5, 60, (300, 2))])
    room, taken, half = Room(2000, 2000), list(shapely.box(*boxes.T)), np.array([90, 40])
    room.take(boxes)
    for anchor in random.integers(0, 2000, (10, 1, 2)):
        _, centre = room.place(anchor, half)
        label = shapely.box(*(centre - half), *(centre + half))
        assert shapely.box(0, 0, 2000, 2000).contains(label)
        assert shapely.disjoint(label, taken).all()
        taken.append(label)
    room.take(np.array([[0, 0, 2000, 2000]]))
    assert room.place(anchor, half) is None


def test_a_real_report_names_no_flag_or_layer(data):
    frames = [gpd.read_file(data / "sasazuka.gpkg", layer=n) for n in ("roads", "buildings")]
    frames[0].attrs["name"] = "roads_v2"
    said = text_of(menteki.report_html(menteki.assess(*frames, method="none"), "ja"))
    assert not [name for name in (*MEANINGS, "roads_v2", "都道府県道") if name in said]
    assert "都道" in said


def test_a_doubt_about_a_measured_section_touches_its_dwellings():
    roads, homes = faulty_town()
    found = menteki.checks(menteki.assess(roads.assign(meas_d=[55, None]), homes, method="none"))
    (row,) = found[found.problem.str.contains("one period only")].itertuples()
    assert (row.dwellings, row.role, row.features) == (2, "Sections", ["N"])
