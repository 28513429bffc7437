package org.heliotilt.report.figure;

/** The colour of a layer by its meaning. The palette turns it into a colour that suits a light or a dark ground. */
public sealed interface Ink {
    /** Measurements and outlines: the colour of text. */
    Ink STRONG = new Neutral(true);

    /** Guides, such as the line of equality. */
    Ink FAINT = new Neutral(false);

    /** Black or grey on a light ground. */
    record Neutral(boolean strong) implements Ink {}

    /** The one colour that a model has in every figure. */
    record OfModel(String id) implements Ink {}

    /** A colour of the colour-blind safe palette, counted from 0. */
    record Series(int index) implements Ink {}
}
