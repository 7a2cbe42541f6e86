package runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;

/** The kinds of atomic value: how each is spelt, and the Java value that it has. */
public enum Primitive {
    STRING(null, text -> text),
    BOOLEAN("true|false|1|0", text -> text.equals("true") || text.equals("1")),
    DECIMAL(Forms.DECIMAL, BigDecimal::new),
    INTEGER(Forms.INTEGER, BigInteger::new),
    INT8(Forms.INTEGER, Byte::valueOf),
    INT16(Forms.INTEGER, Short::valueOf),
    INT32(Forms.INTEGER, Integer::valueOf),
    INT64(Forms.INTEGER, Long::valueOf),
    UINT8(Forms.INTEGER, text -> unsigned(text, 8).shortValue()),
    UINT16(Forms.INTEGER, text -> unsigned(text, 16).intValue()),
    UINT32(Forms.INTEGER, text -> unsigned(text, 32).longValue()),
    UINT64(Forms.INTEGER, text -> unsigned(text, 64)),
    FLOAT(Forms.FLOAT, text -> Float.valueOf(text.replace("INF", "Infinity"))),
    DOUBLE(Forms.FLOAT, text -> Double.valueOf(text.replace("INF", "Infinity"))),
    /** XSD 1.1 also has {@code +INF}. */
    FLOAT_1_1(Forms.FLOAT + "|\\+INF", FLOAT.parser),
    DOUBLE_1_1(Forms.FLOAT + "|\\+INF", DOUBLE.parser),
    DURATION(Forms.DURATION, Forms.FACTORY::newDuration),
    DATE_TIME(Forms.YEAR + "-\\d\\d-\\d\\dT" + Forms.TIME + Forms.ZONE, Primitive::calendar),
    DATE(Forms.YEAR + "-\\d\\d-\\d\\d" + Forms.ZONE, Primitive::calendar),
    TIME(Forms.TIME + Forms.ZONE, Primitive::calendar),
    G_YEAR_MONTH(Forms.YEAR + "-\\d\\d" + Forms.ZONE, Primitive::calendar),
    G_YEAR(Forms.YEAR + Forms.ZONE, Primitive::calendar),
    G_MONTH_DAY("--\\d\\d-\\d\\d" + Forms.ZONE, Primitive::calendar),
    G_MONTH("--\\d\\d" + Forms.ZONE, Primitive::calendar),
    G_DAY("---\\d\\d" + Forms.ZONE, Primitive::calendar),
    HEX_BINARY(null, HexFormat.of()::parseHex),
    BASE64_BINARY(null, Primitive::base64),
    /** As {@code {namespace}name}, or with a prefix where the text is all that is kept. */
    Q_NAME("(\\{[^}]*}|" + Forms.NAME + ":)?" + Forms.NAME, QName::valueOf);

    private static final class Forms {
        static final String INTEGER = "[-+]?\\d+";
        static final String DECIMAL = "[-+]?(\\d+(\\.\\d*)?|\\.\\d+)";
        static final String FLOAT = DECIMAL + "([eE][-+]?\\d+)?|-?INF|NaN";
        static final String DURATION =
                "-?P(?=.)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+(\\.\\d+)?S)?)?";
        static final String YEAR = "-?(?!0000)([1-9]\\d{4,}|\\d{4})";
        static final String TIME = "(([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?|24:00:00(\\.0+)?)";
        static final String ZONE = "(Z|[-+]((0\\d|1[0-3]):[0-5]\\d|14:00))?";
        static final String NAME = "[\\p{L}\\p{Nl}_][-\\p{L}\\p{M}\\p{N}_.\\xB7]*";
        static final DatatypeFactory FACTORY = DatatypeFactory.newDefaultInstance();
    }

    private final Pattern form;
    private final Function<String, Object> parser;

    Primitive(String form, Function<String, Object> parser) {
        this.form = form == null ? null : Pattern.compile(form);
        this.parser = parser;
    }

    /** The value of a normalised text, or null if it has none. */
    Object parse(String text) {
        try {
            return form == null || form.matcher(text).matches() ? parser.apply(text) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    /** The text of a value. That of an enum, or of a user's own type, is its {@code toString()}. */
    String print(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof byte[] bytes) {
            return this == HEX_BINARY ? HexFormat.of().formatHex(bytes) : Base64.getEncoder().encodeToString(bytes);
        }
        if (value instanceof XMLGregorianCalendar calendar) {
            return printCalendar(calendar);
        }
        boolean isFloating = value instanceof Double || value instanceof Float;
        return isFloating ? value.toString().replace("Infinity", "INF") : value.toString();
    }

    /** A calendar may have more fields than its type, as one made from the clock has. Those are left out. */
    private String printCalendar(XMLGregorianCalendar given) {
        XMLGregorianCalendar calendar = (XMLGregorianCalendar) given.clone();
        int none = DatatypeConstants.FIELD_UNDEFINED;
        if (isAmong(TIME, G_MONTH_DAY, G_MONTH, G_DAY)) {
            calendar.setYear(none);
        }
        if (isAmong(TIME, G_YEAR, G_DAY)) {
            calendar.setMonth(none);
        }
        if (isAmong(TIME, G_YEAR_MONTH, G_YEAR, G_MONTH)) {
            calendar.setDay(none);
        }
        if (!isAmong(DATE_TIME, TIME)) {
            calendar.setTime(none, none, none, null);
        }
        try {
            return calendar.toXMLFormat();
        } catch (IllegalStateException lacksFields) {
            return "";
        }
    }

    boolean hasYear() {
        return isAmong(DATE_TIME, DATE, G_YEAR_MONTH, G_YEAR);
    }

    private boolean isAmong(Primitive... others) {
        return Arrays.asList(others).contains(this);
    }

    /** One of the results in {@link DatatypeConstants}, for the order is partial. */
    static int compare(Object a, Object b) {
        if (a instanceof XMLGregorianCalendar x && b instanceof XMLGregorianCalendar y) {
            boolean isAlike = x.getXMLSchemaType().equals(y.getXMLSchemaType());
            return isAlike ? completed(x).compare(completed(y)) : DatatypeConstants.INDETERMINATE;
        }
        if (a instanceof Duration x && b instanceof Duration y) {
            return Durations.compare(x, y);
        }
        if (a instanceof Double || a instanceof Float || b instanceof Double || b instanceof Float) {
            return a.getClass() == b.getClass()
                    ? compareFloating(((Number) a).doubleValue(), ((Number) b).doubleValue())
                    : DatatypeConstants.INDETERMINATE;
        }
        if (a instanceof Number x && b instanceof Number y) {
            return decimal(x).compareTo(decimal(y));
        }
        boolean isEqual = a instanceof byte[] x && b instanceof byte[] y ? Arrays.equals(x, y) : a.equals(b);
        return isEqual ? DatatypeConstants.EQUAL : DatatypeConstants.INDETERMINATE;
    }

    static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    private static int compareFloating(double x, double y) {
        if (Double.isNaN(x) != Double.isNaN(y)) {
            return DatatypeConstants.INDETERMINATE;
        }
        return x == y ? DatatypeConstants.EQUAL : Integer.signum(Double.compare(x, y));
    }

    /** With what it lacks taken from a leap year, so that a zone can carry it into another day. */
    private static XMLGregorianCalendar completed(XMLGregorianCalendar partial) {
        XMLGregorianCalendar whole = (XMLGregorianCalendar) partial.clone();
        if (whole.getEonAndYear() == null) {
            whole.setYear(1972);
        }
        whole.setMonth(Math.max(whole.getMonth(), 1));
        whole.setDay(Math.max(whole.getDay(), 1));
        if (whole.getHour() == DatatypeConstants.FIELD_UNDEFINED) {
            whole.setTime(0, 0, 0);
        }
        return whole;
    }

    private static Object calendar(String text) {
        return Forms.FACTORY.newXMLGregorianCalendar(text);
    }

    private static BigInteger unsigned(String text, int bits) {
        BigInteger number = new BigInteger(text);
        if (number.signum() < 0 || number.bitLength() > bits) {
            throw new NumberFormatException(text);
        }
        return number;
    }

    /** Java's decoder lets missing padding and stray bits pass, which XSD does not. */
    private static Object base64(String text) {
        String packed = text.replace(" ", "");
        byte[] bytes = Base64.getDecoder().decode(packed);
        return Base64.getEncoder().encodeToString(bytes).equals(packed) ? bytes : null;
    }
}
