import re
import shlex
from pathlib import Path

import pytest
from reference_tables import pages

from menteki.cli.main import build_parser
from menteki.common.messages import catalogue
from menteki.common.options import declared
from menteki.inputs.fields import ALL_FIELDS
from menteki.inputs.given import Layers

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"
PAGES = sorted([*ROOT.glob("README*.md"), *DOCS.rglob("*.md")])
GUIDE = [page for page in DOCS.glob("*.md") if page.stem not in ("contributing", "upgrading")]


def text_of(page):
    return page.read_text("utf-8")


def prose(page):
    return re.sub(r"```.*?```", "", text_of(page), flags=re.S)


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page)))
    for target in targets:
        file, _, anchor = target.partition("#")
        if "://" not in file:
            yield (page.parent / file).resolve() if file else page, anchor


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)$", prose(page), flags=re.M)
    return {re.sub(r"[^\w\- ]", "", one.lower()).replace(" ", "-") for one in headings}


def test_the_generated_pages_are_current():
    stale = [path.name for path, text in pages().items() if text_of(path) != text]
    assert not stale, "run `make docs`"


def test_every_link_leads_to_a_file_and_a_heading():
    broken = [
        f"{page.name} -> {file.name}#{anchor}"
        for page in PAGES
        for file, anchor in links(page)
        if not file.exists() or (anchor and file.suffix == ".md" and anchor not in anchors(file))
    ]
    assert not broken


def test_every_page_and_picture_is_linked_from_another_page():
    linked = {file for page in PAGES for file, _ in links(page) if file != page}
    files = [*DOCS.rglob("*.md"), *(DOCS / "figures").iterdir()]
    assert not [file.name for file in files if file.resolve() not in linked]


def test_the_guide_has_at_most_9000_words():
    assert 0 < sum(len(text_of(page).split()) for page in GUIDE) <= 9000


def test_every_input_field_is_explained_beyond_its_label():
    generated = pages()
    written = " ".join(text_of(page) for page in PAGES if page not in generated)
    fields = {
        name.removeprefix(one.prefix)
        for one in declared(Layers)
        for name in getattr(one, "fields", ())
    }
    assert len(fields) > len(ALL_FIELDS) / 2
    assert not [name for name in fields - {"zone"} if f"`{name}`" not in written]


def commands():
    for page in PAGES:
        for block in re.findall(r"```sh\n(.*?)```", text_of(page), flags=re.S):
            lines = block.replace("\\\n", " ").splitlines()
            yield from (line.strip() for line in lines if line.strip().startswith("menteki "))


def test_every_command_shown_is_one_that_the_program_takes():
    parser, shown = build_parser(), list(commands())
    assert shown
    for command in shown:
        try:
            parser.parse_args(shlex.split(re.split(r" [|>&]", command)[0], comments=True)[1:])
        except SystemExit:
            pytest.fail(command)


def test_every_button_that_the_guide_presses_is_in_the_interface():
    pressed = {
        re.sub(r"20\d\d", "{year}", " ".join(label.split()))
        for page in GUIDE
        for label in re.findall(r"[Pp]ress\s+\*\*(.+?)\*\*", text_of(page), flags=re.S)
    }
    assert len(pressed) > 10
    assert not pressed - set(catalogue("ja"))
