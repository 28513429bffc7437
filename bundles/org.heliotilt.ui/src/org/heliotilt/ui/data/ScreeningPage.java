package org.heliotilt.ui.data;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.text.Cells;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.KnmiClosure;
import org.heliotilt.station.screening.Limit;
import org.heliotilt.station.screening.ScreeningRules;
import org.heliotilt.station.screening.Usage;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields;

/** The switches and limits of screening, and the usage group of each flag. */
public final class ScreeningPage {
    private static final long MINUTE_MILLIS = 60_000;

    private ScreeningPage() {}

    /** Fills a page of the study editor. */
    public static void create(Composite parent, StudyFields fields) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(root);
        Composite bar = Controls.bar(root);
        fields.settings(bar, Study.SCREENING, KnmiClosure.SETTING);
        Controls.button(
                bar,
                "Restore Defaults",
                () -> fields.change("Limits", study -> study.withSettings(ScreeningRules::defaults)));
        Label fault = Controls.paragraph(root);
        fields.add(fault, study -> {
            fault.setText(fault(study));
            Controls.reveal(fault, !fault.getText().isEmpty());
        });
        CTabFolder tabs = new CTabFolder(root, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        Controls.tab(
                tabs,
                "Limits",
                folder -> list(folder, grid -> Stream.of(Limit.values()).forEach(limit -> limit(grid, fields, limit))));
        Controls.tab(
                tabs,
                "Usage groups",
                folder -> list(folder, grid -> Stream.of(Flag.values()).forEach(flag -> group(grid, fields, flag))));
    }

    private static String fault(Study study) {
        try {
            Objects.requireNonNull(new ScreeningRules(study.settings(), MINUTE_MILLIS));
            return "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static ScrolledComposite list(Composite parent, Consumer<Composite> rows) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        Composite grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(10, 3).applyTo(grid);
        rows.accept(grid);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        return scroller;
    }

    private static void limit(Composite grid, StudyFields fields, Limit limit) {
        String usual = Cells.exact(limit.defaultFor(MINUTE_MILLIS));
        String slower = Cells.exact(limit.defaultFor(10 * MINUTE_MILLIS));
        Text text = fields.text(
                grid,
                limit.id(),
                usual.equals(slower) ? usual : usual + " or " + slower,
                StudyFields.Value.setting(limit.setting()));
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(text);
        new Label(grid, SWT.NONE)
                .setText(Controls.worded(limit.meaning()
                        + (limit.unit().isEmpty() ? "" : " (" + limit.unit() + ")")
                        + (usual.equals(slower) ? "" : ", for records of 1 or 10 minutes")));
    }

    private static void group(Composite grid, StudyFields fields, Flag flag) {
        List<Usage> groups = Stream.concat(Stream.of(flag.defaultUsage()), ScreeningRules.choices(flag).stream())
                .distinct()
                .toList();
        fields.choice(
                grid,
                flag.id(),
                study -> Choice.titles(groups, Settings::idOf, Usage::title),
                StudyFields.Value.setting(ScreeningRules.USE.member(flag.id())));
        new Label(grid, SWT.NONE).setText(flag.meaning());
    }
}
