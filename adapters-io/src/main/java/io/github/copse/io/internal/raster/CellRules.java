package io.github.copse.io.internal.raster;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.ReadOption;
import io.github.copse.graph.Landscape;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.raster.grid.RasterReader.Window;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a raster's values into a landscape.
 *
 * @param stated what the user says that the values are
 */
public record CellRules(@Nullable Meaning stated, Landscape.Neighbours neighbours, Landscape.Average average)
        implements Serializable {
    /** What a cell's value stands for. */
    public enum Meaning {
        RESISTANCE,
        CONDUCTANCE,
        LOG,
        /** Only whether there is data. */
        PRESENCE
    }

    /** Takes the constant of the same name from the library's own list of what weights stand for. */
    public static CellRules of(
            @Nullable Enum<?> weights, boolean unweighted, Landscape.Neighbours neighbours, Landscape.Average average) {
        Meaning stated = weights == null ? null : Meaning.valueOf(weights.name());
        return new CellRules(unweighted ? Meaning.PRESENCE : stated, neighbours, average);
    }

    public Meaning meaning() {
        return stated == null ? Meaning.RESISTANCE : stated;
    }

    public void noteMeaning(Consumer<String> notes) {
        if (stated == null) {
            notes.accept("the cells were read as resistances, so higher is harder to cross; "
                    + ReadOption.WEIGHTS_ARE.mention("conductance") + " reads them the other way");
        }
    }

    public Landscape read(RasterReader reader, Window window) throws IOException {
        int rows = window.bottom() - window.top();
        int columns = window.right() - window.left();
        Limits.requireHeap((long) Double.BYTES * rows * columns, "a raster of " + rows + " x " + columns + " cells");
        Landscape.Builder cells = Landscape.builder(rows, columns);
        reader.read(window, (row, firstColumn, values, count) -> {
            if (row >= window.top() && row < window.bottom()) {
                int end = Math.min(window.right(), firstColumn + count);
                for (int column = Math.max(window.left(), firstColumn); column < end; column++) {
                    double conductance = conductance(values[column - firstColumn], row, column);
                    cells.set(row - window.top(), column - window.left(), conductance);
                }
            }
        });
        return cells.build().withNeighbours(neighbours).withAverage(average);
    }

    private double conductance(double value, int row, int column) {
        if (Double.isNaN(value)) {
            return 0;
        }
        double conductance = switch (meaning()) {
            case RESISTANCE -> 1 / value;
            case CONDUCTANCE -> value;
            case LOG -> Math.exp(value);
            case PRESENCE -> 1;
        };
        boolean barrier = conductance == 0 && (meaning() != Meaning.LOG || Double.isInfinite(value));
        if (!barrier && !(conductance >= 1 / Landscape.MAX_CONDUCTANCE && conductance <= Landscape.MAX_CONDUCTANCE)) {
            throw new InvalidInputException("the cell " + MapGrid.name(row, column) + " (row:column) has "
                    + (meaning() == Meaning.LOG
                            ? "the logarithm"
                            : meaning().name().toLowerCase(Locale.ROOT)) + " "
                    + TextOutput.format(value) + "; " + wayOut(value));
        }
        return conductance;
    }

    private String wayOut(double value) {
        if (meaning() == Meaning.RESISTANCE && value == 0) {
            return "give such cells a small resistance or merge them, or mark them as no data if they are barriers";
        }
        return value < 0 && meaning() != Meaning.LOG
                ? "if that stands for no data, the file must declare it as its no-data value"
                : "a conductance must lie between 1e-150 and 1e150";
    }
}
