package io.github.copse.internal.sampling.survey;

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
 * <p>Each such cluster spares a walk from having to leave it, and costs some rejected proposals. The share lost is about
 * the link's weight times the resistance from its ends to the roots: next to nothing for a weak link between two strong
 * clusters, and a constant where the link is one of several like edges in series. The alternative is to eliminate the
 * cluster, which costs the square of its size. So a cluster is chosen if its loss is below {@code (size/scale)²}, and
 * each scale gives one choice.
 */
public final class Seats {
    /** A walk soon leaves a side whose edges are less than so many times heavier than its link. */
    private static final double LEAST_CONTRAST = 8;

    private static final double MOST_PROPOSALS = 100;
    private static final int SCALE_RATIO = 4;

    private final Merges merges;
    private final boolean[] chosen;
    private int count;
    private double proposals = 1;

    private Seats(Merges merges) {
        this.merges = merges;
        chosen = new boolean[merges.vertexCount()];
    }

    /** Returns the choice that leaves each component one cluster. */
    public static Seats none(Merges merges) {
        return new Seats(merges);
    }

    /** Returns choices of ever more clusters, which take ever more proposals. There may be none. */
    public static List<Seats> choices(Merges merges) {
        int[] candidates = IntStream.range(0, merges.count())
                .filter(merge -> merges.contrast(merge) >= LEAST_CONTRAST)
                .toArray();
        List<Seats> choices = new ArrayList<>();
        int known = 0;
        for (int scale = merges.vertexCount(); scale > 0 && known < candidates.length; scale /= SCALE_RATIO) {
            Cancellation.check();
            Seats seats = new Seats(merges);
            seats.choose(candidates, scale);
            if (seats.proposals > MOST_PROPOSALS) {
                break;
            }
            if (seats.count > known) {
                choices.add(seats);
                known = seats.count;
            }
        }
        return choices;
    }

    /** Tells whether any component is split. */
    public boolean splits() {
        return count > 0;
    }

    /** Returns a guess at the proposals that a tree takes. */
    public double proposals() {
        return proposals;
    }

    /** Labels each vertex with its cluster, by running the merges again without joining two clusters. */
    public int[] labels() {
        UnionFind sets = new UnionFind(chosen.length);
        boolean[] seated = new boolean[chosen.length];
        for (int vertex = 0; vertex < seated.length; vertex++) {
            seated[vertex] = chosen[vertex] || merges.lostIn(vertex) >= merges.count();
        }
        for (int merge = 0; merge < merges.count(); merge++) {
            int a = sets.find(merges.source(merge));
            int b = sets.find(merges.target(merge));
            if (!seated[a] || !seated[b]) {
                sets.union(a, b);
                seated[sets.find(a)] = seated[a] || seated[b];
            }
        }
        int[] labels = new int[chosen.length];
        Arrays.setAll(labels, sets::find);
        return labels;
    }

    /** Tells whether the smaller side of a merge stays a cluster. */
    boolean staysApart(int merge) {
        return chosen[merges.lostSeat(merge)];
    }

    private void choose(int[] candidates, double scale) {
        for (int i = 0; i < candidates.length && proposals <= MOST_PROPOSALS; i++) {
            int merge = candidates[i];
            double loss = merges.weight(merge)
                    * (resistanceToSeat(merges.source(merge), merge) + resistanceToSeat(merges.target(merge), merge));
            double share = merges.smallerSize(merge) / scale;
            if (loss <= share * share) {
                chosen[merges.lostSeat(merge)] = true;
                count++;
                proposals *= 1 + loss;
            }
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
}
