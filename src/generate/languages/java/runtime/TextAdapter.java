package runtime;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.List;

/**
 * Binds a type of your own. It is written by {@code toString()}, and read by a public static {@code parse},
 * {@code valueOf}, {@code fromString} or {@code of}, or else by a constructor, that takes the text.
 */
public abstract class TextAdapter<T> extends XmlAdapter<String, T> {
    private final Class<T> type;
    private final Executable reader;

    protected TextAdapter(Class<T> type) {
        this.type = type;
        reader = readerOf(type);
    }

    @Override
    public T unmarshal(String text) throws ReflectiveOperationException {
        String spelling = type == Boolean.class && text.equals("1") ? "true" : text;
        return type.cast(reader instanceof Method method
                ? method.invoke(null, spelling)
                : type.getConstructor(String.class).newInstance(spelling));
    }

    @Override
    public String marshal(T value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return value == null ? null : value instanceof Temporal ? withSeconds(value.toString()) : value.toString();
    }

    /** The classes of {@code java.time} leave out seconds that are zero, and XML Schema does not. */
    private static String withSeconds(String text) {
        return text.replaceFirst("(^|T)(\\d\\d:\\d\\d)(?!:)", "$1$2:00");
    }

    /** The value of a literal from the schema, such as a default. */
    public T valueOf(String literal) {
        try {
            return unmarshal(literal);
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private static Executable readerOf(Class<?> type) {
        for (String name : List.of("parse", "valueOf", "fromString", "of")) {
            for (Method method : type.getMethods()) {
                boolean takesText = method.getParameterCount() == 1
                        && CharSequence.class.isAssignableFrom(method.getParameterTypes()[0]);
                if (takesText && method.getName().equals(name) && Modifier.isStatic(method.getModifiers())) {
                    return method;
                }
            }
        }
        try {
            return type.getConstructor(String.class);
        } catch (NoSuchMethodException cause) {
            throw new IllegalStateException(type.getName() + " has no way to be made from text.", cause);
        }
    }
}
