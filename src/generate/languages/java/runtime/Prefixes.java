package runtime;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

/**
 * The namespaces of a document that is being written. Each is declared once, on the root, when it is first used. Only
 * a text that depends on a certain prefix makes its own element declare that.
 */
final class Prefixes {
    private static final Pattern PREFIX = Pattern.compile("((?!xmlns$)[\\p{L}_][-\\p{L}\\p{M}\\p{N}_.]*)?");

    private final Map<String, String> onRoot = new TreeMap<>();
    /** What each open element declares, from the innermost. */
    private final Deque<Map<String, String>> scopes = new ArrayDeque<>();
    /** The prefixes that the current start tag depends on. */
    private final Map<String, String> pinned = new HashMap<>();

    private final Map<String, String> preferred = new HashMap<>();

    /** The caller's namespaces are by their prefixes, and the schema's prefixes by their namespaces. */
    Prefixes(Map<String, String> given, String defaultNamespace, Map<String, String> ofSchema) {
        given.forEach((prefix, uri) -> {
            boolean isReserved = prefix.equals("xml") != uri.equals(XML_NS_URI) || uri.equals(XMLNS_ATTRIBUTE_NS_URI);
            if (!PREFIX.matcher(prefix).matches() || isReserved || (uri.isEmpty() && !prefix.isEmpty())) {
                throw new XmlException("", uri, Message.PREFIX.with(prefix));
            }
            onRoot.put(prefix, uri);
        });
        onRoot.putIfAbsent("", given.containsValue(defaultNamespace) ? "" : defaultNamespace);
        preferred.putAll(Map.of(W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi", W3C_XML_SCHEMA_NS_URI, "xs"));
        preferred.putAll(ofSchema);
    }

    void open() {
        scopes.push(new LinkedHashMap<>());
        pinned.clear();
    }

    void close() {
        scopes.pop();
    }

    /** What the current element declares. Those of the root are complete only at its end. */
    Map<String, String> declarations() {
        if (scopes.size() > 1) {
            return scopes.peek();
        }
        Map<String, String> all = new TreeMap<>(onRoot);
        all.putAll(scopes.peek());
        all.remove("", "");
        return all;
    }

    /** Gives a prefix this meaning on the current element. False if the element already depends on another. */
    boolean bind(String prefix, String uri) {
        if (!pinned.computeIfAbsent(prefix, key -> uri).equals(uri) || (uri.isEmpty() && !prefix.isEmpty())) {
            return false;
        }
        if (!uri.equals(namespaceOf(prefix))) {
            scopes.peek().put(prefix, uri);
        }
        return true;
    }

    /** As the name of an element, or in a value. */
    String spell(QName name) {
        String uri = name.getNamespaceURI();
        if ((uri.isEmpty() || uri.equals(namespaceOf(""))) && bind("", uri)) {
            return name.getLocalPart();
        }
        if (uri.isEmpty()) {
            throw new XmlException("", name, Message.PREFIX.with(""));
        }
        return spellAttribute(name);
    }

    /** An attribute is never in the default namespace. */
    String spellAttribute(QName name) {
        String uri = name.getNamespaceURI();
        return uri.isEmpty() ? name.getLocalPart() : prefixFor(uri, name.getPrefix()) + ":" + name.getLocalPart();
    }

    private String prefixFor(String uri, String suggested) {
        if (uri.equals(XML_NS_URI)) {
            return "xml";
        }
        for (Map.Entry<String, String> entry : onRoot.entrySet()) {
            String prefix = entry.getKey();
            if (entry.getValue().equals(uri) && !prefix.isEmpty() && uri.equals(namespaceOf(prefix))) {
                pinned.put(prefix, uri);
                return prefix;
            }
        }
        String stem = preferred.getOrDefault(uri, suggested.isEmpty() ? "ns" : suggested);
        String prefix = stem;
        for (int number = 2; namespaceOf(prefix) != null && !uri.equals(namespaceOf(prefix)); number++) {
            prefix = stem + number;
        }
        if (namespaceOf(prefix) == null) {
            onRoot.put(prefix, uri);
        }
        pinned.put(prefix, uri);
        return prefix;
    }

    private String namespaceOf(String prefix) {
        for (Map<String, String> scope : scopes) {
            if (scope.containsKey(prefix)) {
                return scope.get(prefix);
            }
        }
        return prefix.equals("xml") ? XML_NS_URI : onRoot.get(prefix);
    }
}
