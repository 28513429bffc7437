package org.heliotilt.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.findings.DataSummary;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.StudyFields;

/** The editor's form: files, clock, columns, site, planes and filters, under a line that says whether they load. */
final class StationPage {
    private static final List<Setting<?>> USUAL = List.of(
            ReadingSettings.ZONE,
            ReadingSettings.STAMP,
            ReadingSettings.UNIT,
            ReadingSettings.TIME,
            ReadingSettings.GHI,
            ReadingSettings.DNI,
            ReadingSettings.DHI);

    private final FormToolkit toolkit;
    private final OpenStudy study;
    private final StudyFields fields;
    private final ScrolledForm form;
    private final List<Consumer<Dataset>> loaded = new ArrayList<>();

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
        filters(section(left, "Filters"));
        FileLists.coefficients(section(left, "Perez sets", ExpandableComposite.TWISTIE), fields);
        Composite middle = column(body);
        fields.settings(section(middle, "Site"), Study.LATITUDE, Study.LONGITUDE, Study.ELEVATION, Study.ALBEDO);
        loaded.add(PlaneTable.create(section(middle, "Planes"), fields, study)::offer);
        fields.settings(
                section(middle, "Ground, sun and parameters", ExpandableComposite.TWISTIE),
                Study.GROUND,
                Study.PARAMETER,
                Study.GEOMETRY,
                Shading.RECORDS);
        Composite right = column(body);
        reading(section(right, "Clock and columns"));
        fields.settings(
                section(right, "Corrections"),
                ReadingSettings.SHIFT,
                ReadingSettings.SCALE,
                BandCorrection.BAND,
                BandCorrection.BAND_METHOD);
        new SettingsForm(fields)
                .add(
                        section(right, "More on reading", ExpandableComposite.TWISTIE),
                        ReadingSettings.ALL.stream()
                                .filter(setting -> !USUAL.contains(setting)
                                        && setting != ReadingSettings.SHIFT
                                        && setting != ReadingSettings.SCALE)
                                .toList());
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
                        study.data().andThen(data -> Map.entry(data, DataSummary.of(data))),
                        result -> {
                            loaded.forEach(listener -> listener.accept(result.getKey()));
                            show.accept(result.getValue());
                        },
                        problem -> show.accept("Problem: " + problem)));
    }

    private void about(Composite section) {
        fields.text(section, "Name", "", new StudyFields.Value(Study::name, Study::withName));
        Text notes = new Text(Controls.labelled(section, "Notes"), SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        notes.setToolTipText("The origin of the data, and their limits");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 64).applyTo(notes);
        fields.bind(notes, "Notes", new StudyFields.Value(Study::notes, Study::withNotes));
    }

    private void reading(Composite section) {
        new SettingsForm(fields)
                .add(
                        section,
                        USUAL.stream()
                                .map(setting ->
                                        setting == ReadingSettings.STAMP ? setting.otherwise("not given") : setting)
                                .toList());
        Label assumed = Controls.paragraph(section);
        ((GridData) assumed.getLayoutData()).horizontalSpan = 2;
        loaded.add(data -> {
            assumed.setText(Records.assumedStamp(data.file())
                    .map(stamp -> "The file does not say what a stamp marks: '" + stamp.id() + "' is assumed.")
                    .orElse(""));
            Controls.reveal(assumed, !assumed.getText().isEmpty());
        });
    }

    private void filters(Composite section) {
        Text first = day(section, Selection.FROM);
        Text last = day(section, Selection.TO);
        loaded.add(data -> {
            first.setMessage(data.days().date(0).toString());
            last.setMessage(data.days().date(data.days().count() - 1).toString());
        });
        fields.settings(section, Selection.MAX_ZENITH, ComparisonOptions.FLOOR, Study.SCREENING);
    }

    private Text day(Composite section, Setting<?> setting) {
        Text text = fields.text(
                section, SettingsForm.label(setting), setting.otherwise(), StudyFields.Value.setting(setting));
        text.setToolTipText(setting.description());
        return text;
    }

    private Composite column(Composite body) {
        Composite column = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).hint(250, SWT.DEFAULT).applyTo(column);
        return column;
    }

    private Composite section(Composite column, String title) {
        return section(column, title, SWT.NONE);
    }

    private Composite section(Composite column, String title, int style) {
        Section section = toolkit.createSection(column, ExpandableComposite.TITLE_BAR | style);
        section.setText(title);
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> form.reflow(true)));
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
