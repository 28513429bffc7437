package org.heliotilt.engine.builtin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.ScreeningTables;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.edits.GapFilling;
import org.heliotilt.station.edits.OtherStations;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;

/** The records after a study's edits, with gaps filled if that is asked for. */
public final class MendAnalysis extends StudyAnalysis {
    private static final Setting<Flag> FILL = Setting.choice(
                    "fill",
                    "Treatment",
                    EditKinds.ALL.stream().filter(EditKinds::fills).toList(),
                    Flag::id,
                    Flag::meaning)
            .otherwise("")
            .help("First add an edit for each gap.")
            .scope(Setting.Scope.RUN);
    private static final Setting<List<String>> SENSORS = Setting.text("sensors", "Columns", "")
            .list()
            .otherwise("GHI, DNI, DHI and the planes")
            .help("The columns to fill.")
            .scope(Setting.Scope.RUN);
    private static final Setting<String> WITH = Setting.text("with", "Arguments", "")
            .pairs("NAME=VALUE")
            .help("An argument of the treatment, such as day=2024-06-30.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Integer> LONGEST = Setting.count("longest", "Longest gap", "min", 60)
            .within(1, Double.POSITIVE_INFINITY)
            .otherwise("60 for linear, else no limit")
            .help("Leave longer gaps open.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Boolean> UNUSABLE = Setting.flag("unusable", "Unusable values too", false)
            .help("Count the values that screening says not to use as gaps.")
            .scope(Setting.Scope.RUN);
    private static final Setting<String> WHY = Setting.text("why", "Why", "Gap filled on the command line")
            .written("TEXT")
            .help("The reason that the new edits record.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Path> SAVE = Setting.file(
                    "save", "New study", Setting.Form.OUTPUT, StudyFile.EXTENSION)
            .help("Write the study, with the new edits, to a file that does not exist yet.");
    private static final Setting<Boolean> EDITS = Setting.flag("edits", "List of edits", false)
            .help("Give the list of edits instead of the records.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return List.of(FILL, SENSORS, WITH, LONGEST, UNUSABLE, WHY, SAVE, EDITS);
    }

    @Override
    public String details() {
        return "Each column comes with its flags. No input is changed.";
    }

    @Override
    public Presentation run(Job job) {
        job.ifGiven(SAVE).filter(Files::exists).ifPresent(file -> {
            throw InputException.in(file, "It exists, and may hold work.", "Choose another name.");
        });
        job.given().under(WITH).get(EditKinds.FILE).ifPresent(file -> job.protect(Outputs.reading(Path.of(file))));
        Dataset data =
                job.ifGiven(FILL).map(kind -> filled(job.data(), kind, job)).orElseGet(job::data);
        job.save(SAVE, data.study());
        Stretch period = Stretch.period(data);
        return new Presentation(
                List.of(
                        job.get(EDITS)
                                ? ScreeningTables.edits(
                                        data.study().edits(), data.mended().reached())
                                : FlagRows.values(data.screening(), period)),
                () -> radiometers(data).stream()
                        .map(column -> TimeFigures.series(data.screening(), data.settings(), column, period))
                        .toList());
    }

    @Override
    protected List<Finding> warnings(Dataset data, Progress progress) {
        return Findings.ofClock(data.study(), data.file());
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(EDITS);
    }

    @Override
    protected Study configure(Study study, Settings given) {
        if (FILL.isIn(given)) {
            UsageException.check(() -> EditKinds.check(FILL.in(given), given.under(WITH)));
        } else if (Stream.of(SENSORS, WITH, LONGEST, UNUSABLE)
                .anyMatch(setting -> !SettingValues.written(setting, given).isEmpty())) {
            throw new UsageException(SENSORS + ", " + WITH + ", " + LONGEST + " and " + UNUSABLE + " need "
                    + FILL.as("TREATMENT") + ".");
        }
        return study;
    }

    private static Dataset filled(Dataset data, Flag kind, Job job) {
        TimeAxis time = data.time();
        Stretch period = Stretch.period(data);
        Map<String, String> given = new HashMap<>(job.given().under(WITH).values());
        given.computeIfPresent(EditKinds.FILE, (name, file) -> OtherStations.nameFor(data.study(), Path.of(file)));
        Edit model = EditKinds.now(
                kind,
                job.ifGiven(SENSORS)
                        .orElse(radiometers(data).stream().map(Column::name).toList()),
                time.show(time.startMillis(period.from())),
                time.show(time.startMillis(period.to() - 1) + time.stepMillis()),
                given,
                job.get(WHY));
        GapFilling filling = GapFilling.of(
                data.screening(),
                model,
                job.get(UNUSABLE),
                job.ifGiven(LONGEST)
                        .map(minutes -> minutes * 60_000L)
                        .orElse(GapFilling.usualLongestMillis(kind, time)));
        List<Edit> before = data.study().edits();
        Dataset result = data.under(data.study()
                .withEdits(
                        Stream.concat(before.stream(), filling.edits().stream()).toList()));
        long values = result.mended().reached().stream()
                .skip(before.size())
                .mapToLong(Integer::longValue)
                .sum();
        job.note("Filled by " + kind.id() + ": " + values + " of " + filling.values() + " values in "
                + filling.edits().size() + (filling.edits().size() == 1 ? " gap." : " gaps.")
                + (values < filling.values() ? " The treatment has no value for the rest." : "")
                + (filling.tooLong() > 0
                        ? " Gaps left open as too long (see " + LONGEST + "): " + filling.tooLong() + "."
                        : ""));
        return result;
    }

    private static List<Column> radiometers(Dataset data) {
        return data.screening().columns().stream()
                .filter(Screening::isShortwave)
                .toList();
    }
}
