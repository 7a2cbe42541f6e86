package runtime;

import jakarta.xml.bind.annotation.XmlType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import javax.xml.namespace.QName;

/**
 * An element, an attribute or simple content.
 *
 * @param type the class of its value, or of the items if that is a list
 * @param simple null unless it has a simple type
 * @param preset what an empty element is read as, or null if it has no default
 * @param fixed the only value allowed, or null
 */
record Declaration(QName name, Class<?> type, SimpleType simple, boolean nillable, String preset, String fixed) {
    /** What Jakarta XML Binding has for "no default value". */
    static final String NO_PRESET = "\0";

    static Declaration of(QName name, Type type, Xsd xsd, boolean nillable, String preset) {
        return new Declaration(
                name,
                innermost(type),
                xsd.value() == void.class ? null : simpleTypeOf(xsd.value()),
                nillable || xsd.nillable(),
                xsd.emptyIsDefault() ? "" : preset.equals(NO_PRESET) ? null : preset,
                xsd.fixed().length == 0 ? null : String.join("", xsd.fixed()));
    }

    /** Whether this text is the empty one that stands for the default, and so needs no check. */
    boolean isDefault(String text) {
        return text.isEmpty() && preset != null && preset.isEmpty();
    }

    /** Whether it is {@code xs:anyType}, and so a DOM element. */
    boolean isUntyped() {
        return simple == null && !type.isAnnotationPresent(XmlType.class);
    }

    private static Class<?> innermost(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type raw = generic.getRawType();
            return innermost(raw == List.class ? generic.getActualTypeArguments()[0] : raw);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    private static SimpleType simpleTypeOf(Class<?> holder) {
        try {
            return (SimpleType) holder.getField("XSD_TYPE").get(null);
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }
}
