package io.github.copse.io.internal.table;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the names in a header mean. Case, spaces and punctuation do not count. */
public final class ColumnNames {
    /** No title is longer than this many rows. */
    static final int LONGEST_PREAMBLE = 30;

    private static final String[][] ENDS = {
        {"source", "target"},
        {"from", "to"},
        {"src", "dst"},
        {"src", "dest"},
        {"src", "trg"},
        {"src", "tgt"},
        {"source", "destination"},
        {"source", "dest"},
        {"origin", "destination"},
        {"origin", "dest"},
        {"fromnodeid", "tonodeid"},
        {"fromnode", "tonode"},
        {"fromid", "toid"},
        {"sourceid", "targetid"},
        {"sourcenode", "targetnode"},
        {"startnode", "endnode"},
        {"startid", "endid"},
        {"initnode", "termnode"},
        {"tail", "head"},
        {"fbus", "tbus"},
        {"frombus", "tobus"},
        {"bus0", "bus1"},
        {"node1", "node2"},
        {"nodea", "nodeb"},
        {"vertex1", "vertex2"},
        {"id1", "id2"}
    };

    /** These head columns too, but are just as likely to be the names of two vertices. */
    private static final String[][] SHORT_ENDS = {{"u", "v"}, {"i", "j"}};

    /** What a column of vertices is usually called. */
    public static final List<String> VERTEX =
            List.of("vertex", "node", "name", "id", "label", "bus", "vertices", "nodes");

    /** What weights are usually called, in order of preference. */
    public static final List<String> WEIGHTS = List.of("weight", "value", "weights", "conductance", "resistance");

    private static final Set<String> USUAL_ENDS = Set.of("source", "target", "from", "to", "src");
    private static final Set<String> ROW_NUMBERS = Set.of("", "unnamed0", "unnamed01", "index", "edge", "edgeid");
    private static final Set<String> IDENTIFIERS = Set.of("id", "key", "label", "sample", "fid", "objectid", "suid");

    private ColumnNames() {}

    /** Returns the first of the leading rows that names the two ends of an edge, or -1. */
    public static int findHeader(List<SampleRow> rows) {
        for (int i = 0; i < Math.min(rows.size(), LONGEST_PREAMBLE); i++) {
            SampleRow row = rows.get(i);
            if (row.width() > 1 && Numbers.isNumber(row.cell(0))) {
                return -1;
            }
            int[] ends = findPair(row.cells(), ENDS);
            if (ends.length > 0 && !(holdsNumber(row.cells()) && recur(row, ends, rows.subList(i + 1, rows.size())))) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the columns of source and target in a header, or none. */
    public static int[] ends(List<String> header) {
        int[] ends = findPair(header, ENDS);
        return ends.length > 0 ? ends : findPair(header, SHORT_ENDS);
    }

    /** Returns the column that has the earliest of these plain names, or -1. */
    public static int find(List<String> header, String... names) {
        List<String> plain = plain(header);
        for (String name : names) {
            if (plain.contains(name)) {
                return plain.indexOf(name);
            }
        }
        return -1;
    }

    /** Returns the column that a user's option gives by name, or by number from 1. */
    public static int chosen(String choice, String option, List<String> header, int width) {
        int column = header.indexOf(choice);
        for (int i = 0; column < 0 && i < header.size(); i++) {
            column = header.get(i).equalsIgnoreCase(choice) ? i : -1;
        }
        int number = Numbers.plainInteger(choice);
        if (column < 0 && (number < 1 || number > width)) {
            throw new InvalidInputException("there is no column " + Faults.quote(choice) + " for " + option + "; "
                    + (header.isEmpty()
                            ? "the file has no header, so give a number from 1 to " + width
                            : "the columns are " + Faults.quoteAll(header)));
        }
        return column >= 0 ? column : number - 1;
    }

    /** Tells whether a name such as {@code length_km} or {@code roadLength} holds one of these lower-case words. */
    public static boolean hasWord(String name, String... words) {
        int start = 0;
        for (int end = 1; end <= name.length(); end++) {
            boolean ends = end == name.length()
                    || !Character.isLetter(name.charAt(end))
                    || !Character.isLetter(name.charAt(end - 1))
                    || (Character.isUpperCase(name.charAt(end)) && Character.isLowerCase(name.charAt(end - 1)));
            if (ends && List.of(words).contains(name.substring(start, end).toLowerCase(Locale.ROOT))) {
                return true;
            }
            start = ends ? end : start;
        }
        return false;
    }

    /** Returns the column whose name says that it holds the weights, or -1. */
    public static int findWeight(List<String> header) {
        return find(header, WEIGHTS.toArray(String[]::new));
    }

    public static boolean isWeight(String name) {
        return WEIGHTS.contains(plain(name));
    }

    /** Tells whether a column says when something happened. One called {@code time} may say how long it took. */
    public static boolean isDate(String name) {
        return hasWord(name, "date", "datetime", "timestamp", "year");
    }

    /** Tells, quickly enough to be asked of every row, whether a cell is one of the commonest names for an end. */
    public static boolean isUsualEnd(CharSequence cell) {
        int length = cell.length();
        if (length < 2 || length > 6 || "sftSFT".indexOf(cell.charAt(0)) < 0) {
            return false;
        }
        return USUAL_ENDS.contains(cell.toString().toLowerCase(Locale.ROOT));
    }

    public static boolean isVertex(String name) {
        return VERTEX.contains(plain(name));
    }

    /** Tells whether a column numbers the rows, as pandas and R do. */
    public static boolean isRowNumber(String name) {
        return ROW_NUMBERS.contains(plain(name));
    }

    /** Tells whether a column's numbers identify an edge, and so do not measure it. */
    public static boolean isIdentifier(String name) {
        return isRowNumber(name) || IDENTIFIERS.contains(plain(name));
    }

    public static boolean holdsNumber(List<String> cells) {
        for (String cell : cells) {
            if (DecimalMarks.isNumber(cell)) {
                return true;
            }
        }
        return false;
    }

    /** A row with a number in it may be an edge between vertices that are called source and target. */
    private static boolean recur(SampleRow row, int[] ends, List<SampleRow> later) {
        List<String> names = List.of(row.cell(ends[0]), row.cell(ends[1]));
        for (SampleRow other : later) {
            if (names.contains(other.cell(ends[0])) || names.contains(other.cell(ends[1]))) {
                return !other.cells().equals(row.cells());
            }
        }
        return later.isEmpty();
    }

    private static int[] findPair(List<String> header, String[][] pairs) {
        List<String> plain = plain(header);
        for (String[] pair : pairs) {
            if (plain.contains(pair[0]) && plain.contains(pair[1])) {
                return new int[] {plain.indexOf(pair[0]), plain.indexOf(pair[1])};
            }
        }
        return new int[0];
    }

    private static List<String> plain(List<String> names) {
        List<String> plain = new ArrayList<>(names.size());
        for (String name : names) {
            plain.add(plain(name));
        }
        return plain;
    }

    /** Other separators stay, so that a row that was split at the wrong one names nothing. */
    private static String plain(String written) {
        String name = written.indexOf(':') < 0 ? written : withoutNeo4jMarks(written);
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (" _-.:#".indexOf(name.charAt(i)) < 0) {
                plain.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return plain.toString();
    }

    /** Neo4j adds a type or a group to a name, as in {@code weight:float} and {@code :START_ID(Town)}. */
    private static String withoutNeo4jMarks(String name) {
        return name.replaceFirst("^\\w*(:(?:START|END)_ID)(?:\\(\\w*\\))?$|:(?:int|long|float|double)$", "$1");
    }
}
