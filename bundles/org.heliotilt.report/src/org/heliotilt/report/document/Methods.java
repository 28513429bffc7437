package org.heliotilt.report.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.refit.Parameter;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.statistic.ErrorStatistic;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Decomposed;

/** A report's methods chapter and references, made from what the analyses did and not from what was asked. */
final class Methods {
    private static final List<String> SENSOR_SOURCES = List.of(
            "Anderson and Mikofski (2020), Slope-aware backtracking for single-axis trackers, NREL/TP-5K00-76626",
            "Martin and Ruiz (2001), Solar Energy Materials and Solar Cells 70, 25-38",
            "Drummond (1956), Arch. Meteorol. Geophys. Bioklimatol. B7, 413-436",
            "LeBaron, Michalsky and Perez (1990), Solar Energy 44, 249-256",
            "Muneer and Zhang (2002), J. Sol. Energy Eng. 124, 34-43");

    private final Dataset data;
    private final Bibliography bibliography = new Bibliography();
    private final List<String> paragraphs = new ArrayList<>();
    private final Set<ModelInfo> models = new LinkedHashSet<>();

    Methods(Dataset data) {
        this.data = data;
        Geometry geometry = data.sun().ephemeris().geometry();
        String formulas =
                switch (geometry) {
                    case SPA ->
                        "the Solar Position Algorithm (Reda and Andreas 2004), with refraction for the standard pressure at the site's elevation and 12 deg C";
                    case SPENCER -> "the series of Spencer (1971), without refraction";
                    case COOPER -> "Cooper's declination and the simple equation of time, without refraction";
                };
        bibliography.cite("kasten1989");
        if (geometry != Geometry.COOPER) {
            bibliography.cite(geometry == Geometry.SPA ? "reda2004" : "spencer1971");
        }
        if (Decomposed.FEED.isIn(data.settings())
                || Components.ofSensors(data.station()).isEmpty() && data.time().stepHours() < 24) {
            data.catalog()
                    .find(ModelKind.DECOMPOSITION, Decomposed.standIn(data.settings(), data.time()))
                    .ifPresent(models::add);
        }
        if (!data.ground().isIsotropic()) {
            models.add(data.ground().info());
        }
        paragraphs.add("The sun was placed by " + formulas + ", "
                + (data.time().isInstants()
                        ? "at each record's instant"
                        : "at the middle of the sunlit part of each record")
                + ". The solar constant is " + Math.round(Sun.SOLAR_CONSTANT)
                + " W/m2, and the air mass of the diffuse models is that of Kasten and Young (1989)."
                + " Azimuths run clockwise from north. Days and hours are counted in UTC"
                + data.days().offset().getId().replace("Z", "") + ". Albedo: "
                + data.albedo().description() + ".");
        usedSensors();
    }

    /** The planes that their two angles do not describe, and the shadow band. */
    private void usedSensors() {
        List<String> sentences = new ArrayList<>(BandCorrection.notes(data.file()));
        data.sensors().forEach(sensor -> sentences.addAll(sensor.notes()));
        if (data.study().planes().stream().anyMatch(plane -> plane.mount() instanceof Mount.SingleAxis)) {
            sentences.add(
                    "A single-axis tracker was turned after Anderson and Mikofski (2020), on level ground and without shade from other rows.");
        }
        String text = String.join(" ", sentences);
        SENSOR_SOURCES.stream()
                .filter(source -> text.contains(source.substring(0, source.indexOf(')'))))
                .forEach(bibliography::citeAsGiven);
        if (!sentences.isEmpty()) {
            paragraphs.add(text);
        }
    }

    /** Adds a paragraph, and the models that it speaks of. */
    void used(String paragraph, Stream<ModelInfo> those) {
        paragraphs.add(paragraph);
        those.forEach(models::add);
    }

    void used(Comparison comparison) {
        ComparisonOptions options = comparison.options();
        bibliography.cite("hansen2011", "politis2004", "patton2009", "taylor2001");
        comparison
                .indicators()
                .contributed()
                .forEach(statistic -> models.add(statistic.code().info()));
        used(
                comparison.candidates().size() + " models were scored on "
                        + comparison.setup().quantity().toLowerCase(Locale.ROOT) + " in " + comparison.unit()
                        + ", at " + (options.averaging() == Averaging.NONE ? "" : "means over ")
                        + options.averaging().title() + ", all on the same records, and ranked by the "
                        + (comparison.indicators().rankBy().best() == ErrorStatistic.Best.HIGHEST
                                ? "highest "
                                : "size of the ")
                        + comparison.indicators().rankBy().title() + ". "
                        + String.join(" ", ComparisonNotes.method(comparison.ranking(ComparisonSetup.POOLED)))
                        + " MPE and MAPE leave out measurements up to " + options.floor() + " "
                        + comparison.setup().unit() + ". "
                        + comparison.setup().notes().stream()
                                .filter(note -> data.sensors().stream()
                                        .noneMatch(sensor -> sensor.notes().contains(note)))
                                .collect(Collectors.joining(" ")),
                comparison.candidates().stream()
                        .flatMap(candidate -> candidate.links().stream())
                        .map(LoadedModel::info));
    }

    void used(Azimuths azimuths) {
        List<String> ways = azimuths.estimates().stream()
                .filter(Estimate::isFound)
                .map(Estimate::method)
                .distinct()
                .sorted()
                .map(method -> method == Estimate.Method.PEAK
                        ? "from the time of the daily peak"
                        : "from the best fit of a transposition")
                .toList();
        if (!ways.isEmpty()) {
            bibliography.cite("piccioli");
            paragraphs.add("The sensors' azimuths were estimated after Piccioli, Abal and David, "
                    + String.join(" and ", ways) + ". The other results use the declared azimuths.");
        }
    }

    void usedScreening() {
        bibliography.cite("geuder2015");
        paragraphs.add(
                Study.SCREENING.in(data.settings())
                        ? "Values were screened with the tests of Geuder et al. (2015) and of the BSRN, and with Heliotilt's own for stuck, interpolated and tilted values. Rankings and fits use the values fit for calibration; sums and maps those fit for sums."
                        : "Screening was switched off: its flags are reported, and remove no record.");
        if (!data.study().edits().isEmpty()) {
            paragraphs.add(data.study().edits().size()
                    + " edits were applied. A mended value counts in sums, and never as a measurement.");
        }
    }

    void used(Sunlight sunlight, List<LoadedModel<?>> mapped) {
        OrientationOptions options = sunlight.options();
        used(
                "The " + Settings.idOf(options.component())
                        + " irradiation was summed record by record for every whole degree of azimuth and of tilt up to "
                        + options.maxTiltDeg() + ", with "
                        + String.join(
                                ", ", mapped.stream().map(LoadedModel::name).toList()) + ".",
                mapped.stream().map(LoadedModel::info));
    }

    void usedCalibration() {
        paragraphs.add(
                "The sensors were checked for consistency with the GHI sensor: DHI under thick overcast, DNI by closure under a clear sun,"
                        + " and the planes' gains and angles, the albedo, the clock and the angular loss by Gauss-Newton with priors, together with the Perez"
                        + " coefficients. The intervals come from whole days and allow for the model's misfit. The other results use the study as it is declared.");
    }

    void used(ScoredFit fit) {
        Stream<ModelInfo> models =
                switch (fit.file()) {
                    case ModelFile file -> Parameter.models(file, data.catalog()).stream();
                    case PerezFile file ->
                        data
                                .catalog()
                                .find(
                                        ModelKind.DIFFUSE,
                                        file.start().form() == PerezForm.BINS ? "perez" : "perez-driesse")
                                .stream();
                };
        used(
                (fit instanceof Refit
                                ? "The Perez coefficients were refitted from the set "
                                : "The parameters were fitted for ")
                        + fit.startName() + ": " + fit.method() + ". Held out for scoring: " + fit.heldOutDays()
                        + ". Intervals resample whole days, in blocks where their errors persist."
                        + " The sky's share is the held-out improvement that is left when both sets are fitted with the station's terms.",
                models);
    }

    List<Chapter.Block> blocks() {
        List<Chapter.Block> blocks =
                new ArrayList<>(paragraphs.stream().map(Chapter.Paragraph::new).toList());
        Table.Builder used = Table.of(
                "Models",
                Field.text("model", "Model"),
                Field.text("id", "Id"),
                Field.text("reference", "Reference"),
                Field.text("status", "Status"),
                Field.text("parameters", "Parameters"));
        models.forEach(
                model -> used.row(model.name(), model.id(), model.reference(), model.status(), parameters(model)));
        if (!models.isEmpty()) {
            blocks.add(new Chapter.Tabled(used.build()));
        }
        Table.Builder settings =
                Table.of("Settings of the study", Field.text("setting", "Setting"), Field.text("value", "Value"));
        data.study().reading().values().forEach((name, value) -> settings.row("reading." + name, value));
        data.settings().values().forEach((name, value) -> settings.row(name, value));
        blocks.add(new Chapter.Tabled(settings.note("Every other setting has the default of this version.")
                .build()));
        return blocks;
    }

    List<Citation> citations() {
        models.forEach(bibliography::cite);
        return bibliography.cited();
    }

    private String parameters(ModelInfo model) {
        return model.parameters().stream()
                .map(parameter -> parameter.id() + " = "
                        + data.settings()
                                .text(
                                        Study.PARAMETER
                                                .member(model.id() + "." + parameter.id())
                                                .key(),
                                        parameter.defaultValue()))
                .collect(Collectors.joining(", "));
    }
}
