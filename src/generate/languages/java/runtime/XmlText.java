package runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Writes the marshaller's events. Its own writer loses tabs in attributes, and lets through what XML forbids. */
final class XmlText extends DefaultHandler {
    private static final String SPARE_PREFIX = "attr";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Map<String, String> declarations = new LinkedHashMap<>();
    private final Deque<String> open = new ArrayDeque<>();
    private boolean isTagOpen;

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declarations.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        if (open.size() >= Screen.MAX_DEPTH) {
            throw new XmlException("", null, Message.TOO_DEEP.with(Screen.MAX_DEPTH));
        }
        closeTag();
        open.push(spell(uri, tag));
        StringBuilder written = new StringBuilder();
        for (int index = 0; index < attributes.getLength(); index++) {
            String namespace = attributes.getURI(index);
            String name = attributes.getQName(index);
            attribute(written, namespace.isEmpty() ? name : spellQualified(namespace, name), attributes.getValue(index));
        }
        xml.append('<').append(open.peek());
        declarations.forEach((prefix, bound) -> attribute(xml, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, bound));
        declarations.clear();
        xml.append(written);
        isTagOpen = true;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (length > 0) {
            closeTag();
            escape(xml, new String(characters, start, length), false);
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        String name = open.pop();
        xml.append(isTagOpen ? "/>" : "</" + name + ">");
        isTagOpen = false;
    }

    @Override
    public String toString() {
        return xml + "\n";
    }

    /** An untyped element may bind, for its content, the very prefix that the marshaller chose for its name. */
    private String spell(String uri, String name) {
        int colon = name.indexOf(':');
        String prefix = name.substring(0, Math.max(colon, 0));
        if (declarations.getOrDefault(prefix, uri).equals(uri)) {
            return name;
        }
        if (uri.isEmpty()) {
            declarations.put("", "");
            return name;
        }
        do {
            prefix += "_";
        } while (!declarations.getOrDefault(prefix, uri).equals(uri));
        declarations.put(prefix, uri);
        return prefix + ":" + name.substring(colon + 1);
    }

    /** After an untyped element, the marshaller may leave an attribute to the default namespace, which it is never in. */
    private String spellQualified(String uri, String name) {
        if (name.contains(":")) {
            return spell(uri, name);
        }
        declarations.putIfAbsent(SPARE_PREFIX, uri);
        return spell(uri, SPARE_PREFIX + ":" + name);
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
