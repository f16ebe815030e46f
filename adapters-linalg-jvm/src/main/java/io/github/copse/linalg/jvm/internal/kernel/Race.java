package io.github.copse.linalg.jvm.internal.kernel;

/** Times tiles on scraps. That also shows the compiler that they are hot, for far less work than a product would. */
final class Race {
    /** Together, just over what HotSpot counts before it optimises a method. */
    private static final int CALLS = 1200;

    private static final int TERMS = 16;

    private Race() {}

    static boolean isFaster(Tile challenger, Tile holder) {
        return nanosPerColumn(challenger) < nanosPerColumn(holder);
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
