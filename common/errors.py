"""The ways in which a run ends early."""


class InputError(ValueError):
    """Something the user can put right. The message says what, where and how."""


class UnknownOption(InputError, TypeError):
    """Also a TypeError, which is what Python raises for a keyword that a function lacks."""


class Cancelled(Exception):
    """The user asked to stop."""
