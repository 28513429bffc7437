package org.heliotilt.engine.job;

import org.heliotilt.core.InputException;

/** Choices that are wrong in themselves, whatever the data. */
public final class UsageException extends InputException {
    public UsageException(String message) {
        super(message);
    }

    /** Runs a check of what the user typed, and reports its failure as wrong usage. */
    public static void check(Runnable check) {
        try {
            check.run();
        } catch (InputException | IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
