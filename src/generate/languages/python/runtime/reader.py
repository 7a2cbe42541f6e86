"""A tree to dataclasses. It refuses what their types cannot hold, and leaves the rest to validation."""

from collections.abc import Callable, Mapping
from typing import Any

from .content import (
    XSI,
    XSI_NIL,
    XSI_TYPE,
    AnyElement,
    Empty,
    Nil,
    Origin,
    QName,
    Tagged,
    Traced,
)
from .errors import Fault, Violation
from .parser import Source, parse
from .scalars import resolve
from .shapes import ROOTS, SHAPES, Array, Child, Element, Shape, name_of
from .simple import SimpleType, words

OnUnknown = Callable[[Violation], object]


def actual_type(
    declared: type, attributes: Mapping[str, str], namespaces: Mapping[str, str]
) -> type | Array:
    written = attributes.get(XSI_TYPE)
    if written is None:
        return declared
    try:
        name = str(resolve(written.strip(), namespaces))
    except ValueError:
        raise Fault("unknownType", written) from None
    for candidate in (declared, *SHAPES[declared].derived):
        if name_of(candidate) == name:
            return candidate
    raise Fault("unknownType", name)


def is_xsi(name: str) -> bool:
    return name.startswith(f"{{{XSI}}}")


def _tagged(tag: type[Tagged[Any]], value: object, node: AnyElement) -> Tagged[Any]:
    tagged = tag(value)
    tagged._origin = Origin(node.namespaces, node.attributes, value)
    return tagged


def _refuse_text(node: AnyElement, path: str) -> None:
    if words(node.text):
        raise Fault("unexpectedText").error(path, node.text.strip())


class Reader:
    def __init__(self, on_unknown: OnUnknown | None = None) -> None:
        """With `on_unknown`, names and enumeration values that the schema lacks go to it, and are not errors."""
        self._on_unknown = on_unknown

    def document(self, xml: Source, expected: type[Tagged[Any]] | None = None) -> Any:
        node = parse(xml)
        path = QName.parse(node.name).local_name
        for root in [expected] if expected else ROOTS:
            if ROOTS[root].name == node.name:
                return _tagged(root, self._element(node, ROOTS[root], path), node)
        raise Fault("unexpectedElement", node.name).error(path)

    def _unknown(self, fault: Fault, path: str, value: object = None) -> None:
        if self._on_unknown is None:
            raise fault.error(path, value) from None
        self._on_unknown(fault.at(path, value))

    def _element(self, node: AnyElement, element: Element, path: str) -> Any:
        kind = element.type
        if kind is None:
            return node
        if node.attributes.get(XSI_NIL, "").strip() in ("true", "1"):
            if not element.nillable or node.content:
                raise Fault("nil").error(path)
            return Nil(
                {
                    name: text
                    for name, text in node.attributes.items()
                    if name != XSI_NIL
                },
                node.namespaces,
            )
        if isinstance(kind, SimpleType):
            if XSI_TYPE not in node.attributes:
                for stray in [name for name in node.attributes if not is_xsi(name)]:
                    self._unknown(Fault("unexpectedAttribute", stray), path)
                    del node.attributes[stray]
            return self._text(node, kind, element, path)
        if not isinstance(kind, Array):
            try:
                kind = actual_type(kind, node.attributes, node.namespaces)
            except Fault as fault:
                raise fault.error(path) from None
        if isinstance(kind, Array):
            _refuse_text(node, path)
            items = [item for item in node.content if isinstance(item, AnyElement)]
            return [
                self._element(item, kind.item, f"{path}[{index}]")
                for index, item in enumerate(items)
            ]
        return self._record(node, kind, element, path)

    def _value(self, text: str, kind: SimpleType, node: AnyElement, path: str) -> Any:
        try:
            return kind.read(text, node.namespaces)
        except Fault as fault:
            value = kind.read_unlisted(text, node.namespaces)
            if value is None:
                raise fault.error(path, text) from None
            self._unknown(fault, path, text)
            return value

    def _text(
        self, node: AnyElement, kind: SimpleType, element: Element, path: str
    ) -> Any:
        for item in node.content:
            if isinstance(item, AnyElement):
                raise Fault("unexpectedElement", item.name).error(path)
        if not node.content and element.preset is not None:
            return Empty(element.preset)
        return self._value(node.text, kind, node, path)

    def _record(
        self, node: AnyElement, record: type, element: Element, path: str
    ) -> Any:
        shape = SHAPES[record]
        origin = Origin(node.namespaces)
        values = self._attributes(node, shape, origin, path)
        if shape.text:
            field, kind = shape.text
            values[field] = self._text(node, kind, element, f"{path}.{field}")
        else:
            values |= self._children(node, shape, origin, path)
        result = record(**values)
        result._origin = origin
        return result

    def _attributes(
        self, node: AnyElement, shape: Shape, origin: Origin, path: str
    ) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for name, text in node.attributes.items():
            if attribute := shape.attributes_by_name.get(name):
                values[attribute.field] = self._value(
                    text, attribute.type, node, f"{path}.{attribute.field}"
                )
            elif is_xsi(name):
                origin.attributes[name] = text
            elif f"@{name}" in shape.ignored:
                continue
            elif shape.other_attributes and shape.other_attributes[1].admits(name):
                values.setdefault(shape.other_attributes[0], {})[name] = text
            else:
                self._unknown(Fault("unexpectedAttribute", name), path, text)
        for attribute in shape.attributes:
            if attribute.required and attribute.field not in values:
                raise Fault("required").error(f"{path}.{attribute.field}")
        return values

    def _children(
        self, node: AnyElement, shape: Shape, origin: Origin, path: str
    ) -> dict[str, Any]:
        values: dict[str, Any] = {}
        counts = [0] * len(shape.children)
        position = 0
        mixed = next((child for child in shape.children if child.is_mixed), None)
        if mixed is None:
            _refuse_text(node, path)
        for item in node.content:
            if isinstance(item, str):
                if mixed:
                    values.setdefault(mixed.field, []).append(item)
                continue
            if item.name in shape.ignored:
                continue
            start = 0 if shape.unordered else position
            found = _place(item.name, shape, counts, start)
            if found is None:
                fault = Fault("unexpectedElement", item.name)
                if any(child.term.declares(item.name) for child in shape.children):
                    raise fault.error(path)
                self._unknown(fault, path)
                continue
            position = found
            child, index = shape.children[position], counts[position]
            counts[position] += 1
            place = (
                f"{path}.{child.field}[{index}]"
                if child.repeats
                else f"{path}.{child.field}"
            )
            if isinstance(child.term, Element):
                value = self._element(item, child.term, place)
                if not isinstance(value, Traced) and (
                    item.attributes or item.namespaces is not node.namespaces
                ):
                    origin.children[child.field, index] = Origin(
                        item.namespaces, item.attributes, value
                    )
            elif tag := child.term.by_name.get(item.name):
                value = _tagged(
                    tag, self._element(item, child.term.members[tag], place), item
                )
            else:
                value = item
            if child.repeats:
                values.setdefault(child.field, []).append(value)
            else:
                values[child.field] = value
        for child in shape.children:
            if child.min_occurs and not child.repeats and child.field not in values:
                raise Fault("required").error(f"{path}.{child.field}")
        return values


def _place(name: str, shape: Shape, counts: list[int], start: int) -> int | None:
    """The first field from `start` that has room for the name; or else a list that is too long.

    A field that declares the name wins over a wildcard, unless a required field lies between them.
    """
    wildcard = overfull = None
    for position in range(start, len(counts)):
        child, count = shape.children[position], counts[position]
        if child.term.admits(name):
            if _is_full(child, count):
                overfull = position if child.repeats else overfull
            elif child.term.declares(name):
                return position
            elif wildcard is None:
                wildcard = position
        if wildcard is not None and count < child.min_occurs and not shape.unordered:
            break
    return overfull if wildcard is None else wildcard


def _is_full(child: Child, count: int) -> bool:
    return child.max_occurs is not None and count >= child.max_occurs
