import ast
import re
import string

from qgis.core import QgsApplication
from translations import source_files, texts

from menteki.common.messages import catalogue, language

JAPANESE = re.compile("[ぁ-んァ-ン一-龥]")


def placeholders(text):
    return sorted({part[1] for part in string.Formatter().parse(text) if part[1] is not None})


def test_every_text_has_its_japanese_and_none_is_left_over():
    found, japanese = texts(source_files()), catalogue("ja")
    assert sorted(found.keys() - japanese.keys()) == [], "run tools/translations.py update"
    assert sorted(japanese.keys() - found.keys()) == []
    assert [text for text in found if placeholders(text) != placeholders(japanese[text])] == []


def test_errors_are_not_raised_with_bare_text():
    bare = [
        f"{file}:{node.lineno}"
        for file in source_files()
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "InputError"
        and isinstance(node.args[0], (ast.Constant, ast.JoinedStr))
    ]
    assert bare == []


def test_every_dialog_is_in_japanese(qgis):
    english = []
    with language("ja"):
        for listed in QgsApplication.processingRegistry().providerById("menteki").algorithms():
            algorithm = listed.create()
            shown = [
                algorithm.displayName(),
                algorithm.group(),
                *algorithm.shortHelpString().split("\n\n"),
            ]
            shown += [
                p.description()
                for p in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
            ]
            english += [
                text
                for text in shown
                if not JAPANESE.search(text) and re.search(r"\b[a-z]{4}", text)
            ]
    assert english == []
