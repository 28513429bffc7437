package org.heliotilt.ui.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IMemento;

/** Keeps the dividers and the chosen tabs inside a view from one start to the next. */
public final class Dividers {
    private static final String AT_FIRST = "org.heliotilt.ui.atFirst";

    private Dividers() {}

    public static void save(Control root, IMemento state) {
        List<Control> found = below(root).toList();
        state.putInteger("count", found.size());
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i) instanceof SashForm sash && sash.getWeights().length == 2) {
                state.putInteger("share" + i, (int) (1000L
                        * sash.getWeights()[0]
                        / Math.max(1, Arrays.stream(sash.getWeights()).sum())));
            } else if (found.get(i) instanceof CTabFolder tabs) {
                state.putInteger("tab" + i, tabs.getSelectionIndex());
            }
        }
    }

    /** Call it once, on a new view. A state of other controls than these is passed over. */
    public static void restore(Control root, Optional<IMemento> stored) {
        List<Control> found = below(root).toList();
        Optional<IMemento> state = stored.filter(memento -> Objects.equals(memento.getInteger("count"), found.size()));
        for (int i = 0; i < found.size(); i++) {
            int place = i;
            if (found.get(i) instanceof SashForm sash) {
                sash.setData(AT_FIRST, sash.getWeights());
                state.map(memento -> memento.getInteger("share" + place))
                        .ifPresent(share -> sash.setWeights(share, 1000 - share));
            } else if (found.get(i) instanceof CTabFolder tabs) {
                tabs.setData(AT_FIRST, 0);
                state.map(memento -> memento.getInteger("tab" + place)).ifPresent(tabs::setSelection);
            }
        }
    }

    public static void reset(Control root) {
        below(root).forEach(control -> {
            if (control instanceof SashForm sash && sash.getData(AT_FIRST) instanceof int[] weights) {
                sash.setWeights(weights);
            } else if (control instanceof CTabFolder tabs
                    && tabs.getData(AT_FIRST) instanceof Integer first
                    && tabs.getSelectionIndex() > first) {
                tabs.setSelection(first);
                tabs.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    private static Stream<Control> below(Control root) {
        return Controls.within(root).filter(control -> control instanceof SashForm || control instanceof CTabFolder);
    }
}
