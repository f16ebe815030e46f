/** The back end of Copse on la4j. */
@SuppressWarnings("requires-automatic") // la4j has no descriptor.
module io.github.copse.linalg.la4j {
    requires io.github.copse.linalg.jvm;
    requires la4j;

    provides io.github.copse.spi.Backend with
            io.github.copse.linalg.la4j.internal.La4jBackend;
}
