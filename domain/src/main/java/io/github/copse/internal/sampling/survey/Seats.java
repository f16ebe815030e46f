package io.github.copse.internal.sampling.survey;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A choice of clusters for bridging, as the seats that keep a cluster of their own when their {@linkplain Merges merge}
 * comes.
 *
 * <p>Each such cluster spares a walk from having to leave it, and costs some rejected proposals. Its <em>loss</em> is
 * about its link's weight times the resistance from the link's ends to the roots: next to nothing for a weak link between
 * two strong clusters, and a constant where the link is one of several like edges in series. The alternative is to
 * eliminate the cluster, which costs the square of its size. So a cluster is chosen if its loss is below
 * {@code (size/scale)²}, and each scale gives one choice.
 */
public final class Seats {
    /** A walk soon leaves a side whose edges are less than so many times heavier than its link. */
    private static final double LEAST_CONTRAST = 8;

    /** What any cluster counts as losing, so that a crowd of tiny ones is bridged only where nothing else serves. */
    private static final double LEAST_LOSS = 1e-3;

    private static final double MOST_PROPOSALS = 1000;
    private static final int SCALE_RATIO = 3;

    private final Merges merges;
    private final double scale;
    /** By seat. */
    private final boolean[] chosen;

    /** The merges whose smaller sides stay apart, in order. */
    private int[] cuts = {};

    private double proposals = 1;

    private Seats(Merges merges, double scale) {
        this.merges = merges;
        this.scale = scale;
        chosen = new boolean[merges.vertexCount()];
    }

    /** Returns the choice that leaves each component one cluster. */
    public static Seats none(Merges merges) {
        return new Seats(merges, Double.POSITIVE_INFINITY);
    }

    /** Returns choices of ever more clusters, which take ever more proposals. There may be none. */
    public static List<Seats> choices(Merges merges) {
        int[] candidates = IntStream.range(0, merges.count())
                .filter(merge -> merges.contrast(merge) >= LEAST_CONTRAST)
                .toArray();
        List<Seats> choices = new ArrayList<>();
        int known = 0;
        for (int scale = merges.vertexCount(); scale > 0 && known < candidates.length; scale /= SCALE_RATIO) {
            Seats seats = new Seats(merges, scale);
            seats.settle(candidates, new double[merges.vertexCount()]);
            if (seats.cuts.length > known) {
                seats.settle(seats.cuts, seats.sideLosses());
            }
            if (seats.proposals > MOST_PROPOSALS) {
                break;
            }
            if (seats.cuts.length > known) {
                choices.add(seats);
                known = seats.cuts.length;
            }
        }
        return choices;
    }

    /** Tells whether any component is split. */
    public boolean splits() {
        return cuts.length > 0;
    }

    /** Returns a guess at the proposals that a tree takes. */
    public double proposals() {
        return proposals;
    }

    /** Labels each vertex with the seat of its cluster. A side that is not chosen joins the cluster that its link meets. */
    public int[] labels() {
        UnionFind sets = new UnionFind(chosen.length);
        for (int merge = 0; merge < merges.count(); merge++) {
            if (!staysApart(merge)) {
                sets.union(merges.source(merge), merges.target(merge));
            }
        }
        int[] seats = new int[chosen.length];
        for (int vertex = 0; vertex < seats.length; vertex++) {
            if (hasCluster(vertex)) {
                seats[sets.find(vertex)] = vertex;
            }
        }
        int[] labels = new int[chosen.length];
        Arrays.setAll(labels, vertex -> seats[sets.find(vertex)]);
        return labels;
    }

    /** Tells whether the smaller side of a merge stays a cluster. */
    boolean staysApart(int merge) {
        return chosen[merges.lostSeat(merge)];
    }

    private boolean hasCluster(int seat) {
        return chosen[seat] || merges.lostIn(seat) >= merges.count();
    }

    /** Taking one cluster away can spoil others, so the candidates are sifted until none drops out. */
    private void settle(int[] candidates, double[] sideLosses) {
        int[] left = candidates;
        do {
            Cancellation.check();
            cuts = left;
            choose(sideLosses);
            dropStranded();
            left = Arrays.stream(cuts).filter(this::staysApart).toArray();
        } while (left.length < cuts.length);
    }

    private void choose(double[] sideLosses) {
        Arrays.fill(chosen, false);
        proposals = 1;
        for (int merge : cuts) {
            double share = merges.smallerSize(merge) / scale;
            if (share * share >= LEAST_LOSS) {
                double resistance =
                        resistanceToSeat(merges.source(merge), merge) + resistanceToSeat(merges.target(merge), merge);
                double loss = Math.max(merges.weight(merge) * resistance, sideLosses[merges.lostSeat(merge)]);
                chosen[merges.lostSeat(merge)] = loss <= share * share;
                proposals *= loss <= share * share ? 1 + loss : 1;
            }
        }
    }

    /** A link is weak only beside the way on to a root, so the larger side needs a root too. */
    private void dropStranded() {
        for (int i = cuts.length - 1; i >= 0; i--) {
            chosen[merges.lostSeat(cuts[i])] &= hasCluster(merges.keptSeat(cuts[i]));
        }
    }

    /** Sums over the merges that have brought the vertex into its cluster before the given one: at most log₂ n. */
    private double resistanceToSeat(int vertex, int before) {
        double resistance = 0;
        for (int seat = vertex; !chosen[seat] && merges.lostIn(seat) < before; ) {
            resistance += 1 / merges.weight(merges.lostIn(seat));
            seat = merges.keptSeat(merges.lostIn(seat));
        }
        return resistance;
    }

    /** Returns, by seat, the loss of all its cluster's links, each as often as it is that cluster's way out. */
    private double[] sideLosses() {
        Graph graph = merges.graph();
        int[] labels = labels();
        int[] links = IntStream.range(0, graph.edgeCount())
                .filter(edge -> labels[graph.source(edge)] != labels[graph.target(edge)])
                .toArray();
        double[] linkWeights = new double[labels.length];
        for (int link : links) {
            linkWeights[labels[graph.source(link)]] += graph.weight(link);
            linkWeights[labels[graph.target(link)]] += graph.weight(link);
        }
        double[] losses = new double[labels.length];
        for (int link : links) {
            int a = labels[graph.source(link)];
            int b = labels[graph.target(link)];
            int seat = !chosen[b] || (chosen[a] && linkWeights[a] <= linkWeights[b]) ? a : b;
            double resistance = resistanceToSeat(graph.source(link), merges.count())
                    + resistanceToSeat(graph.target(link), merges.count());
            losses[seat] += graph.weight(link) / linkWeights[seat] * Math.min(2, graph.weight(link) * resistance);
        }
        return losses;
    }
}
