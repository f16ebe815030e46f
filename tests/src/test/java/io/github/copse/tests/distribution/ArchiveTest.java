package io.github.copse.tests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.benchmarks.internal.Families;
import io.github.copse.tests.commands.Child;
import io.github.copse.tests.commands.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution, unpacked outside the checkout and run as a user runs it. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        home = Archive.unpackInto(folder);
    }

    @Test
    void itRunsTheFirstCommandOfTheReadmeInSilence() throws IOException, InterruptedException {
        String command = Files.readAllLines(home.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./copse "))
                .findFirst()
                .orElseThrow();

        Run run = shell(command, "");

        assertThat(run.result()).startsWith("sample,edge,source,target,weight\n0,");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void itHoldsBothScriptsAndEveryBackEndButNotSpark() throws IOException, InterruptedException {
        assertThat(home.resolve("bin/copse.cmd")).content().contains("\r\n");
        Run backends = shell("bin/copse backends", "");
        assertThat(backends.result()).contains(" jvm ", " la4j ", " nd4j ").doesNotContain("unusable");
        assertThat(backends.err()).as("what loading every back end printed").isEmpty();
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            assertThat(jars).noneMatch(jar -> jar.getFileName().toString().contains("spark"));
        }
    }

    @Test
    void itNamesTheLicencesOfItsLibraries() {
        assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("info.picocli:picocli", "org.nd4j:nd4j-api");
    }

    @Test
    void theVectorModuleLoadsWithoutAWarning() throws IOException, InterruptedException {
        Files.writeString(home.resolve("dense.txt"), Run.edgeList(Families.make("complete 700")));

        Run run = shell("bin/copse count dense.txt", "-Xlog:module+load:file=modules.log");

        assertThat(run.result()).startsWith("log_count,count\n4572.654");
        assertThat(run.err()).isEmpty();
        assertThat(home.resolve("modules.log")).content().contains("jdk.incubator.vector");
    }

    @Test
    void aReaderThatLeavesEndsTheRunQuietly() throws IOException, InterruptedException {
        Run run = shell("bin/copse sample examples/woodland.csv --seed 1 -n 1000000000000 | head -n 1", "");

        assertThat(run).isEqualTo(new Run(0, "sample,edge,source,target,weight\n", ""));
    }

    @Test
    void aHeapThatIsTooSmallGetsOneLine() throws IOException, InterruptedException {
        Files.writeString(home.resolve("social.txt"), Run.edgeList(Families.make("social 20000")));

        shell("bin/copse count social.txt", "-Xmx48m").assertRefused(1, "heap", "-Xmx");
    }

    @Test
    void aSignalLeavesTheOldFileAndNoDraft() throws IOException, InterruptedException {
        Path results = Files.createDirectory(home.resolve("results"));
        Path trees = Files.writeString(results.resolve("trees.csv"), "old");

        shell("""
                bin/copse sample examples/woodland.csv --seed 1 -n 10000000 --method recursion -o results/trees.csv &
                until [ -n "$(find results -name '.*' -size +0)" ] || ! kill -0 $!; do sleep 0.05; done
                kill $!
                wait
                """, "");

        try (Stream<Path> files = Files.list(results)) {
            assertThat(files).containsExactly(trees);
        }
        assertThat(trees).hasContent("old");
    }

    private static Run shell(String script, String javaOptions) throws IOException, InterruptedException {
        return Child.run(home, Archive.environment(javaOptions), "sh", "-c", script);
    }
}
