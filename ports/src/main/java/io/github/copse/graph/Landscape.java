package io.github.copse.graph;

import io.github.copse.error.CancelledException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable raster of conductances, which stands for the graph that joins each cell to its neighbours (McRae and
 * others, <i>Using circuit theory to model connectivity in ecology, evolution, and conservation</i>, 2008).
 *
 * <p>Cells are numbered from 0, row by row from the top left. One of conductance 0 is no vertex. A cell takes 8 bytes,
 * and the edges take none.
 */
public final class Landscape {
    /** The most cells that a landscape may have. */
    public static final int MAX_CELLS = 2_000_000_000;

    /** The largest conductance, and the reciprocal of the smallest but 0. No product of two leaves a double's range. */
    public static final double MAX_CONDUCTANCE = 1e150;

    private static final double DIAGONAL = Math.sqrt(0.5);

    private final int rows;
    private final int columns;
    private final double[] conductances;
    private final Neighbours neighbours;
    private final Average average;

    /** Which cells an edge joins. */
    public enum Neighbours {
        /** Those that share a side. */
        FOUR,
        /** Those that share a side or a corner. A diagonal's weight is divided by √2. */
        EIGHT
    }

    /** What an edge takes the mean of, from its two cells. */
    public enum Average {
        /** It weighs {@code (g1 + g2) / 2}. */
        CONDUCTANCE,
        /** It weighs {@code 2 / (1/g1 + 1/g2)}, so that a barrier one cell wide is a barrier still. */
        RESISTANCE
    }

    private Landscape(int rows, int columns, double[] conductances, Neighbours neighbours, Average average) {
        this.rows = rows;
        this.columns = columns;
        this.conductances = conductances;
        this.neighbours = Objects.requireNonNull(neighbours, "neighbours");
        this.average = Objects.requireNonNull(average, "average");
    }

    /**
     * Starts a landscape whose cells all have conductance 0.
     *
     * @throws InvalidInputException unless both sizes are positive
     * @throws LimitExceededException beyond {@link #MAX_CELLS}
     */
    public static Builder builder(int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw new InvalidInputException("a raster cannot have " + rows + " rows and " + columns + " columns");
        }
        if ((long) rows * columns > MAX_CELLS) {
            throw new LimitExceededException(
                    "a raster may have at most " + MAX_CELLS + " cells, not " + rows + " x " + columns);
        }
        return new Builder(rows, columns);
    }

    /** Returns the same cells with other neighbours, in constant time. The default is eight. */
    public Landscape withNeighbours(Neighbours chosen) {
        return new Landscape(rows, columns, conductances, chosen, average);
    }

    /** Returns the same cells with another average, in constant time. The default is that of conductances. */
    public Landscape withAverage(Average chosen) {
        return new Landscape(rows, columns, conductances, neighbours, chosen);
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns which cells an edge joins. */
    public Neighbours neighbours() {
        return neighbours;
    }

    /** Returns what an edge takes the mean of. */
    public Average average() {
        return average;
    }

    /**
     * Returns the number of a cell, from its row and column, which count from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such cell
     */
    public int cell(int row, int column) {
        return Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns);
    }

    /** Returns a cell's conductance, which is 0 if it is no vertex. */
    public double conductance(int cell) {
        return conductances[cell];
    }

    /** Returns the weight of the edge between two cells of these positive conductances. */
    public double weight(double first, double second, boolean diagonal) {
        double mean = average == Average.CONDUCTANCE ? (first + second) / 2 : 2 * first * second / (first + second);
        return diagonal ? mean * DIAGONAL : mean;
    }

    /** Counts the cells that conduct, in linear time. */
    public int vertexCount() {
        int count = 0;
        for (double conductance : conductances) {
            count += conductance > 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns the cell of each vertex of {@link #toGraph}, in linear time: those that conduct, in rising order. */
    public int[] vertexCells() {
        return IntStream.range(0, conductances.length)
                .filter(cell -> conductances[cell] > 0)
                .toArray();
    }

    /**
     * Lists the edges, in linear time and about 70 bytes a cell. They rise by source and then by target, and the source
     * is the lower vertex.
     *
     * @throws LimitExceededException beyond {@link Graph#MAX_SIZE}
     */
    public Graph toGraph() {
        int[] vertexOf = new int[conductances.length];
        int vertices = 0;
        for (int cell = 0; cell < vertexOf.length; cell++) {
            vertexOf[cell] = conductances[cell] > 0 ? vertices++ : -1;
        }
        long[] edges = {0};
        forEachEdge((source, target, weight) -> edges[0]++);
        Graph.Builder graph = Graph.builder(vertices, (int) Math.min(Integer.MAX_VALUE, edges[0]));
        forEachEdge((source, target, weight) -> graph.addEdge(vertexOf[source], vertexOf[target], weight));
        return graph.build();
    }

    /** Shows the visitor each edge of {@link #toGraph} in order, with cells for its ends, and stores none. */
    public void forEachEdge(EdgeVisitor visitor) {
        Objects.requireNonNull(visitor, "visitor");
        boolean diagonals = neighbours == Neighbours.EIGHT;
        for (int row = 0; row < rows; row++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancelledException("the work was interrupted");
            }
            boolean below = row + 1 < rows;
            for (int column = 0, cell = row * columns; column < columns; column++, cell++) {
                boolean right = column + 1 < columns;
                visit(right, cell, cell + 1, false, visitor);
                visit(below && diagonals && column > 0, cell, cell + columns - 1, true, visitor);
                visit(below, cell, cell + columns, false, visitor);
                visit(below && diagonals && right, cell, cell + columns + 1, true, visitor);
            }
        }
    }

    @Override
    public String toString() {
        return "Landscape[" + rows + " rows, " + columns + " columns]";
    }

    private void visit(boolean exists, int source, int target, boolean diagonal, EdgeVisitor visitor) {
        if (exists && conductances[source] > 0 && conductances[target] > 0) {
            visitor.edge(source, target, weight(conductances[source], conductances[target], diagonal));
        }
    }

    /** Sees a landscape's edges. */
    public interface EdgeVisitor {
        /** Takes the two cells and the conductance between them. */
        void edge(int source, int target, double weight);
    }

    /** Collects cells. It is not thread-safe, and {@link #build} ends its use, so that nothing is copied. */
    public static final class Builder {
        private final int rows;
        private final int columns;
        private double @Nullable [] conductances;

        private Builder(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
            conductances = new double[rows * columns];
        }

        /**
         * Gives a cell its conductance, the reciprocal of its resistance. Rows and columns count from 0.
         *
         * @throws InvalidInputException unless it is 0, or within a factor {@link #MAX_CONDUCTANCE} of 1
         */
        public Builder set(int row, int column, double conductance) {
            if (conductance != 0 && !(conductance >= 1 / MAX_CONDUCTANCE && conductance <= MAX_CONDUCTANCE)) {
                throw new InvalidInputException("the cell " + (row + 1) + ":" + (column + 1) + " has conductance "
                        + conductance + ", but it must be 0, or between 1e-150 and 1e150");
            }
            cells()[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)] = conductance;
            return this;
        }

        /** Returns the landscape, with eight neighbours and the average of conductances. */
        public Landscape build() {
            Landscape built = new Landscape(rows, columns, cells(), Neighbours.EIGHT, Average.CONDUCTANCE);
            conductances = null;
            return built;
        }

        private double[] cells() {
            if (conductances == null) {
                throw new IllegalStateException("the landscape has been built");
            }
            return conductances;
        }
    }
}
