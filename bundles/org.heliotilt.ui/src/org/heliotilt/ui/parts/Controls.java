package org.heliotilt.ui.parts;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.heliotilt.report.text.Wording;

/** Plain controls, made the same way everywhere. */
public final class Controls {
    private Controls() {}

    /** A row of controls that wraps when it is too long, for a parent with a grid layout. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setLayout(RowLayoutFactory.fillDefaults()
                .wrap(true)
                .center(true)
                .spacing(6)
                .margins(4, 2)
                .create());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        return bar;
    }

    /** Adds a label, and returns where its control goes: in a bar, a holder that keeps the two together. */
    public static Composite labelled(Composite parent, String label) {
        Composite holder = parent;
        if (parent.getLayout() instanceof RowLayout) {
            holder = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(holder);
        }
        new Label(holder, SWT.NONE).setText(label);
        return holder;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static void item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** A label that wraps at the width of its parent's grid cell. */
    public static Label paragraph(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Sentences for a label or a tooltip: with names and symbols, and no mnemonics. */
    public static String worded(String sentences) {
        return Wording.of(sentences).replace("&", "&&");
    }

    /** The same as {@link #reveal} for a control whose size stays. It spares a view's bar a layout at every change of the study. */
    public static void revealIfChanged(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            reveal(control, shown);
        }
    }

    /** Shows a control, or takes it out of its parent's grid or row. */
    public static void reveal(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData grid) {
            grid.exclude = !shown;
        } else if (control.getParent().getLayout() instanceof RowLayout) {
            control.setLayoutData(RowDataFactory.swtDefaults().exclude(!shown).create());
        }
        control.setVisible(shown);
        control.requestLayout();
    }

    /** Adds a tab whose control a factory makes. */
    public static <C extends Control> C tab(CTabFolder folder, String title, Function<Composite, C> factory) {
        C control = factory.apply(folder);
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(title);
        item.setControl(control);
        if (folder.getSelectionIndex() < 0) {
            folder.setSelection(0);
        }
        return control;
    }

    /** A control and all those inside it. */
    public static Stream<Control> within(Control root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite composite
                        ? Arrays.stream(composite.getChildren()).flatMap(Controls::within)
                        : Stream.empty());
    }
}
