package runtime;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import model.ObjectFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Drives Jakarta XML Binding. Nothing outside the document is ever opened. */
public final class Documents {
    private static final JAXBContext CONTEXT = newContext();

    private Documents() {}

    public static JAXBElement<?> read(InputSource source) throws IOException {
        Screen screen = new Screen();
        try {
            Unmarshaller unmarshaller = CONTEXT.createUnmarshaller();
            // It tries to parse the empty text of a nil element that has attributes.
            unmarshaller.setEventHandler(event -> screen.isInNil());
            UnmarshallerHandler handler = unmarshaller.getUnmarshallerHandler();
            screen.setParent(newParser());
            screen.setContentHandler(handler);
            screen.parse(source);
            return (JAXBElement<?>) screen.repairs.mend(handler.getResult());
        } catch (SAXParseException cause) {
            String place = screen.placeOf("", cause.getLineNumber(), cause.getColumnNumber());
            throw new XmlException(place, null, reasonOf(cause));
        } catch (SAXException | JAXBException | CharConversionException | UnsupportedEncodingException cause) {
            throw screen.fault(null, reasonOf(cause));
        }
    }

    public static String write(JAXBElement<?> root) {
        XmlText text = new XmlText();
        try {
            CONTEXT.createMarshaller().marshal(root, text);
        } catch (JAXBException cause) {
            throw new XmlException("", null, reasonOf(cause));
        }
        return text.toString();
    }

    /** The value of a root element, which must be of this class. */
    public static <T> T valueOf(JAXBElement<?> root, Class<T> type) {
        if (!type.isInstance(root.getValue())) {
            throw new XmlException("", null, Message.UNEXPECTED_ELEMENT.with(root.getName()));
        }
        return type.cast(root.getValue());
    }

    /** An element as it is, or any other value in the one root element that has its class. */
    public static JAXBElement<?> rootOf(Object value) {
        if (value instanceof JAXBElement<?> element) {
            return element;
        }
        List<Declaration> roots = Registry.roots().stream().filter(root -> root.type() == value.getClass()).toList();
        if (roots.size() != 1) {
            throw new XmlException("", null, Message.NO_ROOT.with(value.getClass().getSimpleName()));
        }
        return wrap(roots.get(0), value.getClass(), value);
    }

    private static <T> JAXBElement<T> wrap(Declaration root, Class<T> type, Object value) {
        return new JAXBElement<>(root.name(), type, type.cast(value));
    }

    private static String reasonOf(Throwable fault) {
        return fault.getCause() != null ? reasonOf(fault.getCause()) : String.valueOf(fault.getMessage());
    }

    private static XMLReader newParser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            return factory.newSAXParser().getXMLReader();
        } catch (ParserConfigurationException cause) {
            throw new IllegalStateException(cause);
        }
    }

    private static JAXBContext newContext() {
        try {
            return JAXBContext.newInstance(ObjectFactory.class);
        } catch (JAXBException cause) {
            throw new IllegalStateException(cause.toString(), cause);
        }
    }
}
