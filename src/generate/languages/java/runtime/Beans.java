package runtime;

import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.datatype.Duration;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** {@code equals}, {@code hashCode} and {@code toString} of the generated classes, by all that their fields hold. */
public final class Beans {
    private Beans() {}

    public static boolean areEqual(Object bean, Object other) {
        return bean == other || (other != null && bean.getClass() == other.getClass() && keyOf(bean).equals(keyOf(other)));
    }

    public static int hashOf(Object bean) {
        return keyOf(bean).hashCode();
    }

    /** Such as {@code Line[sku=A1, count=2]}. What is absent is left out. */
    public static String describe(Object bean) {
        StringJoiner text = new StringJoiner(", ", bean.getClass().getSimpleName() + "[", "]");
        for (Property property : Shape.of(bean.getClass()).byName.values()) {
            Object value = property.get(bean);
            if (value != null && !List.of().equals(value) && !Map.of().equals(value)) {
                text.add(property.name() + "=" + show(value));
            }
        }
        return text.toString();
    }

    static <T> T create(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }

    /** Null unless the class itself declares it. */
    static Field fieldOf(Class<?> type, String name) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException absent) {
            return null;
        }
    }

    /** The value of a static field that the class itself declares, or null. */
    static Object constantOf(Class<?> type, String name) {
        Field field = fieldOf(type, name);
        try {
            return field == null ? null : field.get(null);
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
    }

    /** A stand-in that compares by value, as arrays, {@code JAXBElement}s and DOM nodes do not. */
    private static Object keyOf(Object value) {
        if (Shape.isRecord(value)) {
            List<?> fields = Shape.of(value.getClass()).byName.values().stream().map(it -> it.get(value)).toList();
            return List.of(value.getClass().getName(), keyOf(fields));
        } else if (value instanceof List<?> items) {
            return items.stream().map(Beans::keyOf).toList();
        } else if (value instanceof JAXBElement<?> element) {
            return Arrays.asList(element.getName(), element.isNil(), keyOf(element.getValue()));
        } else if (value instanceof Element element) {
            return keyOfDom(element);
        } else if (value instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros();
        } else if (value instanceof Duration duration) {
            // Its own hashCode differs for equal durations.
            return Durations.keyOf(duration);
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    /** Prefixes and comments do not count. */
    private static Object keyOfDom(Element element) {
        Map<String, String> attributes = new TreeMap<>();
        for (Node attribute : Dom.attributesOf(element)) {
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                attributes.put(Dom.nameOf(attribute).toString(), attribute.getNodeValue());
            }
        }
        List<Object> children = Dom.childrenOf(element).stream()
                .map(child -> child instanceof Text text ? text.getData() : keyOfDom((Element) child))
                .toList();
        return List.of(Dom.nameOf(element), attributes, children);
    }

    private static String show(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Beans::show).toList().toString();
        } else if (value instanceof JAXBElement<?> element) {
            QName name = element.getName();
            return name.getLocalPart() + ":" + (element.getValue() == null ? "nil" : show(element.getValue()));
        } else if (value instanceof Element element) {
            return "<" + element.getTagName() + ">";
        }
        return value instanceof byte[] bytes ? "byte[" + bytes.length + "]" : Objects.toString(value);
    }
}
