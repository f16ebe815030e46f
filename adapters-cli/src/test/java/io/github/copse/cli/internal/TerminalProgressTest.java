package io.github.copse.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.spi.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
    private final StringWriter terminal = new StringWriter();

    @Test
    void aShortTaskShowsNothing() {
        run(new TerminalProgress(new PrintWriter(terminal), Long.MAX_VALUE));

        assertThat(terminal.toString()).isEmpty();
    }

    @Test
    void aLongTaskShowsItsShareOnOneLineAndWipesIt() {
        run(new TerminalProgress(new PrintWriter(terminal), 0));

        assertThat(terminal.toString())
                .contains("factoring", "25%")
                .doesNotContain("\n")
                .endsWith(" ".repeat(78) + "\r");
    }

    @Test
    void nothingIsShownOnceTheTerminalIsGivenUp() {
        TerminalProgress progress = new TerminalProgress(new PrintWriter(terminal), 0);
        progress.stop();
        run(progress);

        assertThat(terminal.toString()).isEmpty();
    }

    private static void run(Progress progress) {
        try (Progress.Task task = progress.start("factoring", 4_000_000_000_000L)) {
            task.advance(1_000_000_000_000L);
        }
    }
}
