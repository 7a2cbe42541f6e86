"""Validation is writing with every check on, so what it passes is what would be written."""

from .checks import run_checks
from .content import AnyElement, Nil, Origin, Tagged, Traced
from .errors import Fault, ValidationError, Violation, XmlError
from .reader import actual_type, is_xsi
from .scope import Scope
from .shapes import SHAPES, SIMPLE_TYPES, Element, Shape
from .simple import SimpleType
from .writer import Writer, items_of, nearest_class


def validate(subject: object) -> list[Violation]:
    validator = Validator()
    try:
        if isinstance(subject, Tagged):
            validator.document(subject)
        else:
            validator.fragment(subject)
    except XmlError as error:
        validator.violations.append(Violation(type(subject).__name__, None, str(error)))
    return validator.violations


def demand_valid(subject: object) -> None:
    if violations := validate(subject):
        raise ValidationError(violations)


def normalize_value(type_name: str, text: str) -> str:
    """Checks text against a named simple type, and gives it with its white space normalised.

    The name is a local one or `{namespace}name`. Raises `xsd.ValidationError`, or `KeyError` for an unknown type.
    """
    namesakes = (it for it in SIMPLE_TYPES.values() if it.name == type_name)
    kind = SIMPLE_TYPES.get(type_name) or next(namesakes, None)
    if kind is None:
        raise KeyError(type_name)
    try:
        kind.check(text, None)
    except Fault as fault:
        raise fault.error(kind.name, text) from None
    return kind.normalized(text)


def _child_names(record: object, shape: Shape) -> list[str]:
    """In the order of writing. Text, and whatever cannot be written, is left out."""
    names = []
    for child in shape.children:
        for item in items_of(record, child):
            if isinstance(child.term, Element):
                names.append(child.term.name)
            elif isinstance(item, AnyElement):
                names.append(item.name)
            elif tag := nearest_class(item, child.term.members):
                names.append(child.term.members[tag].name)
    return names


class Validator(Writer):
    def __init__(self) -> None:
        super().__init__()
        self.violations: list[Violation] = []

    def refuse(self, fault: Fault, path: str, value: object = None) -> None:
        self.violations.append(fault.at(path, value))

    def check_text(
        self, text: str, kind: SimpleType, fixed: str | None, scope: Scope
    ) -> None:
        value = kind.check(text, scope.bindings)
        if fixed is not None and not value.equals(kind.literal(fixed)):
            raise Fault("fixed", fixed)

    def check_record(self, record: object, shape: Shape, path: str) -> None:
        if shape.abstract:
            self.refuse(Fault("abstract", type(record).__name__), path)
        if shape.other_attributes:
            field, wildcard = shape.other_attributes
            for name in getattr(record, field):
                if not wildcard.admits(name):
                    self.refuse(Fault("unexpectedAttribute", name), f"{path}.{field}")
        known = len(self.violations)
        self._check_rules(self._check_occurrences(record, shape, path), shape, path)
        # The content model would only say the same again.
        if shape.content and len(self.violations) == known:
            try:
                shape.content.check(_child_names(record, shape))
            except Fault as fault:
                self.refuse(fault, path)

    def _record(
        self, record: Traced, declared: type, element: Element, outer: Origin, path: str
    ) -> None:
        known = len(self.violations)
        super()._record(record, declared, element, outer, path)
        if len(self.violations) == known:
            try:
                run_checks(SHAPES[nearest_class(record, SHAPES)].checks, record)
            except Fault as fault:
                self.refuse(fault, path)

    def check_nil(self, nil: Nil, element: Element, path: str) -> None:
        try:
            if not element.nillable or element.fixed is not None:
                raise Fault("nil")
            if isinstance(element.type, type):
                kind = actual_type(element.type, nil.attributes, nil.namespaces)
                if isinstance(kind, type):
                    if SHAPES[kind].abstract:
                        raise Fault("abstract", kind.__name__)
                    self._check_nil_attributes(nil, SHAPES[kind], path)
        except Fault as fault:
            self.refuse(fault, path)

    def _check_nil_attributes(self, nil: Nil, shape: Shape, path: str) -> None:
        for attribute in shape.attributes:
            text = nil.attributes.get(attribute.name)
            try:
                if text is not None:
                    self.check_text(
                        text, attribute.type, attribute.fixed, Scope(nil.namespaces)
                    )
                elif attribute.required:
                    raise Fault("required")
            except Fault as fault:
                self.refuse(fault, f"{path}.{attribute.field}", text)
        for name in nil.attributes:
            is_known = (
                name in shape.attributes_by_name
                or is_xsi(name)
                or f"@{name}" in shape.ignored
            )
            if not is_known and not (
                shape.other_attributes and shape.other_attributes[1].admits(name)
            ):
                self.refuse(Fault("unexpectedAttribute", name), path)

    def _check_occurrences(self, record: object, shape: Shape, path: str) -> set[str]:
        """Returns the fields that are present."""
        present = set()
        for child in shape.children:
            count = sum(
                not (child.is_mixed and isinstance(item, str))
                for item in items_of(record, child)
            )
            place = f"{path}.{child.field}"
            if count < child.min_occurs and not child.repeats:
                self.refuse(Fault("required"), place)
            elif count < child.min_occurs:
                self.refuse(Fault("minOccurs", child.min_occurs), place, count)
            elif child.max_occurs is not None and count > child.max_occurs:
                self.refuse(Fault("maxOccurs", child.max_occurs), place, count)
            if count:
                present.add(child.field)
        return present

    def _check_rules(self, present: set[str], shape: Shape, path: str) -> None:
        for groups in shape.exclusive:
            taken = [
                min(present.intersection(group))
                for group in groups
                if not present.isdisjoint(group)
            ]
            if len(taken) > 1:
                self.refuse(Fault("exclusive", ", ".join(taken)), path)
        for any_of, when in shape.required:
            if present.isdisjoint(any_of) and (
                not when or not present.isdisjoint(when)
            ):
                self.refuse(Fault("anyOf", ", ".join(any_of)), path)
