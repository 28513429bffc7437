package org.heliotilt.engine.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Lazy;

/** The keys that a study may hold, which are those that the analyses declare. */
public final class StudyKeys {
    private StudyKeys() {}

    /** Every declaration that a study keeps, by key. A broken plug-in's are left out. */
    public static List<Setting<?>> all(Catalog catalog) {
        List<Setting<?>> found = new ArrayList<>(StudyOptions.STATION);
        ReadingSettings.nameable().forEach(quantity -> found.add(ReadingSettings.column(quantity)));
        ModelKind.ALL.forEach(kind -> found.add(Study.models(kind.id())));
        for (Extension analysis : catalog.extensions(Extension.ANALYSIS)) {
            try {
                found.addAll(Analyses.create(analysis, catalog).settings());
            } catch (InputException e) {
                continue; // Whoever runs it is told.
            }
        }
        Map<String, Setting<?>> byKey = new TreeMap<>();
        found.stream()
                .filter(setting -> setting.scope() != Setting.Scope.RUN && setting != ReadingSettings.COLUMN)
                .forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        return List.copyOf(byKey.values());
    }

    /** A sentence for each key of a study that nothing declares. The other analyses are loaded only if the likely settings leave one. */
    public static List<String> unknown(Study study, List<Setting<?>> likely, Catalog catalog) {
        Lazy<List<Setting<?>>> all = new Lazy<>(() -> all(catalog));
        List<String> sentences = new ArrayList<>();
        for (Setting.Scope scope : List.of(Setting.Scope.READING, Setting.Scope.STUDY)) {
            boolean reading = scope == Setting.Scope.READING;
            Settings held = reading ? study.reading() : study.settings();
            for (String key : held.values().keySet()) {
                if (!declares(likely, scope, key, held) && !declares(all.get(), scope, key, held)) {
                    Setting<?> nearest = all.get().stream()
                            .min(Comparator.comparingInt(
                                    setting -> 2 * distance(key, setting.key()) + (setting.scope() == scope ? 0 : 1)))
                            .orElseThrow();
                    sentences.add("The study's " + (reading ? "reading option '" : "setting '") + key
                            + "' is not known, and has no effect. The nearest valid key is '" + nearest.key()
                            + (nearest.form() == Setting.Form.PAIRS
                                            && !nearest.written().startsWith("[")
                                    ? ".NAME'"
                                    : "'")
                            + (nearest.scope() == scope
                                    ? "."
                                    : reading ? ", under \"settings\"." : ", under \"reading\"."));
                }
            }
        }
        return sentences;
    }

    /** The page of the manual that lists them. */
    public static String manual(Catalog catalog) {
        StringBuilder page = new StringBuilder("""
                # Keys of a study

                This page is what `heliotilt help --keys` prints. A key that is not here gets a warning, and is kept when the study is saved.
                """);
        for (Setting.Scope scope : List.of(Setting.Scope.READING, Setting.Scope.STUDY)) {
            page.append(scope == Setting.Scope.READING ? "\n## Under `reading`" : "\n## Under `settings`")
                    .append("\n\n| Key | Field | Meaning |\n|---|---|---|\n");
            for (Setting<?> setting :
                    all(catalog).stream().filter(each -> each.scope() == scope).toList()) {
                String key = "`" + setting.key() + "`";
                String member = "`" + setting.key() + "." + setting.written().replaceAll("\\[|=.*", "") + "`";
                page.append("| ")
                        .append(
                                setting.form() != Setting.Form.PAIRS
                                        ? key
                                        : setting.written().startsWith("[") ? key + ", " + member : member)
                        .append(" | " + setting.label() + " | " + setting.description())
                        .append(
                                setting.form() == Setting.Form.FLAG || setting.form() == Setting.Form.SWITCHES
                                        ? " One of "
                                                + String.join(
                                                        " (default), ",
                                                        setting.choices(Settings.EMPTY)
                                                                .keySet()) + "."
                                        : "")
                        .append(" |\n");
            }
        }
        return page.toString().stripTrailing();
    }

    private static boolean declares(List<Setting<?>> settings, Setting.Scope scope, String key, Settings held) {
        return settings.stream()
                .filter(setting -> setting.scope() == scope)
                .flatMap(setting -> SettingValues.written(setting, held).stream())
                .anyMatch(setting -> setting.key().equals(key));
    }

    /** Levenshtein's, and less for a key that only lacks its first part. */
    private static int distance(String typed, String key) {
        if (key.endsWith("." + typed.replace('_', '-'))) {
            return 1;
        }
        int[] row = IntStream.rangeClosed(0, key.length()).toArray();
        for (char letter : typed.toLowerCase(Locale.ROOT).toCharArray()) {
            int diagonal = row[0]++;
            for (int i = 1; i < row.length; i++) {
                int replaced = diagonal + (letter == key.charAt(i - 1) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.min(replaced, 1 + Math.min(row[i], row[i - 1]));
            }
        }
        return row[key.length()];
    }
}
