package io.github.copse.tests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.copse.Copse;
import io.github.copse.tests.commands.Child;
import io.github.copse.tests.commands.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A consumer that is a Java module, with the library's jars and without Guice. */
class ModulePathTest {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final String QUICK = "-XX:TieredStopAtLevel=1";
    private static final Pattern LIBRARY = Pattern.compile(
            "(copse-(ports|domain|application|adapters-(io|estimators|linalg-jvm))|jackson-core|fastdoubleparser|jspecify)-\\d.*\\.jar");

    private static final String CONSUMER = """
            package org.example;

            import io.github.copse.Copse;
            import io.github.copse.graph.Graph;
            import io.github.copse.io.GraphFiles;
            import java.nio.file.Path;

            public class Counts {
                public static void main(String[] files) {
                    for (String file : files) {
                        Graph graph = GraphFiles.read(Path.of(file)).graph();
                        System.out.println(Math.round(10 * Math.exp(Copse.withDefaults().count(graph).log())));
                    }
                    Graph.Builder complete = Graph.builder();
                    for (int pair = 0; pair < 900 * 900; pair++) {
                        if (pair / 900 < pair % 900) {
                            complete.addEdge(pair / 900, pair % 900);
                        }
                    }
                    System.out.println(Math.round(Copse.withDefaults().count(complete.build()).log() / Math.log(900)));
                    System.out.println(Copse.class.getModule().isExported("io.github.copse.config.internal"));
                }
            }
            """;

    /** Ten times 0.3 · 2 + 2 · 1 + 1 · 0.3, ten times 4 · 5, Cayley's exponent, and whether internals are open. */
    private static final String[] EXPECTED = {"29", "200", "898", "false"};

    @TempDir
    static Path folder;

    private static String modules;

    @BeforeAll
    static void compileTheConsumer() throws IOException, InterruptedException {
        assumeTrue(Copse.class.getPackage().getImplementationVersion() != null, "skipped: mvn verify makes the jars");
        String library = jars(LIBRARY);
        modules = library + File.pathSeparator + "classes";
        Files.writeString(folder.resolve("long.txt"), "a b 0.30000000000000004\nb c 2\nc a 1\n");
        Files.writeString(folder.resolve("graph.json"), """
                {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}],
                 "edges": [{"source": 1, "target": 2, "weight": 4}, {"source": 2, "target": 3, "weight": 5}]}
                """);
        Files.writeString(folder.resolve("module-info.java"), "module org.example { requires io.github.copse; }");
        Files.writeString(folder.resolve("Counts.java"), CONSUMER);
        tool("javac", "-J" + QUICK, "-p", library, "-d", "classes", "module-info.java", "Counts.java")
                .result();
    }

    @Test
    void itReadsLongNumbersAndJsonAndUsesTheVectorModule() throws IOException, InterruptedException {
        Run run = tool(
                "java",
                "--add-modules",
                "jdk.incubator.vector",
                "-p",
                modules,
                "-m",
                "org.example/org.example.Counts",
                "long.txt",
                "graph.json");

        assertThat(run.result().lines()).containsExactly(EXPECTED);
    }

    @Test
    void itLinksIntoAnImage() throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(JDK.resolve("jmods")), "skipped: this JDK has no jmods to link");
        String roots = "org.example,io.github.copse.linalg.jvm,io.github.copse.estimators";
        tool("jlink", "-J" + QUICK, "-p", modules, "--add-modules", roots, "--output", "image")
                .result();
        Path java = folder.resolve("image/bin/java");

        Run run = Child.run(folder, Map.of(), java, "-m", "org.example/org.example.Counts", "long.txt", "graph.json");

        assertThat(run.result().lines()).containsExactly(EXPECTED);
        assertThat(Child.run(folder, Map.of(), java, "--list-modules").result()).contains("jdk.management");
    }

    private static String jars(Pattern names) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> names.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static Run tool(String... command) throws IOException, InterruptedException {
        command[0] = JDK.resolve("bin").resolve(command[0]).toString();
        return Child.run(folder, Map.of(), (Object[]) command);
    }
}
