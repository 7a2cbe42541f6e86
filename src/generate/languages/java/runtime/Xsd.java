package runtime;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What the schema says of a field or an element, beyond what Jakarta XML Binding records. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Xsd {
    /** The class whose {@code XSD_TYPE} describes the simple type. */
    Class<?> value() default void.class;

    int minOccurs() default 0;

    int maxOccurs() default Integer.MAX_VALUE;

    boolean nillable() default false;

    /** The default that an empty element stands for. A long text comes in several pieces. */
    String[] preset() default {};

    /** The one value that is allowed, if there is one. */
    String[] fixed() default {};

    /** The namespaces that a wildcard admits, or with {@link #except} those that it does not. */
    String[] namespaces() default {};

    boolean except() default false;

    /** A SOAP-encoded array, whose children are its items whatever they are called. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface SoapArray {
        /** As {@code {namespace}name}, with the brackets of any inner arrays. */
        String itemType();
    }

    /** The constant that a tolerant reader gives for a value that the schema lacks. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Unrecognized {}

    /** A restriction declares this child, {@code {namespace}name}, with a subclass of what its field holds. */
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Child.All.class)
    @interface Child {
        String name();

        Class<?> type();

        @Retention(RetentionPolicy.RUNTIME)
        @interface All {
            Child[] value();
        }
    }

    /** Names, each as {@code {namespace}name}, that the schema allows but the class leaves out. They are skipped. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Ignores {
        String[] elements() default {};

        String[] attributes() default {};
    }

    /** A derived type's own limits for an inherited field. */
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Narrows.All.class)
    @interface Narrows {
        String field();

        Xsd to();

        @Retention(RetentionPolicy.RUNTIME)
        @interface All {
            Narrows[] value();
        }
    }

    /** At most one of the groups, each of field names with spaces between them, may be present. */
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Exclusive.All.class)
    @interface Exclusive {
        String[] value();

        @Retention(RetentionPolicy.RUNTIME)
        @interface All {
            Exclusive[] value();
        }
    }

    /** One of {@code anyOf} must be present if one of {@code when} is, or if {@code when} is empty. */
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Requires.All.class)
    @interface Requires {
        String[] anyOf();

        String[] when() default {};

        @Retention(RetentionPolicy.RUNTIME)
        @interface All {
            Requires[] value();
        }
    }
}
