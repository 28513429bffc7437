package org.heliotilt.cli.screening;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.ScreeningTables;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.edits.GapFilling;
import org.heliotilt.station.edits.OtherStations;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt mend}. */
@Command(
        description = {
            "Prints the records after a study's edits, with the flags of each column. No input is changed.",
            "--fill first adds an edit for each gap, and --save keeps those edits in a new study."
        })
public final class MendCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, or one study.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--fill",
            paramLabel = "TREATMENT",
            description =
                    "Fill gaps: linear, mean-daily-course, from-other-day, from-redundancy, from-other-station, by-hand,"
                            + " clear-sky-linke, clear-sky-bird or clear-sky-bird-fitted.")
    private @Nullable String fill;

    @Option(
            names = "--sensors",
            split = ",",
            paramLabel = "NAME",
            description = "The columns to fill. Default: GHI, DNI, DHI and the planes.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "NAME=VALUE",
            description = "An argument of the treatment, such as day=2024-06-30. Repeatable.")
    private Map<String, String> arguments = new LinkedHashMap<>();

    @Option(
            names = "--longest",
            paramLabel = "MINUTES",
            description = "Leave longer gaps open. Default: 60 for linear, else no limit.")
    private @Nullable Integer longest;

    @Option(names = "--unusable", description = "Count the values that screening says not to use as gaps.")
    private boolean unusable;

    @Option(names = "--why", paramLabel = "TEXT", description = "The reason that the new edits record.")
    private String why = "Gap filled on the command line";

    @Option(
            names = "--save",
            paramLabel = "STUDY",
            description = "Write the study, with the new edits, to a file that does not exist yet.")
    private @Nullable Path target;

    @Option(names = "--edits", description = "Print the list of edits instead of the records.")
    private boolean list;

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        Optional<Flag> treatment = treatment();
        Optional<Path> saved = Optional.ofNullable(target);
        saved.ifPresent(MendCommand::checkTarget);
        Study study = station.study(files);
        output.check(station.inputs(study, files));
        Dataset given = Loader.load(study, terminal);
        Dataset data = treatment.map(kind -> filled(given, kind, terminal)).orElse(given);
        saved.ifPresent(file -> StudyFile.write(data.study().withChecksums(), file));
        Stretch period = Stretch.period(data);
        Table table = list
                ? ScreeningTables.edits(data.study().edits(), data.mended().reached())
                : FlagRows.values(data.screening(), period);
        output.write(
                new Presentation(
                        List.of(table),
                        () -> radiometers(data).stream()
                                .map(column -> TimeFigures.series(data.screening(), data.settings(), column, period))
                                .toList()),
                terminal);
        return 0;
    }

    private Optional<Flag> treatment() {
        String id = fill;
        Integer minutes = longest;
        if (id == null) {
            if (unusable || minutes != null || !arguments.isEmpty() || !columns.isEmpty()) {
                throw new UsageException("--sensors, --with, --longest and --unusable need --fill TREATMENT.");
            }
            return Optional.empty();
        }
        StudyChange.requireOneOf(
                "--fill",
                id,
                EditKinds.ALL.stream().filter(EditKinds::fills).map(Flag::id).toList());
        if (minutes != null && minutes < 1) {
            throw new UsageException("--longest cannot be " + minutes + ". Give 1 minute or more.");
        }
        Flag kind = EditKinds.withId(id.toLowerCase(Locale.ROOT));
        UsageException.check(() -> EditKinds.check(kind, new Settings(arguments)));
        return Optional.of(kind);
    }

    private static void checkTarget(Path file) {
        if (!StudyOptions.isStudy(file)) {
            throw new UsageException("--save cannot be '" + file + "'. End the name with " + StudyFile.EXTENSION + ".");
        }
        if (Files.exists(file)) {
            throw InputException.in(file, "It exists, and may hold work.", "Choose another name.");
        }
    }

    private Dataset filled(Dataset data, Flag kind, Terminal terminal) {
        TimeAxis time = data.time();
        Stretch period = Stretch.period(data);
        Map<String, String> given = new HashMap<>(arguments);
        given.computeIfPresent(EditKinds.FILE, (name, file) -> OtherStations.nameFor(data.study(), Path.of(file)));
        Edit model = EditKinds.now(
                kind,
                columns.isEmpty() ? radiometers(data).stream().map(Column::name).toList() : columns,
                time.show(time.startMillis(period.from())),
                time.show(time.startMillis(period.to() - 1) + time.stepMillis()),
                given,
                why);
        Integer minutes = longest;
        GapFilling filling = GapFilling.of(
                data.screening(),
                model,
                unusable,
                minutes == null ? GapFilling.usualLongestMillis(kind, time) : minutes * 60_000L);
        List<Edit> before = data.study().edits();
        Dataset result = data.under(data.study()
                .withEdits(
                        Stream.concat(before.stream(), filling.edits().stream()).toList()));
        long values = result.mended().reached().stream()
                .skip(before.size())
                .mapToLong(Integer::longValue)
                .sum();
        terminal.say("note: Filled by " + kind.id() + ": " + values + " of " + filling.values() + " values in "
                + filling.edits().size() + (filling.edits().size() == 1 ? " gap." : " gaps.")
                + (values < filling.values() ? " The treatment has no value for the rest." : "")
                + (filling.tooLong() > 0
                        ? " Gaps left open as too long (see --longest): " + filling.tooLong() + "."
                        : ""));
        return result;
    }

    private static List<Column> radiometers(Dataset data) {
        return data.screening().columns().stream()
                .filter(Screening::isShortwave)
                .toList();
    }
}
