"""What a job is. Its QGIS algorithm, its subcommand and its function's checks are made from this.

Descriptions stand in the modules whose names end in `jobs`. Those import no numerical package, so
that QGIS can list the algorithms where one is missing.
"""

from __future__ import annotations

import functools
import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from .. import library
from ..common.messages import Text, tr
from ..common.options import TABLE, TEXT, Declaration, Input, Option, check_names

F = TypeVar("F", bound=Callable)
RASTER, PAGE, WORKBOOK = "raster", "page", "workbook"  # kinds of output, beside those of layers
GEOPACKAGE = "geopackage"  # a kind of input: a whole file, which need not exist; given as its path
ENDINGS = {RASTER: (".tif", ".tiff"), PAGE: (".html", ".htm"), WORKBOOK: (".xlsx",)}
GROUPS = {  # numbered, because the toolbox sorts them by name
    "assessment": Text("1. The yearly job"),
    "studies": Text("2. Maps and studies"),
    "preparation": Text("3. Data preparation"),
    "steps": Text("4. Steps for models"),
    "calculators": Text("5. Calculators: meter logs and the papers' models"),
}


@dataclass(frozen=True)
class Output:
    name: str
    label: Text
    kind: str = TABLE
    optional: bool = False
    made: bool = True  # whether the dialog asks for an optional output to begin with
    # From the function's result: a frame, a noise map, or for a document its text or bytes given
    # the rows that `listed` makes. By default the result's table of this name, or its report.
    get: Callable[..., Any] | None = None
    beside: str = ""  # the input to whose features the frame's columns are added, by its index
    layer: str = ""  # its name in a GeoPackage of the command's, unless that is `name`
    needs: str = ""  # an optional input; if the result has None under this name, none is written

    def is_in(self, result: Any) -> bool:
        return not self.needs or getattr(result, self.needs, None) is not None


REPORT = Output("report", Text("Report"), PAGE, optional=True)
WORKBOOK_OUTPUT = Output("workbook", Text("Workbook"), WORKBOOK, optional=True, made=False)


class Number(NamedTuple):
    label: Text
    parameter: str = ""  # in QGIS, unless that is the name in upper case


@dataclass(frozen=True)
class Job:
    """The function takes `runner`, and `fields` if an input has any.

    Its result has `numbers` and `notes`, and may have `lines` to end the log with.
    """

    key: str
    title: Text
    group: str
    manual: tuple[Text, ...]
    function: str  # "module:name" within the library
    parameters: tuple[Declaration, ...] = ()
    outputs: tuple[Output, ...] = ()
    numbers: Mapping[str, Text | Number] = field(default_factory=dict)
    tolerated: tuple[Declaration, ...] = ()  # which only the function takes
    parallel: bool = False  # it works through a town in parts, on threads or on a cluster

    @property
    def inputs(self) -> list[Input]:
        return [one for one in self.parameters if isinstance(one, Input)]

    @property
    def spared(self) -> Input | None:
        """A first input that may be left out although needed ones follow it by position."""
        return next((one for one in self.inputs[:1] if one.optional and one.positional), None)

    @property
    def options(self) -> list[Option]:
        return [one for one in self.parameters if isinstance(one, Option)]

    @property
    def fields(self) -> dict[str, Text]:
        return {name: label for one in self.inputs for name, label in one.fields.items()}

    @property
    def named_numbers(self) -> dict[str, Number]:
        return {k: n if isinstance(n, Number) else Number(n) for k, n in self.numbers.items()}

    def load(self) -> Callable[..., Any]:
        module, name = self.function.split(":")
        return getattr(importlib.import_module(f".{module}", __package__), name)

    def check(self, values: Mapping[str, Any]) -> None:
        for one in (*self.parameters, *self.tolerated):
            if isinstance(one, Option) and one.name in values:
                one.check(values[one.name])

    def call(self, arguments: Mapping[str, Any]) -> Any:
        needed = [one.name for one in self.inputs if not one.optional or one is self.spared]
        others = {name: value for name, value in arguments.items() if name not in needed}
        function: Any = self.load()  # the front ends edit no layer afterwards
        return getattr(function, "without_copies", function)(
            *(arguments.get(name) for name in needed), **others
        )

    def made(self, output: Output, result: Any, arguments: Mapping[str, Any]) -> Any:
        """What an output holds."""
        if output.kind in (PAGE, WORKBOOK):
            return output.get(result, self.listed(arguments)) if output.get else result.report()
        made = output.get(result) if output.get else result.tables[output.name]
        # A calculator gives its whole table back.
        whole = any(one.name == output.beside and one.kind == TEXT for one in self.inputs)
        return made.iloc[:, arguments[output.beside].shape[1] :] if whole else made

    def closing_lines(self, result: Any) -> list[str]:
        if lines := getattr(result, "lines", None):
            return lines
        known = {name: result.numbers.get(name) for name in self.numbers}
        return [
            f"{self.named_numbers[name].label}: {round(value, 2):,.10g}"
            for name, value in known.items()
            if value is not None
        ]

    def listed(self, arguments: Mapping[str, Any]) -> list[tuple[Any, Any]]:
        """Label and value of the inputs, options and chosen columns, for a document."""
        rows = [
            (one.label, _shown(one, arguments[one.name]))
            for one in self.parameters
            if arguments.get(one.name) is not None
        ]
        chosen = arguments.get("fields", {})
        return rows + [
            (field_label(one, name), chosen[name])
            for one in self.inputs
            for name in one.fields
            if name in chosen
        ]


def field_label(source: Input, name: str) -> str:
    label = f"{source.fields[name]} [{name.removeprefix(source.prefix)}]"
    return f"{source.role}: {label}" if source.role else label


def _shown(one: Declaration, value: Any) -> Any:
    if isinstance(one, Option):
        return one.choices[value] if one.choices else value
    if isinstance(value, Path):
        return value.name
    name, count = value.attrs.get("name", ""), value.attrs.get("count", len(value))
    return tr("{name} (features: {count:,})", name=name, count=count)


def described(job: Job) -> Callable[[F], F]:
    """Gives a function its job's options: in its signature and help, checked, and with defaults.

    The function gets copies of the caller's frames.
    """

    def decorate(function: Any) -> Any:
        own, Parameter = inspect.signature(function), inspect.Parameter
        optional = [one for one in job.parameters if getattr(one, "optional", True)]
        defaults = {one.name: getattr(one, "default", None) for one in optional}
        defaults |= {"fields": None} if job.fields else {}
        added = {k: v for k, v in {**defaults, "runner": None}.items() if k not in own.parameters}
        more = [Parameter(name, Parameter.KEYWORD_ONLY, default=v) for name, v in added.items()]
        whole = own.replace(
            parameters=sorted([*own.parameters.values(), *more], key=lambda p: p.kind)
        )
        known = [p.name for p in whole.parameters.values() if p.kind is not p.VAR_KEYWORD]
        known += [one.name for one in job.tolerated]
        counts = {one.name for one in job.options if type(one.default) is int}

        @functools.wraps(function)
        def checked(*positional: Any, **named: Any) -> Any:
            check_names(function.__name__, named, known)
            if job.spared and not positional:
                named.setdefault(job.spared.name, None)
            job.check({**whole.bind(*positional, **named).arguments, **named})
            bound = whole.bind(*positional, **named)
            for name in counts.intersection(bound.arguments):  # 8.0 is a whole number too
                bound.arguments[name] = int(bound.arguments[name])
            return function(*bound.args, **{**added, **bound.kwargs})

        @functools.wraps(function)
        def public(*positional: Any, **named: Any) -> Any:
            copies = {name: own_copy(value) for name, value in named.items()}
            return checked(*map(own_copy, positional), **copies)

        lines = "".join(f"\n    {one.name}: {_help(one)}" for one in optional)
        public.__doc__ = inspect.cleandoc(function.__doc__ or "") + (
            lines and f"\n\nOptions:{lines}"
        )
        public.__signature__ = whole  # type: ignore[attr-defined]
        public.without_copies = checked  # type: ignore[attr-defined]
        return public

    return decorate


def own_copy(value: Any) -> Any:
    """Results are worked out when asked for, so they must not share what the caller can edit."""
    return value.copy() if hasattr(value, "copy") else value


def _help(one: Declaration) -> str:
    if isinstance(one, Option) and one.choices:
        return f"{one.label.template}; one of {', '.join(one.choices)}"
    if isinstance(one, Option) and None not in (one.least, one.most):
        return f"{one.label.template}; {one.least:g} to {one.most:g}"
    return one.label.template


def all_jobs() -> dict[str, Job]:
    found = pkgutil.walk_packages(library.__path__, f"{library.__name__}.")
    modules = [importlib.import_module(one.name) for one in found if one.name.endswith("jobs")]
    jobs = [one for module in modules for one in vars(module).values() if isinstance(one, Job)]
    return {job.key: job for job in sorted(jobs, key=lambda job: list(GROUPS).index(job.group))}
