from public_interface import PINNED, STUB, promises, stub


def test_the_public_interface_is_as_pinned(qgis):
    pinned, now = set(PINNED.read_text(encoding="utf-8").splitlines()), set(promises())
    assert sorted(pinned - now) == [], "Users' models and scripts depend on these: restore them."
    assert sorted(now - pinned) == [], "Pin what is new: tools/env python tools/public_interface.py"
    assert [line for line in now if " has " in line and len(line.split()[-1]) > 10] == []


def test_editors_are_told_of_every_option():
    assert STUB.read_text(encoding="utf-8") == stub(), "tools/env python tools/public_interface.py"
    assert "dwelling_area=60.0" in stub()
