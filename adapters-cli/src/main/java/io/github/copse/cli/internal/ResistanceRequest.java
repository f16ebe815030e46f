package io.github.copse.cli.internal;

import io.github.copse.error.ConfigurationException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedRegions;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.MemberChoice;
import io.github.copse.io.internal.raster.CellRules;
import io.github.copse.io.internal.raster.RegionReader;
import io.github.copse.io.internal.raster.grid.MapGrid;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The flags of {@code copse resistance --sites}, for a program that reads and reduces the raster elsewhere. */
public final class ResistanceRequest extends CommandRequest {
    private final ResistanceCommand command = (ResistanceCommand) command();
    private final Path sitesFile;

    /**
     * Takes the flags without the raster.
     *
     * @throws ConfigurationException for wrong usage
     */
    public ResistanceRequest(List<String> flags, Map<String, String> environment, PrintWriter err) {
        super("resistance", flags, environment, err);
        if (command.regions.sites == null) {
            throw new ConfigurationException(
                    "only the resistances between sites on a raster are shared out: give --sites");
        }
        sitesFile = command.regions.sites;
        try {
            command.reading.checkUsageOnCells();
        } catch (UsageException e) {
            throw new ConfigurationException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Returns how to open the raster. */
    public Access access() {
        ReadingOptions reading = command.reading;
        return new Access(reading.encoding, MemberChoice.ofGraph(reading.member), ReadingOptions::flag, this::note);
    }

    /** Returns what the cells mean, and prints the notes about them. */
    public CellRules rules(MapGrid grid) {
        ReadingOptions reading = command.reading;
        CellRules rules = CellRules.of(reading.meaning, false, reading.neighbours(), reading.average);
        rules.noteMeaning(access()::note);
        grid.noteShape(this::note);
        return rules;
    }

    public NamedRegions sites(MapGrid grid) {
        NamedRegions sites = regions(sitesFile, grid);
        CircuitInput.requireTwo(sites, sitesFile);
        return sites;
    }

    public Regions merged(MapGrid grid) {
        return command.regions.merge == null
                ? Regions.none()
                : regions(command.regions.merge, grid).regions();
    }

    public VertexPairs pairs(NamedRegions sites) {
        NamedGraph ids = NamedGraph.of(Graph.builder(sites.ids().size(), 0).build(), sites.ids());
        return command.pairsFile == null
                ? sites.regions().allPairs()
                : command.sideFiles(ids, this::note).pairs(command.pairsFile);
    }

    public void noteEmpty(NamedRegions sites, int[] empty) {
        CircuitInput.noteEmpty(sites, empty, this::note);
    }

    private NamedRegions regions(Path file, MapGrid grid) {
        RegionReader.Found found = RegionReader.read(file, grid, access().withMember(MemberChoice.THE_ONLY_ONE));
        return NamedRegions.of(found.regions(), found.ids());
    }
}
