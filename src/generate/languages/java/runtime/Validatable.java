package runtime;

import java.util.List;

/** All that can be checked against the schema. */
public interface Validatable {
    /** The rules that this and all within it break; empty if it is valid. */
    List<Violation> validate();
}
