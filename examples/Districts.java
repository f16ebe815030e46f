import io.github.copse.ChainSchedule;
import io.github.copse.Copse;
import io.github.copse.Partition;
import io.github.copse.PartitionRules;
import io.github.copse.graph.Graph;

/** Cuts a map that is built in code into two connected districts, each within 1% of half the population. */
public final class Districts {
    /** Each digit is a block's population. */
    private static final String MAP = """
            1111222211111112
            1123553211111121
            1135995311112221
            1124774211123432
            1112332111135853
            1111111111124642
            2111111111112321
            3211111111111111
            """.replace("\n", "");

    private static final int COLUMNS = 16;

    private Districts() {}

    public static void main(String[] arguments) {
        double[] people = MAP.chars().mapToDouble(digit -> digit - '0').toArray();
        Partition plan = Copse.withDefaults()
                .partitions(borders(), PartitionRules.ofParts(2).withPopulations(people))
                .plans(1, ChainSchedule.ofSteps(1).withBurnIn(1000))
                .findFirst()
                .orElseThrow();
        int[] districts = plan.assignment();
        for (int district = 0; district < plan.parts(); district++) {
            System.out.println("population " + Math.round(plan.population(district)));
            for (int block = 0; block < districts.length; block++) {
                System.out.print(districts[block] == district ? MAP.charAt(block) : '.');
                System.out.print(block % COLUMNS == COLUMNS - 1 ? "\n" : "");
            }
        }
    }

    private static Graph borders() {
        Graph.Builder borders = Graph.builder();
        for (int block = 0; block < MAP.length(); block++) {
            if (block % COLUMNS > 0) {
                borders.addEdge(block - 1, block);
            }
            if (block >= COLUMNS) {
                borders.addEdge(block - COLUMNS, block);
            }
        }
        return borders.build();
    }
}
