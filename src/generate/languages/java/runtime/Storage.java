package runtime;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a field holds a value, and the way between that and its text. In a text, a qualified name is
 * {@code {namespace}name}, unless the field holds nothing but the text.
 *
 * @param type the class of the value, or of the items if that is a list
 * @param simple null for an element of a complex type
 * @param adapter null unless the type is a mapped one
 */
record Storage(Class<?> type, boolean isList, SimpleType simple, XmlAdapter<String, Object> adapter) {
    /** The constants of an enum by their texts. The one for values that the schema lacks is under null. */
    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> constants = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(isUnrecognized(constant) ? null : constant.toString(), constant);
            }
            return constants;
        }
    };

    static Storage of(Type type, AnnotatedElement member) {
        boolean isList = classOf(type) == List.class;
        SimpleType simple = SimpleType.of(Registry.xsdOf(member));
        return new Storage(classOf(isList ? itemOf(type) : type), isList, simple, adapterOf(member));
    }

    static Type itemOf(Type list) {
        return ((ParameterizedType) list).getActualTypeArguments()[0];
    }

    static boolean isUnrecognized(Object value) {
        if (!(value instanceof Enum<?> constant) || !constant.name().startsWith("UNRECOGNIZED")) {
            return false;
        }
        Field field = Beans.fieldOf(constant.getDeclaringClass(), constant.name());
        return field != null && field.isAnnotationPresent(Xsd.Unrecognized.class);
    }

    boolean isEnum() {
        return adapter == null && type.isEnum();
    }

    boolean holdsText() {
        return type == String.class && adapter == null;
    }

    /** Whether an empty element can stay empty. There is no empty number, date or constant. */
    boolean canBeEmpty() {
        return adapter == null && (isList || type == String.class || type == byte[].class);
    }

    /** The value of a normalised text that is well spelt. An adapter may throw anything. */
    Object read(String text) throws Exception {
        if (adapter != null) {
            return adapter.unmarshal(text);
        }
        if (!isList) {
            return readAtom(simple, text);
        }
        List<Object> items = new ArrayList<>();
        for (String word : WhiteSpace.words(text)) {
            items.add(readAtom(simple.item(), word));
        }
        return items;
    }

    String print(Object value) {
        try {
            return adapter == null || value == null ? simple.print(value) : adapter.marshal(value);
        } catch (Exception cause) {
            throw new XmlException("", value, String.valueOf(cause.getMessage()));
        }
    }

    private Object readAtom(SimpleType atom, String text) {
        if (type.isEnum()) {
            Map<String, Object> constants = CONSTANTS.get(type);
            return constants.getOrDefault(text, constants.get(null));
        }
        return type == String.class ? text : atom.valueOf(text);
    }

    private static Class<?> classOf(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** The standard adapters only do what the simple type does too. */
    @SuppressWarnings("unchecked")
    private static XmlAdapter<String, Object> adapterOf(AnnotatedElement member) {
        XmlJavaTypeAdapter adapter = member.getAnnotation(XmlJavaTypeAdapter.class);
        boolean isOwn = adapter != null && adapter.value().getPackage() != XmlAdapter.class.getPackage();
        return isOwn ? (XmlAdapter<String, Object>) Beans.create(adapter.value()) : null;
    }
}
