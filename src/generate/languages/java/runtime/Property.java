package runtime;

import jakarta.xml.bind.annotation.XmlElement;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * A field of a generated class, with the names that it admits.
 *
 * @param repeats whether it holds several elements, as opposed to one value of a list type
 */
record Property(Field field, Xsd xsd, int minOccurs, boolean repeats, Map<QName, Declaration> declarations) {
    String name() {
        return field.getName();
    }

    /** The declaration of a field that has only one. */
    Declaration declaration() {
        return declarations.values().iterator().next();
    }

    /** Whether it holds the values of one element, with nothing around them to name it. */
    boolean isPlainElement() {
        return field.isAnnotationPresent(XmlElement.class);
    }

    boolean isNilWhenNull() {
        return isPlainElement() && field.getAnnotation(XmlElement.class).nillable();
    }

    /** The children that it holds. A null stands for a nil element. */
    List<?> itemsIn(Object owner) {
        Object value = get(owner);
        if (repeats()) {
            return (List<?>) value;
        }
        return value != null || isNilWhenNull() ? Collections.singletonList(value) : List.of();
    }

    @SuppressWarnings("unchecked")
    Map<QName, String> attributesIn(Object owner) {
        return (Map<QName, String>) get(owner);
    }

    Original.Slot slotIn(Object owner, int index) {
        return new Original.Slot(owner, name(), index);
    }

    /** Sets it, or adds to its list. */
    @SuppressWarnings("unchecked")
    Original.Slot add(Object owner, Object value) {
        if (!repeats()) {
            set(owner, value);
            return slotIn(owner, 0);
        }
        List<Object> items = (List<Object>) get(owner);
        items.add(value);
        return slotIn(owner, items.size() - 1);
    }

    boolean wildcardAdmits(String namespace) {
        return Arrays.asList(xsd.namespaces()).contains(namespace) != xsd.except();
    }

    Object get(Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    void set(Object owner, Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }
}
