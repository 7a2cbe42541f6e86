package runtime;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import javax.xml.namespace.QName;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Makes objects from the parser's events. The unmarshaller of Jakarta XML Binding would skip stray attributes and
 * text, let a second element overwrite the first, wrap a number that is too large, and turn an unknown constant into
 * null. This refuses all of those.
 */
final class DocumentReader extends DefaultHandler {
    private static final String XSI = W3C_XML_SCHEMA_INSTANCE_NS_URI;

    JAXBElement<?> root;

    private final Binding binding;
    private final Place place;
    private final ValueReader values;
    private final Untyped untyped = new Untyped();
    private final Deque<Frame> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private boolean hasContext;
    /** How many elements are open within one that is passed over, itself included. */
    private int skipped;

    DocumentReader(Binding binding, Place place) {
        this.binding = binding;
        this.place = place;
        values = new ValueReader(place);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        place.locator = locator;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        if (!hasContext) {
            place.prefixes.pushContext();
        }
        hasContext = true;
        place.prefixes.declarePrefix(prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        if (!hasContext) {
            place.prefixes.pushContext();
        }
        hasContext = false;
        if (open.size() + untyped.depth() + skipped >= Binding.MAX_DEPTH) {
            throw place.fault(null, Message.TOO_DEEP.with(Binding.MAX_DEPTH));
        }
        if (untyped.isOpen()) {
            untyped.start(uri, tag, attributes, place.prefixes);
            return;
        }
        Frame frame = new Frame();
        frame.name = new QName(uri, localName);
        if (open.isEmpty()) {
            frame.declaration = binding.roots.get(frame.name);
        } else if (skipped > 0 || !findField(open.peek(), frame)) {
            skipped++;
            return;
        }
        Class<?> declared = declaredTypeOf(frame, attributes);
        open.push(frame);
        place.path.addLast(localName);
        if (declared == Object.class) {
            untyped.start(uri, tag, attributes, place.prefixes);
        } else {
            settleType(frame, declared, typeNameIn(attributes));
            readAttributes(frame, attributes);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (skipped > 0) {
            return;
        }
        Frame frame = open.peek();
        if (untyped.isOpen()) {
            untyped.text(characters, start, length);
        } else if (!frame.nil && (frame.value != null || frame.shape.mixed != null)) {
            text.append(characters, start, length);
        } else {
            for (int index = start; index < start + length; index++) {
                if (!WhiteSpace.isSpace(characters[index])) {
                    throw place.fault(new String(characters, start, length).trim(), Message.UNEXPECTED_TEXT.with(""));
                }
            }
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        if (skipped > 0) {
            skipped--;
        } else if (!untyped.isOpen()) {
            close(finish(open.peek()));
        } else if (untyped.end()) {
            close(new ValueReader.Read(untyped.outermost(), null));
        }
        place.prefixes.popContext();
    }

    @Override
    public void skippedEntity(String name) {
        throw place.fault(null, Message.EXTERNAL_ENTITY.with(name));
    }

    /** False for a child to pass over. */
    private boolean findField(Frame parent, Frame child) {
        Shape shape = parent.shape;
        if (shape != null && shape.ignoredElements.contains(child.name)) {
            return false;
        }
        child.property = parent.takeChild(child.name);
        if (child.property == null) {
            String message = Message.UNEXPECTED_ELEMENT.with(child.name);
            // A known child in the wrong place is a fault in any version of the schema.
            if (shape != null && shape.children.stream().anyMatch(it -> it.declarations().containsKey(child.name))) {
                throw place.fault(null, message);
            }
            place.passOver("", null, message);
            return false;
        }
        addMixedText(parent);
        boolean isItem = shape.soapArray != null;
        child.declaration = isItem ? child.property.declaration() : child.property.declarations().get(child.name);
        return true;
    }

    private Class<?> declaredTypeOf(Frame frame, Attributes attributes) {
        if (frame.declaration != null) {
            return open.isEmpty() ? frame.declaration.type() : open.peek().shape.typeOfChild(frame.declaration);
        }
        Class<?> type = open.isEmpty() ? binding.types.get(typeNameIn(attributes)) : Object.class;
        if (type == null) {
            throw place.fault(null, Message.UNEXPECTED_ELEMENT.with(frame.name));
        }
        return type;
    }

    private QName typeNameIn(Attributes attributes) {
        String name = attributes.getValue(XSI, "type");
        return name == null ? null : QName.valueOf(place.expand(name.trim()));
    }

    private void settleType(Frame frame, Class<?> declared, QName typeName) {
        Class<?> named = binding.types.get(typeName);
        if (frame.declaration != null && frame.declaration.simple() != null) {
            frame.value = frame.declaration;
            frame.type = typeName;
            if (named != null && Shape.of(named).text != null) {
                frame.begin(named);
            }
            return;
        }
        Class<?> type = typeName == null || typeName.equals(Shape.nameOf(declared)) ? declared : named;
        if (type == null || !declared.isAssignableFrom(type)) {
            throw place.fault(null, Message.UNKNOWN_TYPE.with(typeName));
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            throw place.fault(null, Message.ABSTRACT.with(type.getSimpleName()));
        }
        frame.begin(type);
        frame.value = frame.shape.text == null ? null : frame.shape.text.declaration();
        // A new object has its fixed attributes, but the document must have them itself.
        frame.shape.attributes.values().forEach(attribute -> attribute.set(frame.record, null));
    }

    private void readAttributes(Frame frame, Attributes attributes) {
        for (int index = 0; index < attributes.getLength(); index++) {
            String tag = attributes.getQName(index);
            String prefix = tag.substring(0, Math.max(tag.indexOf(':'), 0));
            QName name = new QName(attributes.getURI(index), attributes.getLocalName(index), prefix);
            boolean isInstance = name.getNamespaceURI().equals(XSI);
            if (isInstance && name.getLocalPart().equals("nil")) {
                readNil(frame, attributes.getValue(index));
            } else if (!isInstance || !name.getLocalPart().matches("type|schemaLocation|noNamespaceSchemaLocation")) {
                readAttribute(frame, name, attributes.getValue(index));
            }
        }
    }

    private void readNil(Frame frame, String value) {
        if (!(Primitive.BOOLEAN.parse(value.trim()) instanceof Boolean nil)) {
            throw place.fault(value, Message.TYPE.with("boolean"));
        }
        if (frame.declaration != null && !frame.declaration.nillable()) {
            throw place.fault(null, Message.NIL.with(""));
        }
        frame.nil = nil;
    }

    private void readAttribute(Frame frame, QName name, String value) {
        Shape shape = frame.shape;
        boolean isImplied = shape != null && shape.soapArray != null && name.getLocalPart().matches("arrayType|id");
        if (isImplied || (shape != null && shape.ignoredAttributes.contains(name))) {
            return;
        }
        Property property = shape == null ? null : shape.attributes.get(name);
        Property others = shape == null ? null : shape.otherAttributes;
        if (property != null) {
            ValueReader.Read read = values.attribute(property.declaration(), value);
            property.add(frame.record, read.value()).keep(read.original());
        } else if (others != null && (!place.isTolerant() || others.wildcardAdmits(name.getNamespaceURI()))) {
            others.attributesIn(frame.record).put(name, value);
            Map<String, String> namespaces = place.namespacesIn(value);
            namespaces.remove("");
            Original original = namespaces.isEmpty() ? null : new Original(value, value, namespaces, null, null);
            new Original.Slot(frame.record, others.name(), name).keep(original);
        } else {
            place.passOver("", value, Message.UNEXPECTED_ATTRIBUTE.with(name));
        }
    }

    private ValueReader.Read finish(Frame frame) {
        String preset = frame.declaration == null ? null : frame.declaration.preset();
        if (frame.value != null && frame.value == frame.declaration) {
            Original ofNil = frame.type == null ? null : new Original("", "", Map.of(), frame.type, frame.record);
            return frame.nil
                    ? new ValueReader.Read(null, ofNil)
                    : values.content(frame.value, takeText(), preset, frame.type, frame.record);
        }
        if (frame.value != null && !frame.nil) {
            ValueReader.Read read = values.content(frame.value, takeText(), preset, null, null);
            frame.shape.text.add(frame.record, read.value()).keep(read.original());
        }
        addMixedText(frame);
        if (frame.order != null) {
            ChildOrder.keep(frame.record, frame.order);
        }
        Property missing = frame.missingNillable();
        if (missing != null) {
            throw place.fault(null, Message.ANY_OF.with(missing.declaration().name()));
        }
        return new ValueReader.Read(frame.record, null);
    }

    private void close(ValueReader.Read read) {
        Frame frame = open.pop();
        place.path.removeLast();
        Declaration declaration = frame.declaration;
        if (frame.property != null && (declaration == null || declaration.creator() == null)) {
            frame.property.add(open.peek().record, frame.nil ? null : read.value()).keep(read.original());
            return;
        }
        JAXBElement<?> element =
                declaration == null ? new JAXBElement<>(frame.name, Object.class, read.value()) : declaration.wrap(read.value());
        element.setNil(frame.nil);
        Original.Slot.of(element).keep(read.original());
        if (open.isEmpty()) {
            root = element;
        } else {
            frame.property.add(open.peek().record, element);
        }
    }

    private void addMixedText(Frame frame) {
        if (!text.isEmpty()) {
            frame.shape.mixed.add(frame.record, takeText());
        }
    }

    private String takeText() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }
}
