package org.heliotilt.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.PlaneSettings;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;

/** Asks for all that a study says of one plane: its column, mount, sensor and ground. */
@NonNullByDefault({})
public final class PlaneDialog extends Dialog {

    /** The kinds of mount, with the label, the first value and the hint of each of their fields. */
    private enum Kind {
        FIXED(
                "Fixed",
                "",
                new Part("Tilt (\u00b0)", "30", "0 faces up, 90 is a wall, 180 faces down"),
                new Part("Azimuth (\u00b0)", "180", "north 0, east 90")),
        SINGLE_AXIS(
                "Single-axis tracker",
                Mount.SingleAxis.ID,
                new Part("Axis tilt (\u00b0)", "0", "0 for a level axis"),
                new Part("Axis azimuth (\u00b0)", "180", "where its lower end points"),
                new Part("Rotation limit (\u00b0)", "60", "to either side"),
                new Part("Ground cover ratio", "", "empty for no backtracking")),
        TWO_AXIS("Two-axis tracker", Mount.TwoAxis.ID),
        LOGGED(
                "Angles from columns",
                "",
                new Part("Tilt column", "", "in degrees"),
                new Part("Azimuth column", "", "a compass bearing"));

        private final String title;
        private final String id;
        private final List<Part> parts;

        Kind(String title, String id, Part... parts) {
            this.title = title;
            this.id = id;
            this.parts = List.of(parts);
        }
    }

    private record Part(String label, String usual, String hint) {}

    private final List<String> columns;
    private final List<Supplier<String>> values = new ArrayList<>();
    private StudyPlane plane;
    private Combo column;
    private Choice mounts;
    private Composite angles;
    private Choice sensors;
    private Text albedo;
    private Text loss;
    private Label outcome;

    private PlaneDialog(Shell parent, StudyPlane plane, List<String> columns) {
        super(parent);
        this.plane = plane;
        this.columns = columns;
    }

    /** The changed plane, or nothing if the user cancels. The columns are offered, and others can be typed. */
    public static Optional<StudyPlane> edit(Shell parent, StudyPlane plane, List<String> columns) {
        PlaneDialog dialog = new PlaneDialog(parent, plane, columns);
        return dialog.open() == OK ? Optional.of(dialog.plane) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Plane");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(6, 4)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        column = combo(area, new Part("Column", "", "empty for a plane that is only modelled"), plane.column());
        mounts = new Choice(area, "Mount", id -> {
            Kind kind = Kind.valueOf(id);
            showAngles(kind, kind.parts.stream().map(Part::usual).toList());
            getShell().pack(true);
            check();
        });
        angles = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(angles);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(angles);
        sensors = new Choice(area, PlaneSettings.SENSOR.label(), id -> check());
        sensors.show(
                Choice.titles(
                        List.of(SensorKind.values()),
                        SensorKind::id,
                        kind -> kind.id().replace('-', ' ')),
                plane.sensor().id());
        loss = text(
                area,
                new Part(PlaneSettings.ANGULAR_LOSS.label(), "", "none"),
                plane.angularLoss() == 0 ? "" : Phrases.plain(plane.angularLoss()));
        loss.setToolTipText(PlaneSettings.ANGULAR_LOSS.description());
        albedo = text(area, new Part(PlaneSettings.ALBEDO.label(), "", "the site's"), plane.albedo());
        albedo.setToolTipText(Study.ALBEDO.description());
        outcome = Controls.paragraph(area);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(100, convertHeightInCharsToPixels(3))
                .applyTo(outcome);
        Stream.of(area.getChildren()).filter(Combo.class::isInstance).forEach(PlaneDialog::stretch);
        showMount(plane.mount());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        check();
    }

    private void showMount(Mount mount) {
        List<String> words = List.of(mount.text().split(":"));
        switch (mount) {
            case Mount.Fixed fixed -> showAngles(Kind.FIXED, words);
            case Mount.SingleAxis axis -> showAngles(Kind.SINGLE_AXIS, words.subList(1, words.size()));
            case Mount.TwoAxis twoAxis -> showAngles(Kind.TWO_AXIS, List.of());
            case Mount.Logged logged -> showAngles(Kind.LOGGED, List.of(logged.tiltColumn(), logged.azimuthColumn()));
        }
    }

    private void showAngles(Kind kind, List<String> texts) {
        mounts.show(Choice.titles(List.of(Kind.values()), Kind::name, each -> each.title), kind.name());
        Stream.of(angles.getChildren()).forEach(Control::dispose);
        values.clear();
        for (Part part : kind.parts) {
            String value = values.size() < texts.size() ? texts.get(values.size()) : "";
            values.add(kind == Kind.LOGGED ? combo(angles, part, value)::getText : text(angles, part, value)::getText);
        }
        Stream.of(angles, angles.getParent())
                .flatMap(holder -> Stream.of(holder.getChildren()))
                .filter(control -> control instanceof Label && control != outcome)
                .forEach(label -> GridDataFactory.swtDefaults()
                        .hint(convertWidthInCharsToPixels(22), SWT.DEFAULT)
                        .applyTo(label));
        Controls.reveal(angles, !values.isEmpty());
        angles.getParent().layout(true, true);
    }

    /** Takes what the fields say, or says why it cannot. */
    private void check() {
        try {
            plane = new StudyPlane(
                    column.getText().strip(),
                    mount(),
                    SensorKind.parse(sensors.selected()),
                    albedo.getText(),
                    PlaneSettings.angularLoss(loss.getText()));
            outcome.setText("This plane is " + plane.mount().description()
                    + (plane.isMeasured() ? "." : ", and only modelled."));
            getButton(OK).setEnabled(true);
        } catch (IllegalArgumentException e) {
            outcome.setText(e.getMessage());
            getButton(OK).setEnabled(false);
        }
    }

    private Mount mount() {
        Kind kind = Kind.valueOf(mounts.selected());
        List<String> texts = values.stream().map(value -> value.get().strip()).toList();
        if (kind == Kind.LOGGED) {
            return new Mount.Logged(texts.get(0), texts.get(1));
        }
        for (int i = 0; i < texts.size(); i++) {
            Part part = kind.parts.get(i);
            if (!texts.get(i).matches("-?\\d*\\.?\\d+") && !(texts.get(i).isEmpty() && part.usual.isEmpty())) {
                throw new IllegalArgumentException("Write '" + part.label + "' as a number, with a decimal point.");
            }
        }
        return StudyPlane.parse(Stream.concat(Stream.of(kind.id), texts.stream())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(":")))
                .mount();
    }

    private Text text(Composite parent, Part part, String value) {
        Text text = new Text(Controls.labelled(parent, part.label), SWT.BORDER);
        text.setText(value);
        text.setMessage(part.hint);
        watch(text, part);
        return text;
    }

    private Combo combo(Composite parent, Part part, String value) {
        Combo combo = new Combo(Controls.labelled(parent, part.label), SWT.DROP_DOWN);
        combo.setItems(columns.toArray(String[]::new));
        combo.setText(value);
        watch(combo, part);
        return combo;
    }

    private void watch(Control field, Part part) {
        field.setToolTipText(part.hint);
        field.addListener(SWT.Modify, event -> check());
        stretch(field);
    }

    private static void stretch(Control field) {
        GridDataFactory.fillDefaults().grab(true, false).hint(210, SWT.DEFAULT).applyTo(field);
    }
}
