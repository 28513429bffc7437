package org.heliotilt.analysis.azimuth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.screening.ScreeningRules;

/** The estimates of all measured planes of a study, by each method and model. */
public record Azimuths(Dataset data, List<Estimate> estimates, List<String> notes) {
    /** On a flatter plane the azimuth changes the light less than a sensor's own faults do. */
    private static final double LEAST_TILT_DEG = 5;

    private static final String SMOOTH_PEREZ = "perez-driesse";

    public static Azimuths of(Dataset declared, ModelSet<DiffuseModel> modelSet, Progress progress) {
        // Screening that trusts the declared plane would drop the very records that show it to be wrong.
        Dataset data = declared.under(ScreeningRules.forAnyOrientation(declared.study()));
        if (data.planes().isEmpty()) {
            throw new InputException(
                    "There is no measured plane whose azimuth could be estimated. Name a tilted sensor's column with its"
                            + " tilt and supposed azimuth (" + Study.PLANES.as("COLUMN:TILT:AZIMUTH") + ").");
        }
        AzimuthOptions options = AzimuthOptions.of(data.settings());
        Cloudless clear = new Cloudless(data);
        BestFit fit = new BestFit(data, clear, options, progress);
        PeakTime peak = new PeakTime(data, clear, options, progress);
        // The steps between Perez's bins would displace a peak.
        boolean smooth = OrientationOptions.MODELS.in(data.settings()).isEmpty()
                && data.settings()
                        .under(Study.PARAMETER.member(OrientationOptions.DEFAULT_MODEL) + ".")
                        .values()
                        .isEmpty();
        double steepest = data.planes().stream()
                .mapToDouble(
                        plane -> plane.declared().moves() ? 0 : plane.plane().tiltDeg())
                .max()
                .orElseThrow();
        ByModel<List<Estimate>> byModel = ByModel.of(modelSet.upToTilt(steepest), model -> {
            LoadedModel<DiffuseModel> forPeaks = smooth && model.id().equals(OrientationOptions.DEFAULT_MODEL)
                    ? data.diffuseModel(SMOOTH_PEREZ)
                    : model;
            List<Estimate> estimates = new ArrayList<>();
            for (MeasuredPlane plane : data.planes()) {
                for (Estimate.Method method : options.methods()) {
                    if (plane.declared().moves()) {
                        estimates.add(
                                Estimate.unsuited(plane, method, model.id(), "A plane that moves has no one azimuth."));
                    } else if (Math.min(
                                    plane.plane().tiltDeg(), 180 - plane.plane().tiltDeg())
                            < LEAST_TILT_DEG) {
                        estimates.add(Estimate.unsuited(
                                plane,
                                method,
                                model.id(),
                                "A plane within 5 degrees of level shows too little of its azimuth."));
                    } else {
                        estimates.add(
                                method == Estimate.Method.FIT
                                        ? fit.estimate(plane, model)
                                        : peak.estimate(plane, forPeaks));
                    }
                }
            }
            return estimates;
        });
        List<String> notes = new ArrayList<>(byModel.notes());
        notes.add(
                "A clock error looks exactly like a turned plane: 4 minutes are worth 1 to 2 degrees. Mend the clock first.");
        if (clear.hasGlobal()
                && options.methods().contains(Estimate.Method.FIT)
                && data.time().stepHours() <= 1) {
            notes.addAll(data.components().notes());
        }
        notes.add("Albedo: " + data.albedo().description() + ".");
        data.planes().forEach(plane -> notes.addAll(data.sensor(plane).notes()));
        data.shading()
                .description()
                .forEach(horizon -> notes.add(horizon + " Records in which it hides the sun are dropped."));
        return new Azimuths(
                declared, byModel.results().stream().flatMap(List::stream).toList(), List.copyOf(notes));
    }

    /** For each plane, its surest estimate if that contradicts the study. No one azimuth suits a plane that has moved. */
    public List<Estimate> corrections() {
        return data.planes().stream()
                .flatMap(plane -> estimates.stream()
                        .filter(estimate ->
                                estimate.isFound() && estimate.plane().name().equals(plane.name()))
                        .min(Comparator.comparing((Estimate estimate) -> !hasMoved(estimate))
                                .thenComparingDouble(Estimate::uncertaintyDeg))
                        .stream())
                .filter(estimate -> estimate.contradictsStudy() && !hasMoved(estimate))
                .toList();
    }

    private static boolean hasMoved(Estimate estimate) {
        return estimate.evidence() instanceof Estimate.DailySeries series && series.moves().length > 0;
    }

    /** A study of these data, with its planes as some estimates found them. */
    public Study apply(List<Estimate> chosen, Study declared) {
        Study study = declared;
        for (Estimate estimate : chosen) {
            study = estimate.correct(study, data.measurements());
        }
        return study;
    }
}
