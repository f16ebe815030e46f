package io.github.copse.linalg.nd4j.internal;

import io.github.copse.error.BackendUnavailableException;
import io.github.copse.linalg.jvm.LibrarySolver;
import io.github.copse.spi.Backend;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.LaplacianSolver;
import java.util.Objects;
import java.util.Optional;

/** The back end on ND4J. This class names none of ND4J's, so listing the back ends loads nothing. */
public final class Nd4jBackend implements Backend {
    @Override
    public String name() {
        return "nd4j";
    }

    @Override
    public String description() {
        return "ND4J, in native code: OpenBLAS products, and conjugate gradients on its arrays";
    }

    @Override
    public DenseKernel denseKernel() {
        load();
        return new Nd4jKernel();
    }

    @Override
    public LaplacianSolver solver() {
        load();
        return LibrarySolver.on(graph -> new Nd4jLaplacian(graph, NativeRuntime.memoryLimit()));
    }

    private static void load() {
        if (Loading.FAILURE.isPresent()) {
            Throwable failure = Loading.FAILURE.get();
            throw new BackendUnavailableException(
                    "the back end nd4j cannot load on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch") + ": " + reason(failure)
                            + ". It needs ND4J with the native files of this platform; the back end jvm needs none",
                    failure);
        }
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        String firstLine = message.lines().findFirst().orElse(failure.toString());
        return failure instanceof ClassNotFoundException ? "the class " + firstLine + " is missing" : firstLine;
    }

    /** Loads ND4J on first use. A second attempt would fail without the reason, so the first one's is kept. */
    private static final class Loading {
        static final Optional<Throwable> FAILURE = attempt();

        private static Optional<Throwable> attempt() {
            try {
                NativeRuntime.start();
                return Optional.empty();
            } catch (LinkageError | RuntimeException e) {
                return Optional.of(e);
            }
        }
    }
}
