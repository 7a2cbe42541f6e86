package runtime;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlList;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** A field of a generated class, with the names that it admits. */
record Property(Field field, Xsd xsd, int minOccurs, Map<QName, Declaration> declarations) {
    String name() {
        return field.getName();
    }

    /** The declaration of a field that has only one. */
    Declaration declaration() {
        return declarations.values().iterator().next();
    }

    /** Whether a field of children holds several elements, as opposed to one value of a list type. */
    boolean repeats() {
        return field.getType() == List.class && !field.isAnnotationPresent(XmlList.class);
    }

    /** Whether it holds the values of one element, with nothing around them to name it. */
    boolean isPlainElement() {
        return field.isAnnotationPresent(XmlElement.class);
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
