package io.github.copse.internal.sampling.walk;

/**
 * Finds where arrows form cycles, given one arrow out of each vertex. A vertex at which no arrow points is on no cycle,
 * so it is peeled off with its arrow, until none is left to peel.
 *
 * <p>To follow the arrows would do too, but there each load waits for the last, and half the branches are mispredicted.
 * Here the loads are independent, and a list grows without a branch: the next entry is always written, and the list's
 * end moves past it only if it counts.
 */
final class ArrowCycles {
    /**
     * Arrows are counted in bytes, which stay in the cache. A count that reaches this bit keeps it, so that vertex is
     * never peeled. It is then suspected for nothing, which costs a little time and no exactness.
     */
    private static final int MANY = 0x80;

    private ArrowCycles() {}

    /**
     * Lists every vertex that is on a cycle, and perhaps a few others, and returns their number.
     *
     * @param list has room for all the vertices
     */
    static int listSuspects(int[] heads, int[] list) {
        byte[] pointing = countArrows(heads);
        int leaves = list(pointing, 0, list);
        while (leaves > 0) {
            leaves = peel(heads, pointing, list, leaves);
        }
        return list(pointing, 1, list);
    }

    private static byte[] countArrows(int[] heads) {
        byte[] pointing = new byte[heads.length];
        for (int head : heads) {
            pointing[head] = (byte) ((pointing[head] + 1) | (pointing[head] & MANY));
        }
        return pointing;
    }

    /** Lists the vertices at which no arrow points, or with {@code inverted} 1 all the others. */
    private static int list(byte[] pointing, int inverted, int[] list) {
        int count = 0;
        for (int vertex = 0; vertex < pointing.length; vertex++) {
            list[count] = vertex;
            count += oneIfZero(pointing[vertex]) ^ inverted;
        }
        return count;
    }

    /** Peels off the listed leaves, and lists in their place the vertices that this makes leaves. */
    private static int peel(int[] heads, byte[] pointing, int[] list, int leaves) {
        for (int i = 0; i < leaves; i++) {
            list[i] = heads[list[i]];
        }
        int count = 0;
        for (int i = 0; i < leaves; i++) {
            int head = list[i];
            byte left = (byte) ((pointing[head] - 1) | (pointing[head] & MANY));
            pointing[head] = left;
            list[count] = head;
            count += oneIfZero(left);
        }
        return count;
    }

    private static int oneIfZero(byte count) {
        return (Byte.toUnsignedInt(count) - 1) >>> 31;
    }
}
