package org.heliotilt.analysis.decomposition;

import java.util.function.IntToDoubleFunction;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;

/** The records and the sensors against which models of horizontal irradiance are scored. None comes from a model. */
public final class HorizontalTargets {
    private static final Plane LEVEL = new Plane(0, 180);

    private HorizontalTargets() {}

    /** The records with a sound GHI above 0, and a sun that is high enough and clear of the horizon. */
    public static Selection soundGhi(Dataset data) {
        return soundGhiShadedOrNot(data).unshaded(data);
    }

    /** The same for planes, whose targets deal with the horizon as the study asks. */
    static Selection soundGhiShadedOrNot(Dataset data) {
        DecompositionInputs.requireShortStep(data.time());
        Components global = Components.global(data.station());
        return Selection.daylight(data)
                .keep(
                        "GHI missing",
                        record -> !Double.isNaN(global.at().apply(record).ghi()))
                .keep("GHI not above 0", record -> global.at().apply(record).ghi() > 0)
                .without("GHI screened out", data.unfit(global.sensors(), Purpose.CALIBRATION));
    }

    /** Those of some records that also have a sound DHI above 0, and a DNI. An overcast DNI of 0 is a measurement. */
    public static Selection soundComponents(Dataset data, Selection records) {
        Components own = sensors(data);
        return records.keep(
                        "DNI or DHI missing", record -> !own.at().apply(record).isMissing())
                .keep("DHI not above 0", record -> own.at().apply(record).dhi() > 0)
                .without("DNI or DHI screened out", data.unfit(own.sensors(), Purpose.CALIBRATION));
    }

    /** The components that the sensors give; an InputException where they give GHI alone. */
    public static Components sensors(Dataset data) {
        return Components.ofSensors(data.station())
                .orElseThrow(() -> new InputException(
                        "This needs a measured DHI or DNI beside GHI: a model cannot be judged by another model's values."
                                + " Name the column (" + ReadingSettings.DHI + " or " + ReadingSettings.DNI
                                + "). With a measured plane, " + ComparisonOptions.KIND.as("chain")
                                + " ranks from GHI alone."));
    }

    /** GHI, DNI or DHI as a target. */
    public static Target of(Components measured, Quantity quantity, Selection records) {
        return level(
                quantity.id(), records, record -> Math.max(0, part(measured.at().apply(record), quantity)));
    }

    /** Any values on the horizontal as a target. */
    public static Target level(String name, Selection records, IntToDoubleFunction measured) {
        return new Target(name, LEVEL, records, measured);
    }

    /** One of GHI, DNI and DHI. */
    public static double part(Irradiance light, Quantity quantity) {
        return switch (quantity) {
            case GHI -> light.ghi();
            case DNI -> light.dni();
            case DHI -> light.dhi();
            default -> throw new IllegalArgumentException(quantity.id() + " is no component of sunlight");
        };
    }
}
