"""usage: graph_tool_tree.py GRAPH. Times graph-tool's random_spanning_tree, which is Wilson's algorithm."""

import sys

import graph_tool
import numpy as np
from graph_tool.topology import random_spanning_tree
from probe import read_graph, read_root, repeat

vertices, sources, targets, weights = read_graph(sys.argv[1])
graph = graph_tool.Graph(directed=False)
graph.add_vertex(vertices)
graph.add_edge_list(np.column_stack([sources, targets]))
weight_map = graph.new_edge_property("double") if np.ptp(weights) > 0 else None
if weight_map is not None:
    weight_map.a = weights  # The array goes by edge index, which is the order of insertion.
tree = graph.new_edge_property("bool")
root = graph.vertex(read_root(sys.argv[1]))
graph_tool.seed_rng(1)
repeat(lambda: random_spanning_tree(graph, weight_map, root, tree_map=tree), before=lambda: tree.a.fill(0))
if tree.a.sum() != vertices - 1:
    sys.exit("the tree does not span")
