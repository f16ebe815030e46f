package io.github.copse.internal.sampling.subgraph;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.plan.Plan;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Copies each subgraph and plans it like any other graph. This allocates, and is for graphs that have neither short
 * walks nor a light factor, where a tree costs far more than the copy.
 */
record SubgraphCopy(Graph graph, Adjacency adjacency, Resources resources) implements SubgraphSampler {
    @Override
    public void draw(Subgraph subgraph, int middle, RandomGenerator random, int[] parents) {
        Graph copy = copy(subgraph);
        int[] degrees = new int[subgraph.size()];
        Arrays.fill(parents, 0, degrees.length, 0);
        for (int edge : Plan.choose(copy, resources).prepare().draw(random)) {
            degrees[copy.source(edge)]++;
            degrees[copy.target(edge)]++;
            parents[copy.source(edge)] ^= copy.target(edge);
            parents[copy.target(edge)] ^= copy.source(edge);
        }
        // Each member holds the exclusive or of its neighbours, so a leaf holds its parent. Pluck all but member 0.
        for (int start = 1; start < degrees.length; start++) {
            for (int leaf = start; leaf != 0 && degrees[leaf] == 1; leaf = parents[leaf]) {
                degrees[leaf] = 0;
                degrees[parents[leaf]]--;
                parents[parents[leaf]] ^= leaf;
            }
        }
        parents[0] = NO_PARENT;
    }

    private Graph copy(Subgraph subgraph) {
        Graph.Builder copy = Graph.builder(subgraph.size(), subgraph.size());
        for (int member = 0; member < subgraph.size(); member++) {
            int vertex = subgraph.vertex(member);
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int other = subgraph.indexOf(adjacency.neighbour(slot));
                if (other > member) {
                    copy.addEdge(member, other, graph.weight(adjacency.edge(slot)));
                }
            }
        }
        return copy.build();
    }
}
