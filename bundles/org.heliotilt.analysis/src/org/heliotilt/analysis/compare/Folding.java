package org.heliotilt.analysis.compare;

/** How days, months or years are divided into the folds of a cross-validation. */
public enum Folding {
    /** Every fold has all seasons, but a held-out day has its neighbours in the fit, which flatters where errors persist. */
    INTERLEAVED("dealt in turn into"),
    /** Each fold is one stretch of time. */
    CONTIGUOUS("cut in time order into");

    private final String phrase;

    Folding(String phrase) {
        this.phrase = phrase;
    }

    /** The fold, from 0, of the one at {@code index} among {@code count} in time order. */
    public int foldOf(int index, int count, int folds) {
        return this == INTERLEAVED ? index % folds : (int) ((long) index * folds / count);
    }

    /** Such as "the days are dealt in turn into 5 groups". */
    public String describe(String units, int folds) {
        return "the " + units + " are " + phrase + " " + folds + " groups";
    }
}
