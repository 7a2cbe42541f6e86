package runtime;

import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlElementRefs;
import jakarta.xml.bind.annotation.XmlList;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** A complex type, as the annotations of its class and superclasses describe it. */
final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            if (type.isAnnotationPresent(XmlType.class)) {
                return type.isEnum() ? null : new Shape(type);
            }
            return type.getSuperclass() == null ? null : get(type.getSuperclass());
        }
    };

    final Class<?> type;
    final Map<String, Property> byName = new LinkedHashMap<>();
    final Map<QName, Property> attributes = new LinkedHashMap<>();
    final List<Property> children = new ArrayList<>();
    final List<Xsd.Exclusive> exclusions = new ArrayList<>();
    final List<Xsd.Requires> requirements = new ArrayList<>();
    final Set<QName> ignoredElements = new HashSet<>();
    final Set<QName> ignoredAttributes = new HashSet<>();
    /** The user's own. */
    final List<Function<Object, String>> checks = new ArrayList<>();
    /** Null where the bounds and rules of the fields say as much. */
    final Particle content;

    final Xsd.SoapArray soapArray;
    Property text;
    Property otherAttributes;
    /** The list that takes its text, if it has mixed content. */
    Property mixed;

    boolean unordered;

    private final Map<QName, Class<?>> childTypes = new HashMap<>();

    private Shape(Class<?> type) {
        this.type = type;
        soapArray = type.getAnnotation(Xsd.SoapArray.class);
        content = (Particle) Beans.constantOf(type, "XSD_CONTENT");
        addLevel(type);
        for (Xsd.Child child : type.getAnnotationsByType(Xsd.Child.class)) {
            childTypes.put(QName.valueOf(child.name()), child.type());
        }
    }

    /** That of a generated class, or of the one that a class extends; or null. */
    static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    static boolean isRecord(Object value) {
        return value != null && of(value.getClass()) != null;
    }

    /** What {@code xsi:type} calls a class, or null. */
    static QName nameOf(Class<?> type) {
        XmlType xmlType = type.getAnnotation(XmlType.class);
        return xmlType == null || xmlType.name().isEmpty() ? null : Registry.nameIn(type, xmlType.namespace(), xmlType.name());
    }

    boolean hasLooseOrder() {
        return unordered && children.stream().anyMatch(it -> it.repeats() || it.declarations().isEmpty());
    }

    /** The class that a child has here if it has no {@code xsi:type}. */
    Class<?> typeOfChild(Declaration child) {
        return childTypes.getOrDefault(child.name(), child.type());
    }

    @SuppressWarnings("unchecked")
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
        if (Beans.constantOf(level, "XSD_CHECKS") instanceof List<?> own) {
            checks.addAll((List<Function<Object, String>>) own);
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
            mixed = field.isAnnotationPresent(XmlMixed.class) ? property : mixed;
        }
    }

    private static Property describe(Field field, Xsd xsd) {
        Class<?> owner = field.getDeclaringClass();
        boolean repeats = field.getType() == List.class && !field.isAnnotationPresent(XmlList.class);
        XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
        if (attribute != null) {
            QName name = new QName(attribute.namespace().replace("##default", ""), attribute.name());
            return single(field, xsd, name, attribute.required(), false, false);
        }
        XmlElement element = field.getAnnotation(XmlElement.class);
        if (element != null) {
            QName name = Registry.nameIn(owner, element.namespace(), element.name());
            return single(field, xsd, name, element.required(), element.nillable(), repeats);
        }
        if (field.isAnnotationPresent(XmlValue.class)) {
            return single(field, xsd, new QName(""), true, false, false);
        }
        XmlElementRefs several = field.getAnnotation(XmlElementRefs.class);
        Map<QName, Declaration> declarations = new HashMap<>();
        XmlElementRef[] own = field.getAnnotationsByType(XmlElementRef.class);
        for (XmlElementRef reference : several != null ? several.value() : own) {
            QName name = new QName(reference.namespace(), reference.name());
            declarations.put(name, Registry.of(owner).element(owner, name));
        }
        return new Property(field, xsd, xsd.minOccurs(), repeats, declarations);
    }

    private static Property single(Field field, Xsd xsd, QName name, boolean required, boolean nillable, boolean repeats) {
        Type type = repeats ? Storage.itemOf(field.getGenericType()) : field.getGenericType();
        Declaration declaration = Declaration.of(name, Storage.of(type, field), xsd, nillable, null);
        return new Property(field, xsd, Math.max(xsd.minOccurs(), required ? 1 : 0), repeats, Map.of(name, declaration));
    }
}
