package runtime;

/** A broken rule of the schema: where, by which value (null if one is missing), and what the rule is. */
public record Violation(String path, Object value, String message) {
    @Override
    public String toString() {
        String place = path.isEmpty() ? "" : path + ": ";
        return place + message + (value == null ? "" : " (" + value + ")");
    }
}
