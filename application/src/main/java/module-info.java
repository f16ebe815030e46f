/** Copse as a library. Guice is needed only by {@code CopseModule}. */
// It names modules that are built later, and optional libraries that a consumer must require for itself.
@SuppressWarnings({"module", "requires-automatic"})
module io.github.copse {
    requires transitive io.github.copse.ports;
    requires transitive io.github.copse.io;
    requires io.github.copse.domain;
    requires static com.google.guice;

    exports io.github.copse;
    exports io.github.copse.compare;
    exports io.github.copse.ensemble;
    exports io.github.copse.config.internal to
            io.github.copse.cli;
    exports io.github.copse.text.internal to
            io.github.copse.cli;

    opens io.github.copse to
            com.google.guice;

    uses io.github.copse.spi.Backend;
    uses io.github.copse.spi.Estimator;
}
