package runtime;

import jakarta.xml.bind.JAXBElement;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads and writes the documents of one schema. Nothing outside a document is ever opened. */
public final class Binding {
    /** Validating and writing recurse, so this keeps them within the stack. */
    static final int MAX_DEPTH = 256;

    final Map<QName, Declaration> roots = new HashMap<>();
    final Map<QName, Class<?>> types = new HashMap<>();

    private final boolean usesDefaultNamespace;
    private final Map<String, String> prefixes;

    /**
     * @param factories the {@code ObjectFactory} of each package
     * @param usesDefaultNamespace whether the root's namespace is written as the default one
     * @param prefixes the prefix of each namespace
     */
    public Binding(List<Class<?>> factories, boolean usesDefaultNamespace, Map<String, String> prefixes) {
        this.usesDefaultNamespace = usesDefaultNamespace;
        this.prefixes = prefixes;
        for (Class<?> factory : factories) {
            roots.putAll(Registry.of(factory).roots);
            types.putAll(Registry.of(factory).types);
        }
    }

    /** With {@code onUnknown}, what the schema lacks is passed over and reported there. */
    public JAXBElement<?> read(InputSource source, Consumer<? super Violation> onUnknown) throws IOException {
        Place place = new Place(onUnknown);
        DocumentReader reader = new DocumentReader(this, place);
        try {
            newParser().parse(source, reader);
            return reader.root;
        } catch (SAXParseException cause) {
            throw new XmlException(place.at("", cause.getLineNumber(), cause.getColumnNumber()), null, reasonOf(cause));
        } catch (SAXException | CharConversionException | UnsupportedEncodingException cause) {
            throw place.fault(null, reasonOf(cause));
        }
    }

    /** The namespaces are by their prefixes, and the prefix {@code ""} sets the default one. */
    public String write(JAXBElement<?> root, Map<String, String> namespaces) {
        String rootNamespace = usesDefaultNamespace ? root.getName().getNamespaceURI() : "";
        XmlText text = new XmlText(new Prefixes(namespaces, rootNamespace, prefixes));
        new DocumentWriter(roots, text).writeRoot(root);
        return text.toString();
    }

    /** The value of a root element, which must be of this class. */
    public static <T> T valueOf(JAXBElement<?> root, Class<T> type) {
        if (!type.isInstance(root.getValue()) || root.getDeclaredType() == Object.class && Shape.isRecord(root.getValue())) {
            throw new XmlException("", null, Message.UNEXPECTED_ELEMENT.with(root.getName()));
        }
        return type.cast(root.getValue());
    }

    /** An element as it is, or any other value in the one root element that has its class, or else its nearest base. */
    public JAXBElement<?> rootOf(Object value) {
        if (value instanceof JAXBElement<?> element) {
            return element;
        }
        List<Declaration> fitting = List.of();
        for (Class<?> step = value.getClass(); fitting.isEmpty() && step != Object.class; step = step.getSuperclass()) {
            Class<?> type = step;
            fitting = roots.values().stream().filter(root -> root.type() == type && !root.storage().isList()).toList();
        }
        if (fitting.size() != 1) {
            throw new XmlException("", null, Message.NO_ROOT.with(value.getClass().getSimpleName()));
        }
        return fitting.get(0).wrap(value);
    }

    static String reasonOf(Throwable fault) {
        return fault.getCause() != null ? reasonOf(fault.getCause()) : String.valueOf(fault.getMessage());
    }

    private static SAXParser newParser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory.newSAXParser();
        } catch (ParserConfigurationException cause) {
            throw new IllegalStateException(cause);
        }
    }
}
