package org.heliotilt.station.screening;

import java.util.BitSet;

/** The records of a column to which a study's edits give a flag. */
public record EditMark(String column, Flag flag, BitSet records) {}
