package io.github.copse.io.internal.records;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The distinct names of a graph's vertices. Immutable. Integer names take four bytes each, or none in a run. */
public abstract class VertexNames {
    VertexNames() {}

    public static VertexNames range(int first, int count) {
        return new Range(first, count);
    }

    /** Keeps the array, which must rise strictly. */
    static VertexNames integers(int[] rising) {
        return new Integers(rising);
    }

    public static VertexNames of(List<String> names) {
        return new Texts(List.copyOf(names));
    }

    /** Names vertices {@code ROW:COLUMN} by their cells in a raster, which must rise strictly. */
    public static VertexNames cells(int columns, int count, IntUnaryOperator cellOf) {
        return new CellNames(columns, count, cellOf);
    }

    public abstract int size();

    public abstract String name(int vertex);

    /** Returns the vertex of exactly this name, or a negative number. */
    public abstract int find(String name);

    /** Like {@link #find}, but a spelling such as {@code 1.0e+01} finds {@code 10} unless it is a name itself. */
    public int findSpelled(String name) {
        int vertex = find(name);
        if (vertex < 0) {
            for (String spelling : Spellings.alternatives(name)) {
                vertex = vertex < 0 ? find(spelling) : vertex;
            }
        }
        return vertex;
    }

    /** Returns the names of the given vertices, in the order given. */
    public VertexNames select(int[] vertices) {
        int[] numbers = new int[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            numbers[i] = Numbers.plainInteger(name(vertices[i]));
            if (numbers[i] <= (i == 0 ? -1 : numbers[i - 1])) {
                return of(Arrays.stream(vertices).mapToObj(this::name).toList());
            }
        }
        return integers(numbers);
    }

    private static final class Range extends VertexNames {
        private final int first;
        private final int count;

        Range(int first, int count) {
            this.first = first;
            this.count = count;
        }

        @Override
        public int size() {
            return count;
        }

        @Override
        public String name(int vertex) {
            return Integer.toString(first + Objects.checkIndex(vertex, count));
        }

        @Override
        public int find(String name) {
            int number = Numbers.plainInteger(name);
            return number >= first && number - first < count ? number - first : -1;
        }
    }

    private static final class Integers extends VertexNames {
        private final int[] rising;

        Integers(int[] rising) {
            this.rising = rising;
        }

        @Override
        public int size() {
            return rising.length;
        }

        @Override
        public String name(int vertex) {
            return Integer.toString(rising[vertex]);
        }

        @Override
        public int find(String name) {
            return Arrays.binarySearch(rising, Numbers.plainInteger(name));
        }
    }

    private static final class Texts extends VertexNames {
        private final List<String> names;
        private final Map<String, Integer> vertices = new HashMap<>();

        Texts(List<String> names) {
            this.names = names;
            for (String name : names) {
                RecordStore.checkCancellation(vertices.size());
                if (name.isEmpty()) {
                    throw new InvalidInputException("a vertex has an empty name");
                }
                if (vertices.putIfAbsent(name, vertices.size()) != null) {
                    throw new InvalidInputException("two vertices are named " + Faults.quote(name));
                }
            }
        }

        @Override
        public int size() {
            return names.size();
        }

        @Override
        public String name(int vertex) {
            return names.get(vertex);
        }

        @Override
        public int find(String name) {
            return vertices.getOrDefault(name, -1);
        }
    }
}
