package io.github.copse.io.internal.table;

import io.github.copse.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What some rows of a table say about its columns. Most guesses rest on one fact: the two ends of edges are drawn from
 * the same names, and other columns are not.
 */
public record Evidence(List<SampleRow> rows) {
    /** From 1990 to 2038, in seconds since 1970. */
    private static final long FIRST_TIME = 631_000_000L;

    private static final long LAST_TIME = Integer.MAX_VALUE;

    /** Tells whether two columns look like the ends of edges: they seldom agree in a row, yet share many names. */
    public boolean areEnds(int a, int b) {
        Set<String> first = new HashSet<>();
        Set<String> second = new HashSet<>();
        int edges = 0;
        for (SampleRow row : rows) {
            String source = name(row, a);
            String target = name(row, b);
            if (!source.isEmpty() && !target.isEmpty() && !source.equals(target)) {
                first.add(source);
                second.add(target);
                edges++;
            }
        }
        int fewer = Math.min(first.size(), second.size());
        first.retainAll(second);
        return !first.isEmpty() && 3 * first.size() >= fewer && 3 * edges >= 2 * rows.size();
    }

    /** Tells whether two columns never agree in a row, and have half of all their names in common. */
    public boolean areAlike(int a, int b) {
        Set<String> shared = values(a);
        Set<String> either = values(b);
        shared.retainAll(either);
        either.addAll(values(a));
        return 2 * shared.size() >= either.size()
                && rows.stream().noneMatch(row -> name(row, a).equals(name(row, b)));
    }

    /** Tells whether two columns would make a graph with a cycle, in which few pairs are repeated. */
    public boolean makeCycle(int a, int b) {
        Set<String> vertices = values(a);
        vertices.addAll(values(b));
        int arcs = distinctArcs(a, b);
        return arcs >= vertices.size() && 10 * arcs >= 9 * rows.size();
    }

    /** Tells whether two columns would make a graph without loops or repeats, that is a ring or has several cycles. */
    public boolean makeCleanGraph(int a, int b) {
        Map<String, Integer> degrees = new HashMap<>();
        for (SampleRow row : rows) {
            degrees.merge(name(row, a), 1, Integer::sum);
            degrees.merge(name(row, b), 1, Integer::sum);
        }
        return distinctArcs(a, b) == rows.size() && (rows.size() > degrees.size() || !degrees.containsValue(1));
    }

    /** Tells whether most rows would be arcs of their own between two columns. */
    public boolean seldomRepeatOrLoop(int a, int b) {
        return 5 * distinctArcs(a, b) >= 3 * rows.size();
    }

    /** Tells whether a column of distinct names could list vertices, and another give each its parent or successor. */
    public boolean linkEachToAnother(int children, int parents) {
        Set<String> known = values(children);
        int inside = 0;
        for (SampleRow row : rows) {
            if (name(row, children).equals(name(row, parents))) {
                return false;
            }
            inside += known.contains(name(row, parents)) ? 1 : 0;
        }
        return 2 * (inside + 1) >= rows.size() && inside > 0;
    }

    public boolean shareNoName(int a, int b) {
        Set<String> first = values(a);
        for (SampleRow row : rows) {
            if (first.contains(name(row, b))) {
                return false;
            }
        }
        return true;
    }

    public boolean isDistinct(int column) {
        return values(column).size() == rows.size();
    }

    public boolean isConstant(int column) {
        return values(column).size() == 1;
    }

    public boolean isWhole(int column) {
        for (SampleRow row : rows) {
            if (Numbers.whole(row.cell(column)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a column goes up by one from each row to the next. */
    public boolean countsRows(int column) {
        long first = rows.size() < 2 ? -1 : Numbers.whole(rows.get(0).cell(column));
        for (int i = 1; i < rows.size() && first >= 0; i++) {
            if (Numbers.whole(rows.get(i).cell(column)) != first + i) {
                return false;
            }
        }
        return first >= 0;
    }

    /** Tells whether a column's numbers all look like Unix times, in seconds or smaller units, or like 20240131. */
    public boolean holdsTimes(int column) {
        return holdsUnixTimes(column) || holdsDates(column);
    }

    /** Tells whether every number in one column is above every number in another. */
    public boolean liesAbove(int high, int low) {
        long least = Long.MAX_VALUE;
        long most = 0;
        for (SampleRow row : rows) {
            least = Math.min(least, Numbers.whole(row.cell(high)));
            most = Math.max(most, Numbers.whole(row.cell(low)));
        }
        return least > most;
    }

    /** Tells whether two columns hold so few values, or agree so often, that they can hardly be ends. */
    public boolean areDegenerate(int a, int b) {
        Set<String> names = values(a);
        names.addAll(values(b));
        int loops = 0;
        for (SampleRow row : rows) {
            loops += name(row, a).equals(name(row, b)) ? 1 : 0;
        }
        return 2 * loops > rows.size() || (names.size() <= 2 && loops > 0);
    }

    private boolean holdsDates(int column) {
        for (SampleRow row : rows) {
            String cell = row.cell(column);
            if (cell.length() != 8 || !cell.matches("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])")) {
                return false;
            }
        }
        return rows.size() > 2;
    }

    private boolean holdsUnixTimes(int column) {
        long least = Long.MAX_VALUE;
        long most = 0;
        for (SampleRow row : rows) {
            double time = Numbers.parse(row.cell(column));
            while (time > LAST_TIME && time < 1e19) {
                time /= 1000;
            }
            if (!(time >= FIRST_TIME && time <= LAST_TIME)) {
                return false;
            }
            least = Math.min(least, (long) time);
            most = Math.max(most, (long) time);
        }
        // Round figures, and those that hardly differ, are somebody's large weights.
        return rows.size() > 2 && most - least >= 60 && (least % 1_000_000 != 0 || most % 1_000_000 != 0);
    }

    /** Tells whether the number in one column is below that in another in every row, as in one half of a matrix. */
    public boolean keepOneOrder(int a, int b) {
        int balance = 0;
        for (SampleRow row : rows) {
            balance += Long.compare(Numbers.whole(row.cell(a)), Numbers.whole(row.cell(b)));
        }
        return Math.abs(balance) == rows.size();
    }

    /** Tells whether the first row's first cell occurs in neither of the first two columns again. */
    public boolean firstCellIsAlone() {
        Evidence rest = new Evidence(rows.subList(1, rows.size()));
        String first = name(rows.get(0), 0);
        return !rest.values(0).contains(first) && !rest.values(1).contains(first);
    }

    public boolean neverFalls(int column) {
        for (int i = 1; i < rows.size(); i++) {
            if (Numbers.parse(rows.get(i).cell(column))
                    < Numbers.parse(rows.get(i - 1).cell(column))) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the first row's first two cells occur in no other row, and that is so of no other row. */
    public boolean onlyFirstRowIsApart() {
        SampleRow top = rows.get(0);
        Map<String, Integer> occurrences = new HashMap<>();
        List<SampleRow> rest = new ArrayList<>();
        for (SampleRow row : rows) {
            if (!row.cells().equals(top.cells())) {
                rest.add(row);
                names(row).forEach(name -> occurrences.merge(name, 1, Integer::sum));
            }
        }
        int apart = 0;
        for (SampleRow row : rest) {
            apart += names(row).stream().allMatch(name -> occurrences.getOrDefault(name, 0) == 1) ? 1 : 0;
        }
        // Large networks have a few stray pairs, but their first row is unlikely to be one.
        return rest.size() > 1
                && 20 * apart < rest.size()
                && !occurrences.containsKey(name(top, 0))
                && !occurrences.containsKey(name(top, 1));
    }

    /** Tells whether the first row's ends occur in a later row that is no copy of it. */
    public boolean firstRowRecurs() {
        List<String> ends = List.of(name(rows.get(0), 0), name(rows.get(0), 1));
        for (SampleRow row : rows) {
            if ((ends.contains(name(row, 0)) || ends.contains(name(row, 1)))
                    && !row.cells().equals(rows.get(0).cells())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the first row's pair of ends is given again, and no other pair is. */
    public boolean onlyFirstPairRepeats() {
        Set<List<String>> pairs = new HashSet<>();
        for (SampleRow row : rows.subList(1, rows.size())) {
            if (!pairs.add(List.of(name(row, 0), name(row, 1)))) {
                return false;
            }
        }
        return pairs.contains(List.of(name(rows.get(0), 0), name(rows.get(0), 1)));
    }

    /** Returns a row's first two cells, and the third if that is no number. */
    private static List<String> names(SampleRow row) {
        boolean third = row.width() > 2 && !DecimalMarks.isNumber(row.cell(2));
        return third ? List.of(name(row, 0), name(row, 1), name(row, 2)) : List.of(name(row, 0), name(row, 1));
    }

    private int distinctArcs(int a, int b) {
        Set<List<String>> arcs = new HashSet<>();
        for (SampleRow row : rows) {
            if (!name(row, a).equals(name(row, b))) {
                arcs.add(List.of(name(row, a), name(row, b)));
            }
        }
        return arcs.size();
    }

    private Set<String> values(int column) {
        Set<String> values = new HashSet<>();
        for (SampleRow row : rows) {
            values.add(name(row, column));
        }
        return values;
    }

    private static String name(SampleRow row, int column) {
        String cell = row.cell(column);
        String integer = cell.indexOf('.') < 0 ? null : Numbers.asInteger(cell);
        return integer == null ? cell : integer;
    }
}
