package org.heliotilt.station;

import java.util.BitSet;

/** Which of a sensor's values may not be used. */
@FunctionalInterface
public interface Fitness {

    /** The records at which the column of this name is unfit for a purpose. The caller may change the set. */
    BitSet unfit(String column, Purpose purpose);
}
