package runtime;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;

/** Binds a class of {@code java.time}. An {@code OffsetDateTime} whose text has no zone is in UTC. */
public abstract class JavaTimeAdapter<T> extends XmlAdapter<String, T> {
    private static final DatatypeFactory FACTORY = DatatypeFactory.newDefaultInstance();

    private final Class<T> type;

    protected JavaTimeAdapter(Class<T> type) {
        this.type = type;
    }

    @Override
    public T unmarshal(String text) {
        return valueOf(text.trim());
    }

    @Override
    public String marshal(T value) {
        if (value == null) {
            return null;
        }
        // Java writes a plus sign before a long year, and leaves out zero seconds and the zeros before a short year.
        String text = value instanceof OffsetDateTime moment ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment)
                : value instanceof LocalDateTime moment ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment)
                : value instanceof LocalTime time ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                : value instanceof Year year ? DateTimeFormatter.ofPattern("uuuu").format(year)
                : value.toString();
        return text.startsWith("+") ? text.substring(1) : text;
    }

    /** The value of a literal from the schema, such as a default. */
    public T valueOf(String literal) {
        return type.cast(convert(FACTORY.newXMLGregorianCalendar(literal)));
    }

    private Object convert(XMLGregorianCalendar parts) {
        if (type == MonthDay.class) {
            return MonthDay.of(parts.getMonth(), parts.getDay());
        } else if (type == LocalTime.class) {
            return timeOf(parts);
        }
        int year = parts.getEonAndYear().intValueExact();
        if (type == Year.class) {
            return Year.of(year);
        } else if (type == YearMonth.class) {
            return YearMonth.of(year, parts.getMonth());
        }
        LocalDate date = LocalDate.of(year, parts.getMonth(), parts.getDay());
        if (type == LocalDate.class) {
            return date;
        }
        LocalDateTime local = date.atTime(timeOf(parts));
        int minutes = parts.getTimezone() == DatatypeConstants.FIELD_UNDEFINED ? 0 : parts.getTimezone();
        return type == LocalDateTime.class ? local : local.atOffset(ZoneOffset.ofTotalSeconds(minutes * 60));
    }

    private static LocalTime timeOf(XMLGregorianCalendar parts) {
        BigDecimal fraction = parts.getFractionalSecond();
        int nanoseconds = fraction == null ? 0 : fraction.movePointRight(9).intValue();
        return LocalTime.of(parts.getHour(), parts.getMinute(), parts.getSecond(), nanoseconds);
    }
}
