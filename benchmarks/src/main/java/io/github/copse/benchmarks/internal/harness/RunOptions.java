package io.github.copse.benchmarks.internal.harness;

import java.nio.file.Path;

/**
 * How a run is made.
 *
 * @param module the {@code benchmarks} directory
 * @param scale the share of its full number of edges that each graph gets
 * @param repeats the number of fresh JVMs behind each of our figures
 * @param cutOff the seconds that a peer is given for one figure
 */
public record RunOptions(Path module, double scale, int repeats, double cutOff) {
    /** Shrinks a graph's name, such as {@code "grid 1000 12"}, to the scale. */
    public String scaled(String graph) {
        String[] words = graph.split(" ", -1);
        int dimensions = switch (words[0]) {
            case "cube" -> 3;
            case "grid", "complete", "clusters", "barbell" -> 2;
            default -> 1;
        };
        words[1] = String.valueOf(scaled(Integer.parseInt(words[1]), dimensions));
        return String.join(" ", words);
    }

    /** Shrinks a length whose given power is the amount of data. No family has a member below size 6. */
    public int scaled(int size, int dimensions) {
        return (int) Math.max(6, Math.round(size * Math.pow(scale, 1.0 / dimensions)));
    }
}
