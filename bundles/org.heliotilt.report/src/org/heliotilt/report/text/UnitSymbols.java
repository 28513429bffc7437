package org.heliotilt.report.text;

/** Units as they are printed in figures and papers. Tables for terminals and programs keep them in plain letters. */
public final class UnitSymbols {
    private UnitSymbols() {}

    /** Turns W/m2 into W/m² and deg into °, in a unit or in the brackets of a heading. */
    public static String typeset(String text) {
        return text.replaceAll("(?<=/m)2\\b", "²").replaceAll("(?<=^|\\()deg ?(?=C?($|\\)))", "°");
    }
}
