package io.github.copse.compare;

import io.github.copse.io.internal.output.Markup;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The bodies of the report's two tables. */
final class ResultsTable {
    private static final int FIGURE_COLUMNS = 7;
    private static final int SCHUR_COLUMNS = 5;

    /** An exact bound and a true score may differ by their rounding. */
    private static final double LEAST_VALID_RATIO = 1 - 1e-9;

    private ResultsTable() {}

    static String rows(List<Trial> trials, List<Comparison.Refusal> refusals, Judge judge) {
        StringBuilder rows = new StringBuilder();
        for (Trial trial : trials) {
            double kept = 100.0 * trial.sparsifierEdges() / judge.graph().edgeCount();
            rows.append(names(trial.backend(), trial.estimator()))
                    .append(timeCell(trial, trials, Trial::leverageTime))
                    .append(cell(Figures.rounded(trial.boundSum()), true))
                    .append(cell(Figures.rounded(trial.tightness()), true))
                    .append(cell(Figures.rounded(trial.leastRatio()), !(trial.leastRatio() < LEAST_VALID_RATIO)))
                    .append(timeCell(trial, trials, Trial::sparsifyTime))
                    .append(cell(Figures.count(trial.sparsifierEdges()) + " (" + Figures.rounded(kept) + "%)", true))
                    .append(errorCell(trial.measuredError(), judge))
                    .append("</tr>\n");
        }
        for (Comparison.Refusal refusal : refusals) {
            rows.append(names(refusal.backend(), refusal.estimator()))
                    .append(refusalCell(refusal.reason(), FIGURE_COLUMNS))
                    .append("</tr>\n");
        }
        return rows.toString();
    }

    static String schurRows(List<Trial> trials, Judge judge) {
        List<SchurTrial> all =
                trials.stream().flatMap(trial -> trial.schur().stream()).toList();
        StringBuilder rows = new StringBuilder();
        for (Trial trial : trials) {
            rows.append(names(trial.backend(), trial.estimator()));
            trial.schur()
                    .ifPresent(schur -> rows.append(timeCell(schur, all, SchurTrial::schurTime))
                            .append(cell(Figures.count(schur.schurEdges()), true))
                            .append(errorCell(schur.schurError(), judge))
                            .append(timeCell(schur, all, SchurTrial::resistanceTime))
                            .append(errorCell(schur.resistanceError(), judge)));
            trial.schurProblem().ifPresent(reason -> rows.append(refusalCell(reason, SCHUR_COLUMNS)));
            rows.append("</tr>\n");
        }
        return rows.toString();
    }

    private static String refusalCell(String reason, int columns) {
        return "<td class=\"refusal\" colspan=\"" + columns + "\">" + Markup.escape(reason) + "</td>";
    }

    private static String errorCell(double error, Judge judge) {
        return cell(Figures.rounded(error), error <= judge.epsilon());
    }

    private static String names(String backend, String estimator) {
        return "<tr><th>" + Markup.escape(backend) + "</th><th>" + Markup.escape(estimator) + "</th>";
    }

    private static String cell(String figure, boolean asPromised) {
        return asPromised ? "<td>" + figure + "</td>" : "<td class=\"missed\">" + figure + " (missed)</td>";
    }

    /** Its bar is as long as the time's share of the column's longest. */
    private static <T> String timeCell(T trial, List<T> trials, Function<T, Duration> column) {
        long longest = trials.stream().map(column).mapToLong(Duration::toNanos).reduce(1, Math::max);
        Duration time = column.apply(trial);
        return String.format(
                Locale.ROOT,
                "<td class=\"time\" style=\"--share:%.1f%%\">%s</td>",
                100.0 * time.toNanos() / longest,
                Figures.time(time));
    }
}
