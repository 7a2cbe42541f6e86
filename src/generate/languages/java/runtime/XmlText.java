package runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The text of a document. It keeps tabs and line breaks in attributes, and refuses what XML forbids. */
final class XmlText {
    final Prefixes prefixes;

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();
    private boolean isTagOpen;
    /** Where the root's declarations go, once they are all known. */
    private int afterRootName;

    XmlText(Prefixes prefixes) {
        this.prefixes = prefixes;
    }

    /** Call this first, then spell the names of the element, then {@link #start} it. */
    void prepare() {
        if (open.size() >= Binding.MAX_DEPTH) {
            throw new XmlException("", null, Message.TOO_DEEP.with(Binding.MAX_DEPTH));
        }
        prefixes.open();
    }

    void start(String tag, Map<String, String> attributes) {
        closeTag();
        xml.append('<').append(tag);
        if (open.isEmpty()) {
            afterRootName = xml.length();
        } else {
            declare(xml);
        }
        attributes.forEach((name, value) -> attribute(xml, name, value));
        open.push(tag);
        isTagOpen = true;
    }

    void text(String text) {
        if (!text.isEmpty()) {
            closeTag();
            escape(xml, text, false);
        }
    }

    void end() {
        String name = open.pop();
        xml.append(isTagOpen ? "/>" : "</" + name + ">");
        isTagOpen = false;
        if (open.isEmpty()) {
            xml.insert(afterRootName, declare(new StringBuilder()));
        }
        prefixes.close();
    }

    @Override
    public String toString() {
        return xml + "\n";
    }

    private StringBuilder declare(StringBuilder out) {
        prefixes.declarations().forEach((prefix, uri) -> attribute(out, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
        return out;
    }

    private void closeTag() {
        if (isTagOpen) {
            xml.append('>');
        }
        isTagOpen = false;
    }

    private static void attribute(StringBuilder out, String name, String value) {
        escape(out.append(' ').append(name).append("=\""), value, true);
        out.append('"');
    }

    private static void escape(StringBuilder out, String text, boolean inAttribute) {
        text.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"', '\t', '\n' -> out.append(inAttribute ? "&#" + point + ";" : Character.toString(point));
                default -> out.appendCodePoint(requireLegal(point));
            }
        });
    }

    private static int requireLegal(int point) {
        if (point < ' ' || (point >= 0xD800 && point <= 0xDFFF) || point == 0xFFFE || point == 0xFFFF) {
            throw new XmlException("", null, Message.CHARACTER.with(String.format("U+%04X", point)));
        }
        return point;
    }
}
