package io.github.copse.cli.internal;

/** Makes SIMD available to the dense kernel, without the warning that {@code --add-modules} would print. */
final class VectorModule {
    /** Loading takes longer than all the work on a smaller graph, whose blocks the kernel leaves to plain loops. */
    private static final int SMALLEST_GRAPH = 128;

    private VectorModule() {}

    static void loadFor(int vertices) {
        if (vertices < SMALLEST_GRAPH) {
            return;
        }
        try {
            // The start script exports this package.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The kernel's plain twin does the same sums, more slowly.
        }
    }
}
