package org.heliotilt.ui.horizontal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;

/** One topic of the view: the choices that it adds to the bar, and what it computes. */
interface HorizontalPage {
    /**
     * A tab's title, its table, and the figure that goes with it.
     *
     * @param focusMillis the time around which a long figure opens, zoomed to a few days
     */
    record Sheet(String title, Optional<Figure> figure, Table table, OptionalLong focusMillis) {
        Sheet(String title, Figure figure, Table table) {
            this(title, Optional.of(figure), table, OptionalLong.empty());
        }

        Sheet(String title, Table table) {
            this(title, Optional.empty(), table, OptionalLong.empty());
        }

        Sheet around(long millis) {
            return new Sheet(title, figure, table, OptionalLong.of(millis));
        }
    }

    String title();

    /** Adds its choices. They are all kept in the study, so the commands see the same. */
    void fill(Composite bar, StudyFields fields);

    /** Runs in a job. */
    List<Sheet> compute(Dataset data, Progress progress);

    /** The models of a kind that the study selects, else some usual ones. */
    static <M> ModelSet<M> modelSet(Dataset data, ModelKind<M> kind, List<String> usual) {
        return Study.models(kind.id()).isIn(data.settings()) ? data.models(kind) : data.models(kind, usual);
    }

    /** A list of the models of a kind for one setting. Its first item leaves the setting empty. */
    static void modelChoice(
            Composite bar, StudyFields fields, String label, ModelKind<?> kind, String usual, StudyFields.Value value) {
        fields.choice(
                bar,
                label,
                study -> {
                    Map<String, String> titles = new LinkedHashMap<>(Map.of("", usual));
                    Studies.get().catalog().models(kind).forEach(model -> titles.put(model.id(), model.id()));
                    return titles;
                },
                value);
    }

    /** The list of the model that estimates radiation, and the field of its coefficients. */
    static void estimator(Composite bar, StudyFields fields) {
        modelChoice(
                bar,
                fields,
                "Estimate by",
                ModelKind.SUNSHINE,
                "automatic",
                new StudyFields.Value(
                        study -> SunshineFits.MODEL.textIn(study.settings()),
                        (study, id) -> study.withSetting(SunshineFits.MODEL, id).withSetting(SunshineFits.VALUES, "")));
        fields.text(bar, "Coefficients", "fitted", StudyFields.Value.setting(SunshineFits.VALUES));
    }
}
