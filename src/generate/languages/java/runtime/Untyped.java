package runtime;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.NamespaceSupport;

/**
 * Builds the DOM of wildcard and {@code xs:anyType} content. The unmarshaller would drop white space from it and
 * act on its {@code xsi:type}, so it gets a numbered placeholder, which {@link Repairs} swaps for the element.
 */
final class Untyped {
    /** The name of a wildcard's placeholder. Under its own, it could be taken for a declared element. */
    static final QName WILDCARD = new QName("urn:xsdkit:placeholder", "any");

    private static final String NUMBER = "number";

    private final List<Element> elements = new ArrayList<>();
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

    /** Starts an outermost element, and gives the attributes of its placeholder. */
    Attributes begin(String uri, String tag, Attributes attributes, NamespaceSupport prefixes) {
        start(uri, tag, attributes, prefixes);
        AttributesImpl placeholder = new AttributesImpl();
        placeholder.addAttribute("", NUMBER, NUMBER, "CDATA", String.valueOf(elements.size()));
        elements.add(current);
        return placeholder;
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
        current = (Element) current.getParentNode();
        return --depth == 0;
    }

    boolean isEmpty() {
        return elements.isEmpty();
    }

    Element elementFor(Element placeholder) {
        return elements.get(Integer.parseInt(placeholder.getAttribute(NUMBER)));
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
