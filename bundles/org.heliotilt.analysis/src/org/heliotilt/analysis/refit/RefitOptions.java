package org.heliotilt.analysis.refit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.study.Settings;
import org.heliotilt.io.text.Phrases;

/**
 * How coefficients are fitted.
 *
 * @param pull a multiple of the usual pull towards the starting set
 * @param gains whether each tilted sensor gets a factor of its own
 * @param locked cells that keep their present value
 * @param folds into how many interleaved groups the days are divided for scoring
 */
public record RefitOptions(Terms terms, Method method, double pull, boolean gains, Set<Cell> locked, int folds) {
    public static final String TERMS = "terms";
    public static final String METHOD = "method";
    public static final String PULL = "pull";
    public static final String GAINS = "gains";
    public static final String LOCK = "lock";
    public static final String FOLDS = "folds";
    public static final int DEFAULT_FOLDS = 5;

    private static final List<String> NAMES =
            List.of(TERMS, METHOD, PULL, GAINS, LOCK, FOLDS, Scope.PLANES, Scope.PERIOD, Scope.HOLD_OUT);

    /** The coefficients that may change. */
    public enum Terms {
        ALL("All coefficients"),
        HORIZON("Horizon terms only"),
        CIRCUMSOLAR("Circumsolar terms only");

        private final String title;

        Terms(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        boolean includes(int column) {
            return this == ALL || this == (column < Cell.COLUMNS / 2 ? CIRCUMSOLAR : HORIZON);
        }
    }

    /** What is minimised. */
    public enum Method {
        PULLED("Pulled towards the start"),
        LEAST_SQUARES("Plain least squares"),
        ROBUST("Robust (Huber) and pulled");

        private final String title;

        Method(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public RefitOptions {
        locked = Set.copyOf(locked);
    }

    /** Reads the settings of a coefficient file. A misspelt name is refused, since it would silently change the fit. */
    public static RefitOptions of(Settings settings, PerezForm form) {
        for (String name : settings.values().keySet()) {
            if (!NAMES.contains(name)) {
                throw new InputException(
                        "A refit has no setting '" + name + "'. It has: " + String.join(", ", NAMES) + ".");
            }
        }
        double pull = settings.number(PULL, 1);
        if (!(pull >= 0 && pull <= 1000)) {
            throw settings.invalid(PULL, "Choose 0 to 1000; 1 is the usual strength.");
        }
        double folds = settings.number(FOLDS, DEFAULT_FOLDS);
        if (folds < 2 || folds > 50 || folds != Math.rint(folds)) {
            throw settings.invalid(FOLDS, "Choose a whole number from 2 to 50.");
        }
        Method method = settings.choice(METHOD, Method.PULLED);
        return new RefitOptions(
                settings.choice(TERMS, Terms.ALL),
                method,
                method == Method.LEAST_SQUARES ? 0 : pull,
                settings.flag(GAINS, false),
                locked(settings, form),
                (int) folds);
    }

    /** The cells that the setting {@link #LOCK} names. */
    public static Set<Cell> locked(Settings settings, PerezForm form) {
        Set<Cell> locked = new HashSet<>();
        for (String text : settings.list(LOCK)) {
            List<Cell> cells = Cell.parse(text, form);
            if (cells.isEmpty()) {
                throw settings.invalid(
                        LOCK, "Name a cell (8:f12), a row (1 to " + form.rows() + ") or a column (f11 to f23).");
            }
            locked.addAll(cells);
        }
        return locked;
    }

    /** The value of the setting {@link #LOCK} for these cells. */
    public static String lockSetting(Set<Cell> cells) {
        return cells.stream()
                .sorted(Comparator.comparingInt(Cell::index))
                .map(Cell::id)
                .collect(Collectors.joining(", "));
    }

    /** Whether a fit may change a cell. */
    public boolean isFree(Cell cell) {
        return terms.includes(cell.column()) && !locked.contains(cell);
    }

    /** The same method with nothing but the gains left to fit. */
    RefitOptions withAllLocked(PerezForm form) {
        return new RefitOptions(
                terms,
                method,
                pull,
                gains,
                PerezCoefficients.NAMES.stream()
                        .flatMap(name -> Cell.parse(name, form).stream())
                        .collect(Collectors.toSet()),
                folds);
    }

    /** All choices in words, defaults included. */
    public String describe() {
        return terms.title() + "; " + method.title().substring(0, 1).toLowerCase(Locale.ROOT)
                + method.title().substring(1)
                + (method == Method.LEAST_SQUARES ? "" : ", strength " + Phrases.plain(pull))
                + (gains ? "; a gain for each sensor" : "")
                + (locked.isEmpty() ? "" : "; locked: " + lockSetting(locked));
    }
}
