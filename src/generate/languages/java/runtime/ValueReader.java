package runtime;

import java.util.Map;
import javax.xml.namespace.QName;

/** Turns the text of an attribute or an element into what its field holds. */
final class ValueReader {
    /** The original is null if the value says all. */
    record Read(Object value, Original original) {}

    private final Place place;

    ValueReader(Place place) {
        this.place = place;
    }

    Read attribute(Declaration declaration, String raw) {
        return read(declaration, raw, "/@" + declaration.name().getLocalPart());
    }

    /** The element may have a default, and an {@code xsi:type} that its field cannot hold. */
    Read content(Declaration declaration, String raw, String preset, QName type, Object extension) {
        Storage storage = declaration.storage();
        Read read;
        if (raw.isEmpty() && preset != null) {
            Object value = convert(storage, storage.canBeEmpty() ? "" : preset, "");
            read = storage.canBeEmpty() ? new Read(value, null) : keeping(storage, value, "", Map.of());
        } else {
            read = read(declaration, raw, "");
            // Blank text must not become empty, for that would mean the default.
            if (preset != null && storage.print(read.value()).isEmpty()) {
                read = keeping(storage, read.value(), raw, Map.of());
            }
        }
        if (type == null) {
            return read;
        }
        // The named type may have a pattern, or hold qualified names.
        String printed = storage.print(read.value());
        return new Read(read.value(), new Original(raw, printed, place.namespacesIn(raw), type, extension));
    }

    /** Facets are left to validation, but for those of an enum. */
    private Read read(Declaration declaration, String raw, String step) {
        Storage storage = declaration.storage();
        SimpleType type = storage.simple();
        String normal = type.normalize(raw);
        String expanded = type.mapNames(normal, place::expand);
        String fault = type.read(expanded, false).fault();
        if (fault != null && !(place.isTolerant() && type.mayGrow())) {
            throw place.fault(step, raw, fault);
        }
        if (fault == null && storage.isEnum()) {
            fault = type.checkMembership(normal);
        }
        if (fault != null) {
            place.passOver(step, raw, fault);
        }
        boolean keepsPrefixes = storage.holdsText() || storage.adapter() != null;
        Object value = convert(storage, keepsPrefixes ? normal : expanded, step);
        if (keepsPrefixes && declaration.simple().holdsNames()) {
            return keeping(storage, value, normal, place.namespacesIn(normal));
        }
        boolean isAltered = fault != null || (storage.adapter() != null && !normal.equals(storage.print(value)));
        return isAltered ? keeping(storage, value, normal, Map.of()) : new Read(value, null);
    }

    private static Read keeping(Storage storage, Object value, String text, Map<String, String> namespaces) {
        return new Read(value, new Original(text, storage.print(value), namespaces, null, null));
    }

    private Object convert(Storage storage, String text, String step) {
        try {
            return storage.read(text);
        } catch (Exception cause) {
            throw place.fault(step, text, Binding.reasonOf(cause));
        }
    }
}
