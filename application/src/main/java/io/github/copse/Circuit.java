package io.github.copse;

import static java.util.Objects.requireNonNull;

import io.github.copse.error.ConvergenceException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.UnbalancedCurrentsException;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.landscape.Medium;
import io.github.copse.internal.landscape.SiteCircuit;
import io.github.copse.internal.landscape.front.Gauge;

/**
 * A landscape or a graph as an electrical circuit: the resistances between sites, and where the current runs. The rules
 * are those of Circuitscape's pairwise mode (McRae and others, 2008). Immutable and thread-safe.
 *
 * <pre>{@code
 * Circuit circuit = copse.circuit(landscape);
 * double[] resistances = circuit.resistances(sites, sites.allPairs());
 * double[] map = circuit.currents(sites, sites.allPairs(), Circuit.Combine.SUM);
 * }</pre>
 *
 * <p>A <em>site</em> is a set of vertices, or of a landscape's cells, that is merged into one vertex only while its own
 * pair is solved. Pairs name sites by their numbers in the list of sites.
 *
 * <p>Every call eliminates the circuit once for all its pairs, which for a k × k landscape takes about 20·k³
 * operations and memory linear in the cells. The pairs then take 2.5·b³ operations and 26·b² bytes, where b counts the
 * vertices on the borders of all sites. Nothing is subtracted, so resistances keep their digits whatever the range of
 * the weights. Currents are checked: one that is not conserved to 1e-9 of what is injected throws {@link
 * ConvergenceException}.
 */
public final class Circuit {
    private final Medium medium;
    private final SiteCircuit circuit;
    private final Wiring wiring;

    /** How the currents of several pairs make one number. */
    public enum Combine {
        /** Their sum. */
        SUM,
        /** The greatest of them. */
        MAX
    }

    Circuit(Medium medium, Regions merged, Wiring wiring) {
        this.medium = medium;
        this.circuit = new SiteCircuit(medium, merged);
        this.wiring = wiring;
    }

    /**
     * Returns the circuit in which each of these regions, connected or not, is always one vertex. They replace any
     * given before. A site that shares a member with one takes in all of it.
     *
     * @throws InvalidInputException if a member does not exist
     */
    public Circuit merging(Regions regions) {
        return new Circuit(medium, requireNonNull(regions, "regions"), wiring);
    }

    /** Returns the numbers of the sites in which no cell conducts, in linear time. No path reaches them. */
    public int[] emptySites(Regions sites) {
        return circuit.emptySites(requireNonNull(sites, "sites"));
    }

    /** Returns each pair's effective resistance: infinity where no path joins its sites, and 0 where they overlap. */
    public double[] resistances(Regions sites, VertexPairs pairs) {
        return circuit.resistances(requireNonNull(sites, "sites"), requireNonNull(pairs, "pairs"), wiring.resources());
    }

    /**
     * Sends 1 A between each pair in turn, and returns what each vertex or cell carries: the larger of its inflow and
     * outflow. Every member of a merged vertex shows that vertex's current, and a cell in no vertex has NaN. A pair
     * that no path joins adds nothing. It takes about three times as long as {@link #resistances}, for tens of points.
     */
    public double[] currents(Regions sites, VertexPairs pairs, Combine combine) {
        return map(
                sites, pairs, requireNonNull(combine, "combine") == Combine.SUM ? Gauge.VERTEX_SUM : Gauge.VERTEX_MAX);
    }

    /**
     * Like {@link #currents(Regions, VertexPairs, Combine)}, for the size of each edge's current. A landscape's edges
     * are those of {@link Landscape#toGraph}. An edge within a merged vertex carries none.
     */
    public double[] edgeCurrents(Regions sites, VertexPairs pairs, Combine combine) {
        return map(sites, pairs, requireNonNull(combine, "combine") == Combine.SUM ? Gauge.EDGE_SUM : Gauge.EDGE_MAX);
    }

    /**
     * Returns what each vertex or cell carries when these currents enter it. A negative one leaves.
     *
     * @throws InvalidInputException unless each has one finite value
     * @throws UnbalancedCurrentsException unless they sum to zero on each component, and are 0 where a cell is in no vertex
     */
    public double[] currents(double[] injected) {
        return circuit.currents(requireNonNull(injected, "injected"), Gauge.VERTEX_SUM, wiring.resources());
    }

    /** Like {@link #currents(double[])}, for each edge's current from source to target, which may be negative. */
    public double[] edgeCurrents(double[] injected) {
        return circuit.currents(requireNonNull(injected, "injected"), Gauge.EDGE_SIGNED, wiring.resources());
    }

    private double[] map(Regions sites, VertexPairs pairs, Gauge gauge) {
        return circuit.currents(
                requireNonNull(sites, "sites"), requireNonNull(pairs, "pairs"), gauge, wiring.resources());
    }
}
