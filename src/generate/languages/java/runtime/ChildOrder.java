package runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The order of a record's children, as the index of each one's field. In XSD 1.1, the children of {@code xs:all} may
 * repeat, and open content may stand anywhere, so fields alone do not give it. The order that was read is kept for as
 * long as each field has as many children.
 */
final class ChildOrder {
    private ChildOrder() {}

    static void keep(Object record, List<Integer> order) {
        List<Integer> sorted = order.stream().sorted().toList();
        if (!sorted.equals(order)) {
            slotOf(record).keep(new Original(textOf(order), textOf(sorted), Map.of(), null, null));
        }
    }

    /** The items are those of each field. */
    static List<Integer> of(Object record, Shape shape, List<List<?>> items) {
        List<Integer> order = new ArrayList<>();
        for (int field = 0; field < items.size(); field++) {
            order.addAll(Collections.nCopies(items.get(field).size(), field));
        }
        if (!shape.hasLooseOrder()) {
            return order;
        }
        return Arrays.stream(WhiteSpace.words(slotOf(record).originalOf(textOf(order)).text())).map(Integer::valueOf).toList();
    }

    private static Original.Slot slotOf(Object record) {
        return new Original.Slot(record, "$order", 0);
    }

    private static String textOf(List<Integer> order) {
        return String.join(" ", order.stream().map(String::valueOf).toList());
    }
}
