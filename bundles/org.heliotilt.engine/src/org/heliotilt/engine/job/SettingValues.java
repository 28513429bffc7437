package org.heliotilt.engine.job;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Indicators;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.models.SavedSets;

/** The values of settings as a user types and picks them, on the command line or in a form. */
public final class SettingValues {
    /** What {@link Setting#naming} takes for GHI, its parts and the planes. */
    public static final String SERIES = "series";

    private SettingValues() {}

    /** Adds one more value as an option gives it: lists and pairs grow, and any other value is replaced. */
    public static Settings adding(Settings given, Setting<?> setting, String value) {
        String before = setting.textIn(given);
        return switch (setting.form()) {
            case PAIRS -> withPair(given, setting, value);
            case LIST -> given.with(setting, before.isEmpty() ? value : before + "," + value);
            case REPEATED -> given.with(setting, before.isEmpty() ? value : before + "\n" + value);
            default -> given.with(setting, value);
        };
    }

    /** The same for a setting that is named by its key or its option; empty if none of those declared has that name. */
    public static Optional<Settings> named(Settings given, List<Setting<?>> declared, String name, String value) {
        Settings alone = Settings.EMPTY.with(name, value);
        for (Setting<?> setting : declared) {
            if (setting.option().equals(name)
                    && setting.form() == Setting.Form.FLAG
                    && !setting.key().equals(name)) {
                boolean switched = Setting.flag(name, name, false).in(alone);
                return Optional.of(given.with(
                        setting,
                        String.valueOf(switched != setting.in(Settings.EMPTY).equals(true))));
            }
            if (setting.option().equals(name)
                    && setting.form() != Setting.Form.VALUE
                    && setting.form() != Setting.Form.LIST) {
                return Optional.of(adding(given, setting, value));
            }
            if (setting.option().equals(name)) {
                return Optional.of(given.with(setting, value));
            }
            if (!written(setting, alone).isEmpty()) {
                return Optional.of(given.with(name, value));
            }
        }
        return Optional.empty();
    }

    /** Adds {@code NAME=VALUE} to the values of {@link Setting#pairs}; a UsageException if it is not written so. */
    private static Settings withPair(Settings settings, Setting<?> pairs, String text) {
        int equals = pairs.in(Settings.EMPTY) instanceof String ? text.indexOf('=') : text.lastIndexOf('=');
        if (equals < 0 && pairs.written().startsWith("[")) {
            return settings.with(pairs, text);
        }
        String name = text.substring(0, Math.max(0, equals)).strip();
        String value = text.substring(equals + 1).strip();
        if (name.isEmpty() || value.isEmpty() || pairs == Study.PARAMETER && !name.contains(".")) {
            throw new UsageException(pairs + " cannot be '" + text + "'. Write " + pairs.written() + ".");
        }
        if (pairs == ReadingSettings.COLUMN) {
            Setting<Quantity> quantity =
                    Setting.choice(pairs.key(), pairs.label(), ReadingSettings.nameable(), Quantity::id, Quantity::id);
            UsageException.check(() -> quantity.in(Settings.EMPTY.with(pairs, name)));
            return settings.with(name.toLowerCase(Locale.ROOT), value);
        }
        return settings.with(pairs.member(name), value);
    }

    /** The settings that have a value under a declaration: itself, or the members of {@link Setting#pairs}. */
    public static List<Setting<?>> written(Setting<?> declared, Settings settings) {
        Stream<Setting<?>> members = Stream.empty();
        if (declared == ReadingSettings.COLUMN) {
            members = ReadingSettings.nameable().stream()
                    .filter(quantity ->
                            !List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI).contains(quantity))
                    .map(ReadingSettings::column);
        } else if (declared.form() == Setting.Form.PAIRS) {
            members = settings.under(declared).values().keySet().stream().map(declared::member);
        }
        boolean plain =
                declared.form() != Setting.Form.PAIRS || declared.written().startsWith("[");
        return Stream.concat(plain ? Stream.of(declared) : Stream.empty(), members)
                .filter(setting -> setting.isIn(settings))
                .toList();
    }

    /** What a field shows: the value, or all pairs with semicolons between them. */
    public static String text(Study study, Setting<?> setting) {
        Settings held = study.holding(setting);
        return written(setting, held).stream()
                .map(each -> (each == setting
                                ? ""
                                : each.key().replaceFirst("^" + Pattern.quote(setting.key() + "."), "") + "=")
                        + each.textIn(held))
                .collect(Collectors.joining("; "));
    }

    /** The study with what a field holds. */
    public static Study with(Study study, Setting<?> setting, String text) {
        if (setting.form() != Setting.Form.PAIRS) {
            return study.choosing(setting, text);
        }
        Study changed = study;
        for (Setting<?> old : written(setting, study.holding(setting))) {
            changed = changed.withSetting(old, "");
        }
        Settings typed = Settings.EMPTY;
        for (String pair : text.split(";")) {
            typed = pair.isBlank() ? typed : withPair(typed, setting, pair.strip());
        }
        for (Map.Entry<String, String> entry : typed.values().entrySet()) {
            changed = setting.scope() == Setting.Scope.READING
                    ? changed.withReading(entry.getKey(), entry.getValue())
                    : changed.withSetting(entry.getKey(), entry.getValue());
        }
        return changed;
    }

    /** What a list offers, by id, with the default first under an empty id; nothing for a value that is typed. */
    public static Map<String, String> offered(Setting<?> setting, Settings context, Study study, Catalog catalog) {
        Map<String, String> words = new LinkedHashMap<>(setting.choices(context));
        ModelKind.withId(setting.names()).ifPresent(kind -> {
            if (setting.form() == Setting.Form.LIST) {
                catalog.groups(kind).forEach(group -> words.put(group, group));
            }
            SavedSets.ids(study, kind).forEach(id -> words.put(id, id));
            catalog.models(kind).stream()
                    .sorted(Comparator.comparing(ModelInfo::name, String.CASE_INSENSITIVE_ORDER))
                    .forEach(info -> words.put(info.id(), info.name()));
        });
        if (setting.names().equals(ModelKind.STATISTIC.id())) {
            words.putAll(Indicators.titles(catalog));
        }
        if (setting.names().equals(SERIES)) {
            Stream.of("ghi", "beam", "dhi", "dni")
                    .forEach(id -> words.put(id, id.equals("beam") ? "Beam" : id.toUpperCase(Locale.ROOT)));
        }
        if (setting.names().equals(SERIES) || setting.names().equals(Setting.PLANE)) {
            study.measuredPlanes().forEach(plane -> words.put(plane.name(), plane.name()));
        }
        if (setting.form() == Setting.Form.PAIRS
                || words.isEmpty() && setting.names().isEmpty()) {
            return Map.of();
        }
        String usual = setting.otherwise().isEmpty() && !words.isEmpty()
                ? words.keySet().iterator().next()
                : setting.otherwise();
        Map<String, String> all = new LinkedHashMap<>(Map.of("", words.getOrDefault(usual, usual)));
        words.remove(usual);
        all.putAll(words);
        return all;
    }
}
