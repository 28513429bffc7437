package org.heliotilt.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.findings.PlaneProposal;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.PlaneDialog;

/** A row for each spare column, and for each further plane. What is ticked or typed is in the draft at once. */
final class PlaneRows {

    private static final String FITTED = "fitted to the readings: check it";

    private final Draft draft;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final List<Row> rows = new ArrayList<>();
    private List<?> shownFor = List.of();
    private boolean showing;

    PlaneRows(Composite side, Draft draft) {
        this.draft = draft;
        scroller = new ScrolledComposite(side, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(5).spacing(8, 2).applyTo(grid);
        scroller.setContent(grid);
        Stream.of("Column", "Tilt (\u00b0)", "Azimuth (\u00b0)", "", "")
                .forEach(title -> new Label(grid, SWT.NONE).setText(title));
    }

    /** Follows the files' columns. Rows that are in use stay, unless the files are others. */
    void show(Look look) {
        boolean sameFiles = look.study().sources().equals(shownFor);
        if (sameFiles && look.file().isEmpty()) {
            return;
        }
        shownFor = look.study().sources();
        List<String> spare = look.spareColumns();
        for (Row row : List.copyOf(rows)) {
            if (!sameFiles
                    || !row.used.getSelection() && row.plane.isMeasured() && !spare.contains(row.plane.column())) {
                rows.remove(row);
                Stream.of(row.used, row.tilt, row.azimuth, row.more, row.remark).forEach(Control::dispose);
            }
        }
        spare.stream()
                .filter(column -> rowOf(column).isEmpty())
                .forEach(column -> rows.add(new Row(new StudyPlane(column, new Plane(0, 180)))));
        arrange();
    }

    /** Fills and ticks the rows that the user has not touched. */
    void propose(List<PlaneProposal> proposals) {
        boolean any = false;
        for (PlaneProposal proposal : proposals) {
            Optional<Row> open = rowOf(proposal.plane().column()).filter(row -> !row.touched);
            open.ifPresent(row -> row.take(proposal.plane(), proposal.fitted() ? FITTED : "from its name"));
            any |= open.isPresent();
        }
        if (any) {
            changed();
            draft.commit();
        }
    }

    /** Asks for a further plane, which need not be measured. */
    void add() {
        PlaneDialog.edit(
                        grid.getShell(),
                        new StudyPlane("", new Plane(30, 180)),
                        draft.look().spareColumns())
                .ifPresent(plane -> {
                    Row row = rowOf(plane.column())
                            .filter(found -> plane.isMeasured())
                            .orElseGet(() -> {
                                rows.add(new Row(plane));
                                return rows.getLast();
                            });
                    row.take(plane, "");
                    changed();
                });
    }

    /** What is wrong with the first ticked row that is no plane; empty if all are. */
    String problem() {
        return rows.stream()
                .filter(row -> row.used.getSelection() && !row.problem.isEmpty())
                .map(row -> row.problem)
                .findFirst()
                .orElse("");
    }

    /** The planes in use whose angles are still those that were fitted to their readings. */
    List<String> fitted() {
        return rows.stream()
                .filter(row -> row.used.getSelection() && row.origin.equals(FITTED))
                .map(row -> row.plane.name())
                .toList();
    }

    private Optional<Row> rowOf(String column) {
        return rows.stream().filter(row -> row.plane.column().equals(column)).findFirst();
    }

    private void changed() {
        arrange();
        draft.type(study -> study.withPlanes(rows.stream()
                .filter(row -> row.used.getSelection() && row.problem.isEmpty())
                .map(row -> row.plane)
                .toList()));
    }

    private void arrange() {
        grid.layout();
        scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private final class Row {
        private final Button used = new Button(grid, SWT.CHECK);
        private final Text tilt = new Text(grid, SWT.BORDER | SWT.RIGHT);
        private final Text azimuth = new Text(grid, SWT.BORDER | SWT.RIGHT);
        private final Button more = Controls.button(grid, "Edit...", this::edit);
        private final Label remark = new Label(grid, SWT.NONE);
        private StudyPlane plane;
        private String origin = "";
        private String problem;
        private boolean touched;

        Row(StudyPlane plane) {
            this.plane = plane;
            problem = incomplete();
            used.setText(plane.column().replace("&", "&&"));
            used.addListener(SWT.Selection, event -> {
                touched = true;
                changed();
            });
            for (Text angle : List.of(tilt, azimuth)) {
                GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(angle);
                angle.addListener(SWT.Modify, event -> typed());
                angle.addListener(SWT.DefaultSelection, event -> draft.commit());
            }
            more.setToolTipText("A tracker, a reference cell, a shield or an albedo of its own");
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(remark);
        }

        private String incomplete() {
            return "Write the tilt and the azimuth of " + plane.name() + " as numbers, in degrees, or untick it.";
        }

        void take(StudyPlane other, String from) {
            plane = other;
            problem = "";
            touched = true;
            showing = true;
            String[] angles =
                    plane.moves() ? new String[] {"", ""} : plane.angles().split(":");
            tilt.setText(angles[0]);
            azimuth.setText(angles[1]);
            showing = false;
            tilt.setEnabled(!plane.moves());
            azimuth.setEnabled(!plane.moves());
            used.setText(plane.isMeasured() ? plane.column().replace("&", "&&") : "only modelled");
            used.setSelection(true);
            explain(from);
        }

        private void explain(String from) {
            origin = from;
            remark.setText(Stream.of(from, plane.details())
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.joining("; ")));
            remark.setToolTipText(remark.getText());
        }

        private void typed() {
            if (showing) {
                return;
            }
            touched = true;
            used.setSelection(true);
            try {
                double bearing = Double.parseDouble(azimuth.getText());
                plane = plane.withPlane(new Plane(Double.parseDouble(tilt.getText()), bearing == 360 ? 0 : bearing));
                problem = "";
            } catch (IllegalArgumentException e) {
                problem = e instanceof NumberFormatException ? incomplete() : plane.name() + ": " + e.getMessage();
            }
            explain("");
            changed();
        }

        private void edit() {
            PlaneDialog.edit(grid.getShell(), plane, draft.look().spareColumns())
                    .ifPresent(other -> {
                        take(other, other.mount().equals(plane.mount()) ? origin : "");
                        changed();
                    });
        }
    }
}
