package org.heliotilt.ui.refit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.FocusCellOwnerDrawHighlighter;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.heliotilt.analysis.refit.Cell;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.refit.CoefficientExport;
import org.heliotilt.ui.parts.Controls;

/** A table of coefficients with a row for each bin. It can be made editable, cell by cell. */
final class CoefficientTable {

    private final TableViewer viewer;
    private final PerezDocument document;
    private final Function<PerezFile, PerezCoefficients> part;
    private final List<TableViewerColumn> columns = new ArrayList<>();
    private final TableColumn rowColumn;
    private Optional<TableViewerFocusCellManager> focus = Optional.empty();

    CoefficientTable(Composite parent, PerezDocument document, Function<PerezFile, PerezCoefficients> part) {
        this.document = document;
        this.part = part;
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        viewer = new TableViewer(holder, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        TableViewerColumn first = new TableViewerColumn(viewer, SWT.LEFT);
        first.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> String.valueOf((Integer) row + 1)));
        rowColumn = first.getColumn();
        layout.setColumnData(rowColumn, new ColumnWeightData(5));
        for (int column = 0; column < Cell.COLUMNS; column++) {
            TableViewerColumn made = new TableViewerColumn(viewer, SWT.RIGHT);
            made.getColumn().setText(PerezCoefficients.NAMES.get(column));
            made.setLabelProvider(new Labels(column));
            layout.setColumnData(made.getColumn(), new ColumnWeightData(10));
            columns.add(made);
        }
        TableViewerColumn range = new TableViewerColumn(viewer, SWT.LEFT);
        range.getColumn().setText("Clearness");
        range.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> clearness((Integer) row)));
        layout.setColumnData(range.getColumn(), new ColumnWeightData(14));
        ColumnViewerToolTipSupport.enableFor(viewer);
    }

    /** The control points of a spline have no ranges of their own. */
    private String clearness(int row) {
        if (document.file().start().form() != PerezForm.BINS || row >= PerezForm.BINS.rows()) {
            return "";
        }
        String from = Phrases.plain(PerezForm.lowerEdge(row));
        return row == PerezForm.BINS.rows() - 1
                ? "from " + from
                : from + "\u2013" + Phrases.plain(PerezForm.lowerEdge(row + 1));
    }

    /** A double click, Enter, F2 or a digit edits the cell in focus; the space bar locks it. */
    void makeEditable(Runnable onTyping, Consumer<String> onRefused) {
        TableViewerFocusCellManager manager =
                new TableViewerFocusCellManager(viewer, new FocusCellOwnerDrawHighlighter(viewer));
        focus = Optional.of(manager);
        TableViewerEditor.create(
                viewer,
                manager,
                new Activation(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL
                        | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
                        | ColumnViewerEditor.KEYBOARD_ACTIVATION);
        TextCellEditor editor = new TypedEditor(viewer.getTable());
        editor.getControl().addListener(SWT.Modify, event -> onTyping.run());
        editor.getControl().addListener(SWT.Hide, event -> event.display.asyncExec(onTyping));
        for (int column = 0; column < Cell.COLUMNS; column++) {
            columns.get(column).setEditingSupport(new Editing(column, editor, onRefused));
        }
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.character == ' ') {
                event.doit = false;
                toggleLock();
            }
        });
        Menu menu = new Menu(viewer.getTable());
        Controls.item(menu, "&Lock or Unlock\tSpace", this::toggleLock);
        Controls.item(menu, "&Reset to the Start", this::reset);
        viewer.getTable().setMenu(menu);
    }

    /** The cell in focus, or the whole row if the focus is on its number. */
    private List<Cell> chosen() {
        ViewerCell cell = focus.isPresent() ? focus.get().getFocusCell() : null;
        return cell == null
                ? List.of()
                : IntStream.range(0, Cell.COLUMNS)
                        .filter(column -> cell.getColumnIndex() == 0 || cell.getColumnIndex() == column + 1)
                        .mapToObj(column -> new Cell((Integer) cell.getElement(), column))
                        .toList();
    }

    private void toggleLock() {
        Set<Cell> locked = new HashSet<>(document.locked());
        boolean locking = locked.addAll(chosen());
        if (!locking) {
            chosen().forEach(locked::remove);
        }
        document.changeSetting(locking ? "Lock" : "Unlock", RefitOptions.LOCK, RefitOptions.lockSetting(locked));
    }

    private void reset() {
        document.change("Reset", file -> {
            PerezCoefficients set = file.coefficients();
            for (Cell cell : chosen()) {
                set = set.with(cell.row(), cell.column(), file.start().get(cell.row(), cell.column()));
            }
            return file.edited(set);
        });
    }

    void refresh() {
        PerezForm form = document.file().start().form();
        rowColumn.setText(CoefficientExport.rowTitle(form));
        Integer[] rows = IntStream.range(0, form.rows()).boxed().toArray(Integer[]::new);
        if (viewer.getTable().getItemCount() == rows.length) {
            viewer.update(rows, null);
        } else {
            viewer.setInput(rows);
        }
    }

    boolean isTyping() {
        return viewer.isCellEditorActive();
    }

    void commit() {
        viewer.applyEditorValue();
    }

    TableViewer viewer() {
        return viewer;
    }

    @NonNullByDefault({})
    private final class Labels extends ColumnLabelProvider {
        private final int column;

        Labels(int column) {
            this.column = column;
        }

        private boolean isChanged(Object row) {
            return part.apply(document.file()).get((Integer) row, column)
                    != document.file().start().get((Integer) row, column);
        }

        @Override
        public String getText(Object row) {
            String text = CoefficientExport.shown(part.apply(document.file()), (Integer) row, column);
            return focus.isPresent() && document.locked().contains(new Cell((Integer) row, column))
                    ? "[" + text + "]"
                    : text;
        }

        @Override
        public Font getFont(Object row) {
            return isChanged(row) ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null;
        }

        @Override
        public String getToolTipText(Object row) {
            return isChanged(row)
                    ? "Start: " + CoefficientExport.shown(document.file().start(), (Integer) row, column)
                    : null;
        }
    }

    @NonNullByDefault({})
    private final class Editing extends EditingSupport {
        private final int column;
        private final CellEditor editor;
        private final Consumer<String> onRefused;

        Editing(int column, CellEditor editor, Consumer<String> onRefused) {
            super(viewer);
            this.column = column;
            this.editor = editor;
            this.onRefused = onRefused;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            return editor;
        }

        @Override
        protected boolean canEdit(Object row) {
            return true;
        }

        @Override
        protected Object getValue(Object row) {
            return BigDecimal.valueOf(document.file().coefficients().get((Integer) row, column))
                    .toPlainString();
        }

        @Override
        protected void setValue(Object row, Object typed) {
            String id = new Cell((Integer) row, column).id();
            OptionalDouble value =
                    PerezFile.parseCoefficient(String.valueOf(typed).strip());
            if (value.isPresent()) {
                document.change(
                        "Edit " + id,
                        file -> file.edited(file.coefficients().with((Integer) row, column, value.getAsDouble())));
            } else {
                onRefused.accept("'" + typed + "' is not a number, so " + id
                        + " is unchanged. Write one with a decimal point, such as -0.062.");
            }
        }
    }

    private static boolean beginsANumber(ColumnViewerEditorActivationEvent event) {
        return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                && "0123456789-.".indexOf(event.character) >= 0;
    }

    @NonNullByDefault({})
    private static final class Activation extends ColumnViewerEditorActivationStrategy {
        Activation(ColumnViewer viewer) {
            super(viewer);
        }

        @Override
        protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return switch (event.eventType) {
                case ColumnViewerEditorActivationEvent.KEY_PRESSED ->
                    event.keyCode == SWT.CR || event.keyCode == SWT.F2 || beginsANumber(event);
                case ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION -> false;
                default -> true;
            };
        }
    }

    /** Keeps the key that opened it, as a spreadsheet does. */
    @NonNullByDefault({})
    private static final class TypedEditor extends TextCellEditor {
        private String first = "";

        TypedEditor(Composite parent) {
            super(parent, SWT.RIGHT);
        }

        @Override
        public void activate(ColumnViewerEditorActivationEvent event) {
            super.activate(event);
            first = beginsANumber(event) ? String.valueOf(event.character) : "";
        }

        @Override
        protected void doSetFocus() {
            super.doSetFocus();
            if (!first.isEmpty()) {
                text.setText(first);
                text.setSelection(1);
                first = "";
            }
        }
    }
}
