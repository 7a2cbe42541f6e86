package runtime;

/** How a simple type normalises its text. */
public enum WhiteSpace {
    PRESERVE,
    REPLACE,
    COLLAPSE;

    String apply(String text) {
        if (this == PRESERVE || text.chars().noneMatch(WhiteSpace::isSpace)) {
            return text;
        }
        String replaced = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        return this == REPLACE ? replaced : replaced.trim().replaceAll(" {2,}", " ");
    }

    /** Those of a collapsed text. */
    static String[] words(String text) {
        return text.isEmpty() ? new String[0] : text.split(" ");
    }

    static boolean isSpace(int character) {
        return character == ' ' || character == '\t' || character == '\n' || character == '\r';
    }
}
