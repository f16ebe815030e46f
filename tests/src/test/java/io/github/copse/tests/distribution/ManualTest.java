package io.github.copse.tests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.copse.tests.commands.Child;
import io.github.copse.tests.commands.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the README and the manual true: their quick commands run as typed, and their links lead somewhere. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    /** Commands, and then perhaps what they print, if a block of text follows at once. */
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?");

    private static final Pattern SAVED_FILE = Pattern.compile("Save it as `([^`]+)`:\n\n```\\w+\n([^`]*)```");

    private static final Pattern SLOW_OR_FOREIGN =
            Pattern.compile("\\b(mvn|sudo|spark-submit|benchmarks/run|api/record|gdal\\w+|jlink|COMMAND)\\b");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theCommandsRunInTheDistribution() throws IOException, InterruptedException {
        Path home = Archive.unpackInto(folder);
        return pages().stream().map(page -> dynamicTest(page.getFileName().toString(), () -> runCommands(page, home)));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as("a link in " + page).contains(link.group(2));
                }
            }
        }
    }

    private static void runCommands(Path page, Path home) throws IOException, InterruptedException {
        String text = Files.readString(page);
        for (MatchResult file : SAVED_FILE.matcher(text).results().toList()) {
            Files.writeString(home.resolve(file.group(1)), file.group(2));
        }
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (!SLOW_OR_FOREIGN.matcher(block.group(1)).find()) {
                Run run = Child.run(home, Archive.environment("-XX:TieredStopAtLevel=1"), "sh", "-ec", block.group(1));

                assertThat(run.status()).as(block.group(1) + run.err()).isZero();
                if (block.group(2) != null) {
                    assertThat(run.out()).as(block.group(1)).isEqualTo(block.group(2));
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(CHECKOUT.resolve("README.md"), CHECKOUT.resolve("examples/README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }
}
