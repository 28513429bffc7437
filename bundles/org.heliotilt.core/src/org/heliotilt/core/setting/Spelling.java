package org.heliotilt.core.setting;

/** How a message names a setting, so that its reader can find it: a program has one front end, and that sets it. */
public interface Spelling {
    /** By the key of the study file, which is what a user of the library writes. */
    Spelling KEYS = setting -> "'" + setting.key() + "'";

    /** By the label of its field. */
    Spelling LABELS = setting -> "'" + setting.label() + "'";

    /** The name alone. */
    String name(Setting<?> setting);

    /** The name with a value. */
    default String assignment(Setting<?> setting, String value) {
        return name(setting) + " as " + value;
    }
}
