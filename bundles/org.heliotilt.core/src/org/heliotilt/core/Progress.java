package org.heliotilt.core;

import java.util.concurrent.CancellationException;

/** Lets long work say how far it is, and lets the user stop it. Both methods may be called from any thread. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = (task, fraction) -> {};

    /** Reports that {@code fraction}, from 0 to 1, of the named task is done. */
    void report(String task, double fraction);

    /** Whether the user has asked to stop. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the user has asked to stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
