/** The value types and exceptions of Copse, and the interfaces that adapters implement. */
module io.github.copse.ports {
    requires static transitive org.jspecify;

    exports io.github.copse.error;
    exports io.github.copse.format;
    exports io.github.copse.graph;
    exports io.github.copse.spi;
}
