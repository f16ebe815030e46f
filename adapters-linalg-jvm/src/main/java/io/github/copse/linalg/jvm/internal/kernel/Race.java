package io.github.copse.linalg.jvm.internal.kernel;

/** Times tiles on scraps. That also shows the compiler that they are hot, for far less work than a product would. */
final class Race {
    /** A dozen races make the calls after which an idle HotSpot optimises a method. */
    private static final int CALLS = 128;

    private static final int TERMS = 16;

    private Race() {}

    /** A race is short, so a pause in the holder's run could decide it. The challenger must therefore win twice. */
    static boolean isFaster(Tile challenger, Tile holder) {
        for (int heat = 0; heat < 2; heat++) {
            if (nanosPerColumn(challenger) >= nanosPerColumn(holder)) {
                return false;
            }
        }
        return true;
    }

    private static double nanosPerColumn(Tile tile) {
        double[] left = new double[TERMS * Tile.LEFT_STEP];
        double[] right = new double[TERMS * tile.columns()];
        double[] sums = new double[Tile.ROWS * tile.columns()];
        long start = System.nanoTime();
        for (int call = 0; call < CALLS; call++) {
            tile.add(TERMS, left, right, sums, 0, tile.columns());
        }
        return (double) (System.nanoTime() - start) / tile.columns();
    }
}
