package org.heliotilt.analysis.resource;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.transpose.PlaneSeries;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.sky.Components;

/**
 * One kind of irradiance that is summed up.
 *
 * @param at a record's value in W/m2, never negative; NaN where it is missing or unfit for sums
 * @param mended the records whose value rests on a treatment
 */
record ResourceSeries(String id, String title, IntToDoubleFunction at, BitSet mended) {
    static final String BEAM = "beam";

    /** Global, beam, diffuse and direct normal, as far as the data give them, and the study's planes. */
    static List<ResourceSeries> of(Dataset data, List<String> notes, Progress progress) {
        boolean followsSun = Screening.followsSun(data.time());
        Optional<Components> parts = followsSun ? Optional.of(data.components()) : Optional.empty();
        parts.ifPresent(found -> notes.addAll(found.notes()));
        List<ResourceSeries> all = new ArrayList<>();
        component(data, parts, Quantity.GHI, "Global horizontal", Irradiance::ghi)
                .ifPresent(all::add);
        Optional<ResourceSeries> direct = component(data, parts, Quantity.DNI, "Direct normal", Irradiance::dni);
        SunTrack sun = data.sun();
        direct.filter(normal -> followsSun)
                .ifPresent(normal -> all.add(new ResourceSeries(
                        BEAM,
                        "Beam horizontal",
                        record -> normal.at.applyAsDouble(record)
                                * Math.max(0, sun.sun(record).cosZenith()),
                        normal.mended)));
        component(data, parts, Quantity.DHI, "Diffuse horizontal", Irradiance::dhi)
                .ifPresent(all::add);
        direct.ifPresent(all::add);
        for (MeasuredPlane plane : data.planes()) {
            all.add(screened(
                    data, plane.name(), "Plane " + plane.name(), plane.column()::get, List.of(plane.column())));
        }
        if (parts.isPresent() && !data.study().planes().stream().allMatch(StudyPlane::isMeasured)) {
            all.addAll(modelled(data, notes, progress));
        }
        if (all.isEmpty()) {
            throw new InputException(
                    "The data hold no irradiance to sum up. Name its column (" + ReadingSettings.GHI + ").");
        }
        return all;
    }

    /** A measured component stands alone, so a fault of another sensor leaves no gap in it. */
    private static Optional<ResourceSeries> component(
            Dataset data,
            Optional<Components> parts,
            Quantity quantity,
            String title,
            ToDoubleFunction<Irradiance> part) {
        return Components.measured(data.station(), quantity)
                .filter(column -> parts.isEmpty() || parts.get().sensors().contains(column))
                .map(column -> screened(data, quantity.id(), title, column::get, List.of(column)))
                .or(() -> parts.map(found -> screened(
                        data,
                        quantity.id(),
                        title,
                        record -> part.applyAsDouble(found.at().apply(record)),
                        found.sensors())));
    }

    private static List<ResourceSeries> modelled(Dataset data, List<String> notes, Progress progress) {
        List<StudyPlane> planes = data.study().planes();
        PlaneSeries series = new PlaneSeries(
                data.under(data.study()
                        .withSetting(Study.models(ModelKind.DIFFUSE.id()), "")
                        .withCoefficientFiles(List.of())),
                progress);
        DiffuseModel model = series.modelSet().models().getFirst().model();
        notes.add("Planes without a sensor are modelled with " + PlaneSeries.DEFAULT_MODEL + ", an albedo of "
                + data.albedo().description() + ", and the study's horizon if it has one.");
        data.sensors().stream()
                .filter(sensor -> !sensor.declared().isMeasured())
                .forEach(sensor -> notes.addAll(sensor.notes()));
        return IntStream.range(0, planes.size())
                .filter(i -> !planes.get(i).isMeasured())
                .mapToObj(i -> screened(
                        data,
                        planes.get(i).name(),
                        "Plane " + planes.get(i).name() + ", modelled",
                        record -> series.at(record, i, model).global(),
                        data.components().sensors()))
                .toList();
    }

    private static ResourceSeries screened(
            Dataset data, String id, String title, IntToDoubleFunction value, List<Column> sensors) {
        BitSet unfit = new BitSet();
        BitSet mended = new BitSet();
        for (Column sensor : sensors) {
            unfit.or(data.fitness().unfit(sensor.name(), Purpose.SUMS));
            mended.or(data.screening().flagged(sensor.name(), Flag.TREATMENTS));
        }
        return new ResourceSeries(
                id, title, record -> unfit.get(record) ? Double.NaN : Math.max(0, value.applyAsDouble(record)), mended);
    }
}
