package io.github.copse.compare;

import io.github.copse.io.internal.output.Markup;
import io.github.copse.spi.Accuracy;
import io.github.copse.text.internal.PageTemplate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills in {@code report.html}. */
record Report(Judge judge, List<Trial> trials, List<Comparison.Refusal> refusals) {
    private static final int COLOURS = 4;
    private static final String NOTHING = "<p>No estimator did the work.</p>";

    /** Returns the class that gives an estimator its colour. */
    static String seriesStyle(int index) {
        return "series" + index % COLOURS;
    }

    String page(String title) {
        List<Trial> plotted = firstOfEachEstimator();
        Map<String, String> slots = new HashMap<>();
        slots.put("title", Markup.escape(title));
        slots.put("work", work());
        slots.put("rows", ResultsTable.rows(trials, refusals, judge));
        slots.put("schurRows", ResultsTable.schurRows(trials, judge));
        slots.put("kept", Figures.count(judge.keptVertices()));
        slots.put("pairs", Figures.count(judge.pairCount()));
        slots.put("rank", Figures.count(judge.rank()));
        slots.put("checked", checkedEdges());
        slots.put("judge", Markup.escape(judge.settings().backend()));
        slots.put("legend", legend(plotted));
        slots.put("boundsPlot", plotted.isEmpty() ? NOTHING : BoundsPlot.of(plotted, judge));
        slots.put("errorPlot", plotted.isEmpty() ? NOTHING : ErrorPlot.of(plotted, judge));
        return PageTemplate.fill(Report.class, "report.html", slots);
    }

    /** Back ends differ in speed and in rounding only, so one of them stands for all. */
    private List<Trial> firstOfEachEstimator() {
        Map<String, Trial> first = new LinkedHashMap<>();
        trials.forEach(trial -> first.putIfAbsent(trial.estimator(), trial));
        return List.copyOf(first.values());
    }

    private String work() {
        Accuracy accuracy = judge.settings().accuracy().orElse(Accuracy.PRACTICAL);
        return String.join(
                " · ",
                Figures.count(judge.graph().vertexCount()) + " vertices",
                Figures.count(judge.graph().edgeCount()) + " edges",
                "ε = " + Figures.rounded(judge.epsilon()),
                "δ = " + Figures.rounded(judge.settings().delta()),
                accuracy.name().toLowerCase(Locale.ROOT) + " accuracy",
                "threads: " + judge.settings().threads());
    }

    private String checkedEdges() {
        return judge.checkedEdges() == judge.graph().edgeCount()
                ? "every edge"
                : Figures.count(judge.checkedEdges()) + " random edges, since a factorisation would cost too much";
    }

    private static String legend(List<Trial> plotted) {
        StringBuilder legend = new StringBuilder();
        for (int i = 0; i < plotted.size(); i++) {
            String name = plotted.get(i).estimator() + " (on " + plotted.get(i).backend() + ")";
            legend.append("<li class=\"" + seriesStyle(i) + "\">" + Markup.escape(name) + "</li>");
        }
        return legend.toString();
    }
}
