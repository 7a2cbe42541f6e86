package runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.xml.sax.Locator;
import org.xml.sax.helpers.NamespaceSupport;

/** Where a reader is in its document: the open elements, and the prefixes in scope. Faults are reported from here. */
final class Place {
    final Deque<String> path = new ArrayDeque<>();
    final NamespaceSupport prefixes = new NamespaceSupport();
    Locator locator;

    /** Null unless the reader is tolerant. */
    private final Consumer<? super Violation> onUnknown;

    Place(Consumer<? super Violation> onUnknown) {
        this.onUnknown = onUnknown;
    }

    boolean isTolerant() {
        return onUnknown != null;
    }

    /** Reports what a newer schema may have added. It throws unless the reader is tolerant. */
    void passOver(String lastStep, Object value, String message) {
        XmlException fault = fault(lastStep, value, message);
        if (onUnknown == null) {
            throw fault;
        }
        onUnknown.accept(fault.violations().get(0));
    }

    /** From {@code prefix:name} to {@code {namespace}name}. */
    String expand(String prefixed) {
        int colon = prefixed.indexOf(':');
        String uri = prefixes.getURI(colon < 0 ? "" : prefixed.substring(0, colon));
        boolean isMalformed = colon == 0 || colon != prefixed.lastIndexOf(':') || prefixed.contains("{");
        if (isMalformed || (uri == null && colon > 0)) {
            throw fault(prefixed, Message.TYPE.with("QName"));
        }
        return new QName(uri, prefixed.substring(colon + 1)).toString();
    }

    /** The namespaces that a text would need if its words were qualified names, by their prefixes. */
    Map<String, String> namespacesIn(String text) {
        Map<String, String> used = new HashMap<>();
        for (String word : WhiteSpace.words(WhiteSpace.COLLAPSE.apply(text))) {
            String prefix = word.substring(0, Math.max(word.indexOf(':'), 0));
            String uri = prefixes.getURI(prefix);
            if (uri != null || prefix.isEmpty()) {
                used.put(prefix, uri == null ? "" : uri);
            }
        }
        return used;
    }

    XmlException fault(Object value, String message) {
        return fault("", value, message);
    }

    XmlException fault(String lastStep, Object value, String message) {
        String place = locator == null ? "" : at(lastStep, locator.getLineNumber(), locator.getColumnNumber());
        return new XmlException(place, value, message);
    }

    /** Such as {@code /order/@state [1:84]}. */
    String at(String lastStep, int line, int column) {
        StringBuilder text = new StringBuilder();
        path.forEach(name -> text.append('/').append(name));
        return (text + lastStep + " [" + line + ":" + column + "]").trim();
    }
}
