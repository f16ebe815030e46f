/** The default back end of Copse, and the solver that other back ends can drive. */
module io.github.copse.linalg.jvm {
    requires transitive io.github.copse.ports;
    requires io.github.copse.domain;
    requires jdk.management; // Says whether the processor fuses multiply and add, which decides the last bits.

    exports io.github.copse.linalg.jvm;

    provides io.github.copse.spi.Backend with
            io.github.copse.linalg.jvm.internal.JvmBackend;
}
