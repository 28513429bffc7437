package org.heliotilt.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.PlaneDialog;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.StudyFields;

/** The table of a study's planes, edited in place. */
final class PlaneTable {
    private static final int DETAILS = 3;

    private final TableViewer viewer;
    private final StudyFields fields;
    private final OpenStudy study;
    private final Label hint;
    private List<String> columns = List.of();

    private PlaneTable(Composite section, StudyFields fields, OpenStudy study) {
        this.fields = fields;
        this.study = study;
        Composite holder = new Composite(section, SWT.NONE);
        holder.setLayout(new TableColumnLayout());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, 160)
                .applyTo(holder);
        viewer = new TableViewer(holder, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        hint = Controls.paragraph(section);
        ((GridData) hint.getLayoutData()).horizontalSpan = 2;
    }

    /** The rows of the table are the places of the planes, so that two equal planes stay apart. */
    static void create(Composite section, StudyFields fields, OpenStudy study) {
        PlaneTable table = new PlaneTable(section, fields, study);
        table.column("Column", 0);
        table.column("Tilt", 1);
        table.column("Azimuth", 2);
        table.column("Details", DETAILS);
        Composite buttons = Controls.bar(section);
        Controls.button(
                buttons,
                "Add",
                () -> fields.change(
                        "Planes",
                        old -> old.withPlanes(Stream.concat(
                                        old.planes().stream(), Stream.of(new StudyPlane("", new Plane(30, 180))))
                                .toList())));
        Controls.button(buttons, "Edit...", table::edit);
        table.viewer.addDoubleClickListener(event -> table.edit());
        Background background = new Background(table.hint);
        Controls.button(
                buttons,
                "Remove",
                () -> fields.change(
                        "Planes",
                        old -> old.withPlanes(FileLists.without(
                                old.planes(), table.viewer.getTable().getSelectionIndices()))));
        fields.add(table.viewer.getTable(), changed -> {
            table.viewer.setInput(
                    IntStream.range(0, changed.planes().size()).boxed().toList());
            table.hint.setText(
                    "In degrees; north is 0, east 90. A plane without a column is only modelled. Edit... sets trackers and sensors.");
            background.run(
                    "Listing the columns",
                    study.data()
                            .andThen(data -> data.measurements().columns().stream()
                                    .filter(column -> column.quantity().repeats())
                                    .map(Column::header)
                                    .toList()),
                    found -> table.columns = found,
                    problem -> {});
        });
    }

    private StudyPlane plane(Object row) {
        return study.study().planes().get((Integer) row);
    }

    private String[] cells(Object row) {
        StudyPlane plane = plane(row);
        String[] angles = plane.moves() ? new String[] {"", ""} : plane.angles().split(":");
        return new String[] {plane.column(), angles[0], angles[1], plane.details()};
    }

    /** Opens the selected plane, else the last. */
    private void edit() {
        int selected = viewer.getTable().getSelectionIndex();
        int row = selected < 0 ? study.study().planes().size() - 1 : selected;
        if (row >= 0) {
            PlaneDialog.edit(hint.getShell(), plane(row), columns).ifPresent(plane -> replace(row, plane));
        }
    }

    private void replace(int row, StudyPlane plane) {
        List<StudyPlane> planes = new ArrayList<>(study.study().planes());
        planes.set(row, plane);
        fields.change("Planes", old -> old.withPlanes(planes));
    }

    private void set(Object row, int column, String text) {
        String[] cells = cells(row);
        cells[column] = text.strip();
        StudyPlane old = plane(row);
        try {
            Mount mount = old.moves()
                    ? old.mount()
                    : StudyPlane.parse(cells[1] + ":" + cells[2]).mount();
            replace((Integer) row, new StudyPlane(cells[0], mount, old.sensor(), old.albedo(), old.angularLoss()));
        } catch (IllegalArgumentException e) {
            hint.setText("Not changed: " + e.getMessage());
            hint.requestLayout();
        }
    }

    @NonNullByDefault({})
    private void column(String title, int index) {
        TableViewerColumn column = new TableViewerColumn(viewer, index == 0 || index == DETAILS ? SWT.LEFT : SWT.RIGHT);
        column.getColumn().setText(title);
        ((TableColumnLayout) viewer.getTable().getParent().getLayout())
                .setColumnData(column.getColumn(), new ColumnWeightData(new int[] {5, 3, 5, 7}[index]));
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> cells(row)[index]));
        CellEditor editor = new TextCellEditor(viewer.getTable());
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected boolean canEdit(Object row) {
                return index == 0 || index < DETAILS && !plane(row).moves();
            }

            @Override
            protected CellEditor getCellEditor(Object row) {
                return editor;
            }

            @Override
            protected Object getValue(Object row) {
                return cells(row)[index];
            }

            @Override
            protected void setValue(Object row, Object value) {
                set(row, index, String.valueOf(value));
            }
        });
    }
}
