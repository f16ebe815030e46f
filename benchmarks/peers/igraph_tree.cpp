// usage: igraph_tree GRAPH. Times igraph_random_spanning_tree, which takes no weights.
#include <igraph/igraph.h>

#include "probe.hpp"

int main(int, char** argv) {
    EdgeList input(argv[1]);
    require(!input.weighted(), "igraph samples uniform trees only");
    igraph_vector_int_t ends, tree;
    igraph_vector_int_init(&ends, 0);
    igraph_vector_int_init(&tree, 0);
    for (int edge = 0; edge < input.edges; edge++) {
        igraph_vector_int_push_back(&ends, input.sources[edge]);
        igraph_vector_int_push_back(&ends, input.targets[edge]);
    }
    igraph_t graph;
    igraph_create(&graph, &ends, input.vertices, IGRAPH_UNDIRECTED);
    igraph_rng_seed(igraph_rng_default(), 1);
    repeat([&] { igraph_random_spanning_tree(&graph, &tree, input.root); });
    require(igraph_vector_int_size(&tree) == input.vertices - 1, "the tree does not span");
}
