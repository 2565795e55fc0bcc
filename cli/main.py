"""Parses the command line, runs a subcommand and turns its end into an exit code."""

from __future__ import annotations

import argparse
import contextlib
import gc
import json
import os
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from .. import __version__
from ..common.errors import InputError
from ..common.files import replacing
from ..common.messages import LANGUAGES, set_language, tr
from ..common.runner import Runner
from ..library.job import all_jobs
from .demo import add_demo
from .options import add_job, place_inputs
from .progress import ProgressBar
from .run import Run

BAD_INPUT, INTERRUPTED = 1, 130  # argparse ends a wrong command line with 2


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="menteki",
        description=tr("Area-wide road noise assessment (面的評価). Try: menteki demo"),
        epilog=tr("Exit codes: 0 done, 1 bad input, 2 wrong command line, 130 interrupted."),
    )
    parser.add_argument("--version", action="version", version=f"menteki {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for job in all_jobs().values():
        if job.group != "steps" and job.parameters:  # the steps are for QGIS's models
            add_job(commands, job).set_defaults(handler=partial(Run.carry_out, job=job))
    add_demo(commands)
    for command in commands.choices.values():
        general = command.add_argument_group(tr("general"))
        general.add_argument("--json", action="store_true", help=tr("print the result as JSON"))
        general.add_argument(
            "--quiet", "-q", action="store_true", help=tr("show only warnings and errors")
        )
        general.add_argument(
            "--language", choices=LANGUAGES, help=tr("default: that of the system")
        )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    early = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    early.add_argument("--language", nargs="?")
    system = os.environ.get("LC_ALL") or os.environ.get("LANG", "")
    set_language(early.parse_known_args(argv)[0].language or system)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a console may lack Japanese

    arguments = (parser := build_parser()).parse_args(argv)
    if job := all_jobs().get(arguments.command):
        place_inputs(parser, job, arguments)
    try:
        run = _carry_out(arguments)
    except InputError as error:
        print(f"menteki: {error}", file=sys.stderr)
        if arguments.json:
            print(json.dumps({"error": str(error)}))
        return BAD_INPUT
    except KeyboardInterrupt:
        print(tr("Cancelled. Nothing was written."), file=sys.stderr)
        return INTERRUPTED
    _show(run, arguments)
    return run.exit_code


@contextlib.contextmanager
def _tuned() -> Iterator[None]:
    """The command has its process to itself, which neither the plugin nor the library has."""
    interval, thresholds = sys.getswitchinterval(), gc.get_threshold()
    # A thread back from numpy waits this long for the lock; Python's 5 ms would leave a core idle.
    sys.setswitchinterval(0.0002)
    # A town's thousands of short-lived shapes would set off collections, which halt every thread.
    gc.set_threshold(100_000)
    try:
        yield
    finally:
        sys.setswitchinterval(interval)
        gc.set_threshold(*thresholds)


def _carry_out(arguments: argparse.Namespace) -> Run:
    with contextlib.ExitStack() as stack, _tuned():
        bar = stack.enter_context(ProgressBar(arguments.command, shown=not arguments.quiet))
        workers, executor = getattr(arguments, "workers", 0), None
        if address := getattr(arguments, "scheduler", None):
            from .cluster import connect

            executor, workers = stack.enter_context(connect(address))
        runner = Runner(bar.show, workers=workers, executor=executor)
        run = Run(arguments, runner, stack.enter_context(replacing()))
        arguments.handler(run)
    return run


def _show(run: Run, arguments: argparse.Namespace) -> None:
    outputs = {name: str(Path(path).resolve()) for name, path in run.outputs.items()}
    if arguments.json:
        notes = [{"text": str(n.text), "count": n.count, "warning": n.warning} for n in run.notes]
        print(json.dumps({**run.numbers, "outputs": outputs, "notes": notes}, indent=2))
        return
    for note in run.notes:
        if note.warning or not arguments.quiet:
            print(tr("Warning: {note}", note=note) if note.warning else note, file=sys.stderr)
    written = [tr("Written: {path}", path=path) for path in outputs.values()]
    if not arguments.quiet:
        print(*run.lines, *written, sep="\n")
