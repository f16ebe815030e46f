package io.github.copse.internal.sampling.subgraph;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Eliminates the members of a subgraph in the order that was found once for the whole graph. A subgraph's fill under
 * that order is a part of the whole graph's, so it needs no ordering of its own.
 *
 * <p>This is left-looking sparse Cholesky (Davis, <i>Direct Methods for Sparse Linear Systems</i>, chapter 4) on edge
 * weights, with no subtraction. Members are known by their <em>position</em> in the order. A position's <em>column</em>
 * has an <em>entry</em> for each neighbour that it has when it is eliminated, in rising order. Its <em>row</em> lists
 * the entries that name it in earlier columns.
 */
final class SubgraphFactor {
    private static final int NONE = -1;
    private static final int POSITIONS_BETWEEN_CHECKS = 256;

    private final Graph graph;
    private final Adjacency adjacency;
    private final int[] ranks;
    private final int[] byRank;

    final int[] memberAt;
    final int[] columnStarts;
    final int[] rowStarts;

    /** The sum of each column's weights. */
    final double[] degrees;

    /** For each entry: the neighbour, the weight that the graph gives the pair, and that weight with all the fill. */
    int[] neighbours = {};

    double[] givenWeights = {};
    double[] weights = {};

    /** For each place in a row: the earlier column, and the entry there. */
    int[] rowColumns = {};

    int[] rowEntries = {};

    private final int[] positions;
    private final int[] treeParents;
    private final int[] marks;
    private final double[] sums;

    /** Takes each vertex's rank in the whole graph's order, and the inverse of that. */
    SubgraphFactor(Graph graph, Adjacency adjacency, int[] ranks, int[] byRank) {
        this.graph = graph;
        this.adjacency = adjacency;
        this.ranks = ranks;
        this.byRank = byRank;
        int n = graph.vertexCount();
        memberAt = new int[n];
        columnStarts = new int[n + 1];
        rowStarts = new int[n + 1];
        degrees = new double[n];
        positions = new int[n];
        treeParents = new int[n];
        marks = new int[n];
        sums = new double[n];
    }

    void eliminate(Subgraph subgraph) {
        order(subgraph);
        findRows(subgraph);
        layOutColumns(subgraph.size());
        for (int position = 0; position < subgraph.size(); position++) {
            if (position % POSITIONS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            addGivenWeights(subgraph, position);
            addFill(position);
        }
    }

    private void order(Subgraph subgraph) {
        int size = subgraph.size();
        for (int member = 0; member < size; member++) {
            memberAt[member] = ranks[subgraph.vertex(member)];
        }
        Arrays.sort(memberAt, 0, size);
        for (int position = 0; position < size; position++) {
            memberAt[position] = subgraph.indexOf(byRank[memberAt[position]]);
            positions[memberAt[position]] = position;
        }
    }

    /** A row holds the columns on the elimination tree's paths up from its earlier neighbours. Columns are counted. */
    private void findRows(Subgraph subgraph) {
        int count = 0;
        for (int row = 0; row < subgraph.size(); row++) {
            if (rowColumns.length < count + row) {
                rowColumns = Arrays.copyOf(rowColumns, count + row + (count + row) / 2);
            }
            treeParents[row] = NONE;
            marks[row] = row;
            columnStarts[row + 1] = 0;
            int vertex = subgraph.vertex(memberAt[row]);
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int column = positionAcross(subgraph, slot);
                while (column != NONE && column < row && marks[column] != row) {
                    marks[column] = row;
                    rowColumns[count++] = column;
                    columnStarts[column + 1]++;
                    if (treeParents[column] == NONE) {
                        treeParents[column] = row;
                    }
                    column = treeParents[column];
                }
            }
            rowStarts[row + 1] = count;
        }
    }

    /** Each column's start waits one place up, and moves on as the column fills until it is the next one's start. */
    private void layOutColumns(int size) {
        if (neighbours.length < rowColumns.length) {
            neighbours = new int[rowColumns.length];
            rowEntries = new int[rowColumns.length];
            givenWeights = new double[rowColumns.length];
            weights = new double[rowColumns.length];
        }
        for (int column = 0, total = 0; column < size; column++) {
            int length = columnStarts[column + 1];
            columnStarts[column + 1] = total;
            total += length;
        }
        for (int row = 0; row < size; row++) {
            for (int place = rowStarts[row]; place < rowStarts[row + 1]; place++) {
                int entry = columnStarts[rowColumns[place] + 1]++;
                neighbours[entry] = row;
                rowEntries[place] = entry;
            }
        }
    }

    private void addGivenWeights(Subgraph subgraph, int column) {
        int vertex = subgraph.vertex(memberAt[column]);
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            int row = positionAcross(subgraph, slot);
            if (row > column) {
                sums[row] += graph.weight(adjacency.edge(slot));
            }
        }
        for (int entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++) {
            givenWeights[entry] = sums[neighbours[entry]];
        }
    }

    /** Eliminating f joined each two of its neighbours u and v by the weight w(f,u)·w(f,v)/degree(f). */
    private void addFill(int column) {
        for (int place = rowStarts[column]; place < rowStarts[column + 1]; place++) {
            int earlier = rowColumns[place];
            double share = weights[rowEntries[place]] / degrees[earlier];
            for (int entry = rowEntries[place] + 1; entry < columnStarts[earlier + 1]; entry++) {
                sums[neighbours[entry]] += share * weights[entry];
            }
        }
        double degree = 0;
        for (int entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++) {
            weights[entry] = sums[neighbours[entry]];
            sums[neighbours[entry]] = 0;
            degree += weights[entry];
        }
        degrees[column] = degree;
    }

    private int positionAcross(Subgraph subgraph, int slot) {
        int member = subgraph.indexOf(adjacency.neighbour(slot));
        return member == Subgraph.OUTSIDE ? NONE : positions[member];
    }
}
