"""What goes wrong in reading, writing and validating."""

import reprlib
from dataclasses import dataclass

from .messages import MESSAGES


class XmlError(ValueError):
    """A document could not be read or written."""


@dataclass(frozen=True)
class Violation:
    """A broken constraint."""

    path: str
    """The fields that lead to it, such as `order.item[0].price`."""
    value: object
    message: str

    def __str__(self) -> str:
        found = "" if self.value is None else f" ({reprlib.repr(self.value)})"
        return f"{self.path}: {self.message}{found}"


class ValidationError(XmlError):
    """A document breaks the rules of its schema."""

    def __init__(self, violations: list[Violation]) -> None:
        super().__init__(violations)
        self.violations = violations

    def __str__(self) -> str:
        return "\n".join(map(str, self.violations))


class Fault(Exception):
    """A violation that does not know its place yet."""

    def __init__(self, key: str, limit: object = "") -> None:
        super().__init__(MESSAGES[key].replace("{0}", str(limit)))

    def at(self, path: str, value: object = None) -> Violation:
        return Violation(path, value, str(self))

    def error(self, path: str, value: object = None) -> ValidationError:
        return ValidationError([self.at(path, value)])
