package runtime;

import static javax.xml.datatype.DatatypeConstants.EQUAL;
import static javax.xml.datatype.DatatypeConstants.GREATER;
import static javax.xml.datatype.DatatypeConstants.LESSER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** A simple type of the schema, with its facets. It is immutable: each facet gives a new type. */
public final class SimpleType {
    private static final int MAX_LISTED = 20;

    /** Gives what is wrong with a normalised text and its value, or null. */
    private interface Facet {
        String faultOf(String text, Object value);
    }

    /** A tolerant reader takes a value that only such a facet refuses. */
    private record Listing(Facet facet) implements Facet {
        @Override
        public String faultOf(String text, Object value) {
            return facet.faultOf(text, value);
        }
    }

    /** A text's value, or else why it has none. */
    record Outcome(Object value, String fault) {}

    private final String name;
    private final WhiteSpace whiteSpace;
    private final Primitive primitive;
    private final SimpleType item;
    private final List<SimpleType> members;
    private final List<Facet> facets;

    private SimpleType(
            String name,
            WhiteSpace whiteSpace,
            Primitive primitive,
            SimpleType item,
            List<SimpleType> members,
            List<Facet> facets) {
        this.name = name;
        this.whiteSpace = whiteSpace;
        this.primitive = primitive;
        this.item = item;
        this.members = members;
        this.facets = facets;
    }

    public static SimpleType atomic(String name, Primitive primitive) {
        return new SimpleType(name, WhiteSpace.COLLAPSE, primitive, null, List.of(), List.of());
    }

    public static SimpleType string(String name, WhiteSpace whiteSpace) {
        return new SimpleType(name, whiteSpace, Primitive.STRING, null, List.of(), List.of());
    }

    public static SimpleType list(String name, SimpleType item) {
        return new SimpleType(name, WhiteSpace.COLLAPSE, Primitive.STRING, item, List.of(), List.of());
    }

    public static SimpleType union(String name, SimpleType... members) {
        return new SimpleType(name, WhiteSpace.PRESERVE, Primitive.STRING, null, List.of(members), List.of());
    }

    public SimpleType length(long length) {
        return with((text, value) -> lengthOf(value) == length, Message.LENGTH.with(length));
    }

    public SimpleType minLength(long least) {
        return with((text, value) -> lengthOf(value) >= least, Message.MIN_LENGTH.with(least));
    }

    public SimpleType maxLength(long most) {
        return with((text, value) -> lengthOf(value) <= most, Message.MAX_LENGTH.with(most));
    }

    public SimpleType minInclusive(String limit) {
        return bound(limit, order -> order == GREATER || order == EQUAL, Message.MIN_INCLUSIVE);
    }

    public SimpleType minExclusive(String limit) {
        return bound(limit, order -> order == GREATER, Message.MIN_EXCLUSIVE);
    }

    public SimpleType maxInclusive(String limit) {
        return bound(limit, order -> order == LESSER || order == EQUAL, Message.MAX_INCLUSIVE);
    }

    public SimpleType maxExclusive(String limit) {
        return bound(limit, order -> order == LESSER, Message.MAX_EXCLUSIVE);
    }

    public SimpleType totalDigits(long most) {
        return with((text, value) -> digitsOf(stripped(value)) <= most, Message.TOTAL_DIGITS.with(most));
    }

    public SimpleType fractionDigits(long most) {
        return with((text, value) -> stripped(value).scale() <= most, Message.FRACTION_DIGITS.with(most));
    }

    /** The pattern as the schema has it, and as Java does. */
    public SimpleType pattern(String source, String regex) {
        return with((text, value) -> Regex.matches(regex, withLocalNames(text, value)), Message.PATTERN.with(source));
    }

    /** A qualified name has lost its prefix by now, so a pattern sees only its local part. */
    private String withLocalNames(String text, Object value) {
        return value instanceof QName name
                ? name.getLocalPart()
                : mapNames(text, word -> word.substring(word.indexOf('}') + 1));
    }

    /** The literals, or the constants of an enum. */
    public SimpleType enumeration(Object[] allowed) {
        List<String> literals =
                Arrays.stream(allowed).filter(it -> !Storage.isUnrecognized(it)).map(Object::toString).toList();
        String listed = literals.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        String message = Message.ENUMERATION.with(literals.size() > MAX_LISTED ? listed + ", …" : listed);
        if (primitive == Primitive.STRING && item == null && members.isEmpty()) {
            Set<String> texts = Set.copyOf(literals);
            return with(new Listing((text, value) -> texts.contains(text) ? null : message));
        }
        List<Object> values = literals.stream().map(literal -> read(literal, false).value()).toList();
        return with(new Listing((text, value) -> values.stream().anyMatch(it -> isEqual(value, it)) ? null : message));
    }

    /** A check of your own, which gives what is wrong with a normalised text, or null. */
    public SimpleType check(UnaryOperator<String> check) {
        return with((text, value) -> check.apply(text));
    }

    /** The rule that a text breaks; empty if it is valid. A qualified name is given as {@code {namespace}name}. */
    public List<Violation> violationsOf(String text) {
        String fault = read(text, true).fault();
        return fault == null ? List.of() : List.of(new Violation("", text, fault));
    }

    /** The value of a literal from the schema, such as a default. */
    public Object valueOf(String literal) {
        return read(literal, false).value();
    }

    SimpleType item() {
        return item;
    }

    /** Null if the annotation names none. */
    static SimpleType of(Xsd xsd) {
        return xsd.value() == void.class ? null : (SimpleType) Beans.constantOf(xsd.value(), "XSD_TYPE");
    }

    boolean holdsNames() {
        return primitive == Primitive.Q_NAME || (item != null && item.holdsNames()) || members.stream().anyMatch(SimpleType::holdsNames);
    }

    /** Whether it is a union with an enumeration among its members, to which a newer schema may add. */
    boolean mayGrow() {
        return (item != null && item.mayGrow())
                || members.stream().anyMatch(it -> it.mayGrow() || it.facets.stream().anyMatch(Listing.class::isInstance));
    }

    /** Why a text, or a word of a list, is not in its enumeration of strings; or null. */
    String checkMembership(String text) {
        Stream<String> faults = item != null
                ? Stream.of(WhiteSpace.words(text)).map(item::checkMembership)
                : facets.stream().filter(Listing.class::isInstance).map(facet -> facet.faultOf(text, text));
        return faults.filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** The text with its white space as the type has it. In a union, the first member that accepts it decides. */
    public String normalize(String text) {
        for (SimpleType member : members) {
            if (member.read(text, true).fault() == null) {
                return member.normalize(text);
            }
        }
        return whiteSpace.apply(text);
    }

    /** Changes each qualified name in a normalised text. */
    String mapNames(String text, UnaryOperator<String> change) {
        if ((item == null ? primitive : item.primitive) != Primitive.Q_NAME || text.isEmpty()) {
            return text;
        }
        return Arrays.stream(text.split(" ")).map(change).collect(Collectors.joining(" "));
    }

    String print(Object value) {
        return item != null && value instanceof List<?> items
                ? items.stream().map(item::print).collect(Collectors.joining(" "))
                : primitive.print(value == null ? "" : value);
    }

    Outcome read(String raw, boolean withFacets) {
        String text = whiteSpace.apply(raw);
        Outcome outcome = item != null
                ? readList(text, withFacets)
                : members.isEmpty() ? readAtom(text) : readUnion(text);
        if (outcome.fault() != null || !withFacets || facets.isEmpty()) {
            return outcome;
        }
        String spelling = members.isEmpty() ? text : normalize(text);
        for (Facet facet : facets) {
            String fault = facet.faultOf(spelling, outcome.value());
            if (fault != null) {
                return new Outcome(null, fault);
            }
        }
        return outcome;
    }

    static boolean isEqual(Object a, Object b) {
        if (a instanceof List<?> x && b instanceof List<?> y) {
            return x.size() == y.size() && IntStream.range(0, x.size()).allMatch(i -> isEqual(x.get(i), y.get(i)));
        }
        return a != null && b != null && Primitive.compare(a, b) == EQUAL;
    }

    private Outcome readAtom(String text) {
        Object value = primitive.parse(text);
        return new Outcome(value, value == null ? Message.TYPE.with(name) : null);
    }

    private Outcome readList(String text, boolean withFacets) {
        List<Object> values = new ArrayList<>();
        for (String word : WhiteSpace.words(text)) {
            Outcome outcome = item.read(word, withFacets);
            if (outcome.fault() != null) {
                return outcome;
            }
            values.add(outcome.value());
        }
        return new Outcome(values, null);
    }

    private Outcome readUnion(String text) {
        for (SimpleType member : members) {
            Outcome outcome = member.read(text, true);
            if (outcome.fault() == null) {
                return outcome;
            }
        }
        return new Outcome(null, Message.UNION.with(name));
    }

    private SimpleType with(BiPredicate<String, Object> test, String message) {
        return with((text, value) -> test.test(text, value) ? null : message);
    }

    private SimpleType with(Facet facet) {
        List<Facet> more = new ArrayList<>(facets);
        more.add(facet);
        return new SimpleType(name, whiteSpace, primitive, item, members, more);
    }

    /** An exclusive bound may lie just outside the range of a sized integer. */
    private SimpleType bound(String literal, IntPredicate accepts, Message message) {
        Object parsed = primitive.parse(literal);
        if (parsed == null && primitive.hasYear()) {
            // XSD 1.1 has a year 0000, which no calendar can hold. Every other year lies to one side of it.
            return with((text, value) -> accepts.test(text.startsWith("-") ? LESSER : GREATER), message.with(literal));
        }
        Object limit = parsed != null ? parsed : new BigDecimal(literal);
        return with((text, value) -> accepts.test(Primitive.compare(value, limit)), message.with(literal));
    }

    private static int lengthOf(Object value) {
        if (value instanceof String text) {
            return text.codePointCount(0, text.length());
        }
        return value instanceof byte[] bytes ? bytes.length : ((List<?>) value).size();
    }

    private static BigDecimal stripped(Object number) {
        return Primitive.decimal((Number) number).stripTrailingZeros();
    }

    private static int digitsOf(BigDecimal number) {
        return Math.max(number.precision() - Math.min(number.scale(), 0), number.scale());
    }
}
