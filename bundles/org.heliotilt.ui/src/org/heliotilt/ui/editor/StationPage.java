package org.heliotilt.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.findings.DataSummary;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.StudyFields;

/** The editor's form: files, clock, columns, site, planes and filters, under a line that says whether they load. */
final class StationPage {
    private final FormToolkit toolkit;
    private final OpenStudy study;
    private final StudyFields fields;
    private final ScrolledForm form;

    StationPage(Composite parent, FormToolkit toolkit, OpenStudy study, StudyFields fields) {
        this.toolkit = toolkit;
        this.study = study;
        this.fields = fields;
        form = toolkit.createScrolledForm(parent);
        Composite body = form.getBody();
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(12, 4)
                .applyTo(body);
        summarise(body);
        Composite left = column(body);
        about(section(left, "Study"));
        FileLists.sources(section(left, "Data files"), fields);
        FileLists.coefficients(section(left, "Perez sets"), fields);
        horizon(section(left, "Horizon"));
        Composite middle = column(body);
        site(section(middle, "Site"));
        PlaneTable.create(section(middle, "Planes"), fields, study);
        Composite right = column(body);
        reading(section(right, "Clock and columns"));
        filters(section(right, "Filters"));
    }

    Control control() {
        return form;
    }

    private void summarise(Composite body) {
        Label summary = Controls.paragraph(body);
        ((GridData) summary.getLayoutData()).horizontalSpan = 3;
        Background background = new Background(summary);
        Consumer<String> show = text -> {
            summary.setText(text.replace("&", "&&"));
            form.reflow(true);
        };
        fields.add(
                summary,
                changed -> background.run(
                        "Loading " + study.name(),
                        study.data().andThen(DataSummary::of),
                        show,
                        problem -> show.accept("Problem: " + problem)));
    }

    private void about(Composite section) {
        fields.text(section, "Name", "", new StudyFields.Value(Study::name, Study::withName));
        Text notes = new Text(section, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        notes.setToolTipText("Notes: the origin of the data, and their limits");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, 110)
                .applyTo(notes);
        fields.bind(notes, "Notes", new StudyFields.Value(Study::notes, Study::withNotes));
    }

    private void site(Composite section) {
        fields.text(section, "Latitude (deg north)", "from the file", StudyFields.Value.setting(Study.LATITUDE));
        fields.text(section, "Longitude (deg east)", "from the file", StudyFields.Value.setting(Study.LONGITUDE));
        fields.text(section, "Elevation (m)", "from the file, else 0", StudyFields.Value.setting(Study.ELEVATION));
        fields.text(section, "Albedo", "0.2", StudyFields.Value.setting(Study.ALBEDO))
                .setToolTipText("A number, a column, or one of: " + String.join(", ", Albedo.SURFACES.keySet()));
        fields.choice(
                section,
                "Sun position",
                changed -> Choice.titles(
                        Arrays.stream(Geometry.values()).map(Geometry::id).toList()),
                StudyFields.Value.setting(Study.GEOMETRY));
    }

    private void reading(Composite section) {
        fields.text(section, "Time zone", "-07:00 or Europe/Berlin", StudyFields.Value.reading(ReadOptions.ZONE));
        List<String> stamps = Stream.concat(
                        Stream.of("from the file"),
                        Arrays.stream(Stamp.values()).map(Stamp::id))
                .toList();
        fields.choice(
                section,
                "A stamp marks",
                changed -> Choice.titles(stamps),
                StudyFields.Value.reading(ReadOptions.STAMP));
        fields.text(section, "Unit", "from the file", StudyFields.Value.reading(ReadOptions.UNIT));
        fields.text(section, "Time column", "by its name", StudyFields.Value.reading(ReadOptions.TIME));
        for (Quantity quantity : List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI)) {
            fields.text(section, quantity.name() + " column", "by its name", StudyFields.Value.reading(quantity.id()));
        }
        fields.text(section, "Other options", "name=value; ...", OtherOptions.VALUE)
                .setToolTipText("Further reading options and corrections, as name=value; name=value");
    }

    private void horizon(Composite section) {
        fields.choice(
                section,
                "Shaded records",
                changed -> Choice.titles(List.of(Shading.Records.values()), Settings::idOf, Settings::idOf),
                StudyFields.Value.setting(Shading.RECORDS));
        section.setToolTipText(
                "What a comparison does with records in which the horizon hides the sun. Draw or import the horizon in the Orientation view.");
    }

    private void filters(Composite section) {
        fields.text(section, "First day", "2024-01-01", StudyFields.Value.setting(Selection.FROM));
        fields.text(section, "Last day", "2024-12-31", StudyFields.Value.setting(Selection.TO));
        fields.text(section, "Zenith below (deg)", "85", StudyFields.Value.setting(Selection.MAX_ZENITH));

        fields.text(section, "MPE floor (W/m2)", "10", StudyFields.Value.setting(ComparisonOptions.FLOOR));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .applyTo(fields.flag(section, "Drop what screening rejects", Study.SCREENING, true));
    }

    private Composite column(Composite body) {
        Composite column = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).hint(250, SWT.DEFAULT).applyTo(column);
        return column;
    }

    private Composite section(Composite column, String title) {
        Section section = toolkit.createSection(column, ExpandableComposite.TITLE_BAR);
        section.setText(title);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(2, 2)
                .spacing(6, 3)
                .applyTo(client);
        section.setClient(client);
        return client;
    }
}
