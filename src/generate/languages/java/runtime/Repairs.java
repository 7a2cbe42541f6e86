package runtime;

import jakarta.xml.bind.JAXBElement;
import java.util.List;
import org.w3c.dom.Element;

/** Mends what the unmarshaller made: the placeholders of untyped content, and the zero it reads in a nil number. */
final class Repairs {
    private final Untyped untyped;
    boolean hasNil;

    Repairs(Untyped untyped) {
        this.untyped = untyped;
    }

    @SuppressWarnings("unchecked")
    Object mend(Object value) {
        if (value == null || (untyped.isEmpty() && !hasNil)) {
            return value;
        }
        if (value instanceof Element placeholder) {
            return untyped.elementFor(placeholder);
        }
        if (value instanceof JAXBElement<?> element) {
            Object content = mend(element.getValue());
            ((JAXBElement<Object>) element).setValue(content);
            if (element.isNil() && Shape.isRecord(content) && Shape.of(content.getClass()).text != null) {
                Shape.of(content.getClass()).text.set(content, null);
            }
        } else if (value instanceof List<?> items) {
            ((List<Object>) items).replaceAll(this::mend);
        } else if (Shape.isRecord(value)) {
            Shape.of(value.getClass()).children.forEach(child -> child.set(value, mend(child.get(value))));
        }
        return value;
    }
}
