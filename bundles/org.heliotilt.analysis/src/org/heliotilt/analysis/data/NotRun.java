package org.heliotilt.analysis.data;

/**
 * A model that took no part in a result.
 *
 * @param reason a phrase that completes "not run: ..."
 */
public record NotRun(String model, String reason) {
    /** A sentence for the user. */
    public String sentence() {
        return "Not run: " + model + ": " + reason + (reason.endsWith(".") ? "" : ".");
    }
}
