package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells rows of cells as tab-separated text, so that a sheet or an array is read by the rules of every table. */
final class RowsAsText extends BlockStream {
    private static final String NEEDS_QUOTES = "\t\r\n\";,|";

    private final Iterator<List<String>> rows;

    /** The byte-order mark overrules an encoding that the user gave for other files. */
    private final StringBuilder text = new StringBuilder("\uFEFF");

    RowsAsText(Iterator<List<String>> rows) {
        super(InputStream.nullInputStream());
        this.rows = rows;
    }

    @Override
    @Nullable
    ByteBuffer nextBlock(InputStream from) {
        while (text.length() < BLOCK_BYTES && rows.hasNext()) {
            String separator = "";
            for (String cell : rows.next()) {
                boolean quoted = cell.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0);
                text.append(separator).append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
                separator = "\t";
            }
            text.append('\n');
        }
        byte[] block = text.toString().getBytes(UTF_8);
        text.setLength(0);
        return block.length == 0 ? null : ByteBuffer.wrap(block);
    }
}
