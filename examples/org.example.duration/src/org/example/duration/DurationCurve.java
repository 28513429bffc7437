package org.example.duration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.analysis.Analysis;
import org.heliotilt.engine.analysis.Run;
import org.heliotilt.engine.analysis.StationData;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** The hours in which each measured plane reads above each level, among the records that are fit for comparing. */
public final class DurationCurve implements Analysis {
    private static final int HIGHEST = 1200;

    private static final Setting<Integer> STEP = Setting.count("duration.level-step", "Level step", "W/m2", 100)
            .within(10, 500)
            .help("The distance between the levels.");

    @Override
    public List<Setting<?>> settings() {
        return List.of(STEP);
    }

    @Override
    public Presentation run(Run run) {
        StationData station = run.station();
        if (station.tilted().isEmpty()) {
            throw new InputException("A duration curve needs a measured plane. Add one to the study.");
        }
        int step = run.get(STEP);
        double[] levels = IntStream.rangeClosed(0, HIGHEST / step)
                .mapToDouble(i -> i * step)
                .toArray();
        double recordHours = station.measurements().time().stepHours();
        Table.Builder table = Table.of(
                "Duration of irradiance",
                Field.text("plane", "Plane"),
                Field.number("level", "Above", "W/m2", 0),
                Field.number("hours", "Duration", "h", 1));
        List<Layer> curves = new ArrayList<>();
        for (Column plane : station.tilted()) {
            run.checkCancelled();
            int[] records = station.soundRecords(plane);
            double[] hours = Arrays.stream(levels)
                    .map(level -> recordHours
                            * Arrays.stream(records)
                                    .filter(record -> plane.get(record) > level)
                                    .count())
                    .toArray();
            for (int i = 0; i < levels.length; i++) {
                table.row(plane.name(), levels[i], hours[i]);
            }
            curves.add(new Layer.Line(plane.name(), new Ink.Series(curves.size()), Layer.Stroke.MARKED, hours, levels));
        }
        return new Presentation(
                table.build(),
                () -> new Figure(
                        "Duration curve", Axis.number("Duration", "h"), Axis.number("Irradiance", "W/m2"), curves));
    }
}
