package io.github.copse.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public graphs, which are kept outside the project: in {@code graphs} under the folder that {@code -Dpublic.data} names. */
public final class SharedGraphs {
    private SharedGraphs() {}

    /** Returns the file, or skips the test where it is absent. */
    public static Path file(String name) {
        Path folder = Path.of("..").resolve(System.getProperty("public.data", "../shared"));
        Path file = folder.resolve("graphs").resolve(name).toAbsolutePath().normalize();
        assumeTrue(Files.exists(file), "skipped: the public graph " + file + " is absent");
        return file;
    }
}
