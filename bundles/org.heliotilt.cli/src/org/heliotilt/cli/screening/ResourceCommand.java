package org.heliotilt.cli.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.resource.ResourceFigures;
import org.heliotilt.report.resource.ResourceTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code heliotilt resource}. */
@Command(
        description = {
            "Sums up global, beam, diffuse and direct normal irradiance and each plane, with the coverage of every sum.",
            "Without --by, CSV and JSON give the monthly sums; the other formats add the annual sums and the sky."
        })
public final class ResourceCommand extends AnalysisCommand {
    /** The tables that can be asked for. */
    enum By {
        HOUR,
        DAY,
        MONTH,
        YEAR,
        SKY
    }

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description =
                    "hour (month-by-hour means), day, month, year, or sky (clearness, diffuse fraction, sky classes).")
    private @Nullable By by;

    @Option(
            names = "--series",
            split = ",",
            paramLabel = "ID",
            description = "ghi, beam, dhi, dni or a plane's name. Default: all.")
    private List<String> series = new ArrayList<>();

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        Resource resource = new Resource(data, terminal);
        List<Integer> chosen = series.isEmpty()
                ? IntStream.range(0, resource.series().size()).boxed().toList()
                : series.stream().map(resource::indexOf).toList();
        return switch (by) {
            case HOUR ->
                new Presentation(
                        List.of(ResourceTables.monthByHour(resource, chosen)),
                        () -> chosen.stream()
                                .map(index -> ResourceFigures.heatMap(resource, index))
                                .toList());
            case SKY -> new Presentation(List.of(ResourceTables.sky(resource)), () -> ResourceFigures.sky(resource));
            case DAY -> sums(resource, Resource.Length.DAY, chosen);
            case MONTH -> sums(resource, Resource.Length.MONTH, chosen);
            case YEAR -> sums(resource, Resource.Length.YEAR, chosen);
            case null -> {
                Presentation months = sums(resource, Resource.Length.MONTH, chosen);
                List<Table> tables = List.of(
                        months.tables().getFirst(),
                        ResourceTables.sums(resource, Resource.Length.YEAR, chosen),
                        ResourceTables.sky(resource));
                yield output().isOneTable() ? months : new Presentation(tables, months.figures());
            }
        };
    }

    private Presentation sums(Resource resource, Resource.Length length, List<Integer> chosen) {
        Table table = output().isOneTable() || !series.isEmpty()
                ? ResourceTables.sums(resource, length, chosen)
                : ResourceTables.overview(resource, length);
        return new Presentation(
                List.of(table),
                () -> chosen.stream()
                        .map(index -> ResourceFigures.sums(resource, length, index))
                        .toList());
    }
}
