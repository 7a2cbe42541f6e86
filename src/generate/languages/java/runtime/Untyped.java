package runtime;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;

import java.util.Collections;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.NamespaceSupport;

/** Builds the DOM of wildcard and {@code xs:anyType} content. The outermost element has all prefixes in scope. */
final class Untyped {
    private final StringBuilder text = new StringBuilder();
    private Document document;
    private Element current;
    private int depth;

    boolean isOpen() {
        return depth > 0;
    }

    int depth() {
        return depth;
    }

    Element outermost() {
        return current;
    }

    void start(String uri, String tag, Attributes attributes, NamespaceSupport prefixes) {
        Element element = document().createElementNS(uri.isEmpty() ? null : uri, tag);
        List<String> declared = Collections.list(isOpen() ? prefixes.getDeclaredPrefixes() : prefixes.getPrefixes());
        if (!isOpen() && prefixes.getURI("") != null) {
            declared.add("");
        }
        declared.remove("xml");
        for (String prefix : declared) {
            String bound = prefixes.getURI(prefix);
            element.setAttributeNS(
                    XMLNS_ATTRIBUTE_NS_URI, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, bound == null ? "" : bound);
        }
        for (int index = 0; index < attributes.getLength(); index++) {
            String namespace = attributes.getURI(index);
            element.setAttributeNS(
                    namespace.isEmpty() ? null : namespace, attributes.getQName(index), attributes.getValue(index));
        }
        if (isOpen()) {
            flushText();
            current.appendChild(element);
        }
        current = element;
        depth++;
    }

    void text(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    /** Whether that was the end of an outermost element. */
    boolean end() {
        flushText();
        if (--depth > 0) {
            current = (Element) current.getParentNode();
        }
        return depth == 0;
    }

    private void flushText() {
        if (!text.isEmpty()) {
            current.appendChild(document.createTextNode(text.toString()));
            text.setLength(0);
        }
    }

    private Document document() {
        if (document == null) {
            try {
                document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
            } catch (ParserConfigurationException cause) {
                throw new IllegalStateException(cause);
            }
            document.setStrictErrorChecking(false);
        }
        return document;
    }
}
