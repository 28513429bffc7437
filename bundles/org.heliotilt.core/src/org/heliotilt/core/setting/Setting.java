package org.heliotilt.core.setting;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;

/**
 * The one declaration of a choice. Its option on the command line, its field in the window, its key in a study and its
 * line in the manual all follow from it. Immutable: each method that refines it returns a new one.
 *
 * <p>In a message, write the setting itself, or {@link #as}. That gives the name by which the user knows it.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> implements Cloneable {
    /** What {@link #naming} takes for a setting that names a measured plane. */
    public static final String PLANE = "plane";

    private static volatile Spelling spelling = Spelling.KEYS;

    /** Where a value is kept. */
    public enum Scope {
        /** Among a study's settings. */
        STUDY,
        /** Among a study's reading options. */
        READING,
        /** Nowhere: it holds for one run, as the choice of a table does. */
        RUN
    }

    /** How a value is given. */
    public enum Form {
        VALUE,
        FLAG,
        /** One of some words, each but the default being an option of its own. */
        SWITCHES,
        /** Values between commas. */
        LIST,
        /** Values that may hold commas, each on a line of its own or after an option of its own. */
        REPEATED,
        /** A value for each of any names, under the key {@code KEY.NAME}. */
        PAIRS,
        /** A file that is read, and therefore never written. */
        INPUT,
        /** A file that is written. */
        OUTPUT
    }

    private String key;
    private String label;
    private T usual;
    private BiFunction<String, Settings, T> parser;
    private String option;
    private String unit = "";
    private String placeholder;
    private String otherwise;
    private String range = "";
    private String help = "";
    private String names = "";
    private Scope scope = Scope.STUDY;
    private Form form = Form.VALUE;
    private Function<Settings, Map<String, String>> choices = settings -> Map.of();
    private Predicate<Settings> applies = settings -> true;
    private List<Setting<?>> resets = List.of();

    private Setting(
            String key, String label, T usual, String otherwise, String placeholder, Function<String, T> parser) {
        this.key = key;
        this.label = label;
        this.usual = usual;
        this.otherwise = otherwise;
        this.placeholder = placeholder;
        this.parser = (text, settings) -> parser.apply(text);
        option = key.substring(key.lastIndexOf('.') + 1);
    }

    /** Yes or no. Its option gives the value that is not the default. */
    public static Setting<Boolean> flag(String key, String label, boolean usual) {
        return choice(key, label, List.of(usual, !usual), String::valueOf, String::valueOf)
                .with(copy -> copy.form = Form.FLAG);
    }

    /** A number; NaN stands for no default. */
    public static Setting<Double> number(String key, String label, String unit, double usual) {
        return new Setting<>(
                        key,
                        label,
                        usual,
                        Double.isNaN(usual) ? "" : Settings.textOf(usual),
                        capitals(unit),
                        Settings::parseNumber)
                .with(copy -> copy.unit = unit);
    }

    /** A whole number. */
    public static Setting<Integer> count(String key, String label, String unit, int usual) {
        return new Setting<>(key, label, usual, String.valueOf(usual), capitals(unit), text -> {
                    double value = Settings.parseNumber(text);
                    require(value == (int) value, "Write a whole number.");
                    return (int) value;
                })
                .with(copy -> copy.unit = unit);
    }

    /** Any text. */
    public static Setting<String> text(String key, String label, String usual) {
        return new Setting<>(key, label, usual, usual, "NAME", text -> text);
    }

    /** A day. The default is not shown, so it may be {@link LocalDate#MIN}. */
    public static Setting<LocalDate> date(String key, String label, LocalDate usual) {
        return new Setting<>(key, label, usual, "", "DATE", text -> {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new IllegalArgumentException("Write a date such as 2024-06-30.", e);
            }
        });
    }

    /** A file for one run, as {@link Form#INPUT} or {@link Form#OUTPUT}. Its name must have this ending, which may be empty. */
    public static Setting<Path> file(String key, String label, Form form, String ending) {
        return new Setting<>(key, label, Path.of(""), "", "FILE", text -> {
                    require(text.toLowerCase(Locale.ROOT).endsWith(ending), "End the name with " + ending + ".");
                    return Path.of(text);
                })
                .scope(Scope.RUN)
                .with(copy -> copy.form = form);
    }

    /** One of an enum's constants, written as by {@link Settings#idOf}. */
    public static <E extends Enum<E>> Setting<E> choice(String key, String label, E usual) {
        return choice(key, label, usual, constant -> Settings.idOf(constant).replace('-', ' '));
    }

    /** The same, with the titles that a list shows. */
    public static <E extends Enum<E>> Setting<E> choice(String key, String label, E usual, Function<E, String> title) {
        List<E> all = new ArrayList<>(List.of(usual.getDeclaringClass().getEnumConstants()));
        all.remove(usual);
        all.addFirst(usual);
        return choice(key, label, all, Settings::idOf, title);
    }

    /** One of some values, of which the first is the default. Ids are read in any letter case. */
    public static <E> Setting<E> choice(
            String key, String label, List<E> values, Function<E, String> id, Function<E, String> title) {
        Map<String, String> titles = new LinkedHashMap<>();
        values.forEach(value -> titles.put(id.apply(value), title.apply(value)));
        List<String> ids = List.copyOf(titles.keySet());
        return new Setting<>(
                        key,
                        label,
                        values.getFirst(),
                        ids.getFirst(),
                        "NAME",
                        text -> values.get(ids.indexOf(oneOf(text, ids))))
                .with(copy -> copy.choices = settings -> Collections.unmodifiableMap(titles));
    }

    /** Sets how all messages of this program name settings, and returns how they did. It is for front ends, not plug-ins. */
    public static Spelling spell(Spelling wanted) {
        Spelling before = spelling;
        spelling = wanted;
        return before;
    }

    /** A number from {@code min} to {@code max}. */
    public Setting<T> within(double min, double max) {
        return limited(
                value -> value >= min && value <= max,
                "from " + Settings.textOf(min) + (Double.isInfinite(max) ? " on" : " to " + Settings.textOf(max)));
    }

    /** A number above {@code min} and up to {@code max}. */
    public Setting<T> above(double min, double max) {
        return limited(
                value -> value > min && value <= max,
                "above " + Settings.textOf(min) + " and up to " + Settings.textOf(max));
    }

    /** Only the words that other settings allow. */
    public Setting<T> among(Function<Settings, List<String>> words) {
        return with(copy -> {
            copy.parser = (text, settings) -> parser.apply(oneOf(text, words.apply(settings)), settings);
            copy.choices = settings -> words.apply(settings).stream()
                    .collect(Collectors.toMap(word -> word, word -> word, (one, other) -> one, LinkedHashMap::new));
        });
    }

    /** Only the values that pass a check, which throws an IllegalArgumentException or an InputException with the remedy. */
    public Setting<T> checked(Consumer<T> check) {
        return with(copy -> copy.parser = (text, settings) -> {
            T value = parser.apply(text, settings);
            check.accept(value);
            return value;
        });
    }

    /** Several such values between commas; none by default. */
    public Setting<List<T>> list() {
        return several(Form.LIST, ",");
    }

    /** Several such values that may hold commas. */
    public Setting<List<T>> repeated() {
        return several(Form.REPEATED, "\n");
    }

    /** Such a value for each of any names; see {@link #member}. */
    public Setting<T> pairs(String shownAs) {
        return written(shownAs).with(copy -> copy.form = Form.PAIRS);
    }

    /** The setting for one name of {@link #pairs}. */
    public Setting<T> member(String name) {
        return with(copy -> copy.key = key + "." + name).with(copy -> copy.form = Form.VALUE);
    }

    /** Makes each choice but the default an option of its own. */
    public Setting<T> switches() {
        return with(copy -> copy.form = Form.SWITCHES);
    }

    /** Sentences on what it does. The choices, the range and the default are added to them. */
    public Setting<T> help(String sentences) {
        return with(copy -> copy.help = sentences);
    }

    /** The name of its option, if that is not the last part of its key. An empty name gives it none. */
    public Setting<T> option(String name) {
        return with(copy -> copy.option = name);
    }

    /** What stands for its value in the help, such as {@code COLUMN}. */
    public Setting<T> written(String shownAs) {
        return with(copy -> copy.placeholder = shownAs);
    }

    /** A few words on what holds where it is not given, in place of a default value. */
    public Setting<T> otherwise(String words) {
        return with(copy -> copy.otherwise = words);
    }

    /** Its values name models of the kind with this id, or a {@link #PLANE}, and a form offers those. */
    public Setting<T> naming(String kind) {
        return written(kind.equals(PLANE) ? "PLANE" : "ID").with(copy -> copy.names = kind);
    }

    /** Where it is kept, if not among the study's settings. */
    public Setting<T> scope(Scope where) {
        return with(copy -> copy.scope = where);
    }

    /** A form shows it only while other settings let it act. */
    public Setting<T> when(Predicate<Settings> condition) {
        return with(copy -> copy.applies = condition);
    }

    /** A change of it removes others, whose values belonged to the old one. */
    public Setting<T> resets(Setting<?>... others) {
        return with(copy -> copy.resets = List.of(others));
    }

    /** Its value, else its default; an InputException if what is written cannot be used. */
    public T in(Settings settings) {
        return given(settings).orElse(usual);
    }

    /** Its value, if one is written. */
    public Optional<T> given(Settings settings) {
        try {
            return settings.get(key).map(text -> parser.apply(text.strip(), settings));
        } catch (IllegalArgumentException | InputException e) {
            throw invalid(settings, String.valueOf(e.getMessage()));
        }
    }

    /** Whether a value is written. */
    public boolean isIn(Settings settings) {
        return settings.get(key).isPresent();
    }

    /** The value as it is written, empty if it is not. */
    public String textIn(Settings settings) {
        return settings.text(key, "");
    }

    /** The error for a value that cannot be used. It gives the key too, as the value may stand in a file. */
    public InputException invalid(Settings settings, String remedy) {
        String name = toString();
        return new InputException(name + " cannot be '" + textIn(settings) + "'"
                + (scope == Scope.RUN || name.contains(key) ? ". " : " (the setting " + key + "). ") + remedy);
    }

    /** For a message: this setting with a value. */
    public String as(String value) {
        return spelling.assignment(this, value);
    }

    /** For a message: this setting's name. */
    @Override
    public String toString() {
        return spelling.name(this);
    }

    /** Its name in a study. */
    public String key() {
        return key;
    }

    /** Its name in a form. */
    public String label() {
        return label;
    }

    /** Its name on the command line, without dashes; empty if it has none. */
    public String option() {
        return option;
    }

    /** The unit of a number, else empty. */
    public String unit() {
        return unit;
    }

    /** See {@link #written(String)}. */
    public String written() {
        return placeholder;
    }

    /** Its default as text, or words for it; empty if there is none. */
    public String otherwise() {
        return otherwise;
    }

    /** See {@link #naming}; empty if it names neither. */
    public String names() {
        return names;
    }

    /** Where it is kept. */
    public Scope scope() {
        return scope;
    }

    /** How it is given. */
    public Form form() {
        return form;
    }

    /** See {@link #resets(Setting...)}. */
    public List<Setting<?>> resets() {
        return resets;
    }

    /** Its possible values with their titles; none if they are not a few words. */
    public Map<String, String> choices(Settings settings) {
        return choices.apply(settings);
    }

    /** See {@link #when}. */
    public boolean applies(Settings settings) {
        return applies.test(settings);
    }

    /** What it does: the help, else the label. */
    public String purpose() {
        return help.isEmpty() ? label + "." : help;
    }

    /** The help with the choices, the range and the default. */
    public String description() {
        boolean valued = form != Form.FLAG && form != Form.SWITCHES;
        Set<String> words = choices(Settings.EMPTY).keySet();
        return purpose()
                + (valued && !words.isEmpty() ? " Choices: " + String.join(", ", words) + "." : "")
                + (range.isEmpty() ? "" : " Range: " + range + ".")
                + (valued && !otherwise.isEmpty() ? " Default: " + otherwise + "." : "");
    }

    private Setting<T> limited(DoublePredicate allowed, String words) {
        String text = words + (unit.isEmpty() ? "" : " " + unit);
        return checked(value -> require(
                        allowed.test(((Number) value).doubleValue()),
                        "Choose a " + (usual instanceof Integer ? "whole " : "") + "number " + text + "."))
                .with(copy -> copy.range = text);
    }

    @SuppressWarnings("unchecked") // Only the default and the parser have the type, and both are replaced.
    private Setting<List<T>> several(Form how, String separator) {
        return ((Setting<List<T>>) this).with(copy -> {
            copy.form = how;
            copy.usual = List.of();
            copy.parser = (text, settings) -> Arrays.stream(text.split(separator))
                    .filter(item -> !item.isBlank())
                    .map(item -> parser.apply(item.strip(), settings))
                    .toList();
        });
    }

    @SuppressWarnings("unchecked")
    private Setting<T> with(Consumer<Setting<T>> change) {
        try {
            Setting<T> copy = (Setting<T>) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String oneOf(String text, List<String> words) {
        return words.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Choose one of: " + String.join(", ", words) + "."));
    }

    private static void require(boolean holds, String remedy) {
        if (!holds) {
            throw new IllegalArgumentException(remedy);
        }
    }

    private static String capitals(String unit) {
        return unit.isEmpty() ? "N" : unit.equals("%") ? "PERCENT" : unit.toUpperCase(Locale.ROOT);
    }
}
