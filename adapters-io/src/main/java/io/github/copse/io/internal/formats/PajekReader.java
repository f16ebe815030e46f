package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Reads the first network of a Pajek file. A line with no value weighs 1, as the format says. */
final class PajekReader {
    /** What may follow an edge's ends in place of its value, and says how to draw it. */
    private static final Set<String> DRAWING_KEYS = Set.of(
            "w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1", "h2", "a1", "k1",
            "a2", "k2");

    private enum Section {
        NONE,
        VERTICES,
        PAIRS,
        LISTS,
        MATRIX,
        OTHER_DATA
    }

    private final Lines lines;
    private final Row row = new Row(Row.BLANKS);
    private final GraphSink sink;
    private final Set<String> relations = new HashSet<>();
    private Section section = Section.NONE;
    private Direction direction = Direction.UNDIRECTED;
    private long vertices = -1;

    /** In a two-mode network, the number of vertices on the first side. Otherwise 0. */
    private long firstMode;

    private long matrixCells;
    private boolean signsIgnored;

    PajekReader(InputStream text, GraphSink sink) {
        this.lines = new Lines(text);
        this.sink = sink;
    }

    void read() throws IOException {
        sink.describe("weight", "the lines' values");
        boolean more = true;
        while (more && lines.advance()) {
            byte first = lines.firstByte();
            if (first == '*') {
                endSection();
                more = startSection();
            } else if (first != 0 && first != '%' && first != '`' && section != Section.OTHER_DATA) {
                readRow();
            }
        }
        endSection();
        if (relations.isEmpty() && vertices != 1) {
            throw new InvalidInputException("the file is cut short: it has no *Edges, *Arcs or *Matrix section");
        }
        if (signsIgnored) {
            sink.note("some entries in the lists of neighbours are negative, and their signs were ignored");
        }
        if (relations.size() > (relations.contains("") ? 2 : 1)) {
            sink.note("the file holds several relations, and the lines of all of them were read");
        }
    }

    /** Returns false at the start of a second network. */
    private boolean startSection() {
        row.split(lines.text(), lines.number());
        String keyword = row.text(0).toLowerCase(Locale.ROOT);
        if (vertices >= 0
                && (keyword.equals("*network") || (keyword.equals("*vertices") && section != Section.OTHER_DATA))) {
            sink.note("the file holds several networks, and only the first was read");
            return false;
        }
        switch (keyword) {
            case "*network" -> section = Section.NONE;
            case "*vertices" -> startVertices();
            case "*edges" -> startLines(Section.PAIRS, Direction.UNDIRECTED);
            case "*arcs" -> startLines(Section.PAIRS, Direction.DIRECTED);
            case "*edgeslist" -> startLines(Section.LISTS, Direction.UNDIRECTED);
            case "*arcslist" -> startLines(Section.LISTS, Direction.DIRECTED);
            case "*matrix" -> startLines(Section.MATRIX, Direction.DIRECTED);
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> section = Section.OTHER_DATA;
            default ->
                throw Faults.at(
                        row.line(), "the section " + Faults.quote(row.get(0)) + " is not one of a Pajek network");
        }
        return true;
    }

    private void startVertices() {
        if (section == Section.OTHER_DATA) {
            return;
        }
        vertices = row.whole(1, "the number of vertices");
        firstMode = Math.max(0, Numbers.whole(row.get(2)));
        if (firstMode > vertices) {
            throw Faults.at(row.line(), "the first mode has more vertices than the network");
        }
        sink.numberedVertices(1, vertices);
        section = Section.VERTICES;
    }

    private void startLines(Section kind, Direction way) {
        if (vertices < 0) {
            throw Faults.at(row.line(), "*Vertices must come before " + Faults.quote(row.get(0)));
        }
        section = kind;
        direction = kind == Section.MATRIX && firstMode > 0 ? Direction.UNDIRECTED : way;
        matrixCells = 0;
        relations.add(row.text(1).startsWith(":") ? row.text(1) : "");
    }

    private void endSection() {
        if (section == Section.MATRIX && matrixCells != matrixSize()) {
            throw Faults.miscount(matrixSize(), matrixCells, "matrix entries");
        }
    }

    private void readRow() throws IOException {
        if (section == Section.VERTICES) {
            readVertex(lines.text());
            return;
        }
        row.split(lines);
        switch (section) {
            case PAIRS -> sink.add(row.vertex(0, vertices), row.vertex(1, vertices), value(), direction, row.line());
            case LISTS -> readList();
            case MATRIX -> readMatrixRow();
            default ->
                throw Faults.at(
                        row.line(),
                        "expected *Vertices, but found " + Faults.quote(lines.text())
                                + "; if this is an edge list, give " + FORMAT.mention("table"));
        }
    }

    /** Reads a number, perhaps a label, and perhaps a place, whose y points down. */
    private void readVertex(String line) {
        int quote = line.indexOf('"');
        boolean quoted = quote >= 0 && Openings.words(line.substring(0, quote)).size() == 1;
        String[] parts = quoted ? Escapes.splitLabel(line, quote) : new String[] {"", ""};
        if (parts.length == 0) {
            throw Faults.at(lines.number(), "a quote is never closed, so the file may be cut short");
        }
        row.split(quoted ? line.substring(0, quote) + " label " + parts[1] : line, lines.number());
        String vertex = Integer.toString(row.vertex(0, vertices));
        if (row.size() > 1) {
            sink.label(vertex, quoted ? parts[0] : Escapes.resolve(row.text(1)));
        }
        if (Numbers.isNumber(row.text(2)) && Numbers.isNumber(row.text(3))) {
            sink.attribute(vertex, "x", row.text(2));
            sink.attribute(vertex, "y", Double.toString(1 - Numbers.parse(row.get(3))));
        }
    }

    private CharSequence value() {
        CharSequence third = row.get(2);
        boolean absent = third.length() == 0
                || third.charAt(0) == '['
                || (Character.isLetter(third.charAt(0))
                        && DRAWING_KEYS.contains(third.toString().toLowerCase(Locale.ROOT)));
        return absent ? "1" : third;
    }

    private void readList() {
        int source = row.vertex(0, vertices);
        for (int field = 1; field < row.size(); field++) {
            // A minus sign marks a line of a signed network.
            long target = row.text(field).startsWith("-")
                    ? Numbers.whole(row.text(field).substring(1))
                    : -1;
            signsIgnored |= target >= 0;
            int vertex = target >= 0 ? Row.requireVertex(target, vertices, row.line()) : row.vertex(field, vertices);
            sink.add(source, vertex, "1", direction, row.line());
        }
    }

    private void readMatrixRow() {
        long columns = vertices - firstMode;
        for (int field = 0; field < row.size(); field++, matrixCells++) {
            CharSequence cell = row.get(field);
            if (matrixCells < matrixSize() && (Numbers.parse(cell) != 0 || Numbers.hasNonZeroDigit(cell))) {
                sink.add(
                        (int) (matrixCells / columns + 1),
                        (int) (firstMode + matrixCells % columns + 1),
                        cell,
                        direction,
                        row.line());
            }
        }
    }

    private long matrixSize() {
        return (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
    }
}
