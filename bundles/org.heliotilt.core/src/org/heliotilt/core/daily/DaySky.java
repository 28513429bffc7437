package org.heliotilt.core.daily;

/**
 * How clear a day was, or the mean day of a month.
 *
 * @param clearnessIndex KT = H / H0, from 0 to 1; for a month, mean H over mean H0
 * @param sunshineFraction s, from 0 to 1, NaN if it is not known; the input {@code sunshine}
 */
public record DaySky(SolarDay day, double clearnessIndex, double sunshineFraction) {}
