package io.github.copse.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The packaged job. Spark's class path comes before it, so a class that both had would be Spark's version. */
class JobJarIT {
    @Test
    void everyClassIsInOurOwnPackagesAndTheJobCanStart() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("job.jar"))) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();

            assertThat(names.stream().filter(name -> name.endsWith(".class") && !name.startsWith("io/github/copse/")))
                    .isEmpty();
            assertThat(names)
                    .contains(
                            "META-INF/services/io.github.copse.spi.Backend",
                            "META-INF/services/io.github.copse.spi.Estimator")
                    .contains(JobMain.class.getName().replace('.', '/') + ".class");
            assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .isEqualTo(JobMain.class.getName());
        }
    }
}
