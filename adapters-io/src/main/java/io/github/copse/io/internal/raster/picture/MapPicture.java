package io.github.copse.io.internal.raster.picture;

import io.github.copse.graph.Regions;
import io.github.copse.io.internal.raster.grid.MapGrid;
import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a map of currents with its sites and a legend. A small raster is enlarged, and a large one is averaged. */
public final class MapPicture {
    private static final int PAPER = ColourScale.SHADES;
    private static final int INK = PAPER + 1;
    private static final int NO_DATA = PAPER + 2;
    private static final int SITE = PAPER + 3;
    private static final int[] FIXED_COLOURS = {0xFFFFFF, 0x1A1A1A, 0xC8CCD0, 0x3DF2E6};

    private static final int ENLARGED_SIDE = 720;
    private static final int LONGEST_SIDE = 1400;
    private static final int MARGIN = 16;
    private static final int LEGEND_WIDTH = 500;
    private static final int LEGEND_HEIGHT = 84;
    private static final int MARKER = 5;
    private static final int MOST_LABELS = 60;
    private static final int LONGEST_LABEL = 20;

    private final int columns;

    /** A square of so many cells a side becomes a block of {@link #zoom} pixels a side. One of the two is 1. */
    private final int shrink;

    private final int zoom;
    private final int across;
    private final int down;
    private final int width;
    private final Canvas canvas;

    private MapPicture(MapGrid grid) {
        int side = Math.max(grid.rows(), grid.columns());
        columns = grid.columns();
        shrink = (side - 1) / LONGEST_SIDE + 1;
        zoom = Math.max(1, ENLARGED_SIDE / side);
        across = (columns - 1) / shrink + 1;
        down = (grid.rows() - 1) / shrink + 1;
        width = 2 * MARGIN + Math.max(LEGEND_WIDTH, across * zoom);
        canvas = new Canvas(width, 2 * MARGIN + down * zoom + LEGEND_HEIGHT, PAPER);
    }

    public static void write(MapGrid grid, double[] currents, Regions sites, List<String> ids, OutputStream out)
            throws IOException {
        MapPicture picture = new MapPicture(grid);
        double[] blocks = picture.averages(currents);
        double[] outsideSites = blocks.clone();
        for (int site = 0; site < sites.size(); site++) {
            Arrays.stream(sites.members(site)).forEach(cell -> outsideSites[picture.blockOf(cell)] = Double.NaN);
        }
        ColourScale scale = ColourScale.fitting(outsideSites);
        for (int block = 0; block < blocks.length; block++) {
            int colour = Double.isNaN(blocks[block]) ? NO_DATA : scale.shade(blocks[block]);
            picture.canvas.fill(picture.left(block), picture.top(block), picture.zoom, picture.zoom, colour);
        }
        for (int site = 0; site < sites.size(); site++) {
            picture.mark(sites.members(site), sites.size() <= MOST_LABELS ? ids.get(site) : "");
        }
        picture.drawLegend(scale, sites.size() > 0, Arrays.stream(blocks).anyMatch(Double::isNaN));
        IntStream shades = IntStream.range(0, ColourScale.SHADES).map(ColourScale::colour);
        picture.canvas.write(
                IntStream.concat(shades, IntStream.of(FIXED_COLOURS)).toArray(), out);
    }

    /** A block with no data has 0 / 0. */
    private double[] averages(double[] currents) {
        double[] sums = new double[across * down];
        int[] counts = new int[sums.length];
        for (int cell = 0; cell < currents.length; cell++) {
            if (cell % columns == 0) {
                Cancellation.check();
            }
            if (!Double.isNaN(currents[cell])) {
                sums[blockOf(cell)] += currents[cell];
                counts[blockOf(cell)]++;
            }
        }
        Arrays.setAll(sums, block -> sums[block] / counts[block]);
        return sums;
    }

    /** Outlines a site, and also puts a disc on one that would be too small to see. */
    private void mark(int[] cells, String id) {
        BitSet blocks = new BitSet();
        Arrays.stream(cells).map(this::blockOf).forEach(blocks::set);
        if (blocks.isEmpty()) {
            return;
        }
        blocks.stream().forEach(block -> outline(block, blocks));
        int first = blocks.nextSetBit(0);
        int last = Math.min(blocks.nextClearBit(first), (first / across + 1) * across) - 1;
        int x = (left(first) + left(last) + zoom) / 2;
        int top = top(first);
        if (blocks.cardinality() * zoom * zoom <= 4 * MARKER * MARKER) {
            canvas.disc(x, top + zoom / 2, MARKER + 2, INK);
            canvas.disc(x, top + zoom / 2, MARKER, SITE);
            top += zoom / 2 - MARKER - 2;
        }
        if (!id.isEmpty()) {
            label(id.length() > LONGEST_LABEL ? id.substring(0, LONGEST_LABEL - 2) + ".." : id, x, top);
        }
    }

    private void outline(int block, BitSet blocks) {
        int column = block % across;
        if (block < across || !blocks.get(block - across)) {
            canvas.fill(left(block) - 1, top(block) - 1, zoom + 2, 2, SITE);
        }
        if (!blocks.get(block + across)) {
            canvas.fill(left(block) - 1, top(block) + zoom - 1, zoom + 2, 2, SITE);
        }
        if (column == 0 || !blocks.get(block - 1)) {
            canvas.fill(left(block) - 1, top(block) - 1, 2, zoom + 2, SITE);
        }
        if (column == across - 1 || !blocks.get(block + 1)) {
            canvas.fill(left(block) + zoom - 1, top(block) - 1, 2, zoom + 2, SITE);
        }
    }

    /** Writes above a point, or below it at the top of the picture. */
    private void label(String text, int x, int y) {
        int length = PixelFont.width(text);
        int left = Math.max(3, Math.min(width - length - 3, x - length / 2));
        int top = y < PixelFont.HEIGHT + 9 ? y + 2 * MARKER + 10 : y - PixelFont.HEIGHT - 6;
        canvas.fill(left - 3, top - 3, length + 6, PixelFont.HEIGHT + 6, INK);
        PixelFont.draw(text, left, top, SITE, canvas);
    }

    private void drawLegend(ColourScale scale, boolean hasSites, boolean hasHoles) {
        int top = 2 * MARGIN + down * zoom;
        int length = width - 2 * MARGIN;
        PixelFont.draw("current, amperes", MARGIN, top, INK, canvas);
        int right = width - MARGIN;
        if (hasHoles) {
            right = key("no data", right, top);
            canvas.fill(right, top, PixelFont.HEIGHT, PixelFont.HEIGHT, NO_DATA);
            right -= 2 * MARGIN;
        }
        if (hasSites) {
            int x = key("site", right, top) + MARKER + 2;
            canvas.disc(x, top + MARKER + 1, MARKER + 2, INK);
            canvas.disc(x, top + MARKER + 1, MARKER, SITE);
        }
        for (int x = 0; x < length; x++) {
            canvas.fill(MARGIN + x, top + 24, 1, 18, x * ColourScale.SHADES / length);
        }
        int free = 0;
        for (BigDecimal tick : scale.ticks()) {
            int x = MARGIN + (int) Math.round(scale.position(tick.doubleValue()) * (length - 2));
            String text =
                    Math.abs(tick.scale()) <= 4 ? tick.toPlainString() : tick.unscaledValue() + "e" + -tick.scale();
            int left = Math.max(2, Math.min(width - PixelFont.width(text) - 2, x - PixelFont.width(text) / 2));
            if (left >= free) {
                canvas.fill(x, top + 42, 2, 6, INK);
                PixelFont.draw(text, left, top + 52, INK, canvas);
                free = left + PixelFont.width(text) + MARGIN;
            }
        }
    }

    /** Writes a key's words so that they end at {@code right}, and returns where its symbol starts. */
    private int key(String words, int right, int top) {
        PixelFont.draw(words, right - PixelFont.width(words), top, INK, canvas);
        return right - PixelFont.width(words) - PixelFont.HEIGHT - 8;
    }

    private int blockOf(int cell) {
        return cell / columns / shrink * across + cell % columns / shrink;
    }

    private int left(int block) {
        return (width - across * zoom) / 2 + block % across * zoom;
    }

    private int top(int block) {
        return MARGIN + block / across * zoom;
    }
}
