package io.github.copse.tests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.tests.commands.Child;
import io.github.copse.tests.commands.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the Java that users are shown. */
class SnippetsTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern OPTIONAL =
            Pattern.compile("(guice|guava|picocli|progressbar|nd4j|la4j|jgrapht|spark)");
    private static final String PROGRAM = """
            import com.google.inject.*;
            import io.github.copse.*;
            import io.github.copse.graph.*;
            import io.github.copse.io.*;
            import io.github.copse.spi.*;
            import java.nio.file.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.random.*;
            %s
            class Snippet {
                public static void main(String[] arguments) throws Exception {
                    %s
                    System.out.println("result: " + %s);
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "README.md, tree.size(), 2",
        "docs/library.md, tree.size(), 2",
        "docs/conditioning.md, tree.size(), 3",
        "docs/fitting.md, tree.size(), 2",
        "docs/networks.md, count, 31",
        "docs/pictures.md, tree.size(), 29",
        "docs/formats.md, eastings.length, 30",
        "docs/landscapes.md, resistances.length, 6",
        "docs/partitions.md, map.graph().vertexCount(), 200"
    })
    void aPageRunsFromTopToBottom(String page, String result, int expected) throws IOException, InterruptedException {
        assertThat(runBlocksOf(page, result).result().lines()).contains("result: " + expected);
    }

    @Test
    void theConsumersMazeNeedsNoOptionalLibraryAndPrintsNothingElse() throws IOException, InterruptedException {
        String plain = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !OPTIONAL.matcher(entry).find())
                .collect(Collectors.joining(File.pathSeparator));

        Run run = java(plain, CHECKOUT.resolve("examples/consumer/src/main/java/org/example/Maze.java"));

        int cells = 8 * 16;
        assertThat(run.result().chars().filter(character -> character == ' ')).hasSize(cells + cells - 1);
        assertThat(run.err()).isEmpty();
    }

    /** A page's blocks make one method, in order, which ends by printing {@code result}. */
    private Run runBlocksOf(String page, String result) throws IOException, InterruptedException {
        List<String> lines = JAVA_BLOCK
                .matcher(Files.readString(CHECKOUT.resolve(page)))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        Map<Boolean, String> imports = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path source = Files.writeString(
                folder.resolve("Snippet.java"), PROGRAM.formatted(imports.get(true), imports.get(false), result));
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(CHECKOUT.resolve("examples"), Files::isRegularFile)) {
            for (Path file : files) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
        return java(System.getProperty("java.class.path"), source);
    }

    private Run java(String classPath, Path source) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Child.run(folder, Map.of("CLASSPATH", classPath), java, "-XX:TieredStopAtLevel=1", source);
    }
}
