package io.github.copse.io.internal.input;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** An Excel workbook, whose members are its sheets as text. It needs fastexcel, which is optional. */
final class Workbook implements Archive {
    static final String LIBRARY = "org.dhatim:fastexcel-reader";

    private final ReadableWorkbook book;

    private Workbook(ReadableWorkbook book) {
        this.book = book;
    }

    static Archive open(Path file) throws IOException {
        try {
            return new Workbook(new ReadableWorkbook(file.toFile()));
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public List<String> members() throws IOException {
        List<String> tables = sheetsWithRowOf(2);
        return tables.isEmpty() ? sheetsWithRowOf(1) : tables;
    }

    @Override
    public InputStream open(String member) throws IOException {
        return new RowsAsText(
                new SheetRows(book.findSheet(member).orElseThrow().openStream().iterator()));
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    /** A sheet of remarks has one cell in a row. */
    private List<String> sheetsWithRowOf(int cells) throws IOException {
        List<String> found = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (rows.anyMatch(row ->
                        texts(row).stream().filter(text -> !text.isBlank()).count() >= cells)) {
                    found.add(sheet.getName());
                }
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }
        return found;
    }

    private static List<String> texts(Row row) {
        return row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
    }

    /** A formula gives the result that was saved with it, and a number all its digits, however it is shown. */
    private static String text(Cell cell) {
        return cell.getType() == CellType.NUMBER || cell.getValue() == null
                ? Objects.requireNonNullElse(cell.getRawValue(), "")
                : cell.getText();
    }

    /** The library reports bad content by many kinds of unchecked exception. */
    private static <T> T guarded(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static InvalidInputException damaged(RuntimeException cause) {
        return new InvalidInputException(
                "the workbook is damaged (" + Faults.printable(String.valueOf(cause.getMessage()))
                        + "); save the sheet as CSV",
                cause);
    }

    /** Gives empty rows too, so that a line in a message is the row that the user sees. */
    private static final class SheetRows implements Iterator<List<String>> {
        private final Iterator<Row> rows;
        private List<String> ahead = List.of();
        private int numberAhead;
        private int number;

        SheetRows(Iterator<Row> rows) {
            this.rows = rows;
        }

        @Override
        public boolean hasNext() {
            return number < numberAhead || guarded(rows::hasNext);
        }

        @Override
        public List<String> next() {
            if (++number > numberAhead) {
                Row row = guarded(rows::next);
                numberAhead = Math.max(number, row.getRowNum());
                ahead = texts(row);
            }
            return number == numberAhead ? ahead : List.of();
        }
    }
}
