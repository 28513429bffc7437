package org.heliotilt.ui.refit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.analysis.refit.Parameter;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.core.InputException;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.station.models.SavedSets;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;

/** The choice of a model and its ground, a field for each of their parameters, and the figures of their fit. */
final class ParameterSheet implements FitSheet {
    private final FitSheet.Places places;
    private final ModelDocument document;
    private final Choice model;
    private final Choice ground;
    private final Button calibrate;
    private final Composite grid;
    private final ChartPane errors;
    private final ChartPane budget;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Set<String> typed = new HashSet<>();
    private Map<String, ParameterInfo> declared = Map.of();
    private boolean showing;

    ParameterSheet(FitSheet.Places places, ModelDocument document) {
        this.places = places;
        this.document = document;
        model = new Choice(places.bar(), "Model", this::chooseModel);
        ground =
                new Choice(places.bar(), "Ground", id -> restart(document.file().model(), id));
        calibrate = RefitBar.flag(places.bar(), document, RefitOptions.CALIBRATE);
        Controls.paragraph(places.left()).setText("Parameters. An empty field is the default.");
        grid = new Composite(places.left(), SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        budget = new ChartPane(places.left());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(budget);
        errors = Controls.tab(places.tabs(), "Errors", ChartPane::new);
    }

    private static String key(ModelKind<?> kind, String id) {
        return kind.id() + " " + id;
    }

    private void chooseModel(String key) {
        String[] parts = key.split(" ", 2);
        ModelFile file = document.file();
        restart(
                parts[1],
                parts[0].equals(ModelKind.DECOMPOSITION.id())
                        ? ""
                        : file.isDecomposition() ? Study.GROUND.otherwise() : file.ground());
    }

    /** Locks name parameters, so they go with the model. */
    private void restart(String modelId, String groundId) {
        document.change(
                "Change Model",
                old -> old.model().equals(modelId) && old.ground().equals(groundId)
                        ? old
                        : ModelFile.of(modelId, groundId)
                                .withStudies(old.studies())
                                .withSettings(old.settings().with(RefitOptions.LOCK, "")));
    }

    @Override
    public void follow() {
        Catalog catalog = Studies.get().catalog();
        ModelFile file = document.file();
        String chosen = key(SavedSets.kindOf(file), file.model());
        Map<String, String> models = new LinkedHashMap<>();
        catalog.models(ModelKind.DIFFUSE).forEach(info -> models.put(key(info.kind(), info.id()), info.name()));
        Parameter.withNumbers(catalog, ModelKind.DECOMPOSITION)
                .forEach(id -> models.put(
                        key(ModelKind.DECOMPOSITION, id),
                        catalog.find(ModelKind.DECOMPOSITION, id)
                                        .map(ModelInfo::name)
                                        .orElse(id) + " (decomposition)"));
        models.putIfAbsent(chosen, file.model());
        model.show(models, chosen);
        Map<String, String> grounds = Choice.titles(catalog.models(ModelKind.GROUND), ModelInfo::id, ModelInfo::name);
        grounds.putIfAbsent(file.ground(), file.ground());
        ground.show(grounds, file.ground());
        ground.reveal(!file.isDecomposition());
        calibrate.setSelection(RefitOptions.CALIBRATE.textIn(file.settings()).equalsIgnoreCase("true"));
        refresh();
    }

    @Override
    public void refresh() {
        Catalog catalog = Studies.get().catalog();
        ModelFile file = document.file();
        Map<String, ParameterInfo> now = new LinkedHashMap<>();
        Stream.of(catalog.find(SavedSets.kindOf(file), file.model()), catalog.find(ModelKind.GROUND, file.ground()))
                .flatMap(Optional::stream)
                .forEach(info -> info.parameters().forEach(each -> now.put(info.id() + "." + each.id(), each)));
        if (!now.equals(declared)) {
            declared = now;
            typed.clear();
            fields.clear();
            choices.clear();
            Arrays.stream(grid.getChildren()).forEach(Control::dispose);
            now.forEach(this::field);
            places.left().layout(true, true);
        }
        choices.forEach((name, choice) ->
                choice.show(Choice.titles(declared.get(name)), file.parameters().text(name, "")));
        showing = true;
        fields.forEach((name, text) -> {
            String value = file.parameters().text(name, "");
            if (!typed.contains(name) && !text.getText().equals(value)) {
                text.setText(value);
            }
        });
        showing = false;
        try {
            Parameter.of(file, catalog);
            places.status().accept("");
        } catch (InputException e) {
            places.status().accept(String.valueOf(e.getMessage()));
        }
    }

    private void field(String name, ParameterInfo info) {
        if (info.type() != ParameterInfo.Type.NUMBER) {
            choices.put(
                    name,
                    new Choice(
                            grid,
                            info.name(),
                            id -> document.change(
                                    "Change " + name,
                                    old -> old.edited(
                                            old.parameters().with(name, id.equals(info.defaultValue()) ? "" : id)))));
            new Label(grid, SWT.NONE).setText("not fitted");
            return;
        }
        Text text = new Text(Controls.labelled(grid, info.name()), SWT.BORDER);
        text.setMessage(info.defaultValue());
        text.setToolTipText(name);
        GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(text);
        String range = Double.isFinite(info.max() - info.min())
                ? Phrases.plain(info.min()) + " to " + Phrases.plain(info.max())
                : "";
        new Label(grid, SWT.NONE).setText(Controls.worded(range + " " + info.unit()));
        text.addListener(SWT.Modify, event -> {
            if (!showing && typed.add(name)) {
                places.onTyping().run();
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        fields.put(name, text);
    }

    @Override
    public void show(Optional<ScoredFit> fit) {
        fit.ifPresentOrElse(
                done -> {
                    errors.show(RefitFigures.errors(done));
                    budget.show(List.of(RefitFigures.budget(done)));
                },
                () -> {
                    errors.showMessage("A refit shows its errors here.");
                    budget.showMessage("A refit shows here where its improvement comes from.");
                });
    }

    @Override
    public void commit() {
        for (String name : List.copyOf(typed)) {
            String value = fields.get(name).getText().strip();
            typed.remove(name);
            document.change("Change " + name, old -> old.edited(old.parameters().with(name, value)));
            places.onTyping().run();
        }
    }

    @Override
    public boolean isTyping() {
        return !typed.isEmpty();
    }

    @Override
    public Control focus() {
        return grid;
    }
}
