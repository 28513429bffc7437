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
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.StudyFields;

/** The table of a study's planes, edited in place. */
final class PlaneTable {
    private final TableViewer viewer;
    private final StudyFields fields;
    private final OpenStudy study;
    private final Label hint;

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
        table.column("Tilt (deg)", 1);
        table.column("Azimuth (deg)", 2);
        Composite buttons = Controls.bar(section);
        Controls.button(
                buttons,
                "Add",
                () -> fields.change(
                        "Planes",
                        old -> old.withPlanes(Stream.concat(
                                        old.planes().stream(), Stream.of(new StudyPlane("", new Plane(30, 180))))
                                .toList())));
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
            table.hint.setText("North is 0, east 90. A plane without a column is only modelled.");
        });
    }

    private String[] cells(Object row) {
        StudyPlane plane = study.study().planes().get((Integer) row);
        String[] angles = plane.angles().split(":");
        return new String[] {plane.column(), angles[0], angles[1]};
    }

    private void set(Object row, int column, String text) {
        String[] cells = cells(row);
        cells[column] = text.strip();
        try {
            List<StudyPlane> planes = new ArrayList<>(study.study().planes());
            planes.set(
                    (Integer) row,
                    new StudyPlane(
                            cells[0],
                            StudyPlane.parse(cells[1] + ":" + cells[2]).plane()));
            fields.change("Planes", old -> old.withPlanes(planes));
        } catch (IllegalArgumentException e) {
            hint.setText("Not changed: " + e.getMessage());
            hint.requestLayout();
        }
    }

    @NonNullByDefault({})
    private void column(String title, int index) {
        TableViewerColumn column = new TableViewerColumn(viewer, index == 0 ? SWT.LEFT : SWT.RIGHT);
        column.getColumn().setText(title);
        ((TableColumnLayout) viewer.getTable().getParent().getLayout())
                .setColumnData(column.getColumn(), new ColumnWeightData(index == 1 ? 3 : 4));
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> cells(row)[index]));
        CellEditor editor = new TextCellEditor(viewer.getTable());
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected boolean canEdit(Object row) {
                return true;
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
