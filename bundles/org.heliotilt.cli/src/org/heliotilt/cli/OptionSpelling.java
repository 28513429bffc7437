package org.heliotilt.cli;

import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Spelling;

/** Names a setting in a message by its option, as a shell needs it. */
final class OptionSpelling implements Spelling {
    @Override
    public String name(Setting<?> setting) {
        return setting.option().isEmpty() ? KEYS.name(setting) : "--" + setting.option();
    }

    @Override
    public String assignment(Setting<?> setting, String value) {
        if (setting.form() == Setting.Form.SWITCHES) {
            return "--" + value;
        }
        return name(setting) + " " + (value.matches("[\\w.,:=+/@-]+") ? value : '"' + value + '"');
    }
}
