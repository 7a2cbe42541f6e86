package runtime;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.namespace.QName;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.NamespaceSupport;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands between the parser and the unmarshaller. Left alone, that would skip stray attributes and text, let a
 * second element overwrite the first, wrap a number that is too large, and turn an unknown constant into null.
 * This refuses all of those, and normalises white space.
 */
final class Screen extends XMLFilterImpl {
    /** Validating and writing recurse, so this keeps them within the stack. */
    static final int MAX_DEPTH = 256;

    private static final String XSI = W3C_XML_SCHEMA_INSTANCE_NS_URI;

    /** An open element. */
    private static final class Frame {
        QName name;
        Declaration declaration;
        /** Null for an element of a simple type. */
        Shape shape;
        /** Null unless its content is a value. */
        Declaration value;

        boolean nil;
        /** The field that took the last child, and how many each has taken. */
        int cursor;

        int[] counts;
    }

    private final Untyped untyped = new Untyped();
    private final Deque<Frame> open = new ArrayDeque<>();
    private final NamespaceSupport prefixes = new NamespaceSupport();
    private final StringBuilder text = new StringBuilder();
    private boolean hasContext;
    /** How many elements are open within one that is ignored, itself included. */
    private int skipped;

    private Locator locator;

    final Repairs repairs = new Repairs(untyped);

    boolean isInNil() {
        return !open.isEmpty() && open.peek().nil;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
        super.setDocumentLocator(locator);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        if (!hasContext) {
            prefixes.pushContext();
        }
        hasContext = true;
        prefixes.declarePrefix(prefix, uri);
        if (!untyped.isOpen()) {
            super.startPrefixMapping(prefix, uri);
        }
    }

    @Override
    public void endPrefixMapping(String prefix) throws SAXException {
        if (!untyped.isOpen()) {
            super.endPrefixMapping(prefix);
        }
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) throws SAXException {
        if (!hasContext) {
            prefixes.pushContext();
        }
        hasContext = false;
        if (open.size() + untyped.depth() + skipped >= MAX_DEPTH) {
            throw fault(null, Message.TOO_DEEP.with(MAX_DEPTH));
        }
        if (untyped.isOpen()) {
            untyped.start(uri, tag, attributes, prefixes);
            return;
        }
        QName name = new QName(uri, localName);
        Shape parent = open.isEmpty() ? null : open.peek().shape;
        if (skipped > 0 || (parent != null && parent.ignoredElements.contains(name))) {
            skipped++;
            return;
        }
        Frame frame = new Frame();
        frame.declaration = open.isEmpty() ? root(name) : child(open.peek(), name);
        frame.name = frame.declaration == null ? Untyped.WILDCARD : frame.declaration.name();
        open.push(frame);
        boolean isUntyped = frame.declaration == null || frame.declaration.isUntyped();
        Attributes passed = isUntyped ? untyped.begin(uri, tag, attributes, prefixes) : enter(frame, attributes);
        super.startElement(frame.name.getNamespaceURI(), frame.name.getLocalPart(), frame.name.getLocalPart(), passed);
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        if (skipped > 0) {
            return;
        }
        Frame frame = open.peek();
        if (untyped.isOpen()) {
            untyped.text(characters, start, length);
        } else if (frame.value != null && !frame.nil) {
            text.append(characters, start, length);
        } else if (!frame.nil && frame.shape.mixed) {
            super.characters(characters, start, length);
        } else {
            for (int index = start; index < start + length; index++) {
                if (!WhiteSpace.isSpace(characters[index])) {
                    throw fault(new String(characters, start, length).trim(), Message.UNEXPECTED_TEXT.with(""));
                }
            }
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) throws SAXException {
        if (skipped > 0 || (untyped.isOpen() && !untyped.end())) {
            skipped = Math.max(skipped - 1, 0);
            prefixes.popContext();
            return;
        }
        Frame frame = open.peek();
        boolean hasPresetName = false;
        if (frame.value != null && !frame.nil) {
            String preset = text.isEmpty() ? frame.declaration.preset() : null;
            String value = preset != null ? preset : screen(frame.value, text.toString());
            hasPresetName = preset != null && frame.value.type() == QName.class;
            if (hasPresetName) {
                // The document need not have a prefix for the namespace of a default.
                super.startPrefixMapping("", QName.valueOf(preset).getNamespaceURI());
                value = QName.valueOf(preset).getLocalPart();
            }
            super.characters(value.toCharArray(), 0, value.length());
            text.setLength(0);
        }
        super.endElement(frame.name.getNamespaceURI(), frame.name.getLocalPart(), frame.name.getLocalPart());
        if (hasPresetName) {
            super.endPrefixMapping("");
        }
        open.pop();
        prefixes.popContext();
    }

    @Override
    public void skippedEntity(String name) {
        throw fault(null, Message.EXTERNAL_ENTITY.with(name));
    }

    private Declaration root(QName name) {
        Declaration declaration = Registry.root(name);
        if (declaration == null) {
            throw fault(null, Message.UNEXPECTED_ELEMENT.with(name));
        }
        return declaration;
    }

    /** Null for what a wildcard matches. */
    private Declaration child(Frame parent, QName name) {
        Shape shape = parent.shape;
        List<Property> children = shape == null || parent.nil ? List.of() : shape.children;
        if (!children.isEmpty() && shape.soapArray) {
            return children.get(0).declaration();
        }
        int place = fieldFor(parent, children, name);
        if (place < 0) {
            throw fault(null, Message.UNEXPECTED_ELEMENT.with(name));
        }
        parent.cursor = place;
        parent.counts[place]++;
        return children.get(place).declarations().get(name);
    }

    /**
     * The next field that has this name and room for it; failing that, or if it still needs one, a wildcard. The last
     * resort is a list that is full, which validation reports.
     */
    private static int fieldFor(Frame parent, List<Property> children, QName name) {
        int wildcard = -1;
        int full = -1;
        int first = children.isEmpty() || parent.shape.unordered ? 0 : parent.cursor;
        for (int index = first; index < children.size(); index++) {
            Property child = children.get(index);
            if (parent.counts[index] > 0 && !child.repeats()) {
                continue;
            }
            if (child.declarations().containsKey(name)) {
                if (parent.counts[index] < child.xsd().maxOccurs()) {
                    return index;
                }
                full = index;
            } else if (child.wildcardAdmits(name.getNamespaceURI())) {
                if (parent.counts[index] < child.minOccurs()) {
                    return index;
                }
                wildcard = index;
            }
        }
        return wildcard >= 0 ? wildcard : full;
    }

    /** Settles the element's type, and gives the attributes to pass on. */
    private Attributes enter(Frame frame, Attributes attributes) {
        AttributesImpl passed = new AttributesImpl();
        frame.value = frame.declaration;
        if (frame.declaration.simple() == null) {
            frame.shape = shapeOf(frame.declaration.type(), attributes.getValue(XSI, "type"));
            frame.value = frame.shape.text == null ? null : frame.shape.text.declaration();
            frame.counts = new int[frame.shape.children.size()];
        }
        for (int index = 0; index < attributes.getLength(); index++) {
            QName name = new QName(attributes.getURI(index), attributes.getLocalName(index));
            String value = name.getNamespaceURI().equals(XSI)
                    ? instanceAttribute(frame, name, attributes.getValue(index))
                    : attribute(frame.shape, name, attributes.getValue(index));
            if (value != null) {
                String tag = attributes.getQName(index);
                passed.addAttribute(name.getNamespaceURI(), name.getLocalPart(), tag, "CDATA", value);
            }
        }
        return passed;
    }

    private Shape shapeOf(Class<?> declared, String typeName) {
        Class<?> type = typeName == null ? declared : Shape.find(declared, QName.valueOf(expand(typeName.trim())));
        if (type == null) {
            throw fault(null, Message.UNKNOWN_TYPE.with(typeName));
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            throw fault(null, Message.ABSTRACT.with(type.getSimpleName()));
        }
        return Shape.of(type);
    }

    private String instanceAttribute(Frame frame, QName name, String value) {
        switch (name.getLocalPart()) {
            case "nil":
                if (!(Primitive.BOOLEAN.parse(value.trim()) instanceof Boolean nil)) {
                    throw fault(value, Message.TYPE.with("boolean"));
                }
                if (!frame.declaration.nillable()) {
                    throw fault(null, Message.NIL.with(""));
                }
                frame.nil = nil;
                repairs.hasNil |= nil;
                return nil ? "true" : null;
            case "type":
                return frame.shape == null || frame.shape.type == frame.declaration.type() ? null : value.trim();
            case "schemaLocation", "noNamespaceSchemaLocation":
                return null;
            default:
                throw fault(value, Message.UNEXPECTED_ATTRIBUTE.with(name));
        }
    }

    private String attribute(Shape shape, QName name, String value) {
        boolean isImplied = shape != null && shape.soapArray && name.getLocalPart().matches("arrayType|id");
        if (isImplied || (shape != null && shape.ignoredAttributes.contains(name))) {
            return null;
        }
        Property property = shape == null ? null : shape.attributes.get(name);
        if (property == null && (shape == null || shape.otherAttributes == null)) {
            throw fault(value, Message.UNEXPECTED_ATTRIBUTE.with(name));
        }
        return property == null ? value : screen(property.declaration(), value);
    }

    /** The normalised text, if a field can hold its value. Facets are left to validation, but for an enum. */
    private String screen(Declaration declaration, String raw) {
        SimpleType type = declaration.simple();
        String normal = type.normalize(raw);
        String fault = type.read(type.mapNames(normal, this::expand), declaration.type().isEnum()).fault();
        if (fault != null) {
            String name = declaration.name().getLocalPart();
            throw fault(declaration == open.peek().value ? "" : "/@" + name, raw, fault);
        }
        return normal;
    }

    private String expand(String prefixed) {
        int colon = prefixed.indexOf(':');
        String uri = prefixes.getURI(colon < 0 ? "" : prefixed.substring(0, colon));
        boolean isMalformed = colon == 0 || colon != prefixed.lastIndexOf(':') || prefixed.contains("{");
        if (isMalformed || (uri == null && colon > 0)) {
            throw fault(prefixed, Message.TYPE.with("QName"));
        }
        return new QName(uri, prefixed.substring(colon + 1)).toString();
    }

    XmlException fault(Object value, String message) {
        return fault("", value, message);
    }

    private XmlException fault(String lastStep, Object value, String message) {
        String place = locator == null ? "" : placeOf(lastStep, locator.getLineNumber(), locator.getColumnNumber());
        return new XmlException(place, value, message);
    }

    /** Such as {@code /order/@state [1:84]}. */
    String placeOf(String lastStep, int line, int column) {
        StringBuilder path = new StringBuilder();
        open.descendingIterator().forEachRemaining(frame -> path.append('/').append(frame.name.getLocalPart()));
        return (path + lastStep + " [" + line + ":" + column + "]").trim();
    }
}
