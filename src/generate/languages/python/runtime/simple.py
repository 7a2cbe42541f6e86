"""Simple types. Each turns text into a Python value and back, and checks text against its facets."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from .checks import run_checks
from .content import QName, StrEnum
from .errors import Fault
from .facets import Facets, Value, listed
from .scalars import SCALARS, resolve, single_precision
from .scope import Scope

# None stands for a literal of the schema, in which a QName is `{namespace}name`.
Namespaces = Mapping[str, str] | None

_TO_SPACES = str.maketrans("\t\n\r", "   ")


def words(text: str) -> list[str]:
    return [word for word in text.translate(_TO_SPACES).split(" ") if word]


@dataclass(eq=False)
class SimpleType(ABC):
    name: str
    _: KW_ONLY
    white_space: str = "collapse"
    facets: Facets | None = None
    keeps_text: bool = False
    """A pattern governs its spelling, so its Python value is its text."""
    mapped: Any = None
    """The user's own class for its values."""
    checks: Sequence[str] = ()
    _literals: dict[str, Value] = field(default_factory=dict, init=False)

    def read(self, text: str, namespaces: Namespaces) -> Any:
        text = self._normalize(text)
        value = self._read(text, namespaces)
        if self.mapped is None:
            return text if self.keeps_text else value
        if self.mapped is type(value):
            return value
        try:
            if hasattr(self.mapped, "fromisoformat"):
                return self.mapped.fromisoformat(text.replace("Z", "+00:00"))
            return self.mapped(text)
        except (ArithmeticError, ValueError) as error:
            raise Fault("type", self.mapped.__name__) from error

    def read_unlisted(self, text: str, namespaces: Namespaces) -> Any:
        """For text that `read` refused: its value if only an enumeration is in the way, or else None."""
        return None

    def write(self, value: Any, scope: Scope) -> str:
        if isinstance(value, StrEnum) and not value.is_listed:
            return str(value)
        if self.mapped is not None and isinstance(value, self.mapped):
            with suppress(Fault):
                return self._write(value, scope)
            return str(value.isoformat() if hasattr(value, "isoformat") else value)
        return (
            value
            if self.keeps_text and isinstance(value, str)
            else self._write(value, scope)
        )

    def check(self, text: str, namespaces: Namespaces) -> Value:
        text = self._normalize(text)
        value = self._evaluate(text, namespaces)
        # A literal is valid, though its spelling may not be what a pattern asks for.
        if self.facets and not (namespaces is None and value.family == "QName"):
            self.facets.check(text, value, self.literal)
        if self.checks:
            run_checks(self.checks, self.normalized(text))
        return value

    def literal(self, text: str) -> Value:
        if text not in self._literals:
            self._literals[text] = self._evaluate(self._normalize(text), None)
        return self._literals[text]

    def normalized(self, text: str) -> str:
        """Valid text with its white space as the type wants it."""
        return self._normalize(text)

    def _normalize(self, text: str) -> str:
        if self.white_space == "collapse":
            return " ".join(words(text))
        return text.translate(_TO_SPACES) if self.white_space == "replace" else text

    @abstractmethod
    def _read(self, text: str, namespaces: Namespaces) -> Any: ...

    @abstractmethod
    def _write(self, value: Any, scope: Scope) -> str: ...

    @abstractmethod
    def _evaluate(self, text: str, namespaces: Namespaces) -> Value: ...


@dataclass(eq=False)
class Atom(SimpleType):
    scalar: str

    def _read(self, text: str, namespaces: Namespaces) -> Any:
        try:
            if self.scalar == "QName" and namespaces is not None:
                return resolve(text, namespaces)
            return SCALARS[self.scalar].read(text)
        except ValueError:
            raise Fault("type", self.name) from None

    def _write(self, value: Any, scope: Scope) -> str:
        scalar = SCALARS[self.scalar]
        value = scalar.adapt(value)
        if not isinstance(value, scalar.types) or isinstance(value, bool) != (
            self.scalar == "boolean"
        ):
            raise Fault("type", self.name)
        return scope.qualify(value) if isinstance(value, QName) else scalar.write(value)

    def _evaluate(self, text: str, namespaces: Namespaces) -> Value:
        data = self._read(text, namespaces)
        return Value(
            SCALARS[self.scalar].family,
            single_precision(data) if self.scalar == "float" else data,
        )


@dataclass(eq=False)
class Enumeration(SimpleType):
    members: type[StrEnum]

    def read_unlisted(self, text: str, namespaces: Namespaces) -> Any:
        return self.members.unlisted(self._normalize(text))

    def _read(self, text: str, namespaces: Namespaces) -> Any:
        try:
            return self.members(text)
        except ValueError:
            raise Fault(
                "enumeration", listed([member.value for member in self.members])
            ) from None

    def _write(self, value: Any, scope: Scope) -> str:
        if not isinstance(value, str):
            raise Fault("type", self.name)
        return str(self._read(value, None))

    def _evaluate(self, text: str, namespaces: Namespaces) -> Value:
        return Value("string", self._read(text, namespaces).value)


@dataclass(eq=False)
class List(SimpleType):
    item: SimpleType

    def read_unlisted(self, text: str, namespaces: Namespaces) -> Any:
        items = []
        for word in words(text):
            try:
                items.append(self.item.read(word, namespaces))
            except Fault:
                items.append(self.item.read_unlisted(word, namespaces))
        return None if None in items else items

    def _read(self, text: str, namespaces: Namespaces) -> Any:
        return [self.item.read(word, namespaces) for word in words(text)]

    def _write(self, value: Any, scope: Scope) -> str:
        texts = (
            [self.item.write(item, scope) for item in value]
            if isinstance(value, list)
            else None
        )
        # An item that is empty, or has a space, would not come back as one item.
        if texts is None or any(len(words(text)) != 1 for text in texts):
            raise Fault("type", self.name)
        return " ".join(texts)

    def _evaluate(self, text: str, namespaces: Namespaces) -> Value:
        return Value(
            "list", [self.item.check(word, namespaces) for word in words(text)]
        )


@dataclass(eq=False)
class Union(SimpleType):
    members: Sequence[SimpleType]

    def read_unlisted(self, text: str, namespaces: Namespaces) -> Any:
        values = (member.read_unlisted(text, namespaces) for member in self.members)
        return next((value for value in values if value is not None), None)

    def normalized(self, text: str) -> str:
        return self._member_for(text, None).normalized(text)

    def _normalize(self, text: str) -> str:
        with suppress(Fault):
            if self.keeps_text:
                return self._member_for(text, None)._normalize(text)
        return text

    def _read(self, text: str, namespaces: Namespaces) -> Any:
        return self._member_for(text, namespaces).read(text, namespaces)

    def _write(self, value: Any, scope: Scope) -> str:
        for member in self.members:
            with suppress(Fault):
                text = member.write(value, scope)
                member.check(text, scope.bindings)
                return text
        raise Fault("union", self.name)

    def _evaluate(self, text: str, namespaces: Namespaces) -> Value:
        return self._member_for(text, namespaces).check(text, namespaces)

    def _member_for(self, text: str, namespaces: Namespaces) -> SimpleType:
        for member in self.members:
            with suppress(Fault):
                member.check(text, namespaces)
                return member
        raise Fault("union", self.name)
