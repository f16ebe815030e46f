package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Vertices grouped into parts that have names, such as districts or counties. Immutable. */
public final class NamedPlan {
    static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?");

    private final int[] assignment;
    private final List<String> names;

    private NamedPlan(int[] assignment, List<String> names) {
        this.assignment = assignment;
        this.names = names;
    }

    /**
     * Takes the name of each vertex's part. The parts are numbered from 0 in the order of their names: by value if all
     * are numbers, and otherwise by their characters.
     */
    public static NamedPlan of(List<String> partOfVertex) {
        List<String> distinct = partOfVertex.stream().distinct().sorted().toList();
        List<String> names = distinct.stream().allMatch(NUMBER.asMatchPredicate())
                ? distinct.stream()
                        .sorted(Comparator.comparing(BigDecimal::new))
                        .toList()
                : distinct;
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return new NamedPlan(partOfVertex.stream().mapToInt(numbers::get).toArray(), names);
    }

    /** Takes the number of each vertex's part, which also serves as its name. */
    public static NamedPlan of(int[] partOfVertex) {
        return of(Arrays.stream(partOfVertex).mapToObj(String::valueOf).toList());
    }

    /**
     * Groups the vertices by an attribute.
     *
     * @throws InvalidInputException naming the first vertex that lacks it
     */
    public static NamedPlan of(NamedGraph graph, String attribute) {
        return of(graph.attributes().texts(attribute));
    }

    /** Returns the number of parts. */
    public int parts() {
        return names.size();
    }

    /** Returns a part's name. */
    public String name(int part) {
        return names.get(part);
    }

    /** Returns each vertex's part in a new array. */
    public int[] assignment() {
        return assignment.clone();
    }
}
