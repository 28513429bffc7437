package org.heliotilt.analysis.compare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.models.SavedSets;

/** Tells which coefficient files were fitted to the data on which they are compared, and which data were fitted to a model. */
final class SavedFits {

    private static final Pattern SITE = Pattern.compile("latitude (-?[\\d.]+), longitude (-?[\\d.]+)");

    /** About a kilometre. */
    private static final double SAME_SITE_DEG = 0.01;

    private SavedFits() {}

    /** The comparison with its saved sets marked. */
    static ComparisonSetup marked(ComparisonSetup setup) {
        Map<List<?>, Candidate.Fit> fits = new HashMap<>();
        for (Path path : setup.data().study().coefficientFiles()) {
            FitFile<?> file = FitFile.read(path);
            ModelKind<?> kind = file instanceof ModelFile model ? SavedSets.kindOf(model) : ModelKind.DIFFUSE;
            fits.put(List.of(kind, PerezFile.idOf(path)), fit(file, setup));
        }
        return setup.marking(model -> fits.getOrDefault(List.of(model.info().kind(), model.id()), Candidate.Fit.NONE));
    }

    /** A sentence if planes were scaled or given an angular loss, as a calibration does with the help of a sky model. */
    static List<String> calibrated(ComparisonSetup setup) {
        Study study = setup.data().study();
        List<String> planes = setup.data().planes().stream()
                .filter(plane -> setup.targetNames().contains(plane.name()))
                .filter(plane -> plane.declared().angularLoss() != 0
                        || study.reading()
                                .get(Corrections.SCALE_COLUMN + plane.name())
                                .isPresent()
                        || study.edits().stream()
                                .anyMatch(edit -> edit.kind().equals(Corrections.SCALE)
                                        && edit.columns().contains(plane.name())))
                .map(MeasuredPlane::name)
                .toList();
        return planes.isEmpty()
                ? List.of()
                : List.of(
                        "The study corrects the readings of " + Phrases.list(planes)
                                + ". If a sky model gave those corrections, as in a calibration, the ranking favours that model: rank without them too.");
    }

    private static Candidate.Fit fit(FitFile<?> file, ComparisonSetup setup) {
        List<String> heldOut = file.settings().list("hold-out");
        Candidate.Fit fit = Candidate.Fit.NONE;
        for (int study = 1; file.provenance().get("data" + study + ".site").isPresent(); study++) {
            Settings record = file.provenance().under("data" + study + ".");
            if (isAt(record.text("site", ""), setup.data().site())) {
                String period = record.text("period", "").split(",")[0];
                String name = study <= file.studies().size()
                        ? PerezFile.idOf(file.studies().get(study - 1)).replace(',', '_')
                        : "";
                boolean seen = !heldOut.contains(name)
                        && days(setup)
                                .anyMatch(day ->
                                        holds(period, day) && heldOut.stream().noneMatch(held -> holds(held, day)));
                if (seen) {
                    return Candidate.Fit.TRAINING;
                }
                fit = Candidate.Fit.HELD_OUT;
            }
        }
        return fit;
    }

    private static boolean isAt(String text, Site site) {
        Matcher found = SITE.matcher(text);
        return found.find()
                && Math.abs(Double.parseDouble(found.group(1)) - site.latitudeDeg()) < SAME_SITE_DEG
                && Math.abs(Double.parseDouble(found.group(2)) - site.longitudeDeg()) < SAME_SITE_DEG;
    }

    /** The days with compared records, as ISO dates. */
    private static Stream<String> days(ComparisonSetup setup) {
        Days days = setup.days();
        return IntStream.range(0, days.count())
                .filter(day -> setup.targets().stream()
                        .anyMatch(target -> target.records().between(days.from(day), days.to(day)).length > 0))
                .mapToObj(day -> days.date(day).toString());
    }

    /** Takes one date, or two around {@code ..} of which either may be left out. */
    private static boolean holds(String period, String day) {
        String[] ends = period.split("\\.\\.", -1);
        String last = ends[ends.length - 1];
        return period.matches("[\\d.-]+")
                && day.compareTo(ends[0]) >= 0
                && (last.isEmpty() || day.compareTo(last) <= 0);
    }
}
