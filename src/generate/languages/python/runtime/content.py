"""Elements and names that no dataclass describes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Generic, TypeVar

T = TypeVar("T")

XML = "http://www.w3.org/XML/1998/namespace"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XSI_NIL = f"{{{XSI}}}nil"
XSI_TYPE = f"{{{XSI}}}type"


class StrEnum(str, Enum):
    """An enumeration whose members equal their strings."""

    def __str__(self) -> str:
        return str(self.value)

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return type(self) if self.is_listed else self.unlisted, (self.value,)

    @classmethod
    def unlisted(cls, text: str) -> StrEnum:
        """A value that the enumeration lacks, as a tolerant reader gives it. It is written back as it is."""
        member = str.__new__(cls, text)
        member._name_, member._value_ = "", text
        return member

    @property
    def is_listed(self) -> bool:
        return self.name != ""


@dataclass(frozen=True)
class QName:
    """A name in a namespace. As a string it is `{namespace}name`, or `name` in none."""

    namespace: str
    local_name: str
    prefix: str | None = field(default=None, compare=False, repr=False)

    @classmethod
    def parse(cls, text: str) -> QName:
        namespace, _, local_name = text.rpartition("}")
        return cls(namespace[1:], local_name)

    def __str__(self) -> str:
        return (
            f"{{{self.namespace}}}{self.local_name}"
            if self.namespace
            else self.local_name
        )


@dataclass
class AnyElement:
    """An element kept as it was written. Its names are `{namespace}name`, as in ElementTree."""

    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    content: list[AnyElement | str] = field(default_factory=list)
    namespaces: Mapping[str, str] = field(
        default_factory=dict, compare=False, repr=False
    )
    """The prefixes in scope, which its text may use."""

    @property
    def text(self) -> str:
        return "".join(item for item in self.content if isinstance(item, str))


@dataclass
class Nil:
    """An element with `xsi:nil="true"`. It may still have attributes."""

    attributes: dict[str, str] = field(default_factory=dict)
    namespaces: Mapping[str, str] = field(
        default_factory=dict, compare=False, repr=False
    )


@dataclass(frozen=True)
class Empty:
    """An empty element, which stands for its default or fixed value."""

    default: str = field(default="", compare=False)


@dataclass
class Origin:
    """What a document said of an element beyond its data, kept so that it is written back."""

    namespaces: Mapping[str, str] = field(default_factory=dict)
    attributes: dict[str, str] = field(default_factory=dict)
    value: object = None
    """For a plain value: the one that was read. It says nothing of any other."""
    children: dict[tuple[str, int], Origin] = field(default_factory=dict)


class Traced:
    _origin: Origin | None = None


@dataclass
class Tagged(Traced, Generic[T]):
    """One of several elements. Its class says which."""

    value: T
