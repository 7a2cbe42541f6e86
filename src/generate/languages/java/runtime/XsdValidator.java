package runtime;

import jakarta.xml.bind.JAXBElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Checks objects against the schema, with no need of a Jakarta Validation provider. */
public final class XsdValidator {
    private final List<Violation> violations = new ArrayList<>();
    /** Field names and list indexes. */
    private final List<Object> path = new ArrayList<>();

    private int depth;

    private XsdValidator() {}

    /** The rules that an instance of a generated class, or a root element, breaks. */
    public static List<Violation> validate(Object value) {
        XsdValidator validator = new XsdValidator();
        if (value instanceof JAXBElement<?> element) {
            validator.path.add(element.getName().getLocalPart());
            validator.checkElement(Registry.root(element.getName()), element);
        } else {
            validator.checkRecord(value, false);
        }
        return validator.violations;
    }

    /** Throws an {@link XmlException} unless the value is valid. */
    public static <T> T requireValid(T value) {
        List<Violation> violations = validate(value);
        if (!violations.isEmpty()) {
            throw new XmlException(violations);
        }
        return value;
    }

    /** The values in a record's {@code JAXBElement}s, which a Jakarta Validation provider cannot reach by itself. */
    public static List<Object> wrappedIn(Object record) {
        List<Object> values = new ArrayList<>();
        for (Property property : Shape.of(record.getClass()).children) {
            Object held = property.get(record);
            for (Object child : held instanceof List<?> items ? items : Arrays.asList(held)) {
                if (child instanceof JAXBElement<?> element && !element.isNil()) {
                    values.add(element.getValue());
                }
            }
        }
        return values;
    }

    private void checkRecord(Object record, boolean skipsContent) {
        if (++depth > Screen.MAX_DEPTH) {
            throw new XmlException("", null, Message.TOO_DEEP.with(Screen.MAX_DEPTH));
        }
        Shape shape = Shape.of(record.getClass());
        shape.attributes.values().forEach(attribute -> checkValueField(attribute, record));
        if (shape.otherAttributes != null) {
            checkOtherAttributes(shape.otherAttributes, record);
        }
        if (!skipsContent) {
            if (shape.text != null) {
                checkValueField(shape.text, record);
            }
            shape.children.forEach(child -> checkChildren(child, record, shape.mixed));
            checkRules(shape, record);
        }
        depth--;
    }

    private void checkValueField(Property property, Object record) {
        Object value = property.get(record);
        path.add(property.name());
        if (value != null) {
            checkValue(property.declaration().simple(), property.declaration().fixed(), value);
        } else if (property.minOccurs() > 0) {
            report(null, Message.REQUIRED.with(""));
        }
        leave();
    }

    private void checkOtherAttributes(Property property, Object record) {
        path.add(property.name());
        ((Map<?, ?>) property.get(record)).forEach((name, value) -> {
            if (!property.wildcardAdmits(((QName) name).getNamespaceURI())) {
                report(value, Message.UNEXPECTED_ATTRIBUTE.with(name));
            }
        });
        leave();
    }

    private void checkChildren(Property property, Object record, boolean mixed) {
        Object value = property.get(record);
        path.add(property.name());
        if (property.repeats()) {
            int count = 0;
            int index = 0;
            for (Object item : (List<?>) value) {
                path.add(index++);
                if (!(mixed && item instanceof String)) {
                    checkChild(property, item);
                    count++;
                }
                leave();
            }
            if (count < property.minOccurs()) {
                report(count, Message.MIN_OCCURS.with(property.minOccurs()));
            } else if (count > property.xsd().maxOccurs()) {
                report(count, Message.MAX_OCCURS.with(property.xsd().maxOccurs()));
            }
        } else if (value != null) {
            checkChild(property, value);
        } else if (property.minOccurs() > 0 && !isNilWhenNull(property)) {
            report(null, Message.REQUIRED.with(""));
        }
        leave();
    }

    private void checkChild(Property property, Object child) {
        if (property.isPlainElement()) {
            checkContent(property.declaration(), child, child == null);
        } else if (child instanceof JAXBElement<?> element) {
            Declaration declaration = property.declarations().get(element.getName());
            boolean isWild = declaration == null && property.wildcardAdmits(element.getName().getNamespaceURI());
            checkElement(isWild ? Registry.root(element.getName()) : declaration, element);
        } else if (child instanceof Element element) {
            if (!property.wildcardAdmits(Objects.toString(element.getNamespaceURI(), ""))) {
                report(null, Message.UNEXPECTED_ELEMENT.with(element.getTagName()));
            }
        } else if (child instanceof String) {
            report(child, Message.UNEXPECTED_TEXT.with(""));
        } else if (child == null) {
            report(null, Message.REQUIRED.with(""));
        } else {
            report(child, Message.UNKNOWN_TYPE.with(child.getClass().getName()));
        }
    }

    private void checkElement(Declaration declaration, JAXBElement<?> element) {
        if (declaration == null) {
            report(null, Message.UNEXPECTED_ELEMENT.with(element.getName()));
        } else {
            checkContent(declaration, element.getValue(), element.isNil());
        }
    }

    private void checkContent(Declaration declaration, Object value, boolean nil) {
        if (nil && !declaration.nillable()) {
            report(null, Message.NIL.with(""));
        }
        if (value == null || declaration.isUntyped()) {
            return;
        }
        if (declaration.simple() != null) {
            if (!declaration.isDefault(declaration.simple().print(value))) {
                checkValue(declaration.simple(), declaration.fixed(), value);
            }
        } else if (declaration.type().isInstance(value)) {
            checkComplex(declaration, value, nil);
        } else {
            report(null, Message.UNKNOWN_TYPE.with(value.getClass().getName()));
        }
    }

    private void checkComplex(Declaration declaration, Object record, boolean nil) {
        Property text = Shape.of(record.getClass()).text;
        SimpleType type = text == null ? null : text.declaration().simple();
        if (nil && hasContent(record)) {
            report(null, Message.NIL_CONTENT.with(""));
        }
        boolean skipsContent = nil || (text != null && declaration.isDefault(type.print(text.get(record))));
        int before = violations.size();
        checkRecord(record, skipsContent);
        if (declaration.fixed() != null && text != null && !skipsContent && violations.size() == before) {
            checkValue(type, declaration.fixed(), text.get(record));
        }
    }

    private void checkValue(SimpleType type, String fixed, Object value) {
        SimpleType.Outcome outcome = type.read(type.print(value), true);
        if (outcome.fault() != null) {
            report(value, outcome.fault());
        } else if (fixed != null && !SimpleType.isEqual(outcome.value(), type.valueOf(fixed))) {
            report(value, Message.FIXED.with(fixed));
        }
    }

    private void checkRules(Shape shape, Object record) {
        for (Xsd.Exclusive rule : shape.exclusions) {
            if (Arrays.stream(rule.value()).filter(group -> hasAny(shape, record, group.split(" "))).count() > 1) {
                report(null, Message.EXCLUSIVE.with(String.join(", ", rule.value())));
            }
        }
        for (Xsd.Requires rule : shape.requirements) {
            boolean applies = rule.when().length == 0 || hasAny(shape, record, rule.when());
            if (applies && !hasAny(shape, record, rule.anyOf())) {
                report(null, Message.ANY_OF.with(String.join(", ", rule.anyOf())));
            }
        }
    }

    private static boolean hasAny(Shape shape, Object record, String[] fields) {
        return Arrays.stream(fields).map(shape.byName::get).anyMatch(property -> {
            Object value = property.get(record);
            return property.repeats() ? !((List<?>) value).isEmpty() : value != null || isNilWhenNull(property);
        });
    }

    private static boolean hasContent(Object record) {
        Shape shape = Shape.of(record.getClass());
        return (shape.text != null && shape.text.get(record) != null)
                || hasAny(shape, record, shape.children.stream().map(Property::name).toArray(String[]::new));
    }

    private static boolean isNilWhenNull(Property property) {
        return property.isPlainElement() && property.declaration().nillable();
    }

    private void leave() {
        path.remove(path.size() - 1);
    }

    private void report(Object value, String message) {
        StringBuilder text = new StringBuilder();
        for (Object step : path) {
            text.append(step instanceof Integer ? "[" + step + "]" : text.isEmpty() ? step : "." + step);
        }
        violations.add(new Violation(text.toString(), value, message));
    }
}
