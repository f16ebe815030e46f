package io.github.copse.internal.factor.ordering;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.DegreeBuckets;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff (1996), with mass elimination, aggressive
 * absorption and merging of twins. Variables take their turns by the mean fill that their degrees imply (Rothberg and
 * Eisenstat, 1998), which leaves a mesh a third fewer flops than going by degree. Held vertices count in the others'
 * degrees, but are never eliminated.
 */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final long ABSORBED = 0;

    /** What an order costs at the least, as far as it was found. */
    record Tally(boolean finished, double entries, double flops) {}

    private final QuotientGraph graph;
    private final DegreeBuckets buckets;
    /** The score under which each variable is filed. A held one has {@link #never}, and so never has its turn. */
    private final int[] scores;

    private final int never;
    /** How many vertices a variable stands for: negated while it is in the new element, and 0 once it is gone. */
    private final int[] size;
    /** A variable's approximate degree, or the number of vertices in an element. */
    private final int[] degree;
    /** For an element, {@link #stamp} plus the number of its vertices outside the new element. */
    private final long[] outside;
    /** Rings of the vertices that each variable stands for. */
    private final int[] nextMember;

    private final int[] hashes;
    private final int[] hashHeads;
    private final int[] hashNext;
    private final int[] order;
    private int ordered;
    private int toOrder;
    private int remaining;
    private long stamp = 2;
    private int elementSize;

    MinimumDegree(Adjacency adjacency, boolean[] ignored, boolean[] held, int[] order) {
        int n = adjacency.vertexCount();
        this.graph = new QuotientGraph(adjacency, ignored);
        this.buckets = new DegreeBuckets(n);
        scores = new int[n];
        never = n;
        this.order = order;
        size = new int[n];
        degree = graph.length.clone();
        outside = new long[n];
        nextMember = new int[n];
        hashes = new int[n];
        hashHeads = new int[Integer.highestOneBit(Math.min(n, 1 << 14) | 1)];
        hashNext = new int[n];
        Arrays.fill(hashHeads, NONE);
        for (int vertex = 0; vertex < n; vertex++) {
            scores[vertex] = held[vertex] ? never : score(degree[vertex], 0, 1);
            if (!ignored[vertex]) {
                admit(vertex);
            }
        }
    }

    /** Fills the start of the order, or gives up once the factor is seen to pass the limit. */
    Tally run(SizeLimit limit) {
        double entries = 0;
        double flops = 0;
        while (ordered < toOrder) {
            Cancellation.check();
            int before = ordered;
            eliminate(buckets.poll());
            double rows = elementSize;
            double front = rows + ordered - before;
            entries += (front - rows) * rows;
            flops += (front * front * front - rows * rows * rows) / 3;
            // The new clique is yet to be eliminated, as far as it is not held.
            double due = Math.min(rows, toOrder - ordered);
            if (!limit.allows(entries + rows * due / 2, rows)) {
                return new Tally(false, entries, flops + rows * rows * due / 3);
            }
        }
        return new Tally(true, entries, flops);
    }

    private void admit(int vertex) {
        size[vertex] = 1;
        outside[vertex] = 1;
        nextMember[vertex] = vertex;
        remaining++;
        buckets.add(vertex, scores[vertex]);
        toOrder += floor(vertex) == 0 ? 1 : 0;
    }

    /**
     * Eliminating a variable joins all pairs of its neighbours, but those in the newest element are {@code joined}
     * already. The score is the root of twice the new pairs for each of its members, so that it is at most the degree.
     */
    private static int score(double neighbours, double joined, int members) {
        return (int) Math.ceil(Math.sqrt(Math.max(0, neighbours * (neighbours - 1) - joined * (joined - 1)) / members));
    }

    /** Returns {@link #never} for a held variable, else 0. A branch here would have the loops compiled twice. */
    private int floor(int variable) {
        return never & ((never - 1 - scores[variable]) >> 31);
    }

    private void eliminate(int pivot) {
        emit(pivot);
        formElement(pivot);
        int from = graph.start[pivot];
        int to = graph.free;
        for (int i = from; i < to; i++) {
            measureElementsOf(graph.lists[i]);
        }
        for (int i = from; i < to; i++) {
            update(graph.lists[i], pivot);
        }
        stamp += size.length + 1;
        for (int i = from; i < to; i++) {
            mergeTwinsOf(graph.lists[i]);
        }
        closeElement(pivot);
    }

    private void emit(int variable) {
        int member = variable;
        do {
            order[ordered++] = member;
            remaining--;
            member = nextMember[member];
        } while (member != variable);
        size[variable] = 0;
    }

    /** Gathers the pivot's neighbours, and the members of its elements, into a new list that replaces those. */
    private void formElement(int pivot) {
        graph.reserve(Math.min(remaining, degree[pivot]));
        int from = graph.free;
        int own = graph.start[pivot];
        elementSize = 0;
        for (int i = own; i < own + graph.elementCount[pivot]; i++) {
            int element = graph.lists[i];
            gather(graph.start[element], graph.start[element] + graph.length[element]);
            absorb(element);
        }
        gather(own + graph.elementCount[pivot], own + graph.length[pivot]);
        graph.start[pivot] = from;
    }

    private void gather(int from, int to) {
        int[] lists = graph.lists;
        for (int i = from; i < to; i++) {
            int variable = lists[i];
            if (size[variable] > 0) {
                elementSize += size[variable];
                size[variable] = -size[variable];
                lists[graph.free++] = variable;
                buckets.remove(variable, scores[variable]);
            }
        }
    }

    private void absorb(int element) {
        outside[element] = ABSORBED;
        graph.length[element] = 0;
    }

    private void measureElementsOf(int variable) {
        int from = graph.start[variable];
        for (int i = from; i < from + graph.elementCount[variable]; i++) {
            int element = graph.lists[i];
            if (outside[element] >= stamp) {
                outside[element] += size[variable];
            } else if (outside[element] != ABSORBED) {
                outside[element] = stamp + degree[element] + size[variable];
            }
        }
    }

    /** Prunes a variable's list of all that the new element covers, and bounds its degree outside that element. */
    private void update(int variable, int pivot) {
        int[] lists = graph.lists;
        int from = graph.start[variable];
        int firstNeighbour = from + graph.elementCount[variable];
        int kept = from;
        long external = 0;
        int hash = 0;
        for (int i = from; i < firstNeighbour; i++) {
            int element = lists[i];
            if (outside[element] > stamp) {
                external += outside[element] - stamp;
                hash += element;
                lists[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int keptElements = kept - from;
        for (int i = firstNeighbour; i < from + graph.length[variable]; i++) {
            int neighbour = lists[i];
            if (size[neighbour] > 0) {
                external += size[neighbour];
                hash += neighbour;
                lists[kept++] = neighbour;
            }
        }
        if ((external | floor(variable)) == 0) {
            elementSize += size[variable];
            graph.length[variable] = 0;
            emit(variable);
            return;
        }
        // There is room for the new element, since the pivot or an absorbed element has left the list.
        lists[kept] = lists[from + keptElements];
        lists[from + keptElements] = lists[from];
        lists[from] = pivot;
        graph.elementCount[variable] = keptElements + 1;
        graph.length[variable] = kept + 1 - from;
        degree[variable] = (int) Math.min(degree[variable], external);
        fileByHash(variable, hash);
    }

    private void fileByHash(int variable, int hash) {
        int bucket = hash & (hashHeads.length - 1);
        hashes[variable] = hash;
        hashNext[variable] = hashHeads[bucket];
        hashHeads[bucket] = variable;
    }

    /** Merges the variables with equal lists among those that share a hash bucket with this one. */
    private void mergeTwinsOf(int variable) {
        if (size[variable] == 0) {
            return;
        }
        int bucket = hashes[variable] & (hashHeads.length - 1);
        for (int first = hashHeads[bucket]; first != NONE; first = hashNext[first]) {
            int before = first;
            for (int other = hashNext[first]; other != NONE; other = hashNext[other]) {
                if (areTwins(first, other)) {
                    merge(first, other);
                    hashNext[before] = hashNext[other];
                } else {
                    before = other;
                }
            }
        }
        hashHeads[bucket] = NONE;
    }

    private boolean areTwins(int first, int other) {
        int length = graph.length[first];
        if (((hashes[first] ^ hashes[other]) | (length ^ graph.length[other]) | (floor(first) ^ floor(other))) != 0) {
            return false;
        }
        long mark = stamp++;
        for (int i = 1; i < length; i++) {
            outside[graph.lists[graph.start[first] + i]] = mark;
        }
        for (int i = 1; i < length; i++) {
            if (outside[graph.lists[graph.start[other] + i]] != mark) {
                return false;
            }
        }
        return true;
    }

    private void merge(int survivor, int twin) {
        size[survivor] += size[twin];
        size[twin] = 0;
        graph.length[twin] = 0;
        int afterSurvivor = nextMember[survivor];
        nextMember[survivor] = nextMember[twin];
        nextMember[twin] = afterSurvivor;
    }

    /** Drops the variables that have gone from the new element, and files the others under their new scores. */
    private void closeElement(int pivot) {
        int[] lists = graph.lists;
        int kept = graph.start[pivot];
        for (int i = kept; i < graph.free; i++) {
            int variable = lists[i];
            if (size[variable] != 0) {
                size[variable] = -size[variable];
                degree[variable] = Math.min(degree[variable] + elementSize, remaining) - size[variable];
                int score = score(degree[variable], elementSize - size[variable], size[variable]);
                scores[variable] = Math.max(score, floor(variable));
                buckets.add(variable, scores[variable]);
                lists[kept++] = variable;
            }
        }
        graph.free = kept;
        graph.length[pivot] = kept - graph.start[pivot];
        degree[pivot] = elementSize;
    }
}
