package io.github.copse.internal.sampling.walk;

import io.github.copse.internal.base.PreparedSampler;
import java.util.random.RandomGenerator;

/** Wilson's algorithm, in whichever of its two forms suits the length of the walks. */
public final class Wilson implements PreparedSampler {
    /** With fewer steps than this for each vertex, most first arrows stay, and popping is the faster form. */
    private static final int FEW_STEPS_PER_VERTEX = 4;

    private final Walks walks;
    private final long pilotSteps;

    Wilson(Walks walks, long pilotSteps) {
        this.walks = walks;
        this.pilotSteps = pilotSteps;
    }

    public long pilotSteps() {
        return pilotSteps;
    }

    @Override
    public int[] draw(RandomGenerator random) {
        int[] tree = new int[walks.vertexCount - walks.roots.length];
        int size = 0;
        for (int edge : drawArrows(random)) {
            if (edge >= 0) {
                tree[size++] = edge;
            }
        }
        return tree;
    }

    /** Draws a tree as each vertex's edge towards its root, or -1 at a root. */
    public int[] drawArrows(RandomGenerator random) {
        return pilotSteps < (long) FEW_STEPS_PER_VERTEX * walks.vertexCount
                ? new CyclePopping(walks, random).arrows()
                : new LoopErasure(walks, random).arrows();
    }
}
