package runtime;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;

/** An element that is being read. */
final class Frame {
    QName name;
    /** Null for what a wildcard matches, and for a root that only its {@code xsi:type} describes. */
    Declaration declaration;
    /** The field of its parent that takes it. */
    Property property;
    /** Null for an element of a simple type, unless its {@code xsi:type} adds attributes. */
    Shape shape;

    Object record;
    /** Null unless its content is a value. */
    Declaration value;
    /** The {@code xsi:type} of an element of a simple type. */
    QName type;

    boolean nil;
    /** The field of each child. Null if the fields give their order. */
    List<Integer> order;

    /** The field that took the last child, and how many each has taken. */
    private int cursor;

    private int[] counts;

    void begin(Class<?> recordClass) {
        shape = Shape.of(recordClass);
        record = Beans.create(recordClass);
        order = shape.hasLooseOrder() ? new ArrayList<>() : null;
        counts = new int[shape.children.size()];
    }

    /**
     * The field for a child, or null: the next that has this name and room for it; failing that, or if it still needs
     * one, a wildcard. The last resort is a list that is full, which validation reports.
     */
    Property takeChild(QName child) {
        List<Property> children = shape == null || nil ? List.of() : shape.children;
        int wildcard = -1;
        int full = -1;
        for (int index = children.isEmpty() || shape.unordered ? 0 : cursor; index < children.size(); index++) {
            Property field = children.get(index);
            if (counts[index] > 0 && !field.repeats()) {
                continue;
            }
            if (field.declarations().containsKey(child) || shape.soapArray != null) {
                if (counts[index] < field.xsd().maxOccurs()) {
                    return take(index);
                }
                full = index;
            } else if (field.wildcardAdmits(child.getNamespaceURI())) {
                if (counts[index] < field.minOccurs() && !shape.unordered) {
                    return take(index);
                }
                wildcard = index;
            }
        }
        return wildcard >= 0 ? take(wildcard) : full >= 0 ? take(full) : null;
    }

    /** A required child that is missing, although a null in its field would mean that it is nil; or null. */
    Property missingNillable() {
        for (int index = 0; index < counts.length && !nil; index++) {
            Property field = shape.children.get(index);
            if (counts[index] == 0 && !field.repeats() && field.isNilWhenNull()) {
                return field;
            }
        }
        return null;
    }

    private Property take(int index) {
        cursor = index;
        counts[index]++;
        if (order != null) {
            order.add(index);
        }
        return shape.children.get(index);
    }
}
