package io.github.copse.linalg.nd4j.internal;

import static io.github.copse.linalg.nd4j.internal.Nd4jLaplacian.FOLD;

import io.github.copse.linalg.jvm.LaplacianAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** The arithmetic of a solve on ND4J's arrays. A call is dear, so each one serves all the lanes and allocates nothing. */
final class Nd4jAlgebra implements LaplacianAlgebra<INDArray> {
    private final Nd4jLaplacian laplacian;
    private final int lanes;
    private final NativeMatrices matrices;
    private final INDArray byLanes;
    private final INDArray ones;
    private final INDArray weights;
    private final INDArray drops;
    private final INDArray currents;
    private final List<INDArray> terms = new ArrayList<>();
    private final List<INDArray> partialSums = new ArrayList<>();

    Nd4jAlgebra(Nd4jLaplacian laplacian, int lanes, NativeMatrices matrices) {
        this.laplacian = laplacian;
        this.lanes = lanes;
        this.matrices = matrices;
        int arcs = laplacian.arcWeights().length;
        byLanes = matrices.zeros(lanes, lanes);
        ones = matrices.of(repeated(new double[] {1}, FOLD), FOLD, 1);
        weights = matrices.of(repeated(laplacian.arcWeights(), lanes), lanes, arcs);
        drops = matrices.zeros(lanes, arcs);
        currents = matrices.zeros(lanes, arcs);
        terms.add(currents);
        for (int[] gathered : laplacian.laterRounds()) {
            partialSums.add(matrices.zeros(lanes, terms.get(terms.size() - 1).columns() / FOLD));
            terms.add(matrices.zeros(lanes, gathered.length));
        }
    }

    @Override
    public INDArray zeros() {
        return matrices.zeros(lanes, laplacian.vertexColumns());
    }

    @Override
    public void write(double[] from, INDArray to) {
        NativeMatrices.write(from, to);
    }

    @Override
    public void read(INDArray from, double[] to) {
        NativeMatrices.read(from, to);
    }

    @Override
    public double[] squaredNorms(INDArray vector) {
        return dotProducts(1, vector, vector);
    }

    @Override
    public void addScaled(INDArray sum, double[] factors, INDArray vector) {
        double[] diagonal = new double[lanes * lanes];
        for (int lane = 0; lane < lanes; lane++) {
            diagonal[lane * (lanes + 1)] = factors[lane];
        }
        write(diagonal, byLanes);
        Nd4j.gemm(byLanes, vector, sum, false, false, 1, 1);
    }

    @Override
    public double[] multiply(INDArray x, INDArray product) {
        Nd4j.pullRows(x, drops, 0, laplacian.nearVertices());
        Nd4j.pullRows(x, currents, 0, laplacian.farVertices());
        drops.subi(currents).mul(weights, currents);
        for (int round = 0; round < partialSums.size(); round++) {
            fold(terms.get(round), partialSums.get(round));
            Nd4j.pullRows(
                    partialSums.get(round),
                    terms.get(round + 1),
                    0,
                    laplacian.laterRounds().get(round));
        }
        fold(terms.get(partialSums.size()), product);
        // Each edge is there twice.
        return dotProducts(0.5, drops, currents);
    }

    @Override
    public void close() {
        matrices.close();
    }

    private void fold(INDArray parts, INDArray sums) {
        Nd4j.gemm(
                parts.reshape('f', sums.length(), FOLD), ones, sums.reshape('f', sums.length(), 1), false, false, 1, 0);
    }

    private double[] dotProducts(double scale, INDArray left, INDArray right) {
        double[] allPairs = new double[lanes * lanes];
        read(Nd4j.gemm(left, right, byLanes, false, true, scale, 0), allPairs);
        double[] diagonal = new double[lanes];
        Arrays.setAll(diagonal, lane -> allPairs[lane * (lanes + 1)]);
        return diagonal;
    }

    private static double[] repeated(double[] values, int times) {
        double[] repeated = new double[values.length * times];
        Arrays.setAll(repeated, i -> values[i / times]);
        return repeated;
    }
}
