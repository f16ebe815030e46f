package io.github.copse.ensemble;

import io.github.copse.ChainSchedule;
import io.github.copse.Partition;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The cut edges of the first few chains, at evenly spaced steps. */
final class Traces {
    /** As many as the page has colours. */
    private static final int MOST_CHAINS = 6;

    private static final int MOST_POINTS = 250;

    private record Reading(long step, int cutEdges) {}

    private final ChainSchedule schedule;
    private final EvenlySpaced shown;
    private final List<List<Reading>> chains = new ArrayList<>();

    Traces(ChainSchedule schedule) {
        this.schedule = schedule;
        shown = EvenlySpaced.atMost(MOST_POINTS, schedule);
        while (chains.size() < Math.min(MOST_CHAINS, schedule.chains())) {
            chains.add(new ArrayList<>());
        }
    }

    void add(Partition plan) {
        int chain = plan.chain() - schedule.firstChain();
        if (chain < chains.size() && shown.includes(plan)) {
            chains.get(chain).add(new Reading(plan.step(), plan.cutEdges()));
        }
    }

    String toFigure() {
        IntSummaryStatistics range = chains.stream()
                .flatMap(List::stream)
                .mapToInt(Reading::cutEdges)
                .summaryStatistics();
        Chart chart = new Chart(
                LinearAxis.ofCounts("step", (double) schedule.burnIn(), (double) schedule.lastStep()),
                LinearAxis.ofCounts("cut edges", range.getMin(), range.getMax()).padded());
        for (int chain = 0; chain < chains.size(); chain++) {
            chart.line(
                    "trace chain" + chain,
                    chains.get(chain).stream()
                            .flatMapToDouble(reading -> DoubleStream.of((double) reading.step, reading.cutEdges))
                            .toArray());
        }
        String which =
                chains.size() < schedule.chains() ? "each of the first " + chains.size() + " chains" : "each chain";
        return chart.toFigure(
                "Traces",
                "There is a line for " + which
                        + ". Lines that drift, stand still or keep apart mean that the run was too" + " short.");
    }
}
