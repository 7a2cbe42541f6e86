package runtime;

import jakarta.xml.bind.annotation.XmlElementDecl;
import jakarta.xml.bind.annotation.XmlSchema;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;

/** The elements and classes that the {@code ObjectFactory} of a package declares. */
@Xsd
final class Registry {
    private static final Xsd NOTHING_SAID = Registry.class.getAnnotation(Xsd.class);
    private static final ClassValue<Registry> REGISTRIES = new ClassValue<>() {
        @Override
        protected Registry computeValue(Class<?> type) {
            try {
                Class<?> factory = Class.forName(type.getPackageName() + ".ObjectFactory", true, type.getClassLoader());
                return factory == type ? new Registry(factory) : get(factory);
            } catch (ClassNotFoundException cause) {
                throw new IllegalStateException(cause);
            }
        }
    };

    final Object factory;
    final Map<QName, Declaration> roots = new HashMap<>();
    /** The concrete classes that {@code xsi:type} can name. */
    final Map<QName, Class<?>> types = new HashMap<>();

    private final Map<Class<?>, Map<QName, Declaration>> locals = new HashMap<>();

    private Registry(Class<?> factoryClass) {
        factory = Beans.create(factoryClass);
        for (Method method : factoryClass.getDeclaredMethods()) {
            XmlElementDecl element = method.getAnnotation(XmlElementDecl.class);
            if (element != null) {
                QName name = new QName(element.namespace(), element.name());
                Storage storage = Storage.of(method.getGenericParameterTypes()[0], method);
                boolean isGlobal = element.scope() == XmlElementDecl.GLOBAL.class;
                (isGlobal ? roots : locals.computeIfAbsent(element.scope(), scope -> new HashMap<>()))
                        .put(name, Declaration.of(name, storage, xsdOf(method), false, method));
            } else if (!method.isSynthetic() && Shape.nameOf(method.getReturnType()) != null) {
                types.put(Shape.nameOf(method.getReturnType()), method.getReturnType());
            }
        }
    }

    /** That of the package of a generated class. */
    static Registry of(Class<?> type) {
        return REGISTRIES.get(type);
    }

    /** A global element of this package, or of one that it refers to; or null. */
    Declaration root(QName name) {
        XmlSeeAlso others = factory.getClass().getAnnotation(XmlSeeAlso.class);
        Declaration root = roots.get(name);
        for (int index = 0; root == null && others != null && index < others.value().length; index++) {
            root = of(others.value()[index]).roots.get(name);
        }
        return root;
    }

    Declaration element(Class<?> scope, QName name) {
        Declaration local = locals.getOrDefault(scope, Map.of()).get(name);
        return local != null ? local : root(name);
    }

    /** A name from an annotation in this class, whose package gives the default namespace. */
    static QName nameIn(Class<?> type, String namespace, String localName) {
        boolean isImplied = namespace.equals("##default");
        return new QName(isImplied ? type.getPackage().getAnnotation(XmlSchema.class).namespace() : namespace, localName);
    }

    static Xsd xsdOf(AnnotatedElement member) {
        Xsd xsd = member.getAnnotation(Xsd.class);
        return xsd == null ? NOTHING_SAID : xsd;
    }
}
