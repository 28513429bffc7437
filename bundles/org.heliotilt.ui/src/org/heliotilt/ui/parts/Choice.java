package org.heliotilt.ui.parts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.report.text.Wording;

/** A drop-down list of ids, each shown by a title. */
public final class Choice {
    private final Combo combo;
    private List<String> ids = List.of();

    /** Adds the list with its label. The listener hears of the user's choices only. */
    public Choice(Composite parent, String label, Consumer<String> listener) {
        combo = new Combo(Controls.labelled(parent, label), SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> listener.accept(selected()));
    }

    /** Titles by id, in the order of some items. */
    public static <T> Map<String, String> titles(List<T> items, Function<T, String> id, Function<T, String> title) {
        Map<String, String> titles = new LinkedHashMap<>();
        items.forEach(item -> titles.put(id.apply(item), title.apply(item)));
        return titles;
    }

    /** Ids that are their own titles. */
    public static Map<String, String> titles(List<String> ids) {
        return titles(ids, id -> id, id -> id);
    }

    /** The values of a parameter that is no number, the default first. */
    public static Map<String, String> titles(ParameterInfo parameter) {
        Stream<String> options = parameter.type() == ParameterInfo.Type.FLAG
                ? Stream.of("true", "false")
                : parameter.options().stream().map(ParameterInfo.Option::value);
        return titles(
                Stream.concat(Stream.of(parameter.defaultValue()), options).toList(), id -> id, Wording::of);
    }

    /** Sets what can be chosen and what is. An id that is not offered gives way to the first. */
    public void show(Map<String, String> titles, String id) {
        String[] items = titles.values().stream().map(UnitSymbols::typeset).toArray(String[]::new);
        ids = List.copyOf(titles.keySet());
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
            combo.requestLayout();
        }
        combo.select(Math.max(0, ids.indexOf(id)));
    }

    /** The chosen id, empty if there is nothing to choose. */
    public String selected() {
        return combo.getSelectionIndex() < 0 ? "" : ids.get(combo.getSelectionIndex());
    }

    /** In a bar: shows or hides the list with its label. */
    public void reveal(boolean shown) {
        Controls.revealIfChanged(combo.getParent(), shown);
    }
}
