package org.heliotilt.core.decomposition;

import java.util.function.Supplier;
import org.heliotilt.core.model.Observation;

/** What a station knows of a record beyond its {@link Situation}. */
public interface Surroundings {
    /** For a reading that belongs to no station. A model that asks it anything fails. */
    Surroundings NONE = of(Observation.NONE, () -> {
        throw new IllegalStateException("the model asks for the means of an hour, and this reading belongs to none");
    });

    /** The time, the site and further columns. */
    Observation observation();

    /**
     * The means over the sunlit records with a GHI in the UTC hour that holds the record, with the sun at mid-hour. A
     * record of an hour or more is its own hour.
     */
    Reading hour();

    /** Surroundings whose hour is computed when it is asked for. */
    static Surroundings of(Observation observation, Supplier<Reading> hour) {
        return new Surroundings() {
            @Override
            public Observation observation() {
                return observation;
            }

            @Override
            public Reading hour() {
                return hour.get();
            }
        };
    }
}
