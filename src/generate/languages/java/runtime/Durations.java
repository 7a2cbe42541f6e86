package runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.Duration;

/** The order of durations. {@link Duration#compare} drops fractions of a second, and throws on large fields. */
final class Durations {
    /** XSD 1.0 part 2, section 3.2.6.2: one duration is less than another if it is so from each of these. */
    private static final List<LocalDate> STARTS = List.of(
            LocalDate.of(1696, 9, 1), LocalDate.of(1697, 2, 1), LocalDate.of(1903, 3, 1), LocalDate.of(1903, 7, 1));

    private static final BigInteger MONTHS_IN_400_YEARS = BigInteger.valueOf(4800);
    private static final BigInteger DAYS_IN_400_YEARS = BigInteger.valueOf(146_097);

    private Durations() {}

    static int compare(Duration a, Duration b) {
        int[] orders = STARTS.stream().mapToInt(start -> end(start, a).compareTo(end(start, b))).distinct().toArray();
        return orders.length == 1 ? orders[0] : DatatypeConstants.INDETERMINATE;
    }

    /** The same for equal durations. */
    static Object keyOf(Duration duration) {
        return STARTS.stream().map(start -> end(start, duration).stripTrailingZeros()).toList();
    }

    /** In seconds since 1970. */
    private static BigDecimal end(LocalDate start, Duration duration) {
        BigInteger[] cycles = part(duration, DatatypeConstants.YEARS, 12)
                .add(part(duration, DatatypeConstants.MONTHS, 1))
                .toBigInteger()
                .divideAndRemainder(MONTHS_IN_400_YEARS);
        BigInteger days = cycles[0].multiply(DAYS_IN_400_YEARS)
                .add(BigInteger.valueOf(start.plusMonths(cycles[1].longValue()).toEpochDay()));
        return new BigDecimal(days.multiply(BigInteger.valueOf(86_400)))
                .add(part(duration, DatatypeConstants.DAYS, 86_400))
                .add(part(duration, DatatypeConstants.HOURS, 3600))
                .add(part(duration, DatatypeConstants.MINUTES, 60))
                .add(part(duration, DatatypeConstants.SECONDS, 1));
    }

    private static BigDecimal part(Duration duration, DatatypeConstants.Field field, long unit) {
        Number count = duration.getField(field);
        return count == null
                ? BigDecimal.ZERO
                : Primitive.decimal(count).multiply(BigDecimal.valueOf(unit * duration.getSign()));
    }
}
