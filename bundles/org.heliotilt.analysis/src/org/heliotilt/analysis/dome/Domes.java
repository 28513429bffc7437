package org.heliotilt.analysis.dome;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/** The skies of some models at a chosen record. */
public record Domes(Dataset data, int record, Sky sky, List<Dome> domes, List<String> notes) {
    public static final Setting<String> AT = Setting.text("dome.at", "Time", "")
            .checked(Domes::parse)
            .written("TIME")
            .otherwise("the clearest record")
            .help(
                    "A time within the record, such as 2021-06-21T09:30, on the station's clock unless it has an offset.");

    public static final Setting<List<String>> MODELS = Setting.text("dome.models", "Models", "")
            .naming(ModelKind.DIFFUSE.id())
            .list()
            .otherwise("igawa-2014")
            .help("The ids of diffuse models, or groups such as radiance.");

    /** The clearest record is sought with the sun at least this high, where the beam is sound. */
    private static final double HIGHEST_ZENITH_DEG = 80;

    /** Throws an InputException if the record has no sky to draw, or no model runs. */
    public static Domes of(Dataset data, Progress progress) {
        int record = AT.isIn(data.settings()) ? chosen(data) : clearest(data);
        Sky sky = data.skies().apply(record);
        List<String> names = MODELS.in(data.settings());
        ModelSet<DiffuseModel> models = data.diffuseModels(names.isEmpty() ? List.of(MODELS.otherwise()) : names)
                .except(model -> model.info().has(ModelInfo.GLOBAL_ONLY)
                        ? Optional.of("its sky light means nothing alone")
                        : Optional.empty());
        List<String> notes =
                new ArrayList<>(models.notRun().stream().map(NotRun::sentence).toList());
        List<Dome> domes = new ArrayList<>();
        for (LoadedModel<DiffuseModel> model : models.models()) {
            Dome[] made = new Dome[1];
            try {
                Parallel.withModel(model, "Drawing " + model.id(), 1, task -> made[0] = new Dome(model, sky), progress);
                domes.add(made[0]);
            } catch (ModelException e) {
                notes.add(new NotRun(model.id(), e.reason()).sentence());
            }
        }
        if (domes.isEmpty()) {
            throw new InputException(String.join(" ", notes) + " No model is left.");
        }
        notes.addAll(models.warnings());
        notes.addAll(data.components().notes());
        if (!Selection.sums(data).contains(record)) {
            notes.add("This record is outside the study's period, or screening rejects it.");
        }
        return new Domes(data, record, sky, List.copyOf(domes), List.copyOf(notes));
    }

    private static TemporalAccessor parse(String text) {
        try {
            return DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("Write a time such as 2021-06-21T09:30.", e);
        }
    }

    private static int chosen(Dataset data) {
        TimeAxis time = data.time();
        TemporalAccessor at = parse(AT.in(data.settings()));
        long millis = Instant.from(at instanceof LocalDateTime local ? local.atZone(time.zone()) : at)
                .toEpochMilli();
        long lead = time.isInstants() ? time.stepMillis() / 2 : 0;
        int record = IntStream.range(0, time.size())
                .filter(i ->
                        millis + lead >= time.startMillis(i) && millis + lead < time.startMillis(i) + time.stepMillis())
                .findFirst()
                .orElseThrow(() -> AT.invalid(
                        data.settings(),
                        "No record holds that time. The data run from " + time.show(time.startMillis(0)) + " to "
                                + time.show(time.endMillis(time.size() - 1)) + "."));
        Sky sky = data.skies().apply(record);
        String lack = !sky.sun().isUp()
                ? "The sun is down"
                : sky.isMissing() ? "GHI, DNI or DHI is missing" : sky.dhi() == 0 ? "There is no diffuse light" : "";
        if (!lack.isEmpty()) {
            throw AT.invalid(data.settings(), lack + " in that record. Choose another.");
        }
        return record;
    }

    private static int clearest(Dataset data) {
        IntFunction<Irradiance> light = data.components().at();
        return Selection.sums(data).toBitSet().stream()
                .filter(i -> data.sun().zenithDeg(i) < HIGHEST_ZENITH_DEG
                        && light.apply(i).dhi() > 0)
                .reduce((one, other) ->
                        light.apply(other).dni() > light.apply(one).dni() ? other : one)
                .orElseThrow(() -> new InputException(
                        "No sound record has diffuse light and the sun 10 degrees high. Name one with " + AT + "."));
    }
}
