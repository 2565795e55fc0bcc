"""Holds a calculator's options to their stated limits where no QGIS dialog has."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..common.errors import InputError
from ..common.messages import tr
from .calculator import Calculator


def check_options(calculator: Calculator, values: Mapping[str, Any]) -> None:
    for option in calculator.options:
        if (value := values.get(option.name)) is None:
            continue
        if option.choices and value not in option.choices:
            raise InputError(
                tr(
                    "{name} cannot be {value!r}. Choose one of: {choices}.",
                    name=option.name,
                    value=value,
                    choices=", ".join(option.choices),
                )
            )
        too_low = option.least is not None and not value >= option.least
        if too_low or (option.most is not None and value > option.most):
            raise InputError(
                tr(
                    "{name} is {value:g}. Give a value from {least} to {most}.",
                    name=option.name.upper(),
                    value=value,
                    least="−∞" if option.least is None else option.least,
                    most="∞" if option.most is None else option.most,
                )
            )
