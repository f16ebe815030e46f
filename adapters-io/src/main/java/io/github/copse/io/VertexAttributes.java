package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.table.DecimalMarks;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a graph's vertices, such as their population or place. Immutable. It holds only what {@link
 * ReadOptions#withAttributes} or {@link ReadOptions#withAllAttributes} asked for.
 *
 * <p>An attribute is found by its exact name, or else whatever its case. Asking for one that is not here throws an
 * {@link InvalidInputException} that lists those of the file.
 */
public final class VertexAttributes {
    private final VertexNames vertices;
    private final Map<String, Column> columns;
    private final List<String> offered;

    /** Each vertex's value as written, or nothing. The separator of its table is evidence for the decimal mark. */
    record Column(List<String> values, char separator) {
        Column select(int[] kept) {
            return new Column(Arrays.stream(kept).mapToObj(values::get).toList(), separator);
        }
    }

    /** Takes the columns that were kept, and the names of all that the file has. */
    VertexAttributes(VertexNames vertices, Map<String, Column> columns, List<String> offered) {
        this.vertices = vertices;
        this.columns = columns;
        this.offered = offered;
    }

    static VertexAttributes none(VertexNames vertices) {
        return new VertexAttributes(vertices, Map.of(), List.of());
    }

    /** Returns the names of the attributes that are here, in the file's order. */
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** Returns one vertex's value as the file writes it, if it has one. */
    public Optional<String> text(String attribute, int vertex) {
        String value = column(attribute).values().get(vertex);
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /**
     * Returns every vertex's value as the file writes it, in linear time.
     *
     * @throws InvalidInputException naming the first vertex that has none
     */
    public List<String> texts(String attribute) {
        List<String> values = List.copyOf(column(attribute).values());
        int missing = values.indexOf("");
        if (missing >= 0) {
            throw new InvalidInputException(
                    "the vertex " + Faults.quote(vertices.name(missing)) + " has no " + Faults.quote(attribute));
        }
        return values;
    }

    /**
     * Returns every vertex's value as a number, in linear time.
     *
     * @throws InvalidInputException naming the first vertex whose value is missing, or is not a finite number
     */
    public double[] numbers(String attribute) {
        List<String> values = texts(attribute);
        DecimalMarks marks = new DecimalMarks(values, column(attribute).separator(), note -> {});
        double[] numbers = new double[values.size()];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            try {
                numbers[vertex] = Numbers.parse(marks.plain(values.get(vertex), Faults.NO_LINE));
            } catch (InvalidInputException e) {
                throw new InvalidInputException(describe(attribute, vertex) + ": " + e.getMessage(), e);
            }
            if (!Double.isFinite(numbers[vertex])) {
                throw new InvalidInputException(describe(attribute, vertex) + " is " + Faults.quote(values.get(vertex))
                        + ", which is not a finite number");
            }
        }
        return numbers;
    }

    VertexNames vertices() {
        return vertices;
    }

    boolean has(String attribute) {
        return find(columns.keySet(), attribute) != null;
    }

    /** Tells whether {@link #numbers} will succeed. */
    boolean hasNumbers(String attribute) {
        try {
            return has(attribute) && numbers(attribute).length > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    VertexAttributes renamed(VertexNames others) {
        return new VertexAttributes(others, columns, offered);
    }

    /** Keeps the given vertices, in the order given. */
    VertexAttributes select(int[] kept) {
        Map<String, Column> selected = new LinkedHashMap<>();
        columns.forEach((name, column) -> selected.put(name, column.select(kept)));
        return new VertexAttributes(vertices.select(kept), selected, offered);
    }

    private String describe(String attribute, int vertex) {
        return "the " + Faults.quote(attribute) + " of vertex " + Faults.quote(vertices.name(vertex));
    }

    private Column column(String attribute) {
        String name = find(columns.keySet(), Objects.requireNonNull(attribute, "attribute"));
        if (name != null) {
            return Objects.requireNonNull(columns.get(name));
        }
        String quoted = Faults.quote(attribute);
        if (find(offered, attribute) != null) {
            throw new InvalidInputException(
                    "the attribute " + quoted + " was not loaded; ask for it with ReadOptions.withAttributes");
        }
        throw new InvalidInputException("the vertices have no attribute " + quoted
                + (offered.isEmpty()
                        ? ", nor any other"
                        : "; they have " + Faults.quoteAll(likeliestFirst(attribute))));
    }

    /** A census map has hundreds of attributes, and a message shows a dozen. */
    private List<String> likeliestFirst(String attribute) {
        return offered.stream()
                .sorted((a, b) -> Integer.compare(sharedTriples(b, attribute), sharedTriples(a, attribute)))
                .toList();
    }

    private static int sharedTriples(String name, String wanted) {
        int shared = 0;
        for (int i = 0; i + 3 <= wanted.length(); i++) {
            for (int j = 0; j + 3 <= name.length(); j++) {
                shared += name.regionMatches(true, j, wanted, i, 3) ? 1 : 0;
            }
        }
        return shared;
    }

    private static @Nullable String find(Collection<String> names, String wanted) {
        return names.contains(wanted)
                ? wanted
                : names.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(null);
    }
}
