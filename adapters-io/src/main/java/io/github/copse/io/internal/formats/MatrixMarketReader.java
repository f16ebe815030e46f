package io.github.copse.io.internal.formats;

import static io.github.copse.format.ReadOption.FORMAT;
import static io.github.copse.format.ReadOption.UNWEIGHTED;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.format.GraphSink.Structure;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import io.github.copse.io.internal.text.PlainLines;
import io.github.copse.io.internal.text.Row;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;

/** Reads one Matrix Market file. What its banner leaves out is taken from the size line and the first entry. */
final class MatrixMarketReader {
    private static final List<String> BANNER_WORDS = List.of(
            "matrixmarket",
            "market",
            "matrix",
            "coordinate",
            "array",
            "real",
            "double",
            "float",
            "integer",
            "unsigned-integer",
            "pattern",
            "complex",
            "general",
            "unsymmetric",
            "asymmetric",
            "symmetric",
            "skew-symmetric",
            "hermitian");

    private final Lines lines;
    private final Row row = new Row(Row.BLANKS);
    private final boolean unweighted;
    private final GraphSink sink;
    private List<String> banner = List.of();
    private boolean symmetric;

    MatrixMarketReader(InputStream text, boolean unweighted, GraphSink sink) {
        this.lines = new Lines(text);
        this.unweighted = unweighted;
        this.sink = sink;
    }

    void read() throws IOException {
        readToSizeLine();
        long size = row.whole(0, "the number of rows");
        long columns = row.whole(1, "the number of columns");
        if (size != columns) {
            throw Faults.at(
                    row.line(),
                    "the matrix is " + size + " by " + columns + ", but that of a graph is square"
                            + (banner.isEmpty() ? "; if this is an edge list, give " + FORMAT.mention("table") : ""));
        }
        sink.numberedVertices(1, size);
        if (banner.contains("array") || (!banner.contains("coordinate") && row.size() == 2)) {
            readArray((int) size);
        } else {
            readCoordinates(size, row.whole(2, "the number of entries"));
        }
    }

    private void readToSizeLine() throws IOException {
        while (lines.advance()) {
            if (!isSkipped()) {
                row.split(lines);
                return;
            }
            String comment = lines.text().strip();
            if (banner.isEmpty() && MatrixMarketFormat.isBanner(comment)) {
                readBanner(comment);
            } else if (comment.startsWith("%vertex-name ")) {
                readName(Openings.words(comment));
            }
        }
        throw new InvalidInputException("the file is cut short: it ends before its size line");
    }

    private void readBanner(String line) {
        banner = Openings.words(line.replace('%', ' ').replace(',', ' ').toLowerCase(Locale.ROOT));
        for (String word : banner) {
            if (!BANNER_WORDS.contains(word)) {
                throw Faults.at(
                        lines.number(),
                        "the banner has the word " + Faults.quote(word)
                                + "; expected something like %%MatrixMarket matrix coordinate real symmetric");
            }
            if (!unweighted && (word.equals("complex") || word.equals("skew-symmetric"))) {
                throw Faults.at(
                        lines.number(),
                        "the entries of a " + word + " matrix are no weights; " + UNWEIGHTED.mention()
                                + " reads its pattern");
            }
        }
        symmetric = banner.contains("symmetric") || banner.contains("hermitian") || banner.contains("skew-symmetric");
    }

    private void readName(List<String> words) {
        try {
            sink.label(words.get(1), URLDecoder.decode(words.get(words.size() - 1), UTF_8));
        } catch (IllegalArgumentException e) {
            throw Faults.at(
                    lines.number(), "the name " + Faults.quote(words.get(words.size() - 1)) + " is not URL-encoded");
        }
    }

    private void readCoordinates(long size, long declared) throws IOException {
        sink.structure(symmetric ? Structure.SPARSE_SYMMETRIC_MATRIX : Structure.SPARSE_MATRIX);
        Direction direction = symmetric || banner.isEmpty() ? Direction.UNSTATED : Direction.DIRECTED;
        boolean more = nextRow();
        boolean valued = more && hasValues();
        int width = banner.contains("complex") ? 4 : banner.contains("pattern") || valued ? 3 : 2;
        sink.describe("weight", valued ? "the entries" : "none");
        PlainLines plain = new PlainLines(lines, Row.BLANKS, valued);
        long found = 0;
        for (; more; more = nextRow()) {
            if (row.size() > width) {
                throw Faults.at(row.line(), "an entry has too many fields: " + Faults.quote(lines.text()));
            }
            sink.add(row.vertex(0, size), row.vertex(1, size), valued ? row.get(2) : null, direction, row.line());
            for (found++; plain.advance(); found++) {
                long line = plain.line();
                sink.add(
                        Row.requireVertex(plain.source(), size, line),
                        Row.requireVertex(plain.target(), size, line),
                        plain.weight(),
                        direction,
                        line);
            }
        }
        if (found != declared) {
            throw Faults.miscount(declared, found, "entries");
        }
    }

    private boolean hasValues() {
        if (banner.contains("pattern") && row.size() > 2 && !unweighted) {
            sink.note("the banner says pattern, so the entries' values were ignored; make it say real to read them");
        }
        boolean declared = banner.contains("real") || banner.contains("double") || banner.contains("integer");
        boolean present = row.size() > 2 || (declared && !unweighted);
        return present && !banner.contains("pattern") && !banner.contains("complex");
    }

    /** The values come column by column, and in a symmetric matrix from the diagonal down. */
    private void readArray(int size) throws IOException {
        if (banner.contains("complex") || banner.contains("skew-symmetric")) {
            throw new InvalidInputException("a complex or skew-symmetric matrix can be read only in coordinate form");
        }
        sink.structure(Structure.DENSE_MATRIX);
        sink.describe("weight", "the entries");
        Direction direction = symmetric ? Direction.UNDIRECTED : Direction.DIRECTED;
        long declared = symmetric ? (long) size * (size + 1) / 2 : (long) size * size;
        long found = 0;
        int i = 1;
        int j = 1;
        while (nextRow()) {
            for (int field = 0; field < row.size(); field++) {
                if (found++ < declared) {
                    sink.add(i, j, row.get(field), direction, row.line());
                }
                if (i++ == size) {
                    j++;
                    i = symmetric ? j : 1;
                }
            }
        }
        if (found != declared) {
            throw Faults.miscount(declared, found, "entries");
        }
    }

    private boolean nextRow() throws IOException {
        while (lines.advance()) {
            if (!isSkipped()) {
                row.split(lines);
                return true;
            }
        }
        return false;
    }

    private boolean isSkipped() {
        byte first = lines.firstByte();
        return first == 0 || first == '%' || first == '#' || first == '`';
    }
}
