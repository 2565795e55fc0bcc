"""Whatever a note may say in a report names no field, flag, parameter or layer."""

import ast
import re
from pathlib import Path

import pytest

from menteki.common.messages import Listing, Text, catalogue
from menteki.common.notes import Notes, by_weight

ROOT = Path(__file__).resolve().parents[1]
# Outside these, every `Text` may end up in a report. Errors are made with `tr`.
NOT_FOR_REPORTS = (
    "tests/", "tools/", "cli/", "plugin/", "processing/", "common/", "reports/", "build/",
    "library/calculators/", "library/preparation/", "library/writing/",
    "inputs/layers/roads/preparation/", "inputs/tables/times.py",
    "inputs/fields.py", "inputs/given.py", "assessment/settings.py",
)  # fmt: skip
INTERFACE = (ROOT / "tests" / "public_interface.txt").read_text("utf-8")
PARAMETERS = set(re.findall(r"^menteki:\w+ ([A-Z_]{3,}) ", INTERFACE, re.MULTILINE))
NAME = re.compile(r"\{(?:layer|field|column|parameter)\}|'[a-z_]+'|[a-z]+_[a-z*]+|[A-Z][A-Z_]{2,}")
WORD = re.compile(r"\b(?:flags?|fields?|layers?)\b|フラグ|フィールド|レイヤ")


def names_in(text):
    bare = re.sub(r"\{(?!layer\}|field\}|column\}|parameter\})[^}]*\}", "", text)
    found = [n for n in NAME.findall(bare) if not n.isupper() or n in PARAMETERS]
    return found + WORD.findall(bare)


def called(node):
    return isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", ""))


def sources():
    for path in sorted(ROOT.glob("[a-z]*/**/*.py")):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(NOT_FOR_REPORTS) and not name.endswith("jobs.py"):
            yield name, ast.parse(path.read_text("utf-8"))


def assignments(tree):
    return {
        ast.unparse(target): value
        for node in ast.walk(tree)
        if isinstance(node, ast.Assign)
        for target, value in zip(
            *(getattr(side, "elts", [side]) for side in (node.targets[0], node.value))
        )
    }


def wordings(tree):
    """The line and the template of all that a reader could be shown."""
    calls = [node for node in ast.walk(tree) if called(node)]
    worded = [n.func.value for n in calls if called(n) in ("plainly", "operator_only")]
    assigned = assignments(tree)
    worded = [assigned.get(ast.unparse(node), node) for node in worded]
    replaced = {id(inner) for node in worded for inner in ast.walk(node) if called(inner) == "Text"}
    declared = [n for n in calls if called(n) in ("Option", "Input", "Output", "option")]
    replaced |= {id(inner) for node in declared for inner in ast.walk(node)}
    for node in calls:
        shown = called(node) in ("Text", "plainly") and id(node) not in replaced
        if shown and isinstance(node.args[0], ast.Constant):
            yield node.lineno, node.args[0].value


def test_every_note_has_words_for_the_reader():
    faults = [
        f"{name}:{line} {names}"
        for name, tree in sources()
        for line, text in wordings(tree)
        if (names := names_in(text) + names_in(catalogue("ja").get(text, "")))
        and not text.startswith("{layer}: no value for")  # the next test sees to these
    ]
    assert not faults, "Add .plainly(...) or .operator_only() to:\n" + "\n".join(faults)


def test_every_default_has_words_for_the_reader():
    faults = []
    for name, tree in sources():
        assigned = assignments(tree)
        for node in ast.walk(tree):
            if called(node) == "filled" and len(node.args) > 3:
                shown = assigned.get(ast.unparse(node.args[3]), node.args[3])
                if called(shown) != "plainly":
                    faults.append(f"{name}:{node.lineno}")
    assert not faults, f"Give the default .plainly(...), or use Table.ordinary: {faults}"


@pytest.mark.parametrize(
    "text", ["Give 'lanes'", "{layer}: empty", "see road_h", "Give TERRAIN", "see their flags"]
)
def test_the_scan_knows_names(text):
    assert names_in(text)


def test_a_note_without_a_wording_is_shown_as_it_is():
    notes, layer = Notes(), Text("{role} ({name})", role=Text("Roads"), name="r1")
    notes.warn(Text("{layer}: odd", layer=layer), 2)
    notes.warn(Text("{layer}: odd", layer=layer).plainly("{role}: {count:,} are odd"), 1200)
    notes.warn(Text("{layer}: odd", layer=layer).operator_only())
    assert [n.for_reader for n in notes] == ["Roads (r1): odd", "Roads: 1,200 are odd", None]


def test_a_listing_leaves_out_only_what_has_no_bearing():
    items = Listing(Text("a").plainly("A"), Text("b").operator_only(), Text("c"))
    assert (str(items), items.for_reader()) == ("a; b; c", "A; c")


def test_notes_are_ordered_by_their_dwellings():
    notes = Notes()
    notes.add(Text("idle"))
    notes.warn(Text("few"), dwellings=3)
    notes.add(Text("many"), dwellings=40)
    notes.warn(Text("as many"), dwellings=40)
    notes.warn(Text("perhaps all"))
    assert list(map(str, by_weight(notes))) == ["perhaps all", "as many", "many", "few", "idle"]
