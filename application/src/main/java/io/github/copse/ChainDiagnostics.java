package io.github.copse;

import io.github.copse.error.InvalidInputException;
import io.github.copse.internal.partition.ChainMixing;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Judges whether some chains ran long enough, by the split R-hat and the effective sample size of one quantity (Gelman
 * and others, <i>Bayesian Data Analysis</i>, third edition, section 11.4). They can show that a run was too short, and
 * never prove that it was long enough.
 *
 * <p>Give it every plan of a schedule, each chain's in order. It takes constant time for each, and at most 16 kB for a
 * chain. It is not thread-safe.
 */
public final class ChainDiagnostics implements Consumer<Partition> {
    /** An R-hat above this means that the chains, or the halves of a chain, disagree. */
    private static final double LARGEST_GOOD_R_HAT = 1.05;

    private final ChainSchedule schedule;
    private final ToDoubleFunction<Partition> quantity;
    private final ChainMixing mixing;
    private final long[] steps;
    private final long[] moves;

    /** Follows the cut edges. */
    public ChainDiagnostics(ChainSchedule schedule) {
        this(schedule, Partition::cutEdges);
    }

    /** Follows any quantity. One that depends on the parts' numbers means little, since those wander. */
    public ChainDiagnostics(ChainSchedule schedule, ToDoubleFunction<Partition> quantity) {
        this.schedule = schedule;
        this.quantity = Objects.requireNonNull(quantity, "quantity");
        mixing = new ChainMixing(schedule.chains(), schedule.plansPerChain());
        steps = new long[schedule.chains()];
        moves = new long[schedule.chains()];
    }

    /**
     * Takes the next plan of a chain.
     *
     * @throws InvalidInputException if the schedule has another plan next
     */
    @Override
    public void accept(Partition plan) {
        int chain = plan.chain() - schedule.firstChain();
        if (chain < 0
                || chain >= steps.length
                || plan.step() > schedule.lastStep()
                || plan.step() - schedule.thin() != Math.max(steps[chain], schedule.burnIn())) {
            throw new InvalidInputException(
                    "step " + plan.step() + " of chain " + plan.chain() + " does not come next in the schedule");
        }
        mixing.add(chain, quantity.applyAsDouble(plan));
        steps[chain] = plan.step();
        moves[chain] = plan.moves();
    }

    /** Returns the steps that all chains have taken so far, with their burn-in. */
    public long steps() {
        return Arrays.stream(steps).sum();
    }

    /** Returns how many of those steps changed a plan. */
    public long moves() {
        return Arrays.stream(moves).sum();
    }

    /**
     * Returns how much wider the quantity spreads over all plans than within half a chain: 1 at best. It is NaN if a
     * chain has fewer than four plans or the quantity never varies, and infinite if it varies only between halves.
     *
     * @throws IllegalStateException before the last plan
     */
    public double rHat() {
        requireComplete();
        return mixing.rHat();
    }

    /**
     * Returns how many independent plans would tell the quantity's mean as well as these do, or NaN as {@link #rHat}
     * does.
     *
     * @throws IllegalStateException before the last plan
     */
    public double effectiveSampleSize() {
        requireComplete();
        return mixing.effectiveSize();
    }

    /**
     * Says, for people to read, what shows that the run was too short: no move at all, or an R-hat over 1.05.
     *
     * @throws IllegalStateException before the last plan
     */
    public Optional<String> warning() {
        double rHat = rHat();
        if (moves() == 0) {
            return Optional.of("no step changed a plan, so take more steps or allow a larger imbalance");
        }
        return rHat > LARGEST_GOOD_R_HAT
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "R-hat is %.3f, which is over %s, so the chains have not settled and need more steps",
                        rHat,
                        LARGEST_GOOD_R_HAT))
                : Optional.empty();
    }

    private void requireComplete() {
        if (steps() != schedule.lastStep() * schedule.chains()) {
            throw new IllegalStateException("the diagnostics need every plan of the schedule");
        }
    }
}
