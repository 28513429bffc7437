package org.heliotilt.cli;

import java.util.List;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.UsageException;

/** A command of {@code heliotilt}. Picocli fills in its annotated options, and {@link DeclaredOptions} adds those of its settings. */
interface Subcommand {
    /** Where its tables go, if it lets the user choose. */
    default Optional<OutputOptions> output() {
        return Optional.empty();
    }

    /** The settings that become options. */
    default List<Setting<?>> options() {
        return List.of();
    }

    /**
     * Does the work.
     *
     * @param given the values of {@link #options}, by their keys
     * @return the exit status
     * @throws InputException for unusable input, which exits with 1, or as a {@link UsageException} with 2
     */
    int run(Settings given, Terminal terminal);
}
