package io.github.copse.io.internal.raster.grid;

import java.util.regex.Pattern;

/**
 * A raster's projection, as the three tags of OGC GeoTIFF 1.1 hold it. It is carried from input to output unread.
 *
 * @param keys a header of four numbers, and four for each key: its id, its value's tag or 0, a count, and the value
 */
@SuppressWarnings("ArrayRecordComponent")
public record CoordinateSystem(int[] keys, double[] numbers, String text) {
    public static final CoordinateSystem UNKNOWN = new CoordinateSystem(new int[0], new double[0], "");
    public static final int TEXT_TAG = 34737;

    private static final int MODEL = 1024;
    private static final int GEOGRAPHIC = 2;
    private static final int USER_DEFINED = 32767;
    private static final int RASTER_SPACE = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int CITATION = 3073;

    /** ArcGIS puts well-known text into a citation after these words, and GDAL reads it there. */
    private static final String WELL_KNOWN = "ESRI PE String = ";

    /** Takes the well-known text of a {@code .prj} file. */
    public static CoordinateSystem ofWellKnownText(String wellKnown) {
        String citation = WELL_KNOWN + wellKnown + "|";
        int[] keys = {
            1, 1, 0, 3, MODEL, 0, 1, USER_DEFINED, RASTER_SPACE, 0, 1, 1, CITATION, TEXT_TAG, citation.length(), 0
        };
        return new CoordinateSystem(keys, new double[0], citation);
    }

    /** Returns what a {@code .prj} file would hold, or nothing if that is not known. */
    public String wellKnownText() {
        int start = text.indexOf(WELL_KNOWN);
        int end = text.indexOf('|', start);
        return start < 0 || end < 0 ? "" : text.substring(start + WELL_KNOWN.length(), end);
    }

    public boolean isKnown() {
        return value(MODEL) != 0;
    }

    /** Tells whether coordinates in the file are those of the cells' centres. */
    public boolean placesCentres() {
        return value(RASTER_SPACE) == PIXEL_IS_POINT;
    }

    boolean isInDegrees() {
        return value(MODEL) == GEOGRAPHIC
                || Pattern.compile("GEOGC(S|RS)\\[").matcher(wellKnownText()).lookingAt();
    }

    private int value(int key) {
        for (int at = 4; at + 3 < keys.length; at += 4) {
            if (keys[at] == key) {
                return keys[at + 3];
            }
        }
        return 0;
    }
}
