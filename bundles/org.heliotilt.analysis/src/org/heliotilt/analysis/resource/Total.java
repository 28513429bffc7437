package org.heliotilt.analysis.resource;

/**
 * The irradiation of one series in a day, month or year. It is never scaled up for what is missing.
 *
 * @param measuredWh the sum of the usable values, in Wh/m2
 * @param mendedWh the part of it that treatments have supplied
 * @param coveredWh the extraterrestrial irradiation on the horizontal during those values
 * @param uncoveredWh the same for the rest of the period
 * @param records the number of usable values
 */
public record Total(double measuredWh, double mendedWh, double coveredWh, double uncoveredWh, int records) {
    static final Total NOTHING = new Total(0, 0, 0, 0, 0);

    Total plus(Total other) {
        return new Total(
                measuredWh + other.measuredWh,
                mendedWh + other.mendedWh,
                coveredWh + other.coveredWh,
                uncoveredWh + other.uncoveredWh,
                records + other.records);
    }

    /** In kWh/m2; NaN if no usable value has any of the period's sun. */
    public double irradiation() {
        return records == 0 || coveredWh == 0 && uncoveredWh > 0 ? Double.NaN : measuredWh / 1000;
    }

    /** Whether every sunlit moment has a usable value. */
    public boolean isComplete() {
        return records > 0 && uncoveredWh == 0;
    }

    /** The share of the period's extraterrestrial irradiation that usable values cover. A gap at noon weighs most. */
    public double coveragePercent() {
        return isComplete() ? 100 : coveredWh == 0 ? 0 : 100 * coveredWh / (coveredWh + uncoveredWh);
    }

    public double mendedPercent() {
        return measuredWh == 0 ? 0 : 100 * mendedWh / measuredWh;
    }
}
