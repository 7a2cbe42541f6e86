"""Dataclasses to XML. It refuses values of the wrong type; `Validator` adds the other checks."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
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
from .errors import Fault, XmlError
from .markup import escape, start_tag
from .parser import MAX_DEPTH
from .scope import Scope
from .shapes import (
    DEFAULT_NAMESPACES,
    PREFIXES,
    ROOTS,
    SHAPES,
    SOAP_ENCODING,
    Array,
    Child,
    Choice,
    Element,
    Shape,
)
from .simple import SimpleType

_NO_ORIGIN = Origin()


def items_of(record: object, child: Child) -> list[Any]:
    value = getattr(record, child.field)
    return (
        []
        if value is None
        else value
        if child.repeats and isinstance(value, list)
        else [value]
    )


def nearest_class(value: object, table: Mapping[Any, object]) -> Any:
    """The value's class or, for a subclass of the user's, the nearest one in the table."""
    return next((kind for kind in type(value).__mro__ if kind in table), None)


class Writer:
    def __init__(
        self, indent: str = "", prefixes: Mapping[str, str] | None = None
    ) -> None:
        self._indent = indent
        self._chosen = dict(prefixes or {})
        for prefix, namespace in self._chosen.items():
            if prefix in ("xml", "xmlns") or (prefix and not namespace):
                raise XmlError(f"The prefix {prefix!r} cannot stand for {namespace!r}.")
        self._parts: list[str] = []
        self._scopes = [Scope()]

    def document(self, document: Tagged[Any]) -> str:
        element = ROOTS[nearest_class(document, ROOTS)]
        self._parts.append('<?xml version="1.0" encoding="UTF-8"?>\n')
        origin = document._origin
        if origin is None or origin.value is not document.value:
            origin = Origin(self._usual_prefixes(element), value=document.value)
        self._element(
            document.value, element, origin, QName.parse(element.name).local_name
        )
        return "".join(self._parts)

    def _usual_prefixes(self, root: Element) -> dict[str, str]:
        """For a new document: the root's namespace as the default, and the schema's own prefixes."""
        own = QName.parse(root.name).namespace
        usual = PREFIXES
        if own in DEFAULT_NAMESPACES:
            usual = {"": own} | {key: it for key, it in usual.items() if it != own}
        return {key: it for key, it in usual.items() if it not in self._chosen.values()}

    def _with_chosen(self, namespaces: Mapping[str, str]) -> Mapping[str, str]:
        """Puts the caller's prefixes first. The others stay, since text may use them."""
        if not self._chosen:
            return namespaces
        merged = {**self._chosen, **namespaces} | self._chosen
        if "" not in self._chosen and merged.get("") in self._chosen.values():
            merged[""] = ""
        return merged

    def fragment(self, record: object) -> None:
        kind = nearest_class(record, SHAPES)
        self._element(record, Element("fragment", kind), None, kind.__name__)

    def refuse(self, fault: Fault, path: str, value: object = None) -> None:
        raise fault.error(path, value) from None

    def check_text(
        self, text: str, kind: SimpleType, fixed: str | None, scope: Scope
    ) -> None:
        """Raises a `Fault`."""

    def check_record(self, record: object, shape: Shape, path: str) -> None:
        """Calls `refuse`."""

    def check_nil(self, nil: Nil, element: Element, path: str) -> None:
        """Calls `refuse`."""

    def _scope(self, name: str, namespaces: Mapping[str, str]) -> Scope:
        if len(self._scopes) > MAX_DEPTH:
            raise XmlError(
                f"Elements are nested more than {MAX_DEPTH} deep, or one holds itself."
            )
        scope = Scope(self._scopes[-1].bindings)
        for prefix, namespace in namespaces.items():
            scope.bind(prefix, namespace)
        if not name.startswith("{"):
            scope.bind("", "")
        return scope

    @contextmanager
    def _tag(
        self, name: str, attributes: Mapping[str, str], scope: Scope, path: str
    ) -> Iterator[None]:
        if XSI_NIL in attributes or XSI_TYPE in attributes:
            scope.qualify(QName(XSI, "type", "xsi"))
        tag, start = start_tag(name, attributes, scope, path)
        self._parts += [start, ">"]
        self._scopes.append(scope)
        mark = len(self._parts)
        yield
        self._scopes.pop()
        if len(self._parts) == mark:
            self._parts[-1] = "/>"
        else:
            self._parts.append(f"</{tag}>")

    def _break_line(self, outwards: int = 0) -> None:
        if self._indent:
            self._parts.append("\n" + self._indent * (len(self._scopes) - 1 - outwards))

    def _element(
        self, value: Any, element: Element, origin: Origin | None, path: str
    ) -> None:
        kind, name = element.type, element.name
        if origin is None or origin.value is not value:
            origin = _NO_ORIGIN
        if value is None:
            self.refuse(Fault("required"), path)
        elif isinstance(value, Nil):
            self.check_nil(value, element, path)
            self._untyped(
                AnyElement(
                    name, {**value.attributes, XSI_NIL: "true"}, [], value.namespaces
                ),
                name,
                path,
            )
        elif kind is None and isinstance(value, AnyElement):
            self._untyped(value, name, path)
        elif isinstance(kind, SimpleType):
            # An `xsi:type` is kept as text, so it needs the prefixes that it was read with.
            own = origin.namespaces
            is_typed = XSI_TYPE in origin.attributes
            scope = self._scope(name, own if is_typed else self._with_chosen(own))
            text = self._text(value, kind, element, scope, path)
            with self._tag(name, origin.attributes, scope, path):
                self._parts += [escape(text, path)] if text else []
        elif kind is not None and isinstance(value, list):
            self._array(value, kind, name, origin, path)
        elif (
            isinstance(kind, type)
            and isinstance(value, Traced)
            and nearest_class(value, SHAPES)
        ):
            self._record(value, kind, element, origin, path)
        else:
            self.refuse(Fault("unknownType", type(value).__name__), path, value)

    def _value(
        self,
        value: object,
        kind: SimpleType,
        fixed: str | None,
        scope: Scope,
        path: str,
    ) -> str:
        try:
            text = kind.write(value, scope)
            self.check_text(text, kind, fixed, scope)
        except Fault as fault:
            self.refuse(fault, path, value)
            return ""
        return text

    def _text(
        self, value: object, kind: SimpleType, element: Element, scope: Scope, path: str
    ) -> str:
        if isinstance(value, Empty) and element.preset is not None:
            return ""
        return self._value(value, kind, element.fixed, scope, path)

    def _untyped(self, node: AnyElement, name: str, path: str) -> None:
        with self._tag(name, node.attributes, self._scope(name, node.namespaces), path):
            for item in node.content:
                if isinstance(item, str):
                    self._parts.append(escape(item, path))
                else:
                    self._untyped(item, item.name, path)

    def _array(
        self,
        items: list[Any],
        declared: type | Array,
        name: str,
        origin: Origin,
        path: str,
    ) -> None:
        scope = self._scope(name, self._with_chosen(origin.namespaces))
        written = origin.attributes.get(XSI_TYPE, "").strip().rpartition(":")[2]
        candidates = (
            [declared] if isinstance(declared, Array) else SHAPES[declared].derived
        )
        arrays = [kind for kind in candidates if isinstance(kind, Array)]
        if not arrays:
            self.refuse(Fault("unknownType", "list"), path, items)
            return
        array = next(
            (
                kind
                for kind in arrays
                if QName.parse(kind.name or "").local_name == written
            ),
            arrays[0],
        )
        item_type = scope.qualify(QName.parse(array.item_type))
        attributes = {
            **origin.attributes,
            f"{{{SOAP_ENCODING}}}arrayType": f"{item_type}{array.ranks}[{len(items)}]",
        }
        if array is not declared and array.name:
            attributes[XSI_TYPE] = scope.qualify(QName.parse(array.name))
        with self._tag(name, attributes, scope, path):
            for index, item in enumerate(items):
                self._break_line()
                self._element(item, array.item, None, f"{path}[{index}]")
            if items:
                self._break_line(outwards=1)

    def _record(
        self, record: Traced, declared: type, element: Element, outer: Origin, path: str
    ) -> None:
        kind = nearest_class(record, SHAPES)
        shape, origin = SHAPES[kind], record._origin or _NO_ORIGIN
        if kind is not declared and kind not in SHAPES[declared].derived:
            self.refuse(Fault("unknownType", kind.__name__), path)
        self.check_record(record, shape, path)
        namespaces = self._with_chosen(origin.namespaces or outer.namespaces)
        scope = self._scope(element.name, namespaces)
        attributes = {
            **origin.attributes,
            **self._attributes(record, shape, scope, path),
        }
        if shape.name and (kind is not declared or XSI_TYPE in attributes):
            attributes[XSI_TYPE] = scope.qualify(QName.parse(shape.name))
        text = ""
        if shape.text:
            field, text_type = shape.text
            text = self._text(
                getattr(record, field), text_type, element, scope, f"{path}.{field}"
            )
        with self._tag(element.name, attributes, scope, path):
            self._parts += [escape(text, path)] if text else []
            self._children(record, shape, origin, path)

    def _attributes(
        self, record: object, shape: Shape, scope: Scope, path: str
    ) -> dict[str, str]:
        attributes = (
            dict(getattr(record, shape.other_attributes[0]))
            if shape.other_attributes
            else {}
        )
        for attribute in shape.attributes:
            value, place = getattr(record, attribute.field), f"{path}.{attribute.field}"
            if value is not None:
                attributes[attribute.name] = self._value(
                    value, attribute.type, attribute.fixed, scope, place
                )
            elif attribute.required and attribute.fixed is not None:
                fixed = attribute.type.read(attribute.fixed, None)
                attributes[attribute.name] = attribute.type.write(fixed, scope)
            elif attribute.required:
                self.refuse(Fault("required"), place)
        return attributes

    def _children(
        self, record: object, shape: Shape, origin: Origin, path: str
    ) -> None:
        indent, mark = self._indent, len(self._parts)
        if any(child.is_mixed for child in shape.children):
            self._indent = ""
        for child in shape.children:
            for index, item in enumerate(items_of(record, child)):
                place = (
                    f"{path}.{child.field}[{index}]"
                    if child.repeats
                    else f"{path}.{child.field}"
                )
                self._break_line()
                if isinstance(child.term, Element):
                    self._element(
                        item,
                        child.term,
                        origin.children.get((child.field, index)),
                        place,
                    )
                elif element := child.term.members.get(
                    nearest_class(item, child.term.members)
                ):
                    self._element(item.value, element, item._origin, place)
                else:
                    self._other_item(item, child.term, place)
        if len(self._parts) > mark:
            self._break_line(outwards=1)
        self._indent = indent

    def _other_item(self, item: object, choice: Choice, path: str) -> None:
        if isinstance(item, str) and choice.mixed:
            self._parts.append(escape(item, path))
        elif isinstance(item, AnyElement) and any(
            it.admits(item.name) for it in choice.wildcards
        ):
            self._untyped(item, item.name, path)
        elif isinstance(item, str):
            self.refuse(Fault("unexpectedText"), path, item)
        else:
            name = item.name if isinstance(item, AnyElement) else type(item).__name__
            self.refuse(Fault("unexpectedElement", name), path)
