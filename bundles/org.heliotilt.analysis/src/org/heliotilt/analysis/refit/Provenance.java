package org.heliotilt.analysis.refit;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.dataset.Dataset;

/** The record of a fit that is saved with its coefficients. */
public final class Provenance {
    /** The entry that holds the verdict. */
    public static final String VERDICT = "verdict";

    /** The entry that holds the warnings. */
    public static final String WARNINGS = "warnings";

    /** The line that stands above them in a description. */
    public static final String WARNINGS_HEADING = "Warnings:";

    private Provenance() {}

    static Settings of(ScoredFit refit) {
        Settings record = ofData(refit.readings())
                .with("method", refit.method())
                .with("held-out", refit.heldOutDays())
                .with(VERDICT, String.join(" ", refit.verdict()))
                .with("split", Verdict.figures(refit))
                .with("station-terms", refit.options().calibrate() ? String.join("; ", refit.stationTerms()) : "")
                .with(WARNINGS, String.join(" ", refit.warnings()));
        if (!(refit instanceof Refit perez)) {
            return record;
        }
        return record.with(
                "gains",
                perez.gains().stream()
                        .map(gain -> gain.sensor().name() + " " + Phrases.plain(gain.value()))
                        .collect(Collectors.joining(", ")));
    }

    /** What a user of the set must know: the verdict and the warnings, or that they no longer hold. Empty before a fit. */
    public static List<String> judgement(FitFile<?> file) {
        Settings record = file.provenance();
        if (record.get(FitFile.EDITED).isPresent()) {
            return List.of("The coefficients were changed after the fit, so its verdict no longer holds.");
        }
        return Stream.concat(
                        record.get(VERDICT).stream(), record.get(WARNINGS).map(text -> "Warning: " + text).stream())
                .toList();
    }

    /** The same with a sentence to a line, and the warnings as a list. */
    public static List<String> lines(FitFile<?> file) {
        Settings record = file.provenance();
        if (!isOfFit(file)) {
            return judgement(file);
        }
        List<String> lines = new ArrayList<>(sentences(record.text(VERDICT, "")));
        List<String> warnings = sentences(record.text(WARNINGS, ""));
        if (!warnings.isEmpty()) {
            lines.add(WARNINGS_HEADING);
        }
        warnings.forEach(sentence -> lines.add("- " + sentence));
        return lines;
    }

    private static List<String> sentences(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<=\\.) (?=[A-Z])"));
    }

    /** Whether a file's coefficients are still those of a recorded fit. */
    public static boolean isOfFit(FitFile<?> file) {
        return file.provenance().get(VERDICT).isPresent()
                && file.provenance().get(FitFile.EDITED).isEmpty();
    }

    /** Whether a file was fitted to other readings, sites or planes than these. */
    public static boolean differs(FitFile<?> file, Readings readings) {
        Settings now = ofData(readings);
        return !file.provenance().values().isEmpty()
                && now.values().keySet().stream()
                        .filter(name -> name.matches(".*\\.(sha256|site|planes)"))
                        .anyMatch(
                                name -> !now.get(name).equals(file.provenance().get(name)));
    }

    private static Settings ofData(Readings readings) {
        Map<String, String> entries = new HashMap<>();
        for (int study = 0; study < readings.sources().size(); study++) {
            String prefix = "data" + (study + 1) + ".";
            ofStudy(readings, study).forEach((name, value) -> entries.put(prefix + name, value));
        }
        entries.values().removeIf(String::isEmpty);
        return new Settings(entries);
    }

    private static Map<String, String> ofStudy(Readings readings, int study) {
        Dataset data = readings.sources().get(study).data();
        List<Day> days =
                readings.days().stream().filter(day -> day.study == study).toList();
        MessageDigest digest = sha256();
        days.forEach(day -> digest.update(day.checksum));
        Site site = data.site();
        return Map.of(
                "name",
                data.name(),
                "files",
                data.study().sources().stream()
                        .map(source -> String.valueOf(source.path().getFileName()))
                        .collect(Collectors.joining(", ")),
                "site",
                "latitude " + Phrases.plain(site.latitudeDeg()) + ", longitude " + Phrases.plain(site.longitudeDeg())
                        + ", elevation " + Phrases.plain(site.elevationM()) + " m",
                "period",
                days.isEmpty()
                        ? ""
                        : days.getFirst().date + ".." + days.getLast().date + ", " + Phrases.count(days.size(), "day"),
                "planes",
                readings.sensors().stream()
                        .filter(sensor -> sensor.study() == study && sensor.chosen())
                        .map(sensor ->
                                sensor.name() + ":" + sensor.own().declared().angles())
                        .collect(Collectors.joining(", ")),
                "albedo",
                data.albedo().description(),
                "options",
                Stream.of(data.study().reading(), data.settings())
                        .flatMap(settings -> settings.values().entrySet().stream())
                        .filter(entry -> !entry.getKey().startsWith("site."))
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining("; ")),
                "sha256",
                HexFormat.of().formatHex(digest.digest()));
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
