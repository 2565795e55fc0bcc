"""Runs one job through QGIS or the command, given the same files."""

import contextlib
import io
import json
from typing import NamedTuple

from qgis.core import QgsProcessingException
from running import Log, run

from menteki.cli.main import main
from menteki.library.job import all_jobs
from menteki.processing.parameters import key_of


class RefusedError(Exception):
    pass


class Done(NamedTuple):
    numbers: dict
    said: str


def through_qgis(name, **files):
    """`files` are inputs and outputs by their names; `output` is the first output."""
    job, log = all_jobs()[name], Log()
    keys = {"output": key_of(job.outputs[0])}
    keys |= {one.name: key_of(one) for one in (*job.inputs, *job.outputs)}
    try:
        results = run(name, log, **{keys[key]: path for key, path in files.items()})
    except QgsProcessingException as error:
        raise RefusedError(str(error)) from None
    return Done({key.lower(): value for key, value in results.items()}, "\n".join(log.lines))


def through_command(name, **files):
    job = all_jobs()[name]
    plain = [one.name for one in job.inputs if not one.optional or one.positional]
    words = [str(files.pop(key)) for key in plain if key in files]
    words += [f"--{key.replace('_', '-')}={path}" for key, path in files.items()]
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        code = main([name, *words, "--json", "--language", "en"])
    result = json.loads(printed.getvalue())
    if code:
        raise RefusedError(result["error"])
    return Done(result, "\n".join(note["text"] for note in result["notes"]))
