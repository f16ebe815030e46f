package io.github.copse;

import io.github.copse.internal.base.Resources;
import io.github.copse.internal.partition.RecomChain;
import io.github.copse.spi.Progress;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the plans of several chains in turn. Whenever they are used up, every chain runs for another round, on all
 * threads. Nothing runs between rounds, so a reader that stops early leaves no work behind.
 */
final class ChainRounds implements Spliterator<Partition> {
    /** A stretch of one chain draws trees on about this many vertices, which takes some tens of milliseconds. */
    private static final long VERTICES_PER_STRETCH = 2_000_000;

    /** A round's plans hold at most about so many vertices and parts, over all chains. */
    private static final long HELD_PER_ROUND = 4_000_000;

    private static final int HELD_PER_EMPTY_PLAN = 64;

    private final IntFunction<RecomChain> chainNumbered;
    private final ChainSchedule schedule;
    private final Resources resources;
    private final @Nullable RecomChain[] chains;
    private final long stepsPerStretch;
    private final int plansPerRound;
    private long plansPerChainSoFar;
    private Partition[] round = {};
    private int handedOut;
    private Progress.@Nullable Task task;

    ChainRounds(
            IntFunction<RecomChain> chainNumbered,
            ChainSchedule schedule,
            int vertices,
            int parts,
            Resources resources) {
        this.chainNumbered = chainNumbered;
        this.schedule = schedule;
        this.resources = resources;
        chains = new RecomChain[schedule.chains()];
        long union = 2L * vertices / parts;
        stepsPerStretch = Math.max(1, VERTICES_PER_STRETCH / union);
        long heldPerPlan = HELD_PER_EMPTY_PLAN + parts + Math.min(vertices, union * Math.min(parts, schedule.thin()));
        plansPerRound = (int)
                Math.max(1, Math.min(stepsPerStretch / schedule.thin(), HELD_PER_ROUND / heldPerPlan / chains.length));
    }

    @Override
    public boolean tryAdvance(Consumer<? super Partition> action) {
        if (handedOut == round.length) {
            if (plansPerChainSoFar == schedule.plansPerChain()) {
                return false;
            }
            runRound();
        }
        action.accept(round[handedOut++]);
        return true;
    }

    /** The chains are parallel already, and a parallel stream would buffer without bound. */
    @Override
    public @Nullable Spliterator<Partition> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return (schedule.plansPerChain() - plansPerChainSoFar) * chains.length + round.length - handedOut;
    }

    /** Not sized, or counting the plans would skip the run and its refusals. */
    @Override
    public int characteristics() {
        return ORDERED | NONNULL | IMMUTABLE;
    }

    /** Ends the progress task, if one is running. */
    void close() {
        if (task != null) {
            task.close();
            task = null;
        }
    }

    private void runRound() {
        if (task == null) {
            task = resources.progress().start("partitioning", schedule.lastStep() * chains.length);
        }
        Progress.Task progress = task;
        int plans = (int) Math.min(plansPerRound, schedule.plansPerChain() - plansPerChainSoFar);
        Partition[] next = new Partition[plans * chains.length];
        try {
            resources.workers().forEach(chains.length, index -> run(index, next, progress));
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
        round = next;
        handedOut = 0;
        plansPerChainSoFar += plans;
        if (plansPerChainSoFar == schedule.plansPerChain()) {
            close();
        }
    }

    private void run(int index, Partition[] plans, Progress.Task progress) {
        int number = schedule.firstChain() + index;
        RecomChain chain = chains[index];
        if (chain == null) {
            chain = chainNumbered.apply(number);
            chains[index] = chain;
        }
        long step = schedule.burnIn() + plansPerChainSoFar * schedule.thin();
        long reported = chain.steps();
        for (int place = index; place < plans.length; place += chains.length) {
            step += schedule.thin();
            while (step - chain.steps() > stepsPerStretch) {
                chain.advance(stepsPerStretch);
                progress.advance(chain.steps() - reported);
                reported = chain.steps();
            }
            chain.advance(step - chain.steps());
            plans[place] = new Partition(number, chain);
        }
        progress.advance(chain.steps() - reported);
    }
}
