"""Reading RAILWAYS: the user's own lines, and OpenStreetMap's."""

import pytest
from railways import FAR_HOUSE, TRAINS, heard, railway, run, warnings
from towns import layer, road

import menteki
from menteki.common.messages import Text
from menteki.common.notes import Notes
from menteki.inputs.layers.geometry import LINES
from menteki.inputs.layers.layer import Layer
from menteki.inputs.layers.railways import read_railways
from menteki.library.mapping.study import study_of

BLANK = dict.fromkeys(TRAINS)


def along(y, start=-1000, end=1000):
    return [(start, y), (end, y)]


def read(*rows, fields=None, on_terrain=False):
    frame, notes = layer(*rows), Notes()
    checked = Layer.checked(frame, Text("Railways"), LINES, notes)
    lines = read_railways(checked, frame.crs, fields or {}, notes, on_terrain)
    return lines, "\n".join(map(str, notes))


@pytest.mark.parametrize(
    ("wrong", "said"),
    [
        ({"lmp": None}, "feature 1, field 'lmp' is empty: give one train's level"),
        ({"trains_n": None}, "feature 1, field 'trains_n' is empty: give the number of trains"),
        ({"speed": None}, "feature 1, field 'speed' is empty"),
        ({"cars": None}, "feature 1, field 'cars' is empty"),
        ({"lmp": 8}, "from 30 to 130"),
        ({"trains_d": -1}, "field 'trains_d'"),
        ({"kind": "maglev"}, "conventional, shinkansen"),
        ({"wall_h": 300}, "field 'wall_h'"),
        ({"road_h": -4, "structure": "viaduct"}, "lies above the ground"),
        ({"width": 30, "wall_h": 2}, "'ref_dist' lies within"),
    ],
)
def test_a_bad_line_is_named(wrong, said):
    with pytest.raises(menteki.InputError, match=f"^Railways.*{said}"):
        read(railway(along(0)), railway(along(90), **wrong))


@pytest.mark.parametrize(("name", "missing"), [("trains_d", "TRAINS_D"), ("lmp", "LAE")])
def test_a_missing_field_names_its_parameter(name, missing):
    row = railway()
    del row[name]
    with pytest.raises(menteki.InputError, match=f"RAIL_{missing}_FIELD"):
        read(row)


def test_other_columns_can_be_chosen_and_the_roads_choices_do_not_apply():
    row = railway(wall=2.0, w=30.0)
    row["昼"] = f"{row.pop('trains_d')}本"
    fields = {"rail_trains_d": "昼", "rail_wall_h": "wall", "width": "w"}
    lines, _ = read(row, fields=fields)
    assert lines.iloc[0][["trains_d", "wall_h", "width"]].tolist() == [300, 2, 10]


def test_a_line_without_trains_and_a_tunnel_need_no_level():
    idle = railway(along(4), **BLANK | {"trains_d": 0, "trains_n": 0})
    lines = [railway(along(0)), idle, railway(along(20), **BLANK, tunnel="yes")]
    assert heard(lines, (0, 12.5)).rail_max[0] == pytest.approx(80, abs=0.02)


def test_openstreetmaps_tags():
    def way(y, end=1000, trains=True, **tags):
        packed = ",".join(f'"{key}"=>"{value}"' for key, value in tags.items())
        return railway(along(y, 0, end), **({} if trains else BLANK), other_tags=packed)

    lines, said = read(
        way(0, railway="rail"),
        way(100, railway="rail", bridge="viaduct", layer="2"),
        way(200, 30, railway="rail", bridge="yes", layer="1"),
        way(300, railway="rail", highspeed="yes", bridge="yes"),
        way(400, railway="rail", covered="yes"),
        way(500, railway="rail", service="siding"),
        way(600, trains=False, railway="rail", tunnel="yes"),
        way(700, trains=False, railway="subway", layer="-2"),
        way(800, trains=False, railway="rail", service="yard"),
        way(900, trains=False, railway="platform"),
        way(950, trains=False, railway="abandoned"),
        way(990, trains=False, highway="primary"),
    )
    assert lines.index.tolist() == [0, 1, 2, 3, 4, 5]
    assert lines["road_h"].tolist() == [0, 12, 0, 6, 0, 0]
    assert lines["ref_dist"].tolist() == [12.5, 12.5, 12.5, 25, 12.5, 12.5]
    for words in ("height was guessed", "sidings, yards", "no main track", "tunnels"):
        assert words in said


def test_short_spans_of_one_long_bridge_are_a_viaduct():
    spans = [railway(along(0, x, x + 40), fclass="rail", bridge="T") for x in (0, 40, 80)]
    lines, _ = read(*spans, railway(along(0, 120, 900), fclass="rail", bridge="F"))
    assert lines["road_h"].tolist() == [6, 6, 6, 0]


def test_a_main_track_without_trains_is_refused():
    with pytest.raises(menteki.InputError, match="feature 1, field 'trains_d' is empty"):
        read(railway(along(0), railway="rail"), railway(along(4), **BLANK, railway="rail"))


def test_parallel_tracks_carry_their_own_trains_and_say_so():
    half = {"trains_d": 150, "trains_n": 30, "railway": "rail"}
    outcome = run([railway(along(2), **half), railway(along(-2)[::-1], **half)], (0, 50))
    one = heard([railway(along(0))], (0, 50))
    assert outcome.tables["output"].rail_d[0] == pytest.approx(one.rail_d[0], abs=0.03)
    assert "two tracks with 180 a day have 360" in warnings(outcome)


def test_lines_that_cross_or_follow_each_other_are_not_parallel():
    rows = [railway(along(0, 0, 500)), railway(along(0, 500, 900)), railway([(9, -99), (9, 99)])]
    assert "parallel" not in read(*rows)[1]


def test_no_wall_stands_between_the_tracks_of_one_railway():
    tracks = [railway(along(y), wall_h=2.0, railway="rail", lae=90.0) for y in (0, -4)]
    walls = study_of(None, FAR_HOUSE, railways=layer(*tracks)).railways.scene.walls
    assert set(walls.start[:, 1].round(1)) == {2.5, -6.5}


def test_railways_that_give_nothing():
    tunnel, street = [railway(tunnel=True)], layer(road())
    with pytest.raises(menteki.InputError, match="no line is a track in the open air"):
        heard(tunnel, (0, 20))
    assert "rail_d" not in heard(tunnel, (0, 20), roads=street)
    with pytest.raises(menteki.InputError, match="No point hears a railway"):
        heard([railway()], (0, 2000))
    with pytest.raises(menteki.InputError, match="Neither ROADS nor RAILWAYS"):
        heard(None, (0, 20))


def test_railways_in_degrees_give_the_same_levels():
    lines = layer(railway(along(0)))
    found = [heard(one, (0, 30)).rail_d[0] for one in (lines, lines.to_crs(6668))]
    assert found[0] == pytest.approx(found[1], abs=0.01)
