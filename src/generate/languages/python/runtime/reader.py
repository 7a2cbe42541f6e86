"""A tree to dataclasses. It refuses what their types cannot hold, and leaves the rest to validation."""

from collections.abc import Mapping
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
from .errors import Fault
from .parser import parse
from .scalars import resolve
from .shapes import ROOTS, SHAPES, Array, Child, Element, Shape, name_of
from .simple import SimpleType, words


def read_document(xml: str | bytes, expected: type[Tagged[Any]] | None = None) -> Any:
    node = parse(xml)
    path = QName.parse(node.name).local_name
    for root in [expected] if expected else ROOTS:
        if ROOTS[root].name == node.name:
            return _tagged(root, _element(node, ROOTS[root], path), node)
    raise Fault("unexpectedElement", node.name).error(path)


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


def _element(node: AnyElement, element: Element, path: str) -> Any:
    kind = element.type
    if kind is None:
        return node
    if node.attributes.get(XSI_NIL, "").strip() in ("true", "1"):
        if not element.nillable or node.content:
            raise Fault("nil").error(path)
        return Nil(
            {name: text for name, text in node.attributes.items() if name != XSI_NIL},
            node.namespaces,
        )
    if isinstance(kind, SimpleType):
        stray = next((name for name in node.attributes if not is_xsi(name)), None)
        if stray and XSI_TYPE not in node.attributes:
            raise Fault("unexpectedAttribute", stray).error(path)
        return _text(node, kind, element, path)
    if not isinstance(kind, Array):
        try:
            kind = actual_type(kind, node.attributes, node.namespaces)
        except Fault as fault:
            raise fault.error(path) from None
    if isinstance(kind, Array):
        _refuse_text(node, path)
        items = [item for item in node.content if isinstance(item, AnyElement)]
        return [
            _element(item, kind.item, f"{path}[{index}]")
            for index, item in enumerate(items)
        ]
    return _record(node, kind, element, path)


def _value(text: str, kind: SimpleType, node: AnyElement, path: str) -> Any:
    try:
        return kind.read(text, node.namespaces)
    except Fault as fault:
        raise fault.error(path, text) from None


def _text(node: AnyElement, kind: SimpleType, element: Element, path: str) -> Any:
    for item in node.content:
        if isinstance(item, AnyElement):
            raise Fault("unexpectedElement", item.name).error(path)
    if not node.content and element.preset is not None:
        return Empty(element.preset)
    return _value(node.text, kind, node, path)


def _refuse_text(node: AnyElement, path: str) -> None:
    if words(node.text):
        raise Fault("unexpectedText").error(path, node.text.strip())


def _record(node: AnyElement, record: type, element: Element, path: str) -> Any:
    shape = SHAPES[record]
    origin = Origin(node.namespaces)
    values = _attributes(node, shape, origin, path)
    if shape.text:
        field, kind = shape.text
        values[field] = _text(node, kind, element, f"{path}.{field}")
    else:
        values |= _children(node, shape, origin, path)
    result = record(**values)
    result._origin = origin
    return result


def _attributes(
    node: AnyElement, shape: Shape, origin: Origin, path: str
) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, text in node.attributes.items():
        if attribute := shape.attributes_by_name.get(name):
            values[attribute.field] = _value(
                text, attribute.type, node, f"{path}.{attribute.field}"
            )
        elif is_xsi(name):
            origin.attributes[name] = text
        elif f"@{name}" in shape.ignored:
            continue
        elif shape.other_attributes and shape.other_attributes[1].admits(name):
            values.setdefault(shape.other_attributes[0], {})[name] = text
        else:
            raise Fault("unexpectedAttribute", name).error(path, text)
    for attribute in shape.attributes:
        if attribute.required and attribute.field not in values:
            raise Fault("required").error(f"{path}.{attribute.field}")
    return values


def _children(
    node: AnyElement, shape: Shape, origin: Origin, path: str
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
        position = _place(
            item.name, shape, counts, 0 if shape.unordered else position, path
        )
        child, index = shape.children[position], counts[position]
        counts[position] += 1
        place = (
            f"{path}.{child.field}[{index}]"
            if child.repeats
            else f"{path}.{child.field}"
        )
        if isinstance(child.term, Element):
            value = _element(item, child.term, place)
            if not isinstance(value, Traced) and (
                item.attributes or item.namespaces is not node.namespaces
            ):
                origin.children[child.field, index] = Origin(
                    item.namespaces, item.attributes, value
                )
        elif tag := child.term.by_name.get(item.name):
            value = _tagged(tag, _element(item, child.term.members[tag], place), item)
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


def _place(name: str, shape: Shape, counts: list[int], start: int, path: str) -> int:
    """The first field from `start` that admits the name and has room; or else a list that is too long."""
    overfull = None
    for position in range(start, len(counts)):
        child = shape.children[position]
        if child.term.admits(name):
            if not _is_full(child, counts[position]):
                return position
            if child.repeats:
                overfull = position
    if overfull is None:
        raise Fault("unexpectedElement", name).error(path)
    return overfull


def _is_full(child: Child, count: int) -> bool:
    return child.max_occurs is not None and count >= child.max_occurs
