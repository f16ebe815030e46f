package io.github.copse.linalg.jvm.internal;

import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import io.github.copse.linalg.jvm.internal.solver.JvmArithmetic;
import io.github.copse.linalg.jvm.internal.solver.PcgSolver;
import io.github.copse.spi.Backend;
import io.github.copse.spi.DenseKernel;
import io.github.copse.spi.LaplacianSolver;

/** The default back end, which needs nothing but the JDK. */
public final class JvmBackend implements Backend {
    @Override
    public String name() {
        return "jvm";
    }

    @Override
    public String description() {
        return "plain Java: a SIMD dense kernel, and conjugate gradients with approximate Cholesky";
    }

    @Override
    public DenseKernel denseKernel() {
        return JvmKernel.create();
    }

    @Override
    public LaplacianSolver solver() {
        return new PcgSolver(JvmArithmetic::new);
    }
}
