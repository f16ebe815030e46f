package io.github.copse.benchmarks.internal.suite;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table that shows each row as soon as it is known. */
final class MarkdownTable {
    private final PrintStream out;

    MarkdownTable(PrintStream out, List<String> headings) {
        this.out = out;
        out.println();
        add(headings);
        out.println("|---".repeat(headings.size()) + "|");
    }

    void add(List<String> cells) {
        out.println(
                cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |")));
    }
}
