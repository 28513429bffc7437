package org.heliotilt.ui.horizontal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.analysis.clearsky.StationAir;
import org.heliotilt.ui.studies.StudyFields;

/** The fields for what clear-sky models need to know of the air. */
public final class AtmosphereFields {
    private AtmosphereFields() {}

    /** Adds them to a bar, and returns them. */
    public static List<Text> fill(Composite bar, StudyFields fields) {
        List<Text> texts = List.of(
                fields.text(bar, "Linke", "estimated", StudyFields.Value.setting(StationAir.LINKE)),
                fields.text(bar, "AOD 500", "column", StudyFields.Value.setting(StationAir.AEROSOL)),
                fields.text(bar, "Water (cm)", "column", StudyFields.Value.setting(StationAir.WATER)));
        texts.forEach(text -> text.setToolTipText("One number, or twelve from January on, between commas"));
        return texts;
    }
}
