// usage: boost_tree GRAPH. Times Boost Graph's random_spanning_tree, which is Wilson's algorithm.
// It gets Copse's root, and compressed rows, on which it is up to three times as fast as on an adjacency_list.
// The lighter generators taus88 and rand48 make it no faster.
#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/random_spanning_tree.hpp>
#include <boost/random/mersenne_twister.hpp>

#include "probe.hpp"

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, double, boost::no_property,
                                                 std::uint32_t, std::uint32_t>;

// This class has arcs only, so each edge goes in twice.
Graph both_ways(const EdgeList& input) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
    std::vector<double> weights;
    for (int edge = 0; edge < input.edges; edge++) {
        arcs.emplace_back(input.sources[edge], input.targets[edge]);
        arcs.emplace_back(input.targets[edge], input.sources[edge]);
        weights.insert(weights.end(), 2, input.weights[edge]);
    }
    return Graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), weights.begin(), input.vertices);
}

int main(int, char** argv) {
    EdgeList input(argv[1]);
    Graph graph = both_ways(input);
    bool weighted = input.weighted();
    boost::mt19937 random(1);
    std::vector<Graph::vertex_descriptor> parents(input.vertices);
    std::vector<boost::default_color_type> colours(input.vertices);
    repeat([&] {
        if (weighted) {
            auto weights = boost::get(boost::edge_bundle, graph);
            boost::random_spanning_tree(graph, random, input.root, parents.data(), weights, colours.data());
        } else {
            boost::static_property_map<double> equal(1);
            boost::random_spanning_tree(graph, random, input.root, parents.data(), equal, colours.data());
        }
    });
    require(std::count(parents.begin(), parents.end(), Graph::null_vertex()) == 1, "the tree does not span");
}
