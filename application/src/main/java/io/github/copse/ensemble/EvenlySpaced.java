package io.github.copse.ensemble;

import io.github.copse.ChainSchedule;
import io.github.copse.Partition;

/** Picks one in every {@code stride} plans of each chain, counted back from its last. That keeps a report small. */
record EvenlySpaced(ChainSchedule schedule, long stride) {
    static EvenlySpaced atMost(long plansPerChain, ChainSchedule schedule) {
        return new EvenlySpaced(schedule, (schedule.plansPerChain() - 1) / Math.max(1, plansPerChain) + 1);
    }

    boolean includes(Partition plan) {
        return (schedule.lastStep() - plan.step()) / schedule.thin() % stride == 0;
    }
}
