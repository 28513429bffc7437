package org.heliotilt.report.transpose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.transpose.PlaneSeries;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;

/** Shows a {@link PlaneSeries}. */
public final class PlaneSeriesReport {
    private PlaneSeriesReport() {}

    public static Presentation of(PlaneSeries series) {
        return new Presentation(List.of(table(series)), () -> figures(series));
    }

    private static Table table(PlaneSeries series) {
        Dataset data = series.data();
        TimeAxis time = data.time();
        List<String> planes =
                data.study().planes().stream().map(StudyPlane::name).toList();
        List<LoadedModel<DiffuseModel>> models = series.modelSet().models();
        int perRecord = planes.size() * models.size();
        if ((long) perRecord * series.records().length > Integer.MAX_VALUE) {
            throw new InputException(
                    "The table would have over two thousand million rows. Choose fewer models or planes, or a shorter period.");
        }
        List<Field> fields = List.of(
                Field.time("start", "Start"),
                Field.time("end", "End"),
                Field.text("plane", "Plane"),
                Field.text("model", "Model"),
                watts("beam", "Beam"),
                watts("sky", "Sky"),
                watts("ground", "Ground"),
                watts("global", "Global"),
                watts("isotropic", "Isotropic"),
                watts("circumsolar", "Circumsolar"),
                watts("horizon", "Horizon"));
        List<String> notes = new ArrayList<>(
                series.modelSet().notRun().stream().map(NotRun::sentence).toList());
        notes.addAll(series.modelSet().warnings());
        notes.addAll(data.components().notes());
        notes.add("Albedo: " + data.albedo().description() + ".");
        data.sensors().forEach(sensor -> notes.addAll(sensor.notes()));
        notes.addAll(series.shading().notes());
        notes.addAll(series.shading().caveats(models));
        if (series.usable().count() < series.records().length) {
            notes.add("Records without a result (" + series.usable().describeRemoved() + ") are left empty.");
        }
        return new Table(
                "Irradiance on planes",
                fields,
                perRecord * series.records().length,
                row -> {
                    int record = series.records()[row / perRecord];
                    int plane = row % perRecord / models.size();
                    LoadedModel<DiffuseModel> model = models.get(row % models.size());
                    PlaneIrradiance light = series.at(record, plane, model.model());
                    Parts sky = light.sky();
                    return new @Nullable Object[] {
                        time.show(time.startMillis(record)),
                        time.show(time.endMillis(record)),
                        planes.get(plane),
                        Named.of(model),
                        light.beam(),
                        sky.total(),
                        light.ground(),
                        light.global(),
                        sky.isotropic(),
                        sky.circumsolar(),
                        sky.horizon()
                    };
                },
                notes);
    }

    private static List<Figure> figures(PlaneSeries series) {
        Dataset data = series.data();
        int[] records = Arrays.stream(series.records())
                .flatMap(record ->
                        data.time().followsPrevious(record) ? IntStream.of(record) : IntStream.of(-record - 1, record))
                .toArray();
        double[] millis = Arrays.stream(records)
                .mapToDouble(record -> record < 0
                        ? data.time().middleMillis(-record - 1) - 1
                        : data.time().middleMillis(record))
                .toArray();
        return IntStream.range(0, data.study().planes().size())
                .mapToObj(plane -> new Figure(
                        data.study().planes().get(plane).name(),
                        Axis.time(data.days().offset()),
                        Axis.number("Irradiance", Quantity.TILTED.unit()),
                        series.modelSet().models().stream()
                                .<Layer>map(model -> new Layer.Line(
                                        model.name(),
                                        new Ink.OfModel(model.id()),
                                        Layer.Stroke.SOLID,
                                        millis,
                                        Arrays.stream(records)
                                                .mapToDouble(record -> record < 0
                                                        ? Double.NaN
                                                        : series.at(record, plane, model.model())
                                                                .global())
                                                .toArray()))
                                .toList()))
                .toList();
    }

    private static Field watts(String id, String title) {
        return Field.number(id, title, Quantity.TILTED.unit(), 2);
    }
}
