"""The user's own checks. Each is imported when it is first needed, since its module may import this package."""

import pkgutil
from collections.abc import Sequence
from functools import cache

from .errors import Fault

_function_named = cache(pkgutil.resolve_name)


def run_checks(names: Sequence[str], subject: object) -> None:
    """Raises a `Fault` for the first check that returns a message or raises a `ValueError`."""
    for name in names:
        check = _function_named(name)
        try:
            message = check(subject)
        except ValueError as error:
            raise Fault("check", error) from error
        if isinstance(message, str):
            raise Fault("check", message)
        if message is not None:
            raise TypeError(f"{name} must return a message or None, not {message!r}")
