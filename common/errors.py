"""The two ways in which a run ends early."""


class InputError(ValueError):
    """Something the user can put right. The message says what, where and how."""


class Cancelled(Exception):
    """The user asked to stop."""
