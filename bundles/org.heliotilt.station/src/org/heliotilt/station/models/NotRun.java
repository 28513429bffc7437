package org.heliotilt.station.models;

import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Observation;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.station.Observations;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationAir;

/**
 * A model that took no part in a result.
 *
 * @param reason a phrase that completes "not run: ..."
 */
public record NotRun(String model, String reason) {
    /** A sentence for the user. */
    public String sentence() {
        return "Not run: " + model + ": " + reason + (reason.endsWith(".") ? "" : ".");
    }

    /** The reason for which a model is not run when one of its inputs is nowhere to be had. */
    public static String lacking(String input) {
        return switch (input) {
            case "linke_turbidity" ->
                "it needs the Linke turbidity (" + StationAir.LINKE
                        + "), or two days with clear periods to estimate it from";
            case "aod" -> "it needs the aerosol optical depth (" + StationAir.AEROSOL + "), which the data lack";
            case "precipitable_water" ->
                "it needs the precipitable water (" + StationAir.WATER + ") or a dew point, which the data lack";
            default ->
                "it needs "
                        + ModelInfo.column(input)
                                .map(name -> "the column " + name)
                                .orElse(input) + ", which the data lack";
        };
    }

    /** The reason for a result that is no number: a gap in a column that the model declares, if its record has one. */
    public static String noNumber(ModelInfo model, double value, Observation seen) {
        return model.columns().stream()
                .filter(column -> Double.isNaN(seen.value(column)))
                .findFirst()
                .map(column -> "it needs the column " + column + ", which has no value")
                .orElse("it returned " + value);
    }

    /** The same as the failure of a model at one of a station's records. */
    public static ModelException noNumber(LoadedModel<?> model, double value, Station station, int record) {
        return new ModelException(
                model.id(),
                noNumber(model.info(), value, new Observations(station).at(record)) + " for the record at "
                        + station.time().show(station.time().startMillis(record)));
    }

    /** The error for an analysis that none of its models came through. */
    public static InputException noneRan(List<NotRun> all) {
        return new InputException("No model could be run. "
                + String.join(" ", all.stream().map(NotRun::sentence).toList()));
    }
}
