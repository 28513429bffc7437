package org.heliotilt.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;

/** Options that change the study before it is loaded. What the user did not give stays as the study has it. */
public interface StudyChange {
    Study applyTo(Study study);

    /** The study with a setting changed, unless the value is absent. */
    static Study set(Study study, Setting<?> setting, @Nullable Object value) {
        return switch (value) {
            case null -> study;
            case Enum<?> constant -> study.withSetting(setting, Settings.idOf(constant));
            case Double number when Double.isFinite(number) -> study.withSetting(setting, Phrases.plain(number));
            case List<?> list ->
                list.isEmpty()
                        ? study
                        : study.withSetting(
                                setting, list.stream().map(String::valueOf).collect(Collectors.joining(",")));
            default -> study.withSetting(setting, String.valueOf(value));
        };
    }

    /** Rejects, as wrong usage, a value that is given and is none of the choices. */
    static void requireOneOf(String option, @Nullable String value, List<String> choices) {
        if (value != null && choices.stream().noneMatch(value::equalsIgnoreCase)) {
            throw new UsageException(
                    option + " cannot be '" + value + "'. Choose one of: " + String.join(", ", choices) + ".");
        }
    }
}
