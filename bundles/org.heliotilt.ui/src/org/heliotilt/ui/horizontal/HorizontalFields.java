package org.heliotilt.ui.horizontal;

import org.eclipse.swt.widgets.Composite;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.ui.studies.StudyFields;

/** The fields of the horizontal models in the Model Comparison view. */
public final class HorizontalFields {
    private HorizontalFields() {}

    public static void feed(Composite bar, StudyFields fields) {
        fields.settings(bar, Decomposed.FEED);
    }

    public static void atmosphere(Composite bar, StudyFields fields) {
        fields.settings(bar, StationAir.LINKE, StationAir.AEROSOL, StationAir.WATER);
    }
}
