package org.heliotilt.analysis.calibration;

/** What can be wrong with a station. Each has one scale for its prior, and one for what matters. */
public enum TermKind {
    /** What a sensor reads over what the GHI sensor would. */
    GAIN("gain", "", 0.03, 0.01, 4),
    AZIMUTH("azimuth", "degrees", 2, 0.5, 2),
    TILT("tilt", "degrees", 1, 0.5, 2),
    ALBEDO("albedo", "", 0.05, 0.02, 3),
    /** The minutes to add to every time. */
    CLOCK("clock", "min", 2, 1, 2),
    /** k, by which the tilted sensors read the beam times 1 - k (1 - cos incidence)^2. */
    ANGULAR("angular loss", "", 0.15, 0.03, 3);

    private final String title;
    private final String unit;
    private final double spread;
    private final double tolerance;
    private final int decimals;

    TermKind(String title, String unit, double spread, double tolerance, int decimals) {
        this.title = title;
        this.unit = unit;
        this.spread = spread;
        this.tolerance = tolerance;
        this.decimals = decimals;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** How far an ordinary station is off: the prior's standard deviation, and the widest interval that says something. */
    public double spread() {
        return spread;
    }

    /** A smaller difference is not called off, however sure it is. */
    public double tolerance() {
        return tolerance;
    }

    /** To the decimals that are worth writing into a study. */
    public double round(double value) {
        double parts = Math.pow(10, decimals);
        return Math.round(value * parts) / parts;
    }

    /** The name of a term of this kind in a sentence. */
    String of(String column) {
        return "the " + title + (column.isEmpty() ? "" : " of " + column);
    }
}
