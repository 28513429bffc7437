package org.heliotilt.ui.horizontal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.ui.studies.StudyFields;

/** The fields that this view shares with the Model Comparison view. */
public final class HorizontalFields {
    private HorizontalFields() {}

    /** The list of the decomposition that feeds every analysis. */
    public static void feed(Composite bar, StudyFields fields) {
        HorizontalPage.modelChoice(
                bar,
                fields,
                "DHI for all analyses",
                ModelKind.DECOMPOSITION,
                "measured, else a stand-in",
                StudyFields.Value.setting(Decomposed.FEED));
    }

    /** What clear-sky models need to know of the air. */
    public static void atmosphere(Composite bar, StudyFields fields) {
        List<Text> texts = List.of(
                fields.text(bar, "Linke", "estimated", StudyFields.Value.setting(StationAir.LINKE)),
                fields.text(bar, "AOD 500", "column", StudyFields.Value.setting(StationAir.AEROSOL)),
                fields.text(bar, "Water (cm)", "column", StudyFields.Value.setting(StationAir.WATER)));
        texts.forEach(text -> text.setToolTipText("One number, or twelve from January on, between commas"));
    }
}
