package org.heliotilt.ui.data;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.Edit;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.edits.OtherStations;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;

/** The fields of an edit. Those of its arguments follow the kind that is chosen. */
final class MendForm {
    private final Dataset data;
    private final Consumer<Boolean> changed;
    private final Composite form;
    private final Text from;
    private final Text to;
    private final Table columns;
    private final Choice kinds;
    private final Composite arguments;
    private final Map<String, Text> fields = new HashMap<>();
    private final Button onlyGaps;
    private final Text why;
    private final Text who;

    /** The listener hears of every change that bears on the values, and whether it was typed. */
    MendForm(Composite parent, Dataset data, Span interval, List<String> chosen, Consumer<Boolean> changed) {
        this.data = data;
        this.changed = changed;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(form);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(form);
        kinds = new Choice(form, "Edit", id -> {
            showArguments();
            changed.accept(false);
        });
        kinds.show(Choice.titles(EditKinds.ALL, Flag::id, Flag::meaning), "");
        String clock = "In " + Axis.time(TimeFigures.clock(data.time())).unit() + ", as on the chart";
        from = watched(text(form, "From", StationClock.text(data, interval.min()), clock));
        to = watched(text(form, "To", StationClock.text(data, interval.max()), clock));
        Label label = new Label(form, SWT.NONE);
        label.setText("Columns");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        columns = new Table(form, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 70).applyTo(columns);
        for (Column column : data.measurements().columns()) {
            TableItem item = new TableItem(columns, SWT.NONE);
            item.setText(column.name());
            item.setChecked(chosen.contains(column.name()));
        }
        columns.addListener(SWT.Selection, event -> changed.accept(false));
        arguments = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(arguments);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(arguments);
        onlyGaps = new Button(form, SWT.CHECK);
        onlyGaps.setText("Fill only the gaps");
        onlyGaps.addListener(SWT.Selection, event -> changed.accept(false));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(onlyGaps);
        why = text(form, "Why", "", "such as: bird on the dome");
        who = text(form, "Who", System.getProperty("user.name", ""), "");
        showArguments();
    }

    /** What the fields say, or an {@link InputException}. */
    Edit edit() {
        Flag kind = EditKinds.withId(kinds.selected());
        OffsetDateTime start = StationClock.parse(data, from.getText());
        OffsetDateTime end = StationClock.parse(data, to.getText());
        if (!end.isAfter(start)) {
            throw new InputException("The interval must end after it starts. Change From or To.");
        }
        List<String> names = Stream.of(columns.getItems())
                .filter(TableItem::getChecked)
                .map(TableItem::getText)
                .toList();
        if (names.isEmpty()) {
            throw new InputException("Tick the columns that the edit is for.");
        }
        Map<String, String> given = new HashMap<>();
        fields.forEach((id, field) -> given.put(id, field.getText().strip()));
        given.values().removeIf(String::isEmpty);
        if (EditKinds.fills(kind) && onlyGaps.getSelection()) {
            given.put(EditKinds.ONLY_GAPS, "true");
        }
        Edit edit = EditKinds.now(kind, names, start, end, given, why.getText().strip());
        return new Edit(edit.kind(), names, start, end, given, who.getText().strip(), edit.when(), edit.why());
    }

    private void showArguments() {
        Flag kind = EditKinds.withId(kinds.selected());
        Stream.of(arguments.getChildren()).forEach(Control::dispose);
        fields.clear();
        for (EditKinds.Argument argument : EditKinds.arguments(kind)) {
            Text field = watched(text(arguments, argument.label(), "", argument.hint()));
            fields.put(argument.id(), field);
            if (argument.id().equals(EditKinds.FILE)) {
                Button browse = Controls.button(
                        arguments,
                        "Browse...",
                        () -> Dialogs.chooseFiles(form.getShell(), "Other Station", "*").stream()
                                .findFirst()
                                .ifPresent(file -> field.setText(OtherStations.nameFor(data.study(), file))));
                GridDataFactory.swtDefaults()
                        .span(2, 1)
                        .align(SWT.END, SWT.CENTER)
                        .applyTo(browse);
            }
        }
        Controls.reveal(arguments, !fields.isEmpty());
        onlyGaps.setEnabled(EditKinds.fills(kind));
        form.layout(true, true);
    }

    private Text watched(Text field) {
        field.addListener(SWT.Modify, event -> changed.accept(true));
        return field;
    }

    private static Text text(Composite parent, String label, String value, String hint) {
        Text field = new Text(Controls.labelled(parent, label), SWT.BORDER);
        field.setText(value);
        field.setMessage(hint);
        field.setToolTipText(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(field);
        return field;
    }
}
