package runtime;

import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Method;
import javax.xml.namespace.QName;

/**
 * An element, an attribute or simple content.
 *
 * @param storage how its field holds it
 * @param simple null unless it has a simple type, which in a restriction may be narrower than that of the storage
 * @param preset what an empty element stands for, or null if it has no default
 * @param fixed the only value allowed, or null
 * @param creator the method of the {@code ObjectFactory} that wraps it, or null if its field holds it bare
 */
record Declaration(
        QName name, Storage storage, SimpleType simple, boolean nillable, String preset, String fixed, Method creator) {

    static Declaration of(QName name, Storage storage, Xsd xsd, boolean nillable, Method creator) {
        String fixed = joined(xsd.fixed());
        String preset = fixed != null ? fixed : joined(xsd.preset());
        return new Declaration(name, storage, SimpleType.of(xsd), nillable || xsd.nillable(), preset, fixed, creator);
    }

    /** The class of its value, or of the items if that is a list. */
    Class<?> type() {
        return storage.type();
    }

    /** Whether this text is the empty one that stands for the default, and so needs no check. */
    boolean isDefault(String text) {
        return text.isEmpty() && preset != null;
    }

    /** Whether it is {@code xs:anyType}, and so a DOM element. */
    boolean isUntyped() {
        return simple == null && type() == Object.class;
    }

    JAXBElement<?> wrap(Object value) {
        try {
            return (JAXBElement<?>) creator.invoke(Registry.of(creator.getDeclaringClass()).factory, value);
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private static String joined(String[] chunks) {
        return chunks.length == 0 ? null : String.join("", chunks);
    }
}
