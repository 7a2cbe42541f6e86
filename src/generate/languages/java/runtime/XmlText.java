package runtime;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Writes the marshaller's events. Its own writer loses tabs in attributes, and lets through what XML forbids. */
final class XmlText extends DefaultHandler {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final StringBuilder declarations = new StringBuilder();
    private boolean isTagOpen;
    private boolean isNil;
    private int depth;

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        attribute(declarations, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        if (++depth > Screen.MAX_DEPTH) {
            throw new XmlException("", null, Message.TOO_DEEP.with(Screen.MAX_DEPTH));
        }
        closeTag();
        xml.append('<').append(tag).append(declarations);
        declarations.setLength(0);
        for (int index = 0; index < attributes.getLength(); index++) {
            attribute(xml, attributes.getQName(index), attributes.getValue(index));
        }
        isTagOpen = true;
        isNil = "true".equals(attributes.getValue(W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil"));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (length > 0 && !isNil) {
            closeTag();
            escape(xml, new String(characters, start, length), false);
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        xml.append(isTagOpen ? "/>" : "</" + tag + ">");
        isTagOpen = false;
        isNil = false;
        depth--;
    }

    @Override
    public String toString() {
        return xml + "\n";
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
