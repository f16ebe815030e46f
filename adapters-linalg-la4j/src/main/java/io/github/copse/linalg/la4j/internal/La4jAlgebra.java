package io.github.copse.linalg.la4j.internal;

import io.github.copse.linalg.jvm.LaplacianAlgebra;
import java.util.Arrays;
import org.la4j.Matrix;
import org.la4j.Vector;
import org.la4j.vector.dense.BasicVector;

/** The arithmetic of a solve on la4j's vectors, with one lane. */
record La4jAlgebra(Matrix dropsOfPotentials, Vector weights, Matrix outflowsOfCurrents)
        implements LaplacianAlgebra<La4jAlgebra.Variable> {

    /** la4j's operations return a new vector, which takes the old one's place here. */
    static final class Variable {
        private Vector value;

        private Variable(Vector value) {
            this.value = value;
        }
    }

    @Override
    public Variable zeros() {
        return new Variable(new BasicVector(outflowsOfCurrents.rows()));
    }

    @Override
    public void write(double[] from, Variable to) {
        to.value = new BasicVector(from.clone());
    }

    @Override
    public void read(Variable from, double[] to) {
        Arrays.setAll(to, from.value::get);
    }

    @Override
    public double[] squaredNorms(Variable vector) {
        return new double[] {vector.value.innerProduct(vector.value)};
    }

    @Override
    public void addScaled(Variable sum, double[] factors, Variable vector) {
        sum.value = sum.value.add(vector.value.multiply(factors[0]));
    }

    @Override
    public double[] multiply(Variable x, Variable product) {
        Vector drops = dropsOfPotentials.multiply(x.value);
        Vector currents = drops.hadamardProduct(weights);
        product.value = outflowsOfCurrents.multiply(currents);
        return new double[] {currents.innerProduct(drops)};
    }
}
