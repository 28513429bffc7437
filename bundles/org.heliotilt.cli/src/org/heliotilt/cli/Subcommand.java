package org.heliotilt.cli;

/** A command of {@code heliotilt}. Declare it in this bundle's {@code plugin.xml}; picocli fills in its options. */
public interface Subcommand {
    /**
     * Does the work.
     *
     * @return the exit status
     * @throws InputException for unusable input, which exits with 1
     * @throws UsageException for wrong usage, which exits with 2
     */
    int run(Terminal terminal);
}
