package runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.xml.namespace.QName;

/**
 * A content model: which children may come, how often and in what order. Counters can be in doubt, as in
 * {@code (a{1,2}){2}}, so it follows every reading: from a set of positions among the children, it finds all at which
 * it can end.
 */
public final class Particle {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    private static final int MAX_LISTED = 20;

    /** The names of an element's children, and how far matching them has come. */
    private static final class Run {
        final List<QName> names;
        /** What could come after the last child. */
        final Set<String> expected = new LinkedHashSet<>();

        int matched;

        Run(List<QName> names) {
            this.names = names;
        }
    }

    private final int minOccurs;
    private final int maxOccurs;
    private final Predicate<QName> admits;
    private final List<String> labels;
    /** Like {@link #ends}, for one occurrence. */
    private final BiFunction<Set<Integer>, Run, Set<Integer>> step;

    private Particle(int minOccurs, int maxOccurs, Predicate<QName> admits, List<String> labels) {
        this.minOccurs = minOccurs;
        this.maxOccurs = maxOccurs;
        this.admits = admits;
        this.labels = labels;
        step = this::matchChild;
    }

    private Particle(int minOccurs, int maxOccurs, Particle[] parts, BiFunction<Set<Integer>, Run, Set<Integer>> step) {
        this.minOccurs = minOccurs;
        this.maxOccurs = maxOccurs;
        this.step = step;
        admits = name -> List.of(parts).stream().anyMatch(part -> part.admits.test(name));
        labels = List.of(parts).stream().flatMap(part -> part.labels.stream()).limit(MAX_LISTED).toList();
    }

    /** The local names have spaces between them. */
    public static Particle elements(int minOccurs, int maxOccurs, String namespace, String localNames) {
        List<String> labels = List.of(WhiteSpace.words(localNames));
        Set<String> names = Set.copyOf(labels);
        Predicate<QName> admits = name -> name.getNamespaceURI().equals(namespace) && names.contains(name.getLocalPart());
        return new Particle(minOccurs, maxOccurs, admits, labels);
    }

    /** It admits the namespaces, or with {@code except} all others. A disallowed name is {@code {namespace}name}. */
    public static Particle wildcard(int minOccurs, int maxOccurs, boolean except, List<String> namespaces, String... disallowed) {
        Set<String> names = Set.copyOf(List.of(disallowed));
        Predicate<QName> admits = name -> namespaces.contains(name.getNamespaceURI()) != except && !names.contains(name.toString());
        return new Particle(minOccurs, maxOccurs, admits, List.of("*"));
    }

    public static Particle sequence(int minOccurs, int maxOccurs, Particle... parts) {
        return new Particle(minOccurs, maxOccurs, parts, (starts, run) -> {
            Set<Integer> reached = starts;
            for (Particle part : parts) {
                reached = part.ends(reached, run);
            }
            return reached;
        });
    }

    public static Particle choice(int minOccurs, int maxOccurs, Particle... parts) {
        return new Particle(minOccurs, maxOccurs, parts, (starts, run) -> {
            Set<Integer> reached = new HashSet<>();
            for (Particle part : parts) {
                reached.addAll(part.ends(starts, run));
            }
            return reached;
        });
    }

    /** {@code xs:all}, which always begins at the first child. */
    public static Particle all(int minOccurs, int maxOccurs, Particle... parts) {
        return new Particle(minOccurs, maxOccurs, parts, (starts, run) -> matchInAnyOrder(parts, run));
    }

    /** What is wrong with children of these names, or null. */
    String faultOf(List<QName> names) {
        Run run = new Run(names);
        if (ends(Set.of(0), run).contains(names.size())) {
            return null;
        }
        return run.matched < names.size()
                ? Message.UNEXPECTED_ELEMENT.with(names.get(run.matched))
                : Message.ANY_OF.with(String.join(", ", run.expected.stream().limit(MAX_LISTED).toList()));
    }

    private Set<Integer> ends(Set<Integer> starts, Run run) {
        Set<Integer> reached = new HashSet<>(minOccurs == 0 ? starts : Set.of());
        Set<Integer> current = starts;
        for (int count = 1; !current.isEmpty() && count <= maxOccurs; count++) {
            current = new HashSet<>(step.apply(current, run));
            if (count >= minOccurs) {
                current.removeIf(position -> !reached.add(position));
            }
        }
        return reached;
    }

    private Set<Integer> matchChild(Set<Integer> starts, Run run) {
        Set<Integer> reached = new HashSet<>();
        for (int position : starts) {
            if (position == run.names.size()) {
                run.expected.addAll(labels);
            } else if (admits.test(run.names.get(position))) {
                reached.add(position + 1);
                run.matched = Math.max(run.matched, position + 1);
            }
        }
        return reached;
    }

    private static Set<Integer> matchInAnyOrder(Particle[] parts, Run run) {
        int[] counts = new int[parts.length];
        int taken = 0;
        for (QName name : run.names) {
            int index = 0;
            while (index < parts.length && !(counts[index] < parts[index].maxOccurs && parts[index].admits.test(name))) {
                index++;
            }
            if (index == parts.length) {
                break;
            }
            counts[index]++;
            taken++;
        }
        run.matched = Math.max(run.matched, taken);
        List<String> missing = new ArrayList<>();
        for (int index = 0; index < parts.length; index++) {
            missing.addAll(counts[index] < parts[index].minOccurs ? parts[index].labels : List.of());
        }
        run.expected.addAll(missing);
        return missing.isEmpty() ? Set.of(taken) : Set.of();
    }
}
