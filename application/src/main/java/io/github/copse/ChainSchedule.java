package io.github.copse;

import io.github.copse.error.InvalidInputException;
import java.io.Serializable;

/**
 * Which chains run, and after which steps each gives its plan: {@code burnIn + thin}, {@code burnIn + 2·thin} and so on
 * up to {@code burnIn + steps}. Immutable. Each method throws {@link InvalidInputException} for a number out of range.
 */
public final class ChainSchedule implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long steps;
    private final long thin;
    private final long burnIn;
    private final int firstChain;
    private final int chains;

    private ChainSchedule(long steps, long thin, long burnIn, int firstChain, int chains) {
        require(steps >= 1, "a chain takes at least 1 step, not " + steps);
        require(thin >= 1 && thin <= steps, "the thinning must be from 1 to the " + steps + " steps, not " + thin);
        require(burnIn >= 0, "the burn-in must be 0 or more, not " + burnIn);
        require(chains >= 1, "there must be at least 1 chain, not " + chains);
        require(
                firstChain >= 0 && chains - 1 <= Integer.MAX_VALUE - firstChain,
                "chains are numbered from 0 to " + Integer.MAX_VALUE);
        require(
                burnIn <= Long.MAX_VALUE / chains - steps,
                "all chains together may take " + Long.MAX_VALUE + " steps at most");
        this.steps = steps;
        this.thin = thin;
        this.burnIn = burnIn;
        this.firstChain = firstChain;
        this.chains = chains;
    }

    /** Runs chain number 0 for so many steps, and gives its plan after each. */
    public static ChainSchedule ofSteps(long steps) {
        return new ChainSchedule(steps, 1, 0, 0, 1);
    }

    /** Gives a plan only once in so many steps. */
    public ChainSchedule withThin(long stepsPerPlan) {
        return new ChainSchedule(steps, stepsPerPlan, burnIn, firstChain, chains);
    }

    /** First takes so many further steps, and gives none of their plans. */
    public ChainSchedule withBurnIn(long silentSteps) {
        return new ChainSchedule(steps, thin, silentSteps, firstChain, chains);
    }

    /** Runs so many independent chains. */
    public ChainSchedule withChains(int count) {
        return new ChainSchedule(steps, thin, burnIn, firstChain, count);
    }

    /** Numbers the chains from here, so that several machines can share the chains of one seed. */
    public ChainSchedule withFirstChain(int number) {
        return new ChainSchedule(steps, thin, burnIn, number, chains);
    }

    /** Returns the steps of each chain after its burn-in. */
    public long steps() {
        return steps;
    }

    /** Returns the steps from one plan to the next. */
    public long thin() {
        return thin;
    }

    /** Returns the steps before those that count. */
    public long burnIn() {
        return burnIn;
    }

    /** Returns the number of chains. */
    public int chains() {
        return chains;
    }

    /** Returns the number of the first chain. */
    public int firstChain() {
        return firstChain;
    }

    /** Returns how many plans each chain gives. */
    public long plansPerChain() {
        return steps / thin;
    }

    /** Returns the step after which each chain gives its last plan, and stops. */
    public long lastStep() {
        return burnIn + plansPerChain() * thin;
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new InvalidInputException(complaint);
        }
    }
}
