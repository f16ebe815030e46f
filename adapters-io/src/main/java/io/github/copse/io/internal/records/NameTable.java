package io.github.copse.io.internal.records;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import io.github.copse.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each name a key while a file is read, and numbers the vertices at the end: in rising order if all names are
 * plain integers, and otherwise in order of appearance.
 *
 * <p>A plain integer is its own key, so it costs no look-up. Any other name has a negative key.
 */
public final class NameTable {
    /** The least that any use of a graph takes for each vertex. */
    private static final int BYTES_PER_VERTEX = 32;

    private static final int BYTES_PER_TEXT = 160;

    private final Map<String, Integer> keys = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private int[] declared = new int[16];
    private int declaredCount;
    private int rangeFirst;
    private int rangeCount;
    private int smallest = Integer.MAX_VALUE;
    private int largest;

    public int key(CharSequence name) {
        int number = Numbers.plainInteger(name);
        return number >= 0 ? key(number) : textKey(name.toString());
    }

    public int key(int number) {
        smallest = Math.min(smallest, number);
        largest = Math.max(largest, number);
        return number;
    }

    public void declare(CharSequence name) {
        if (declaredCount == declared.length) {
            declared = Arrays.copyOf(declared, 2 * declaredCount);
        }
        declared[declaredCount++] = key(name);
    }

    public void declareRange(int first, long count) {
        if (count > Graph.MAX_SIZE) {
            throw new LimitExceededException(
                    "the file declares " + count + " vertices, and the limit is " + Graph.MAX_SIZE);
        }
        Limits.requireHeap(count * BYTES_PER_VERTEX, "the " + count + " vertices that the file declares");
        rangeFirst = first;
        rangeCount = (int) count;
    }

    /** Returns the names that are not plain integers, in order of appearance. */
    public List<String> texts() {
        return List.copyOf(texts);
    }

    /** Replaces each of the {@link #texts} by its new spelling, which may merge vertices. */
    public void respell(RecordStore records, List<String> spellings) {
        if (!spellings.equals(texts)) {
            keys.clear();
            texts.clear();
            int[] newKeys = spellings.stream().mapToInt(this::key).toArray();
            replaceKeys(records, key -> key >= 0 ? key : newKeys[~key]);
        }
    }

    /** Gives a matrix cell's place as a person finds it: by its labels, or counting from 1. */
    public String describeCell(int rowKey, int columnKey) {
        return "row " + describeIndex(rowKey) + ", column " + describeIndex(columnKey);
    }

    /** After {@link #numberVertices}, returns the vertices in the order in which they were declared. */
    public IntStream declared() {
        return Arrays.stream(declared, 0, declaredCount);
    }

    /** After {@link #numberVertices}, refuses a vertex that was declared twice and notes those that never were. */
    public void checkDeclarations(VertexNames names, Consumer<String> notes) {
        BitSet seen = new BitSet();
        for (int i = 0; i < declaredCount; i++) {
            if (seen.get(declared[i])) {
                throw new InvalidInputException(
                        "the vertex " + Faults.quote(names.name(declared[i])) + " is declared twice");
            }
            seen.set(declared[i]);
        }
        if (declaredCount > 0 && rangeCount == 0 && declaredCount < names.size()) {
            notes.accept("edges name vertices that the file does not declare, such as "
                    + Faults.quote(names.name(seen.nextClearBit(0))) + "; they were added");
        }
    }

    /** Replaces the keys in the records by vertex numbers, and returns the vertices' names. */
    public VertexNames numberVertices(RecordStore records) {
        boolean allInRange = rangeCount > 0 && smallest >= rangeFirst && largest - rangeFirst < rangeCount;
        if (texts.isEmpty() && allInRange) {
            replaceKeys(records, key -> key - rangeFirst);
            return VertexNames.range(rangeFirst, rangeCount);
        }
        IntegerSet integers = collectIntegers(records);
        VertexNames rising = integers.seal();
        if (!texts.isEmpty()) {
            return numberByAppearance(records, integers, rising.size());
        }
        if (rising.size() != largest + 1L) {
            replaceKeys(records, integers::rank);
        }
        return rising;
    }

    private IntegerSet collectIntegers(RecordStore records) {
        largest = Math.max(largest, rangeFirst + rangeCount - 1);
        IntegerSet integers = IntegerSet.create(largest, 2L * records.size() + declaredCount + rangeCount);
        for (int i = 0; i < rangeCount; i++) {
            integers.add(rangeFirst + i);
        }
        replaceKeys(records, key -> {
            if (key >= 0) {
                integers.add(key);
            }
            return key;
        });
        return integers;
    }

    private VertexNames numberByAppearance(RecordStore records, IntegerSet integers, int integerCount) {
        List<String> names = new ArrayList<>();
        int[] vertexOfSlot = new int[integerCount + texts.size()];
        Arrays.fill(vertexOfSlot, -1);
        IntUnaryOperator vertexOfKey = key -> {
            int slot = key >= 0 ? integers.rank(key) : integerCount + ~key;
            if (vertexOfSlot[slot] < 0) {
                vertexOfSlot[slot] = names.size();
                names.add(key >= 0 ? Integer.toString(key) : texts.get(~key));
            }
            return vertexOfSlot[slot];
        };
        for (int i = 0; i < rangeCount; i++) {
            vertexOfSlot[integers.rank(rangeFirst + i)] = names.size();
            names.add(Integer.toString(rangeFirst + i));
        }
        replaceKeys(records, vertexOfKey);
        keys.clear();
        return VertexNames.of(names);
    }

    private void replaceKeys(RecordStore records, IntUnaryOperator replacement) {
        for (int i = 0; i < declaredCount; i++) {
            declared[i] = replacement.applyAsInt(declared[i]);
        }
        records.replaceEnds(replacement);
    }

    private String describeIndex(int key) {
        if (rangeCount > 0 && key >= 0) {
            return Integer.toString(key - rangeFirst + 1);
        }
        return Faults.quote(key >= 0 ? Integer.toString(key) : texts.get(~key));
    }

    private int textKey(String name) {
        Integer known = keys.get(name);
        if (known != null) {
            return known;
        }
        if (texts.size() % 4096 == 0) {
            Limits.requireHeap((long) texts.size() * BYTES_PER_TEXT, "the names read so far");
        }
        int key = ~texts.size();
        keys.put(name, key);
        texts.add(name);
        return key;
    }
}
