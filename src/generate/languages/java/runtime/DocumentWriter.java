package runtime;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import jakarta.xml.bind.JAXBElement;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Writes objects as XML. */
final class DocumentWriter {
    private static final QName TYPE = new QName(W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    private static final QName NIL = new QName(W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
    private static final QName ARRAY_TYPE = new QName("http://schemas.xmlsoap.org/soap/encoding/", "arrayType", "soapenc");
    private static final SimpleType NAME = SimpleType.atomic("QName", Primitive.Q_NAME);
    /** What a value of {@code xs:anyType} is written as. */
    private static final Map<Class<?>, String> BUILT_INS = Map.of(
            String.class, "string", Boolean.class, "boolean", Byte.class, "byte", Short.class, "short",
            Integer.class, "int", Long.class, "long", Float.class, "float", Double.class, "double",
            BigInteger.class, "integer", BigDecimal.class, "decimal");

    /** A text that may hold qualified names: each as {@code {namespace}name} if there is a type, else with a prefix. */
    private record Value(String text, SimpleType type, Map<String, String> namespaces) {
        static Value plain(String text) {
            return new Value(text, null, Map.of());
        }

        static Value name(Object name) {
            return new Value(name.toString(), NAME, Map.of());
        }

        String mapNames(UnaryOperator<String> change) {
            return type == null ? text : type.mapNames(text, change);
        }
    }

    private final Map<QName, Declaration> roots;
    private final XmlText out;
    private final Prefixes prefixes;

    DocumentWriter(Map<QName, Declaration> roots, XmlText out) {
        this.roots = roots;
        this.out = out;
        prefixes = out.prefixes;
    }

    void writeRoot(JAXBElement<?> root) {
        writeWrapped(null, roots.get(root.getName()), root);
    }

    private void writeWrapped(Shape parent, Declaration declaration, JAXBElement<?> element) {
        writeElement(parent, declaration, element.getName(), element.getValue(), element.isNil(), Original.Slot.of(element));
    }

    /** Without a declaration, it is written as one of {@code xs:anyType}. */
    private void writeElement(Shape parent, Declaration declaration, QName name, Object value, boolean nil, Original.Slot slot) {
        Map<QName, Value> attributes = new LinkedHashMap<>();
        if (nil) {
            attributes.put(NIL, Value.plain("true"));
        }
        if (declaration != null && declaration.simple() != null) {
            Original original = slot.originalOf(declaration.storage().print(nil ? null : value));
            if (original.type() != null) {
                attributes.put(TYPE, Value.name(original.type()));
            }
            if (original.extension() != null) {
                addAttributes(attributes, original.extension());
            }
            start(name, attributes, nil ? Value.plain("") : valueOf(declaration, original));
        } else if (value instanceof Element element) {
            writeDom(name, element, true);
            return;
        } else if (Shape.isRecord(value)) {
            Class<?> declared = declaration == null ? null : parent == null ? declaration.type() : parent.typeOfChild(declaration);
            writeRecord(name, attributes, value, declared, nil);
        } else {
            start(name, attributes, value == null ? Value.plain("") : untypedValue(value, attributes));
        }
        out.end();
    }

    private void writeRecord(QName name, Map<QName, Value> attributes, Object record, Class<?> declared, boolean nil) {
        Shape shape = Shape.of(record.getClass());
        if (shape.type != declared) {
            if (Shape.nameOf(shape.type) == null) {
                throw new XmlException(name.getLocalPart(), null, Message.UNKNOWN_TYPE.with(shape.type.getSimpleName()));
            }
            attributes.put(TYPE, Value.name(Shape.nameOf(shape.type)));
        }
        addAttributes(attributes, record);
        boolean hasText = shape.text != null && shape.text.get(record) != null;
        start(name, attributes, hasText ? valueIn(shape.text, record) : Value.plain(""));
        List<List<?>> items = new ArrayList<>();
        shape.children.forEach(it -> items.add(nil && it.get(record) == null ? List.of() : it.itemsIn(record)));
        int[] written = new int[items.size()];
        for (int field : ChildOrder.of(record, shape, items)) {
            Property property = shape.children.get(field);
            int index = written[field]++;
            writeChild(shape, property, items.get(field).get(index), property.slotIn(record, index));
        }
    }

    private void writeChild(Shape parent, Property property, Object child, Original.Slot slot) {
        if (child == null && !property.isNilWhenNull()) {
            return;
        }
        if (property.isPlainElement()) {
            writeElement(parent, property.declaration(), property.declaration().name(), child, child == null, slot);
        } else if (child instanceof JAXBElement<?> element) {
            writeWrapped(parent, property.declarations().getOrDefault(element.getName(), roots.get(element.getName())), element);
        } else if (child instanceof Element element) {
            writeDom(Dom.nameOf(element), element, true);
        } else if (child instanceof String text && property == parent.mixed) {
            out.text(text);
        } else {
            throw new XmlException(property.name(), child, Message.UNKNOWN_TYPE.with(child.getClass().getName()));
        }
    }

    private void addAttributes(Map<QName, Value> attributes, Object record) {
        Shape shape = Shape.of(record.getClass());
        shape.attributes.forEach((name, property) -> {
            Declaration declaration = property.declaration();
            if (property.get(record) != null) {
                attributes.put(name, valueIn(property, record));
            } else if (property.minOccurs() > 0 && declaration.fixed() != null) {
                attributes.put(name, new Value(declaration.fixed(), declaration.simple(), Map.of()));
            }
        });
        if (shape.otherAttributes != null) {
            shape.otherAttributes.attributesIn(record).forEach((name, text) -> {
                Original original = new Original.Slot(record, shape.otherAttributes.name(), name).originalOf(text);
                attributes.putIfAbsent(name, new Value(text, null, original.namespaces()));
            });
        }
        if (shape.soapArray != null && !attributes.containsKey(NIL)) {
            int count = shape.children.get(0).itemsIn(record).size();
            attributes.put(ARRAY_TYPE, Value.name(shape.soapArray.itemType() + "[" + count + "]"));
        }
    }

    private static Value valueIn(Property property, Object record) {
        Object value = property.get(record);
        Declaration declaration = property.declaration();
        return valueOf(declaration, property.slotIn(record, 0).originalOf(declaration.storage().print(value)));
    }

    private static Value valueOf(Declaration declaration, Original original) {
        Storage storage = declaration.storage();
        boolean isAsRead = !original.text().equals(original.printed()) || !original.namespaces().isEmpty();
        // These are the values that a field can hold although they have no text.
        if (!isAsRead && (storage.isEnum() || storage.type() == XMLGregorianCalendar.class)) {
            String fault = storage.isEnum()
                    ? storage.simple().checkMembership(original.text())
                    : storage.simple().read(original.text(), false).fault();
            if (fault != null) {
                throw new XmlException(declaration.name().getLocalPart(), original.text(), fault);
            }
        }
        return new Value(original.text(), isAsRead || storage.type() != QName.class ? null : storage.simple(), original.namespaces());
    }

    private static Value untypedValue(Object value, Map<QName, Value> attributes) {
        String type = value instanceof XMLGregorianCalendar calendar ? calendar.getXMLSchemaType().getLocalPart()
                : value instanceof Duration ? "duration"
                : value instanceof byte[] ? "base64Binary"
                : value instanceof QName ? "QName"
                : BUILT_INS.get(value.getClass());
        if (type == null) {
            throw new XmlException("", value, Message.UNKNOWN_TYPE.with(value.getClass().getName()));
        }
        attributes.put(TYPE, Value.name(new QName(W3C_XML_SCHEMA_NS_URI, type)));
        if (value instanceof QName) {
            return Value.name(value);
        }
        return Value.plain(value instanceof XMLGregorianCalendar ? value.toString() : Primitive.BASE64_BINARY.print(value));
    }

    /** Names that leave no choice of prefix come first: those in texts, and those in no namespace. */
    private void start(QName name, Map<QName, Value> attributes, Value content) {
        out.prepare();
        if (name.getNamespaceURI().isEmpty()) {
            prefixes.bind("", "");
        }
        reservePrefixes(content);
        attributes.values().forEach(this::reservePrefixes);
        String tag = prefixes.spell(name);
        Map<String, String> spelt = new LinkedHashMap<>();
        attributes.forEach((attribute, value) -> spelt.put(prefixes.spellAttribute(attribute), spell(value)));
        String text = spell(content);
        out.start(tag, spelt);
        out.text(text);
    }

    private void reservePrefixes(Value value) {
        value.namespaces().forEach(prefixes::bind);
        value.mapNames(word -> word.startsWith("{") ? word : prefixes.spell(new QName(word)));
    }

    private String spell(Value value) {
        return value.mapNames(word -> prefixes.spell(QName.valueOf(word)));
    }

    /** It keeps its own prefixes, since its texts may use them. */
    private void writeDom(QName name, Element element, boolean isOutermost) {
        out.prepare();
        if (name.getNamespaceURI().isEmpty()) {
            prefixes.bind("", "");
        }
        Map<QName, String> attributes = new LinkedHashMap<>();
        for (Node attribute : Dom.attributesOf(element)) {
            String tag = attribute.getNodeName();
            if (tag.equals("xmlns") || tag.startsWith("xmlns:")) {
                prefixes.bind(tag.replaceFirst("xmlns:?", ""), attribute.getNodeValue());
            } else {
                attributes.put(Dom.nameOf(attribute), attribute.getNodeValue());
            }
        }
        QName own = Dom.nameOf(element);
        boolean keepsTag = own.equals(name) && prefixes.bind(own.getPrefix(), own.getNamespaceURI());
        if (isOutermost && keepsTag) {
            prefixes.bind("", "");
        }
        String tag = keepsTag ? element.getTagName() : prefixes.spell(name);
        Map<String, String> spelt = new LinkedHashMap<>();
        attributes.forEach((attribute, value) -> {
            String prefix = attribute.getPrefix();
            boolean keepsPrefix = !prefix.isEmpty() && prefixes.bind(prefix, attribute.getNamespaceURI());
            spelt.put(keepsPrefix ? prefix + ":" + attribute.getLocalPart() : prefixes.spellAttribute(attribute), value);
        });
        out.start(tag, spelt);
        for (Node child : Dom.childrenOf(element)) {
            if (child instanceof Text text) {
                out.text(text.getData());
            } else {
                writeDom(Dom.nameOf(child), (Element) child, false);
            }
        }
        out.end();
    }
}
