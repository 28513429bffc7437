package org.heliotilt.station.screening;

/** What a test says of a value. */
public enum Judgement {
    PASS,
    FLAG,
    /** An input is missing, or the record lies outside the test's domain. Never a failure. */
    NOT_TESTED
}
