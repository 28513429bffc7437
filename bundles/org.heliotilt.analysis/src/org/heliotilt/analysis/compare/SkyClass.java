package org.heliotilt.analysis.compare;

/** The sky by its clearness index, after Iqbal (1983). An edge belongs to the class above it. */
public enum SkyClass {
    CLOUDY("Cloudy"),
    PARTLY_CLOUDY("Partly cloudy"),
    CLEAR("Clear");

    private final String title;

    SkyClass(String title) {
        this.title = title;
    }

    public static SkyClass of(double clearnessIndex) {
        if (clearnessIndex < 0.3) {
            return CLOUDY;
        }
        return clearnessIndex < 0.7 ? PARTLY_CLOUDY : CLEAR;
    }

    public String title() {
        return title;
    }
}
