"""How the fields of each class stand in XML."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any

from .content import QName, Tagged
from .particles import Particle
from .simple import SimpleType

SOAP_ENCODING = "http://schemas.xmlsoap.org/soap/encoding/"


@dataclass
class Wildcard:
    namespaces: Sequence[str]
    excludes: bool = False

    def admits(self, name: str) -> bool:
        return (QName.parse(name).namespace in self.namespaces) != self.excludes


@dataclass
class Element:
    name: str
    type: SimpleType | Array | type[Any] | None
    """None for an element of any type."""
    _: KW_ONLY
    nillable: bool = False
    default: str | None = None
    fixed: str | None = None

    @property
    def preset(self) -> str | None:
        return self.default if self.fixed is None else self.fixed

    def admits(self, name: str) -> bool:
        return name == self.name

    declares = admits


@dataclass
class Choice:
    members: Mapping[type[Tagged[Any]], Element] = field(default_factory=dict)
    wildcards: Sequence[Wildcard] = ()
    mixed: bool = False

    @cached_property
    def by_name(self) -> dict[str, type[Tagged[Any]]]:
        return {element.name: tag for tag, element in self.members.items()}

    def declares(self, name: str) -> bool:
        return name in self.by_name

    def admits(self, name: str) -> bool:
        return name in self.by_name or any(
            wildcard.admits(name) for wildcard in self.wildcards
        )


@dataclass(eq=False)
class Array:
    """A SOAP-encoded array."""

    name: str | None
    item_type: str
    ranks: str = ""
    item: Element = field(init=False)


@dataclass
class Attribute:
    field: str
    name: str
    type: SimpleType
    _: KW_ONLY
    required: bool = False
    fixed: str | None = None


@dataclass
class Child:
    field: str
    term: Element | Choice
    min_occurs: int = 1
    max_occurs: int | None = 1
    repeats: bool = False

    @property
    def is_mixed(self) -> bool:
        return isinstance(self.term, Choice) and self.term.mixed


@dataclass(kw_only=True)
class Shape:
    name: str | None = None
    attributes: Sequence[Attribute] = ()
    other_attributes: tuple[str, Wildcard] | None = None
    text: tuple[str, SimpleType] | None = None
    children: Sequence[Child] = ()
    unordered: bool = False
    abstract: bool = False
    derived: Sequence[type | Array] = ()
    """What `xsi:type` may put in its place."""
    exclusive: Sequence[Sequence[Sequence[str]]] = ()
    """In each, at most one group of fields is present."""
    required: Sequence[tuple[Sequence[str], Sequence[str]]] = ()
    """One of the first fields is present, if one of the second is, or if there are none of those."""
    content: Particle | None = None
    """What the children must match, where their bounds and the rules above do not say it all."""
    checks: Sequence[str] = ()
    ignored: Sequence[str] = ()
    """Names that are read past. Those of attributes start with `@`."""

    @cached_property
    def attributes_by_name(self) -> dict[str, Attribute]:
        return {attribute.name: attribute for attribute in self.attributes}


SHAPES: dict[type, Shape] = {}
ROOTS: dict[type[Tagged[Any]], Element] = {}
PREFIXES: dict[str, str] = {}
DEFAULT_NAMESPACES: set[str] = set()
"""Those that a root makes the default one, since no element would have to undeclare it."""
SIMPLE_TYPES: dict[str, SimpleType] = {}
"""The named ones, by `{namespace}name`."""


def describe(record: type, base: type | None = None, **parts: Any) -> None:
    """Gives a class its shape. The attributes, children and checks of its base come first."""
    shape = SHAPES[record] = Shape(**parts)
    if base:
        shape.attributes = [*SHAPES[base].attributes, *shape.attributes]
        shape.children = [*SHAPES[base].children, *shape.children]
        shape.checks = [*SHAPES[base].checks, *shape.checks]


def name_of(kind: type | Array) -> str | None:
    return kind.name if isinstance(kind, Array) else SHAPES[kind].name
