package runtime;

import java.util.List;
import java.util.stream.Collectors;

/** A document or an object does not fit the schema, or is not XML at all. */
public final class XmlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;

    XmlException(List<Violation> violations) {
        super(violations.stream().map(Violation::toString).collect(Collectors.joining("\n")));
        this.violations = List.copyOf(violations);
    }

    XmlException(String path, Object value, String message) {
        this(List.of(new Violation(path, value, message)));
    }

    public List<Violation> violations() {
        return violations;
    }
}
