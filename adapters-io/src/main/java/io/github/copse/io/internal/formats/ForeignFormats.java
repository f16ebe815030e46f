package io.github.copse.io.internal.formats;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.ReadOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names the text formats that cannot be read, lest they pass for tables, and says how to convert each. */
public final class ForeignFormats {
    private static final String IN_GEPHI = "open it in Gephi, and export it as GraphML";

    private ForeignFormats() {}

    private enum Kind {
        XGMML("XGMML", "open it in Cytoscape, and export it as GraphML", "xgmml"),
        XML("XML, but neither GraphML nor GEXF", "export it as one of those from the program that wrote it", "gxl"),
        GDF("GUESS's GDF", IN_GEPHI, "gdf"),
        DL("UCINET DL", IN_GEPHI, "dl"),
        VNA("Netdraw's VNA", IN_GEPHI, "vna"),
        TLP("Tulip's TLP", IN_GEPHI, "tlp"),
        TGF("Trivial Graph Format (TGF)", "open it in yEd, and save it as GraphML", "tgf"),
        LGL("LGL", "convert it with igraph's Graph.Read_Lgl(file, directed=False).write_graphml", "lgl"),
        GRAPH6(
                "graph6 or sparse6",
                "read it with networkx.read_graph6 or read_sparse6, and call write_graphml",
                "g6",
                "s6"),
        LEDA("a LEDA graph", "read it with networkx.read_leda, and call write_graphml", "leda"),
        TSPLIB("TSPLIB", "call networkx.write_graphml on tsplib95.load(file).get_graph()", "tsp", "atsp", "vrp", "hcp"),
        STEINLIB("SteinLib's STP", "keep the lines that start with E, without that letter", "stp"),
        TNTP("TNTP", "save the rows of links, under the names on the ~ line, as CSV", "tntp"),
        MATPOWER(
                "a MATPOWER case",
                "save the rows of mpc.branch that are in service as CSV, with the columns from, to"
                        + " and x, and give " + ReadOption.WEIGHTS_ARE.mention("resistance")),
        RUTHERFORD_BOEING(
                "a Rutherford-Boeing or Harwell-Boeing matrix",
                "take its Matrix Market version, which"
                        + " SuiteSparse offers and R's Matrix::writeMM(Matrix::readHB(file), 'graph.mtx') makes",
                "rb",
                "hb",
                "rua",
                "rsa",
                "pua",
                "psa"),
        GRAPHVIZ_PLAIN("Graphviz's plain output", "write it with -Tdot"),
        YAML("YAML", "write its edges as JSON or CSV", "yaml", "yml"),
        GRASS("a GRASS ASCII raster", "convert it to GeoTIFF with gdal_translate");

        private final String title;
        private final String conversion;
        private final String extensions;

        Kind(String title, String conversion, String... extensions) {
            this.title = title;
            this.conversion = conversion;
            this.extensions = " " + String.join(" ", extensions) + " ";
        }

        boolean marks(String opening) {
            String line = Openings.firstLine(opening, "#%`").toLowerCase(Locale.ROOT);
            return switch (this) {
                case XGMML -> XML.marks(opening) && opening.contains("XGMML");
                case XML ->
                    line.startsWith("<?xml")
                            || line.startsWith("<!")
                            || (line.startsWith("<") && opening.contains("</"));
                case GDF -> line.startsWith("nodedef>") || line.startsWith("edgedef>");
                case DL ->
                    line.startsWith("dl")
                            && (line.equals("dl") || line.matches("dl[\\s,]++n[rcm]?\\s*+(=.*|\\d++\\s++\\D.*)"));
                case VNA -> line.startsWith("*node data") || line.startsWith("*tie data");
                case TLP -> line.startsWith("(tlp ");
                case TGF -> isTgf(opening);
                case LGL -> isLgl(opening);
                case GRAPH6 -> line.startsWith(">>graph6<<") || line.startsWith(">>sparse6<<") || isGraph6(opening);
                case LEDA -> line.equals("leda.graph");
                case TSPLIB -> opening.contains("DIMENSION") && opening.contains("_SECTION") && line.contains(":");
                case STEINLIB -> line.startsWith("33d32945") || line.startsWith("section graph");
                case TNTP -> line.startsWith("<number of ") || opening.contains("<END OF METADATA>");
                case MATPOWER -> line.startsWith("mpc.") || (line.startsWith("function ") && line.contains("="));
                case RUTHERFORD_BOEING -> isRutherfordBoeing(opening);
                case GRAPHVIZ_PLAIN ->
                    line.startsWith("graph ") && opening.contains("\nnode ") && !opening.contains("{");
                case YAML -> opening.startsWith("%YAML");
                case GRASS -> line.startsWith("north:") || line.startsWith("proj:");
            };
        }
    }

    /** Refuses a file that starts like one of these formats, or has its extension. */
    public static void refuseKnown(String opening, String extension) {
        for (Kind kind : Kind.values()) {
            if (kind.marks(opening)) {
                throw refusal(kind, "");
            }
        }
        for (Kind kind : Kind.values()) {
            if (!extension.isEmpty() && kind.extensions.contains(" " + extension + " ")) {
                throw refusal(kind, "by its name, ");
            }
        }
    }

    private static InvalidInputException refusal(Kind kind, String evidence) {
        return new InvalidInputException(
                evidence + "the file is " + kind.title + ", which cannot be read; " + kind.conversion);
    }

    /** Vertices come one a line, then a bare {@code #}, then edges between them. */
    private static boolean isTgf(String opening) {
        if (!opening.contains("\n#")) {
            return false;
        }
        List<List<String>> lines = Openings.wholeLines(opening);
        int mark = lines.indexOf(List.of("#"));
        Set<String> ids = new HashSet<>();
        for (List<String> vertex : lines.subList(0, Math.max(0, mark))) {
            if (!vertex.isEmpty() && (vertex.get(0).startsWith("#") || !ids.add(vertex.get(0)))) {
                return false;
            }
        }
        List<List<String>> edges = new ArrayList<>(lines.subList(mark + 1, lines.size()));
        edges.removeIf(List::isEmpty);
        return !edges.isEmpty()
                && edges.stream().allMatch(edge -> edge.size() > 1 && ids.containsAll(edge.subList(0, 2)));
    }

    /** Each {@code # name} is followed by neighbours, and some of those have a {@code #} line of their own. */
    private static boolean isLgl(String opening) {
        if (!opening.startsWith("# ") || !opening.contains("\n# ")) {
            return false;
        }
        Set<String> owners = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        for (List<String> line : Openings.wholeLines(opening)) {
            if (line.size() > 2 || line.equals(List.of("#"))) {
                return false;
            }
            if (!line.isEmpty()) {
                boolean owner = line.get(0).equals("#");
                (owner ? owners : neighbours).add(line.get(owner ? 1 : 0));
            }
        }
        return owners.stream().anyMatch(neighbours::contains);
    }

    /** The first character gives the number of vertices, and that gives the length. A colon opens sparse6. */
    private static boolean isGraph6(String opening) {
        String line = Openings.firstLine(opening, "");
        int vertices = line.isEmpty() ? 0 : line.charAt(0) - '?';
        boolean fits = vertices > 1 && line.length() == 1 + (vertices * (vertices - 1) / 2 + 5) / 6;
        return (fits || line.startsWith(":") || line.startsWith("~"))
                && opening.chars().skip(1).allMatch(c -> (c >= '?' && c <= '~') || c == ':' || c == '\n' || c == '\r');
    }

    /** The third line starts with a code such as {@code RSA}, and the fourth with Fortran formats. */
    private static boolean isRutherfordBoeing(String opening) {
        if (opening.indexOf('(') < 0) {
            return false;
        }
        List<String> lines = opening.lines().limit(4).toList();
        return lines.size() == 4
                && lines.get(3).startsWith("(")
                && lines.get(2).matches("(?i)[rcipq][suhzr][ae][\\s\\d]++");
    }
}
