package org.heliotilt.registry.conformance;

/**
 * The outcome of one check of one model, Perez set or reader.
 *
 * @param subject its kind and id
 * @param cases how many inputs were tried
 * @param failure what was wrong, empty if it passed
 * @param input the first input that failed, else empty
 */
public record CheckResult(String subject, String check, int cases, String failure, String input) {
    public boolean passed() {
        return failure.isEmpty();
    }
}
