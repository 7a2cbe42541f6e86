package runtime;

import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Checks objects against the schema, with no need of a Jakarta Validation provider. */
public final class XsdValidator {
    private final List<Violation> violations = new ArrayList<>();
    /** Field names and list indexes. */
    private final List<Object> path = new ArrayList<>();

    private final Function<QName, Declaration> roots;
    private int depth;

    private XsdValidator(Function<QName, Declaration> roots) {
        this.roots = roots;
    }

    /** The rules that an instance of a generated class, or a root element that holds one, breaks. */
    public static List<Violation> validate(Object value) {
        Object record = value instanceof JAXBElement<?> element ? element.getValue() : value;
        return new XsdValidator(name -> Shape.isRecord(record) ? Registry.of(Shape.of(record.getClass()).type).root(name) : null)
                .check(value);
    }

    /** The rules that a root element breaks. */
    public static List<Violation> validate(Binding binding, JAXBElement<?> root) {
        return new XsdValidator(binding.roots::get).check(root);
    }

    /** Throws an {@link XmlException} unless the value is valid. */
    public static <T> T requireValid(T value) {
        return unlessBroken(value, validate(value));
    }

    public static JAXBElement<?> requireValid(Binding binding, JAXBElement<?> root) {
        return unlessBroken(root, validate(binding, root));
    }

    private static <T> T unlessBroken(T value, List<Violation> violations) {
        if (!violations.isEmpty()) {
            throw new XmlException(violations);
        }
        return value;
    }

    /** The values in a record's {@code JAXBElement}s, which a Jakarta Validation provider cannot reach by itself. */
    public static List<Object> wrappedIn(Object record) {
        List<Object> values = new ArrayList<>();
        for (Property property : Shape.of(record.getClass()).children) {
            for (Object child : property.itemsIn(record)) {
                if (child instanceof JAXBElement<?> element && !element.isNil()) {
                    values.add(element.getValue());
                }
            }
        }
        return values;
    }

    private List<Violation> check(Object value) {
        if (!(value instanceof JAXBElement<?> element)) {
            checkRecord(value, null, false);
            return violations;
        }
        path.add(element.getName().getLocalPart());
        Declaration root = roots.apply(element.getName());
        // A root needs no declaration if it has an xsi:type.
        if (root == null && element.getDeclaredType() == Object.class && Shape.isRecord(element.getValue())) {
            checkRecord(element.getValue(), null, element.isNil());
        } else {
            checkElement(null, root, element);
        }
        return violations;
    }

    /** The element, which may be null, gives its text a default or a fixed value. */
    private void checkRecord(Object record, Declaration element, boolean skipsContent) {
        if (++depth > Binding.MAX_DEPTH) {
            throw new XmlException("", null, Message.TOO_DEEP.with(Binding.MAX_DEPTH));
        }
        int before = violations.size();
        Shape shape = Shape.of(record.getClass());
        shape.attributes.values().forEach(attribute -> checkValueField(attribute, record, attribute.declaration(), false));
        if (shape.otherAttributes != null) {
            checkOtherAttributes(shape.otherAttributes, record);
        }
        if (!skipsContent) {
            if (shape.text != null) {
                checkValueField(shape.text, record, element == null ? shape.text.declaration() : element, true);
            }
            checkChildren(shape, record);
        }
        if (!skipsContent && violations.size() == before) {
            shape.checks.stream().map(check -> check.apply(record)).filter(fault -> fault != null).forEach(it -> report(null, it));
        }
        depth--;
    }

    private void checkValueField(Property property, Object record, Declaration owner, boolean isText) {
        Object value = property.get(record);
        Declaration declaration = property.declaration();
        Original original = property.slotIn(record, 0).originalOf(declaration.storage().print(value));
        path.add(property.name());
        if (!(isText && owner.isDefault(original.text()))) {
            if (value != null) {
                checkValue(declaration, owner.fixed(), value, original);
            } else if (property.minOccurs() > 0) {
                report(null, Message.REQUIRED.with(""));
            }
        }
        leave();
    }

    private void checkOtherAttributes(Property property, Object record) {
        path.add(property.name());
        property.attributesIn(record).forEach((name, value) -> {
            if (!property.wildcardAdmits(name.getNamespaceURI())) {
                report(value, Message.UNEXPECTED_ATTRIBUTE.with(name));
            }
        });
        leave();
    }

    /** The content model comes last, since the fields have plainer messages for what both find. */
    private void checkChildren(Shape shape, Object record) {
        int before = violations.size();
        List<QName> names = new ArrayList<>();
        shape.children.forEach(child -> checkField(shape, child, record, names));
        checkRules(shape, record);
        String fault = shape.content == null || violations.size() > before ? null : shape.content.faultOf(names);
        if (fault != null) {
            report(null, fault);
        }
    }

    private void checkField(Shape shape, Property property, Object record, List<QName> names) {
        path.add(property.name());
        int count = 0;
        int index = 0;
        for (Object item : property.itemsIn(record)) {
            if (property.repeats()) {
                path.add(index);
            }
            if (property != shape.mixed || !(item instanceof String)) {
                names.add(checkChild(shape, property, item, property.slotIn(record, index)));
                count++;
            }
            if (property.repeats()) {
                leave();
            }
            index++;
        }
        if (count < property.minOccurs() && !property.repeats()) {
            report(null, Message.REQUIRED.with(""));
        } else if (count < property.minOccurs()) {
            report(count, Message.MIN_OCCURS.with(property.minOccurs()));
        } else if (count > property.xsd().maxOccurs()) {
            report(count, Message.MAX_OCCURS.with(property.xsd().maxOccurs()));
        }
        leave();
    }

    /** Gives its name, or null if it is no element. */
    private QName checkChild(Shape parent, Property property, Object child, Original.Slot slot) {
        if (property.isPlainElement()) {
            checkContent(parent, property.declaration(), child, child == null, slot);
            return property.declaration().name();
        } else if (child instanceof JAXBElement<?> element) {
            Declaration declaration = property.declarations().get(element.getName());
            boolean isWild = declaration == null && property.wildcardAdmits(element.getName().getNamespaceURI());
            checkElement(parent, isWild ? roots.apply(element.getName()) : declaration, element);
            return element.getName();
        } else if (child instanceof Element element) {
            if (!property.wildcardAdmits(Dom.nameOf(element).getNamespaceURI())) {
                report(null, Message.UNEXPECTED_ELEMENT.with(element.getTagName()));
            }
            return Dom.nameOf(element);
        } else if (child instanceof String) {
            report(child, Message.UNEXPECTED_TEXT.with(""));
        } else if (child == null) {
            report(null, Message.REQUIRED.with(""));
        } else {
            report(child, Message.UNKNOWN_TYPE.with(child.getClass().getName()));
        }
        return null;
    }

    private void checkElement(Shape parent, Declaration declaration, JAXBElement<?> element) {
        if (declaration == null) {
            report(null, Message.UNEXPECTED_ELEMENT.with(element.getName()));
        } else {
            checkContent(parent, declaration, element.getValue(), element.isNil(), Original.Slot.of(element));
        }
    }

    private void checkContent(Shape parent, Declaration declaration, Object value, boolean nil, Original.Slot slot) {
        Class<?> declared = parent == null ? declaration.type() : parent.typeOfChild(declaration);
        if (nil && !declaration.nillable()) {
            report(null, Message.NIL.with(""));
        } else if (value == null && declaration.simple() == null && Modifier.isAbstract(declared.getModifiers())) {
            report(null, Message.ABSTRACT.with(declared.getSimpleName()));
        }
        if (value == null || declaration.isUntyped()) {
            return;
        }
        if (declaration.simple() != null) {
            Original original = slot.originalOf(declaration.storage().print(value));
            if (!declaration.isDefault(original.text())) {
                checkValue(declaration, declaration.fixed(), value, original);
            }
            if (original.extension() != null) {
                checkRecord(original.extension(), null, true);
            }
        } else if (declared.isInstance(value)) {
            if (nil && hasContent(value)) {
                report(null, Message.NIL_CONTENT.with(""));
            }
            checkRecord(value, declaration, nil);
        } else {
            report(null, Message.UNKNOWN_TYPE.with(value.getClass().getName()));
        }
    }

    private void checkValue(Declaration declaration, String fixed, Object value, Original original) {
        SimpleType type = declaration.simple();
        SimpleType.Outcome outcome = type.read(original.expandedFor(type), true);
        Object shown = Storage.isUnrecognized(value) ? original.text() : value;
        if (outcome.fault() != null) {
            report(shown, outcome.fault());
        } else if (fixed != null && !SimpleType.isEqual(outcome.value(), type.valueOf(fixed))) {
            report(shown, Message.FIXED.with(fixed));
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
        return Arrays.stream(fields).anyMatch(field -> !shape.byName.get(field).itemsIn(record).isEmpty());
    }

    private static boolean hasContent(Object record) {
        Shape shape = Shape.of(record.getClass());
        return (shape.text != null && shape.text.get(record) != null)
                || shape.children.stream().anyMatch(it -> it.get(record) != null && !it.itemsIn(record).isEmpty());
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
