package org.heliotilt.analysis.refit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotilt.analysis.compare.Folding;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;

/**
 * How coefficients are fitted.
 *
 * @param pull a multiple of the usual pull towards the starting set
 * @param gains whether each tilted sensor gets a factor of its own
 * @param locked cells that keep their present value
 * @param folds into how many groups the days are divided for scoring
 * @param calibrate whether the result is the set that is fitted together with the station terms
 */
public record RefitOptions(
        Terms terms,
        Method method,
        double pull,
        boolean gains,
        Set<Cell> locked,
        int folds,
        Folding folding,
        boolean calibrate) {
    public static final Setting<Terms> TERMS = Setting.choice("terms", "Fit", Terms.ALL, Terms::title)
            .scope(Setting.Scope.RUN)
            .help("The coefficients that are fitted.");
    public static final Setting<Method> METHOD = Setting.choice("method", "Method", Method.PULLED, Method::title)
            .scope(Setting.Scope.RUN)
            .help(
                    "Least squares that are pulled towards the starting set, plain ones, or Huber's loss with that pull.");
    public static final Setting<Double> PULL = Setting.number("pull", "Pull", "", 1)
            .within(0, 1000)
            .scope(Setting.Scope.RUN)
            .help("The strength of the regularisation, as a multiple of the usual pull towards the starting set.");
    public static final Setting<Boolean> GAINS = Setting.flag("gains", "Sensor gains", false)
            .scope(Setting.Scope.RUN)
            .help("Fit a gain for each tilted sensor too, so that its calibration is not taken for sky.");
    public static final Setting<List<String>> LOCK = Setting.text("lock", "Locked", "")
            .list()
            .written("CELL")
            .otherwise("none")
            .scope(Setting.Scope.RUN)
            .help("Keep a cell (8:f12), a bin (8) or a column (f13) as it is; or a model's parameter, by its name.");
    public static final Setting<Integer> FOLDS = Setting.count("folds", "Folds", "", 5)
            .within(2, 50)
            .scope(Setting.Scope.RUN)
            .help("Score on so many folds of days.");
    public static final Setting<Folding> FOLDING = Setting.choice("folding", "Folding", Folding.INTERLEAVED)
            .scope(Setting.Scope.RUN)
            .help("Whether the days are dealt into the folds in turn, or each fold is one stretch of time.");
    public static final Setting<Boolean> CALIBRATE = Setting.flag("calibrate", "With station terms", false)
            .scope(Setting.Scope.RUN)
            .help(
                    "Take the set that is fitted together with the station's gains, angles, albedo, clock and angular loss, so that it holds the sky alone.");
    /** The settings of a coefficient file. A study holds none of them. */
    public static final List<Setting<?>> ALL = List.of(
            TERMS, METHOD, PULL, CALIBRATE, GAINS, LOCK, Scope.PLANES, Scope.PERIOD, FOLDS, FOLDING, Scope.HOLD_OUT);

    private static final List<String> NAMES = ALL.stream().map(Setting::key).toList();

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
        Method method = METHOD.in(settings);
        double pull = PULL.in(settings);
        return new RefitOptions(
                TERMS.in(settings),
                method,
                method == Method.LEAST_SQUARES ? 0 : pull,
                GAINS.in(settings),
                locked(settings, form),
                FOLDS.in(settings),
                FOLDING.in(settings),
                CALIBRATE.in(settings));
    }

    /** The cells that the setting {@link #LOCK} names. */
    public static Set<Cell> locked(Settings settings, PerezForm form) {
        Set<Cell> locked = new HashSet<>();
        for (String text : LOCK.in(settings)) {
            List<Cell> cells = Cell.parse(text, form);
            if (cells.isEmpty()) {
                throw LOCK.invalid(
                        settings, "Name a cell (8:f12), a row (1 to " + form.rows() + ") or a column (f11 to f23).");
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
                folds,
                folding,
                calibrate);
    }

    /** All choices in words, defaults included. */
    public String describe() {
        return terms.title() + "; " + method.title().substring(0, 1).toLowerCase(Locale.ROOT)
                + method.title().substring(1)
                + (method == Method.LEAST_SQUARES ? "" : ", strength " + Phrases.plain(pull))
                + (calibrate ? "; together with the station terms" : "") + (gains ? "; a gain for each sensor" : "")
                + (locked.isEmpty() ? "" : "; locked: " + lockSetting(locked));
    }
}
