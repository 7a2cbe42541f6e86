package runtime;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;

/**
 * How a simple value stood in its document, where its field has no room for all of that: an empty element that has a
 * default, an {@code xsi:type}, or the prefixes in a text. It is kept beside the object that was read, and is written
 * back for as long as the value is unchanged.
 *
 * @param printed the text of the value that was read, by which a change is told
 * @param namespaces those that the text may need, by their prefixes
 * @param type the {@code xsi:type}, or null
 * @param extension an object of that type if it is a complex one, which holds the attributes
 */
record Original(String text, String printed, Map<String, String> namespaces, QName type, Object extension) {
    private static final Map<Owner, Map<Object, Original>> KEPT = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    /** The text, with each qualified name as {@code {namespace}name}. */
    String expandedFor(SimpleType simple) {
        if (namespaces.isEmpty() || !simple.holdsNames()) {
            return text;
        }
        return simple.mapNames(simple.normalize(text), word -> {
            int colon = word.indexOf(':');
            String uri = namespaces.get(word.substring(0, Math.max(colon, 0)));
            return uri == null ? word : new QName(uri, word.substring(colon + 1)).toString();
        });
    }

    /** By identity, since the hash code of an object changes with its fields. */
    private static final class Owner extends WeakReference<Object> {
        private final int hash;

        Owner(Object owner, ReferenceQueue<Object> queue) {
            super(owner, queue);
            hash = System.identityHashCode(owner);
        }

        @Override
        public boolean equals(Object other) {
            return this == other || (other instanceof Owner owner && get() != null && owner.get() == get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /**
     * Where a value is held.
     *
     * @param owner a record, or the {@code JAXBElement} of the value
     * @param index its place in a list, or the name of an attribute that a wildcard took
     */
    record Slot(Object owner, String field, Object index) {
        static Slot of(Object element) {
            return new Slot(element, "", 0);
        }

        void keep(Original original) {
            if (original == null) {
                return;
            }
            for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
                KEPT.remove(gone);
            }
            KEPT.computeIfAbsent(new Owner(owner, COLLECTED), key -> new HashMap<>()).put(List.of(field, index), original);
        }

        /** What was kept for the value that has this text, or else just the text. */
        Original originalOf(String printed) {
            Map<Object, Original> all = KEPT.isEmpty() ? null : KEPT.get(new Owner(owner, null));
            Original kept = all == null ? null : all.get(List.of(field, index));
            return kept != null && kept.printed.equals(printed) ? kept : new Original(printed, printed, Map.of(), null, null);
        }
    }
}
