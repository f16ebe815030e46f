package io.github.copse.linalg.jvm.internal.kernel;

/** Runs tiles on scraps, which costs far less than a product would while a tile is not yet compiled. */
final class Race {
    /** HotSpot counts 256 calls before it profiles a method, and then 1,024 of this length before it optimises it. */
    private static final int DRILL_CALLS = 1500;

    /** A busy compiler asks for more calls, and forgets a method that has stopped running. The races keep it running. */
    private static final int TIMED_CALLS = 100;

    private static final int TERMS = 16;

    private Race() {}

    /** Shows the compiler that a tile is hot. */
    static void drill(Tile tile) {
        nanosPerColumn(tile, DRILL_CALLS);
    }

    /** A race is short, so a pause in the holder's run could decide it. The challenger must therefore win twice. */
    static boolean isFaster(Tile challenger, Tile holder) {
        for (int heat = 0; heat < 2; heat++) {
            if (nanosPerColumn(challenger, TIMED_CALLS) >= nanosPerColumn(holder, TIMED_CALLS)) {
                return false;
            }
        }
        return true;
    }

    private static double nanosPerColumn(Tile tile, int calls) {
        double[] left = new double[TERMS * Tile.LEFT_STEP];
        double[] right = new double[TERMS * tile.columns()];
        double[] sums = new double[Tile.ROWS * tile.columns()];
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
            tile.add(TERMS, left, right, sums, 0, tile.columns());
        }
        return (double) (System.nanoTime() - start) / tile.columns();
    }
}
