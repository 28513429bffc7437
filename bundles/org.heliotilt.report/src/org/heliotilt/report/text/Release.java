package org.heliotilt.report.text;

/** This release of Heliotilt. */
public final class Release {
    /** A test holds it equal to the version of the bundles. */
    public static final String VERSION = "1.0.0";

    private Release() {}
}
