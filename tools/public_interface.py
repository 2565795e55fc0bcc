"""Lists the public interface, one promise a line.

Run it to renew tests/public_interface.txt, and __init__.pyi, from which editors learn the options.
"""

from __future__ import annotations

import dataclasses
import inspect
import os
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from qgis.core import QgsApplication

import menteki
from menteki.assessment import flags, limits, settings
from menteki.cli.main import build_parser
from menteki.common.messages import language
from menteki.inputs.fields import ALL_FIELDS, CENSUS_FIELDS
from menteki.inputs.given import Layers
from menteki.library.job import all_jobs

PINNED = Path(__file__).resolve().parent.parent / "tests" / "public_interface.txt"
STUB = PINNED.parent.parent / "__init__.pyi"
_CALCULATOR_ROW = {
    **{"l5": 70, "l10": 68, "l50": 60, "l90": 52, "l95": 50},
    **{"lmp": 80, "dist": 25, "speed": 80, "cars": 8, "trains": 200, "volume": 500},
    **{"heavy_pct": 20, "time": "2024-04-01 10:00", "lae": 90, "laeq": 60},
}


def algorithms() -> Iterator[str]:
    for listed in QgsApplication.processingRegistry().providerById("menteki").algorithms():
        algorithm = listed.create()
        for parameter in algorithm.parameterDefinitions():
            name, default = f"{algorithm.id()} {parameter.name()}", parameter.defaultValue()
            optional = parameter.flags() & parameter.Flag.FlagOptional
            shown = f" = {float(default):g}" if isinstance(default, (int, float)) else ""
            # An input that may be left out can still be given, so it keeps that promise too.
            if not optional or parameter.type() == "source":
                yield f"{name} {parameter.type()}{shown}"
            if optional:
                yield f"{name} {parameter.type()}{shown} optional"
            for value, label in enumerate(
                parameter.options() if parameter.type() == "enum" else ()
            ):
                yield f"{name} {value} is {label.split(':')[0]}"
        for output in algorithm.outputDefinitions():
            if output.type() == "outputNumber":
                yield f"{algorithm.id()} gives {output.name()}"


def functions() -> Iterator[str]:
    for name in menteki.__all__:
        member = getattr(menteki, name)
        yield f"menteki.{name}"
        if inspect.isfunction(member):
            for place, p in enumerate(inspect.signature(member).parameters.values()):
                position = f" at {place}" if p.kind is p.POSITIONAL_OR_KEYWORD else ""
                default = "" if p.default is p.empty else f" = {p.default!r}"
                yield f"menteki.{name} takes {p.name}{position}{default}"
    for field in (*dataclasses.fields(settings.Settings), *dataclasses.fields(Layers)[2:]):
        yield f"option {field.name} = {field.default!r}"


def commands() -> Iterator[str]:
    for name, parser in build_parser()._subparsers._group_actions[0].choices.items():
        for action in parser._actions:
            choices = action.choices if not isinstance(action.choices, range) else None
            for word in action.option_strings or [action.dest]:
                yield from (f"menteki {name} {word} {c}".strip() for c in choices or [""])


def fields() -> Iterator[str]:
    yield from (f"input field {name}" for name in (*ALL_FIELDS, *CENSUS_FIELDS))
    yield from (f"flag {name}" for name in flags.MEANINGS)
    yield from (f"result {name}" for name in limits.RESULTS)
    roads, buildings, _ = menteki.sample_town()
    roads, buildings = roads[:2], buildings[:40]
    result = menteki.assess(roads, buildings, method="sightline", peaks=True)
    points = result.receivers[["geometry"]].assign(meas_d=60, meas_n=50)
    noise_map = menteki.noisemap(roads, buildings, cell_size=20)
    list(noise_map.tiles(contours=True))
    outcomes = {
        "levels": menteki.levels(roads, buildings, points),
        "crosssection": menteki.cross_section(roads, buildings, roads[:1], cell_size=20),
        "emission": menteki.emission(roads),
        "compare": menteki.compare(result.receivers, result.receivers),
        "comparemethods": menteki.compare_methods(roads, buildings),
    }
    for key, calculator in all_jobs().items():
        if calculator.group != "calculators":
            continue
        row = {name: value for name, value in _CALCULATOR_ROW.items() if name in calculator.fields}
        table = pd.DataFrame(
            [row, {**row, **({"time": "2024-04-01 10:10"} if "time" in row else {})}]
        )
        outcomes[key] = calculator.load()(table) if row else calculator.load()()
    tables = {
        **{f"assess {name}": getattr(result, name) for name in ("receivers", "blocks", "summary")},
        "assess assessed": result.worst,
        "noisemap contours": noise_map.contours(),
        "preparebuildings output": menteki.prepare_buildings(buildings).added,
        "check output": menteki.check(roads, buildings).problems,
        **{f"{key} {name}": t for key, o in outcomes.items() for name, t in o.tables.items()},
    }
    for name, table in tables.items():
        yield from (f"{name} has {column}" for column in table if column != "geometry")


def stub() -> str:
    """The public names, with the signatures that the jobs' descriptions complete."""
    lines = ["# Written by tools/public_interface.py.", "from typing import Any", ""]
    functions = []
    for name in menteki.__all__:
        member = getattr(menteki, name)
        module = member.__module__.removeprefix("menteki")
        if not hasattr(member, "__wrapped__"):
            lines.append(f"from {module} import {name} as {name}")
            continue
        signature = inspect.signature(member)
        kept = [p for p in signature.parameters.values() if p.kind is not p.VAR_KEYWORD]
        bare = signature.replace(parameters=[p.replace(annotation=p.empty) for p in kept])
        returned = signature.return_annotation
        home = member.__wrapped__.__globals__[returned].__module__.removeprefix("menteki")
        lines += {f"from {home} import {returned} as {returned}"} - set(lines)
        functions.append(f"def {name}{str(bare).partition(' ->')[0]} -> {returned}: ...")
    names = ["__version__: str", "def classFactory(iface: Any) -> Any: ..."]
    head = ["# mypy: allow-untyped-defs", *dict.fromkeys(lines)]
    return "\n".join([*head, "", *names, *functions]) + "\n"


def promises() -> list[str]:
    with language("en"):
        return sorted({*algorithms(), *functions(), *commands(), *fields()})


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = menteki.classFactory(None)
    plugin.initProcessing()
    PINNED.write_text("\n".join(promises()) + "\n", encoding="utf-8")
    STUB.write_text(stub(), encoding="utf-8")
    os._exit(0)  # Qt may crash while Python tears it down
