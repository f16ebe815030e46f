package io.github.copse.benchmarks.internal.suite;

import static io.github.copse.benchmarks.internal.harness.Peer.CHOLMOD_AMD;
import static io.github.copse.benchmarks.internal.harness.Peer.CHOLMOD_METIS;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.Figure;
import io.github.copse.benchmarks.internal.harness.Peer;
import io.github.copse.benchmarks.internal.harness.Readings;
import io.github.copse.benchmarks.internal.probe.Probe;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of the exact factor and its dense kernel: against CHOLMOD and OpenBLAS, and two threads against one. */
final class FactorSuite {
    private static final int PRODUCT_SIZE = 2000;

    private final Bench bench;

    FactorSuite(Bench bench) {
        this.bench = bench;
    }

    static Map<String, Function<FactorSuite, Contest>> rows() {
        Map<String, Function<FactorSuite, Contest>> rows = new LinkedHashMap<>();
        rows.put("kernel", run -> run.kernel(0.85));
        rows.put("factor-grid", run -> run.sparse("grid 1000 12", CHOLMOD_AMD, CHOLMOD_METIS));
        rows.put("factor-cube", run -> run.sparse("cube 40 12", CHOLMOD_AMD, CHOLMOD_METIS));
        // AMD's order of this cube has three times the flops of METIS's.
        rows.put("factor-large", run -> run.sparse("cube 60 12", CHOLMOD_METIS));
        rows.put("factor-threads", run -> run.threads("cube 60 12", 1.7));
        rows.put("factor-dense", run -> run.dense("clusters 4000 100", 0.5));
        rows.put("marginals-grid", run -> run.marginals("grid 1000 12", 1.0 / 3));
        rows.put("marginals-cube", run -> run.marginals("cube 40 12", 1.0 / 3));
        return rows;
    }

    private Contest kernel(double target) {
        int size = bench.settings().scaled(PRODUCT_SIZE, 2);
        Readings ours = bench.ours(Probe.PRODUCT, size);
        Figure time = ours.median("seconds");
        String rate = time.isMeasured()
                ? ", at " + Figure.rounded(2e-9 * Math.pow(size, 3) / time.seconds()) + " GFLOP/s"
                : "";
        return Contests.steady(
                "a product of " + size + " x " + size + " matrices" + rate,
                ours,
                List.of(bench.peer(Peer.NUMPY_PRODUCT, size, 1)),
                target);
    }

    private Contest sparse(String graph, Peer... peers) {
        Readings ours = bench.ours(Probe.FACTOR, bench.file(graph), 1);
        List<Figure> others = Arrays.stream(peers)
                .map(peer -> bench.peer(peer, bench.file(graph), 1))
                .toList();
        return Contests.cold("ordering and factoring " + bench.shown(graph), ours, others, 1);
    }

    private Contest threads(String graph, double target) {
        Readings ours = bench.ours(Probe.FACTOR_ON_TWO_THREADS, bench.file(graph));
        return new Contest(
                "factoring " + bench.shown(graph) + " on two threads, once ordered",
                ours.median("factor-2"),
                "with the ordering " + ours.median("whole-2").text() + ", against "
                        + ours.median("whole-1").text(),
                List.of(ours.median("factor-1").named("one thread")),
                target);
    }

    private Contest dense(String graph, double target) {
        int cores = Runtime.getRuntime().availableProcessors();
        Readings ours = bench.ours(Probe.FACTOR, bench.file(graph), cores);
        Figure scipy = bench.peer(Peer.SCIPY_CHOLESKY, bench.file(graph), cores);
        return Contests.cold(
                "factoring " + bench.shown(graph) + " on " + cores + " cores", ours, List.of(scipy), target);
    }

    private Contest marginals(String graph, double target) {
        Readings ours = bench.ours(Probe.MARGINALS, bench.file(graph));
        return new Contest(
                "all marginals of " + bench.shown(graph) + " once factored",
                ours.median("seconds"),
                "",
                List.of(ours.median("first").named("factoring")),
                target);
    }
}
