package org.heliotilt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.engine.job.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes options of settings, and values of what was typed for them. */
final class DeclaredOptions {
    private final Map<OptionSpec, Setting<?>> settings = new LinkedHashMap<>();

    DeclaredOptions(CommandSpec command, List<Setting<?>> declared) {
        for (Setting<?> setting : declared) {
            List<String> names = setting.form() == Setting.Form.SWITCHES
                    ? setting.choices(Settings.EMPTY).keySet().stream().skip(1).toList()
                    : List.of(setting.option());
            for (String name : names.stream().filter(each -> !each.isEmpty()).toList()) {
                OptionSpec option = option(setting, name);
                command.addOption(option);
                settings.put(option, setting);
            }
        }
    }

    /** The values by their keys. The job checks them. */
    Settings given() {
        Settings given = Settings.EMPTY;
        for (Map.Entry<OptionSpec, Setting<?>> entry : settings.entrySet()) {
            Setting<?> setting = entry.getValue();
            String name = entry.getKey().longestName();
            for (String typed : entry.getKey().originalStringValues()) {
                if (setting.form() == Setting.Form.SWITCHES && setting.isIn(given)) {
                    throw new UsageException("Give --" + setting.textIn(given) + " or " + name + ", not both.");
                }
                if (typed.isBlank() && entry.getKey().arity().max() > 0) {
                    given = given.with(setting, "");
                } else {
                    given = SettingValues.adding(
                            given,
                            setting,
                            switch (setting.form()) {
                                case FLAG ->
                                    String.valueOf(setting.in(Settings.EMPTY).equals(typed.equalsIgnoreCase("false")));
                                case SWITCHES -> name.substring(2);
                                default -> typed;
                            });
                }
            }
        }
        return given;
    }

    private static OptionSpec option(Setting<?> setting, String name) {
        OptionSpec.Builder option = OptionSpec.builder("--" + name).paramLabel(setting.written());
        String help = setting.description().replace("%", "%%");
        return (switch (setting.form()) {
                    case FLAG, SWITCHES -> option.type(boolean.class).description(help);
                    case LIST ->
                        option.type(String[].class)
                                .arity("1")
                                .paramLabel(setting.written() + ",...")
                                .description(help);
                    case REPEATED, PAIRS ->
                        option.type(String[].class).arity("1").description(help + " Repeatable.");
                    default -> option.type(String.class).description(help);
                })
                .build();
    }
}
