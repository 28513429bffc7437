package org.heliotilt.cli.refit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.calibration.DateRange;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.StudyFile;
import picocli.CommandLine.Option;

/** The options that become the settings of a coefficient file. */
final class FitOptions {
    @Option(
            names = "--terms",
            paramLabel = "TERMS",
            description = "What is fitted: all (default), horizon or circumsolar.")
    private @Nullable String terms;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "pulled (default: towards the starting set), least-squares (plain) or robust (Huber's loss, pulled).")
    private @Nullable String method;

    @Option(
            names = "--pull",
            paramLabel = "FACTOR",
            description = "A multiple of the usual pull towards the starting set. Default 1.")
    private @Nullable String pull;

    @Option(names = "--gains", description = "Fit a gain for each tilted sensor too.")
    private boolean gains;

    @Option(
            names = "--lock",
            split = ",",
            paramLabel = "CELL",
            description = "Keep a cell (8:f12), a bin (8) or a column (f13) as it is.")
    private List<String> locks = new ArrayList<>();

    @Option(
            names = "--fit-planes",
            split = ",",
            paramLabel = "PLANE",
            description = "Fit only these planes. The others are scored as left out.")
    private List<String> planes = new ArrayList<>();

    @Option(
            names = "--period",
            split = ",",
            paramLabel = "FIRST..LAST",
            description = "Fit only these days, such as 2024-06-01..2024-08-31.")
    private List<String> periods = new ArrayList<>();

    @Option(names = "--folds", paramLabel = "N", description = "Score on so many folds of interleaved days. Default 5.")
    private @Nullable String folds;

    @Option(
            names = "--hold-out",
            paramLabel = "FIRST..LAST|STUDY",
            description = "Score on this period or study instead, and never fit to it. Repeatable.")
    private List<String> heldOut = new ArrayList<>();

    /** The study files among the things held out. */
    List<Path> heldOutStudies() {
        return heldOut.stream().filter(FitOptions::isStudy).map(Path::of).toList();
    }

    private static boolean isStudy(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION);
    }

    /** What was not given stays as the file has it. */
    PerezFile applyTo(PerezFile file) {
        if (folds != null && !heldOut.isEmpty()) {
            throw new UsageException("Give --folds or --hold-out, not both.");
        }
        if (pull != null && Settings.idOf(RefitOptions.Method.LEAST_SQUARES).equalsIgnoreCase(method)) {
            throw new UsageException("Plain least squares has no pull. Leave out --pull, or choose another --method.");
        }
        for (String word : heldOut) {
            if (!isStudy(word) && DateRange.parse(word).isEmpty()) {
                throw new UsageException("--hold-out cannot be '" + word
                        + "'. Give a period, such as 2024-06-01..2024-08-31, or a *.study file.");
            }
        }
        Map<String, String> given = new HashMap<>(Map.of(
                RefitOptions.TERMS.key(),
                Objects.toString(terms, ""),
                RefitOptions.METHOD.key(),
                Objects.toString(method, ""),
                RefitOptions.PULL.key(),
                Objects.toString(pull, ""),
                RefitOptions.FOLDS.key(),
                Objects.toString(folds, ""),
                RefitOptions.GAINS.key(),
                gains ? "true" : "",
                RefitOptions.LOCK.key(),
                String.join(", ", locks),
                Scope.PLANES.key(),
                String.join(", ", planes),
                Scope.PERIOD.key(),
                String.join(", ", periods),
                Scope.HOLD_OUT.key(),
                heldOut.stream()
                        .map(word -> isStudy(word) ? Readings.Source.nameOf(Path.of(word)) : word)
                        .collect(Collectors.joining(", "))));
        given.values().removeIf(String::isEmpty);
        UsageException.check(() -> {
            RefitOptions.of(new Settings(given), file.start().form());
            Scope.of(new Settings(given));
        });
        file.settings().values().forEach(given::putIfAbsent);
        return file.withSettings(new Settings(given));
    }
}
