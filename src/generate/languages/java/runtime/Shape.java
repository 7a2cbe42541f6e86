package runtime;

import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlElementRefs;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** A complex type, as the annotations of its class and superclasses describe it. */
final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    final Class<?> type;
    final Map<String, Property> byName = new HashMap<>();
    final Map<QName, Property> attributes = new LinkedHashMap<>();
    final List<Property> children = new ArrayList<>();
    final List<Xsd.Exclusive> exclusions = new ArrayList<>();
    final List<Xsd.Requires> requirements = new ArrayList<>();
    final Set<QName> ignoredElements = new HashSet<>();
    final Set<QName> ignoredAttributes = new HashSet<>();
    final boolean soapArray;
    Property text;
    Property otherAttributes;
    boolean mixed;
    boolean unordered;

    private Shape(Class<?> type) {
        this.type = type;
        soapArray = type.isAnnotationPresent(Xsd.SoapArray.class);
        addLevel(type);
    }

    static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    static boolean isRecord(Object value) {
        return value != null && !(value instanceof Enum) && value.getClass().isAnnotationPresent(XmlType.class);
    }

    /** The class that an {@code xsi:type} names, among a class and those derived from it; or null. */
    static Class<?> find(Class<?> type, QName typeName) {
        XmlSeeAlso derived = type.getDeclaredAnnotation(XmlSeeAlso.class);
        return Stream.concat(Stream.of(type), derived == null ? Stream.empty() : Stream.<Class<?>>of(derived.value()))
                .filter(candidate -> nameOf(candidate).equals(typeName))
                .findFirst()
                .orElse(null);
    }

    private static QName nameOf(Class<?> type) {
        XmlType xmlType = type.getAnnotation(XmlType.class);
        return Registry.nameOf(xmlType.namespace(), xmlType.name());
    }

    private void addLevel(Class<?> level) {
        if (level.getSuperclass() != null) {
            addLevel(level.getSuperclass());
        }
        XmlType xmlType = level.getAnnotation(XmlType.class);
        if (xmlType == null) {
            return;
        }
        List<String> order = List.of(xmlType.propOrder());
        unordered |= order.isEmpty();
        Arrays.stream(level.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                .sorted(Comparator.comparingInt(field -> order.indexOf(field.getName())))
                .forEach(field -> add(field, Registry.xsdOf(field)));
        for (Xsd.Narrows narrowing : level.getAnnotationsByType(Xsd.Narrows.class)) {
            add(byName.get(narrowing.field()).field(), narrowing.to());
        }
        for (Xsd.Ignores ignored : level.getAnnotationsByType(Xsd.Ignores.class)) {
            Stream.of(ignored.elements()).map(QName::valueOf).forEach(ignoredElements::add);
            Stream.of(ignored.attributes()).map(QName::valueOf).forEach(ignoredAttributes::add);
        }
        exclusions.addAll(List.of(level.getAnnotationsByType(Xsd.Exclusive.class)));
        requirements.addAll(List.of(level.getAnnotationsByType(Xsd.Requires.class)));
    }

    /** Takes the place of what was said of the field before. */
    private void add(Field field, Xsd xsd) {
        field.setAccessible(true);
        Property property = describe(field, xsd);
        Property replaced = byName.put(field.getName(), property);
        if (field.isAnnotationPresent(XmlAttribute.class)) {
            attributes.put(property.declaration().name(), property);
        } else if (field.isAnnotationPresent(XmlValue.class)) {
            text = property;
        } else if (field.isAnnotationPresent(XmlAnyAttribute.class)) {
            otherAttributes = property;
        } else if (replaced != null) {
            children.set(children.indexOf(replaced), property);
        } else {
            children.add(property);
            mixed |= field.isAnnotationPresent(XmlMixed.class);
        }
    }

    private static Property describe(Field field, Xsd xsd) {
        XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
        if (attribute != null) {
            QName name = new QName(attribute.namespace().replace("##default", ""), attribute.name());
            return single(field, xsd, name, attribute.required(), false, Declaration.NO_PRESET);
        }
        XmlElement element = field.getAnnotation(XmlElement.class);
        if (element != null) {
            QName name = Registry.nameOf(element.namespace(), element.name());
            return single(field, xsd, name, element.required(), element.nillable(), element.defaultValue());
        }
        if (field.isAnnotationPresent(XmlValue.class)) {
            return single(field, xsd, new QName(""), true, false, Declaration.NO_PRESET);
        }
        XmlElementRefs several = field.getAnnotation(XmlElementRefs.class);
        Map<QName, Declaration> declarations = new HashMap<>();
        XmlElementRef[] own = field.getAnnotationsByType(XmlElementRef.class);
        for (XmlElementRef reference : several != null ? several.value() : own) {
            QName name = new QName(reference.namespace(), reference.name());
            declarations.put(name, Registry.element(field.getDeclaringClass(), name));
        }
        return new Property(field, xsd, xsd.minOccurs(), declarations);
    }

    private static Property single(
            Field field, Xsd xsd, QName name, boolean required, boolean nillable, String preset) {
        Declaration declaration = Declaration.of(name, field.getGenericType(), xsd, nillable, preset);
        return new Property(field, xsd, Math.max(xsd.minOccurs(), required ? 1 : 0), Map.of(name, declaration));
    }
}
