from public_interface import PINNED, promises


def test_the_public_interface_is_as_pinned(qgis):
    pinned, now = set(PINNED.read_text(encoding="utf-8").splitlines()), set(promises())
    assert sorted(pinned - now) == [], "Users' models and scripts depend on these: restore them."
    assert sorted(now - pinned) == [], "Pin what is new: tools/env python tools/public_interface.py"
    assert [line for line in now if " has " in line and len(line.split()[-1]) > 10] == []
