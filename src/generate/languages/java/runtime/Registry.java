package runtime;

import jakarta.xml.bind.annotation.XmlElementDecl;
import jakarta.xml.bind.annotation.XmlSchema;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import model.ObjectFactory;

/** The elements that the {@code ObjectFactory} declares. */
@Xsd
final class Registry {
    private static final Xsd NOTHING_SAID = Registry.class.getAnnotation(Xsd.class);
    private static final String NAMESPACE = ObjectFactory.class.getPackage().getAnnotation(XmlSchema.class).namespace();
    private static final Map<Class<?>, Map<QName, Declaration>> BY_SCOPE = new HashMap<>();

    static {
        BY_SCOPE.put(XmlElementDecl.GLOBAL.class, new HashMap<>());
        for (Method method : ObjectFactory.class.getDeclaredMethods()) {
            XmlElementDecl element = method.getAnnotation(XmlElementDecl.class);
            if (element != null) {
                QName name = nameOf(element.namespace(), element.name());
                Declaration declaration = Declaration.of(
                        name, method.getGenericParameterTypes()[0], xsdOf(method), false, element.defaultValue());
                BY_SCOPE.computeIfAbsent(element.scope(), scope -> new HashMap<>()).put(name, declaration);
            }
        }
    }

    private Registry() {}

    static Collection<Declaration> roots() {
        return BY_SCOPE.get(XmlElementDecl.GLOBAL.class).values();
    }

    static Declaration root(QName name) {
        return BY_SCOPE.get(XmlElementDecl.GLOBAL.class).get(name);
    }

    static Declaration element(Class<?> scope, QName name) {
        return BY_SCOPE.getOrDefault(scope, Map.of()).getOrDefault(name, root(name));
    }

    static QName nameOf(String namespace, String localName) {
        return new QName(namespace.equals("##default") ? NAMESPACE : namespace, localName);
    }

    static Xsd xsdOf(AnnotatedElement member) {
        Xsd xsd = member.getAnnotation(Xsd.class);
        return xsd == null ? NOTHING_SAID : xsd;
    }
}
