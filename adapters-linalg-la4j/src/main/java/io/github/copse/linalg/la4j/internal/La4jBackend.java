package io.github.copse.linalg.la4j.internal;

import io.github.copse.error.BackendUnavailableException;
import io.github.copse.linalg.jvm.LibrarySolver;
import io.github.copse.linalg.jvm.TiledKernel;
import io.github.copse.spi.Backend;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.LaplacianSolver;

/** The back end on la4j, which is plain Java. */
public final class La4jBackend implements Backend {
    /** la4j does not block for the cache, so the tiles do. */
    private static final int TILE_SIDE = 128;

    @Override
    public String name() {
        return "la4j";
    }

    @Override
    public String description() {
        return "la4j, in plain Java: its dense products, and conjugate gradients on its sparse matrices";
    }

    @Override
    public DenseKernel denseKernel() {
        load();
        return new TiledKernel(new La4jProduct(), TILE_SIDE);
    }

    @Override
    public LaplacianSolver solver() {
        load();
        return LibrarySolver.on(
                graph -> new La4jLaplacian(graph, Runtime.getRuntime().maxMemory()));
    }

    private static void load() {
        try {
            Class.forName("org.la4j.Matrix");
        } catch (ClassNotFoundException e) {
            throw new BackendUnavailableException(
                    "the back end la4j cannot load: it needs org.la4j:la4j on the class path", e);
        }
    }
}
