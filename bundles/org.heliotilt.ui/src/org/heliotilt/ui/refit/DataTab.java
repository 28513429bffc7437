package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.analysis.refit.ModelRefit;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.Studies;

/** Chooses the studies, planes and days of a fit. */
final class DataTab extends Composite {
    private final FitDocument document;
    private final ReadingsCache cache;
    private final Background offering;
    private final org.eclipse.swt.widgets.List studies;
    private final Button remove;
    private final Button compare;
    private final Button gains;
    private final Map<Setting<?>, Text> fields = new LinkedHashMap<>();
    private final Set<Setting<?>> typed = new HashSet<>();
    private final Runnable onTyping;
    private boolean showing;

    DataTab(Composite parent, FitDocument document, ReadingsCache cache, Runnable onTyping) {
        super(parent, SWT.NONE);
        this.cache = cache;
        offering = new Background(this);
        this.document = document;
        this.onTyping = onTyping;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(this);
        Label title = new Label(this, SWT.NONE);
        title.setText("Studies");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(title);
        studies = new org.eclipse.swt.widgets.List(this, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(studies);
        Composite buttons = Controls.bar(Controls.labelled(this, ""));
        Controls.button(buttons, "Add...", this::addStudies);
        remove = Controls.button(buttons, "Remove", this::removeStudy);
        compare = Controls.button(buttons, "Use as a Model There", this::useAsModel);
        compare.setToolTipText(
                "Lists the saved set in the selected study, so that it joins every comparison and analysis");
        studies.addListener(SWT.Selection, event -> enableButtons());
        Stream.of(
                        Scope.PLANES,
                        Scope.PERIOD,
                        Scope.HOLD_OUT,
                        RefitOptions.FOLDS,
                        RefitOptions.FOLDING,
                        RefitOptions.PULL,
                        RefitOptions.LOCK)
                .filter(this::applies)
                .forEach(this::field);
        gains = RefitBar.flag(Controls.labelled(this, ""), document, RefitOptions.GAINS);
        Controls.reveal(gains, applies(RefitOptions.GAINS));
    }

    private boolean applies(Setting<?> setting) {
        return document instanceof PerezDocument || ModelRefit.SETTINGS.contains(setting);
    }

    private void field(Setting<?> setting) {
        Composite cell = Controls.labelled(this, setting.label());
        if (setting == Scope.HOLD_OUT) {
            cell = new Composite(this, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(cell);
            GridDataFactory.fillDefaults().applyTo(cell);
        }
        Text text = new Text(cell, SWT.BORDER);
        if (setting == Scope.HOLD_OUT) {
            Controls.button(
                    cell,
                    "Choose...",
                    () -> offering.run(
                            "Loading the data",
                            cache.request(),
                            this::offerHoldOuts,
                            problem -> MessageDialog.openError(getShell(), "Hold Out", problem)));
        }
        text.setMessage(setting.otherwise());
        text.setToolTipText(setting.description());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!showing && typed.add(setting)) {
                onTyping.run();
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        fields.put(setting, text);
    }

    /** A menu of what these data allow: folds, each quarter of the period, and each of several studies. */
    private void offerHoldOuts(Readings readings) {
        Map<String, String> offers = new LinkedHashMap<>(Map.of("", "Folds of days, in turn"));
        Days days = readings.sources().getFirst().data().days();
        for (int quarter = 0; quarter < 4 && days.count() >= 4; quarter++) {
            String period =
                    days.date(quarter * days.count() / 4) + ".." + days.date((quarter + 1) * days.count() / 4 - 1);
            offers.put(period, period.replace("..", " to "));
        }
        if (readings.sources().size() > 1) {
            readings.sources()
                    .forEach(source -> offers.put(
                            source.name(), "The study " + source.name().replace("&", "&&")));
        }
        Optional.ofNullable(getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(this);
        offers.forEach((value, title) ->
                Controls.item(menu, title, () -> document.changeSetting("Hold Out", Scope.HOLD_OUT, value)));
        setMenu(menu);
        menu.setVisible(true);
    }

    boolean isTyping() {
        return !typed.isEmpty();
    }

    void commit() {
        for (Setting<?> setting : List.copyOf(typed)) {
            String value = fields.get(setting).getText().strip();
            typed.remove(setting);
            document.changeSetting("Change " + setting, setting, value);
            onTyping.run();
        }
    }

    void refresh() {
        showing = true;
        fields.forEach((setting, text) -> {
            String value = document.file().settings().text(setting.key(), "");
            if (!typed.contains(setting) && !text.getText().equals(value)) {
                text.setText(value);
            }
        });
        showing = false;
        gains.setSelection(RefitOptions.GAINS.textIn(document.file().settings()).equalsIgnoreCase("true"));
        String[] items = document.studies().stream()
                .map(file -> Readings.Source.nameOf(file) + "   (" + file.getParent() + ")")
                .toArray(String[]::new);
        if (!Arrays.equals(items, studies.getItems())) {
            studies.setItems(items);
            studies.select(0);
        }
        enableButtons();
    }

    private Optional<Path> selected() {
        return studies.getSelectionIndex() < 0
                ? Optional.empty()
                : Optional.of(document.studies().get(studies.getSelectionIndex()));
    }

    private void enableButtons() {
        remove.setEnabled(selected().filter(document.file().studies()::contains).isPresent());
        compare.setEnabled(selected()
                .filter(file -> Studies.get()
                        .find(file)
                        .filter(open -> open.study().coefficientFiles().contains(document.path()))
                        .isEmpty())
                .isPresent());
    }

    private void addStudies() {
        List<Path> chosen = Dialogs.chooseFiles(getShell(), "Add Studies", "*" + StudyFile.EXTENSION);
        if (!chosen.isEmpty()) {
            document.changeFile(
                    "Add Study",
                    file -> file.withStudies(Stream.concat(document.studies().stream(), chosen.stream())
                            .distinct()
                            .toList()));
        }
    }

    private void removeStudy() {
        selected()
                .ifPresent(gone -> document.changeFile(
                        "Remove Study",
                        file -> file.withStudies(file.studies().stream()
                                .filter(study -> !study.equals(gone))
                                .toList())));
    }

    private void useAsModel() {
        selected()
                .ifPresent(file -> Dialogs.attempt(
                        getShell(),
                        "Use as a Model",
                        () -> NewCoefficientsHandler.register(Studies.get().open(file), document.path())));
    }
}
