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
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Dataset;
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
    static PlaneTable create(Composite section, StudyFields fields, OpenStudy study) {
        PlaneTable table = new PlaneTable(section, fields, study);
        table.column("Column", 0);
        table.column("Tilt", 1);
        table.column("Azimuth", 2);
        table.column("Details", DETAILS);
        Composite buttons = Controls.bar(section);
        Controls.button(buttons, "Add...", table::add);
        Controls.button(buttons, "Edit...", table::edit);
        table.viewer.getTable().addListener(SWT.MouseHover, event -> {
            ViewerCell cell = table.viewer.getCell(new Point(event.x, event.y));
            table.viewer
                    .getTable()
                    .setToolTipText(
                            cell == null ? "" : table.plane(cell.getElement()).details());
        });
        table.viewer.addDoubleClickListener(event -> table.edit());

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
            table.hint.setText("In degrees; north is 0, east 90. Edit... sets the column, a tracker and the sensor.");
        });
        return table;
    }

    /** Takes the columns among which a plane's can be chosen. */
    void offer(Dataset data) {
        columns = data.measurements().columns().stream()
                .filter(column -> column.quantity().repeats())
                .map(Column::header)
                .toList();
    }

    private StudyPlane plane(Object row) {
        return study.study().planes().get((Integer) row);
    }

    private String[] cells(Object row) {
        StudyPlane plane = plane(row);
        String[] angles = plane.moves() ? new String[] {"", ""} : plane.angles().split(":");
        return new String[] {plane.column(), angles[0], angles[1], plane.details()};
    }

    private void add() {
        List<StudyPlane> planes = study.study().planes();
        String free = columns.stream()
                .filter(name ->
                        planes.stream().noneMatch(plane -> plane.column().equals(name)))
                .findFirst()
                .orElse("");
        PlaneDialog.edit(hint.getShell(), new StudyPlane(free, new Plane(30, 180)), columns)
                .ifPresent(plane -> fields.change(
                        "Planes",
                        old -> old.withPlanes(Stream.concat(old.planes().stream(), Stream.of(plane))
                                .toList())));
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
        try {
            replace(
                    (Integer) row,
                    plane(row)
                            .withMount(
                                    StudyPlane.parse(cells[1] + ":" + cells[2]).mount()));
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
                return index > 0 && index < DETAILS && !plane(row).moves();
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
