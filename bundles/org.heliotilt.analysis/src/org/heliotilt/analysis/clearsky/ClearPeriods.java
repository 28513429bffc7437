package org.heliotilt.analysis.clearsky;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.models.clearsky.IneichenPerez;
import org.heliotilt.station.RenoHansen;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Components;

/**
 * A station's cloudless records, and the Linke turbidity that they show.
 *
 * @param records those that the Reno-Hansen test finds clear, among the ones that are fit for calibration
 */
public record ClearPeriods(Selection records, Turbidity turbidity, List<String> notes) {
    /** The test scales its curve to the data, so a middling turbidity serves any site. No result is computed with it. */
    private static final double SEARCH_TURBIDITY = 3;

    /** Tests the station's GHI; an InputException if its records are too long for that. */
    public static ClearPeriods of(Dataset data) {
        Selection sound = HorizontalTargets.soundGhi(data);
        IntFunction<Irradiance> global = Components.global(data.station()).at();
        // Without the study's own turbidity, so that the choice of records never depends on what is scored on them.
        StationAir air = new StationAir(data.station(), Settings.EMPTY);
        IntFunction<Irradiance> curve = air.clearSky(new IneichenPerez(), SEARCH_TURBIDITY);
        int size = data.time().size();
        RenoHansen test = RenoHansen.test(
                data.time(),
                IntStream.range(0, size)
                        .mapToDouble(record -> global.apply(record).ghi())
                        .toArray(),
                IntStream.range(0, size)
                        .parallel()
                        .mapToDouble(record -> curve.apply(record).ghi())
                        .toArray());
        Selection clear = sound.keep("not clear", test.clear()::get);
        List<String> notes = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "The Reno-Hansen test finds %d of %d records clear. It looks for the shape of the Ineichen-Perez curve, scaled by %.3f.",
                clear.count(),
                sound.count(),
                test.scale())));
        if (!test.settled()) {
            notes.add("That scale was still changing after 20 rounds.");
        }
        return new ClearPeriods(clear, Turbidity.of(data, air, clear), List.copyOf(notes));
    }
}
