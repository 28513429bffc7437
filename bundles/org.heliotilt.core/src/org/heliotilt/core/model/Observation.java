package org.heliotilt.core.model;

import java.time.Instant;

/**
 * The record that a model is asked about: its time, its site, and the further columns that the model declares in
 * {@code plugin.xml} as {@code inputs="column:NAME"}. Nothing is looked up before a model asks for it.
 */
public interface Observation {
    /** Stands in where a sky belongs to no record. Its methods throw, so that no model works with an invented one. */
    Observation NONE = new Observation() {
        @Override
        public Instant instant() {
            throw absent();
        }

        @Override
        public SolarMoment moment() {
            throw absent();
        }

        @Override
        public double value(String column) {
            throw absent();
        }

        private IllegalStateException absent() {
            return new IllegalStateException("the model asks for a station's record, and this sky belongs to none");
        }
    };

    /** The time at which the record's sun is placed: the middle of its sunlit part. */
    Instant instant();

    /** The site, the date and the solar time. */
    SolarMoment moment();

    /**
     * A declared column's value, in the unit of its quantity or else of its file; NaN where it is missing.
     *
     * @param column a quantity's id such as {@code cloud_cover}, or a header
     */
    double value(String column);
}
