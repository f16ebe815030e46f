package io.github.copse.tests.distribution;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.copse.cli.internal.Program;
import io.github.copse.tests.commands.Child;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The distribution that this build made. */
final class Archive {
    private Archive() {}

    /** Returns the distribution's own folder, or skips the test where there is no archive. */
    static Path unpackInto(Path folder) throws IOException, InterruptedException {
        // Found through the jar under test, so that an archive left by an earlier build is never taken.
        Path jar = Path.of(URI.create(Program.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        Path archive = jar.resolveSibling("copse-" + Program.class.getPackage().getImplementationVersion() + ".tar.gz");
        assumeTrue(Files.isRegularFile(archive), "skipped: the archive is made by mvn verify");
        Path home = Files.createDirectory(folder.resolve("with a space"));
        Child.run(home, Map.of(), "tar", "xzf", archive, "--strip-components=1").result();
        return home;
    }

    /** Returns the variables under which scripts find the Java that runs the tests. */
    static Map<String, String> environment(String javaOptions) {
        String javaHome = System.getProperty("java.home");
        String path = Path.of(javaHome, "bin") + File.pathSeparator + System.getenv("PATH");
        return Map.of("JAVA_HOME", javaHome, "PATH", path, "COPSE_JAVA_OPTS", javaOptions);
    }
}
