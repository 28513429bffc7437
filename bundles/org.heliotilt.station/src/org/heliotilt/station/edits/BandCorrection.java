package org.heliotilt.station.edits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.Station;

/** Puts back the sky light that a study's {@link ShadowBand} hides from the diffuse sensor. It is one of the {@link Corrections}. */
public final class BandCorrection {

    /** The kind of edit. */
    public static final String KIND = "shadow-band";

    /** For a band that stood there throughout. */
    public static final Setting<String> BAND = Setting.text(KIND, "Shadow band", "")
            .checked(width -> ShadowBand.parse(width, ""))
            .scope(Setting.Scope.READING)
            .written("WIDTH/RADIUS")
            .otherwise("none")
            .help(
                    "DHI was measured under a shadow band of this width over its radius, such as 76/310 or 0.245, and is not yet corrected.");

    public static final Setting<ShadowBand.Method> BAND_METHOD = Setting.choice(
                    KIND + "-method", "Band correction", ShadowBand.Method.DRUMMOND, ShadowBand.Method::source)
            .scope(Setting.Scope.READING)
            .help("How DHI is corrected for the shadow band.");

    public static final List<Setting<?>> SETTINGS = List.of(BAND, BAND_METHOD);

    /** The edit's arguments. */
    public static final String WIDTH = "width";

    public static final String METHOD = "method";

    /** How a note on this correction starts. */
    private static final String NOTE = "DHI is corrected for a shadow band";

    /** A reading so far above GHI is a fault that screening must still see, so it is not cut to GHI. */
    private static final double FAULT_RATIO = 1.05;

    private static final double FAULT_MARGIN = 10;

    private final Station station;
    private final Column diffuse;
    private final Optional<Column> global;
    private final double[] values;
    private final BitSet done = new BitSet();
    private final List<String> notes;

    private BandCorrection(Station station, List<String> notes) {
        this.station = station;
        this.notes = notes;
        this.diffuse = station.measurements()
                .column(Quantity.DHI)
                .orElseThrow(() -> new InputException("A shadow band is declared, but the data have no DHI to correct."
                        + " Name the column of DHI, or leave the band out."));
        this.global = station.measurements().column(Quantity.GHI);
        this.values = diffuse.toArray();
    }

    /** Whether a study declares a band. */
    public static boolean isIn(Study study) {
        return isThroughout(study)
                || study.edits().stream().anyMatch(edit -> edit.kind().equals(KIND));
    }

    private static boolean isThroughout(Study study) {
        return BAND.isIn(study.reading());
    }

    /** What was done to a file's DHI, in sentences. */
    public static List<String> notes(StationFile corrected) {
        return corrected.notes().stream().filter(note -> note.startsWith(NOTE)).toList();
    }

    static StationFile apply(StationFile file, Study study) {
        if (BAND_METHOD.isIn(study.reading()) && !isThroughout(study)) {
            throw BAND_METHOD.invalid(study.reading(), "No band is declared. Give its size with " + BAND + ".");
        }
        if (!isIn(study)) {
            return file;
        }
        TimeAxis time = file.measurements().time();
        BandCorrection work =
                new BandCorrection(Station.of(study.withPlanes(List.of()), file), new ArrayList<>(file.notes()));
        if (isThroughout(study)) {
            work.correct(
                    ShadowBand.parse(BAND.in(study.reading()), BAND_METHOD.textIn(study.reading())),
                    0,
                    time.size(),
                    "");
        }
        for (Edit edit : study.edits()) {
            if (edit.kind().equals(KIND)) {
                work.correct(
                        work.bandOf(edit),
                        time.firstFrom(edit.from().toInstant().toEpochMilli()),
                        time.firstFrom(edit.to().toInstant().toEpochMilli()),
                        " from " + edit.from() + " to " + edit.to());
            }
        }
        List<Column> columns = new ArrayList<>(file.measurements().columns());
        columns.set(columns.indexOf(work.diffuse), work.diffuse.withValues(work.values));
        return new StationFile(
                new Measurements(time, columns), file.name(), file.site(), file.surface(), file.horizon(), work.notes);
    }

    private ShadowBand bandOf(Edit edit) {
        if (!Set.of(WIDTH, METHOD).containsAll(edit.arguments().keySet())
                || edit.columns().size() != 1
                || EditedStation.column(station.measurements(), edit.columns().getFirst()) != diffuse) {
            throw new InputException("The edit " + KIND + " from " + edit.from()
                    + " is for the column dhi alone, and takes '" + WIDTH + "', '" + METHOD + "' and nothing else.");
        }
        return ShadowBand.parse(
                edit.arguments().getOrDefault(WIDTH, ""), edit.arguments().getOrDefault(METHOD, ""));
    }

    private void correct(ShadowBand band, int from, int to, String when) {
        if (band.method() != ShadowBand.Method.DRUMMOND
                && (global.isEmpty() || station.time().stepMillis() > Station.LONGEST_STEP_MILLIS)) {
            throw new InputException("The correction " + band.method().id()
                    + " depends on the sky of the moment, so it needs "
                    + (global.isEmpty() ? "a measured GHI" : "records of 3 hours or less") + ". Choose drummond.");
        }
        if (!done.get(from, to).isEmpty()) {
            throw new InputException(
                    "The shadow band" + when + " overlaps another, so DHI would be corrected twice. Remove one.");
        }
        done.set(from, to);
        double latitude = station.site().latitudeDeg();
        double before = 0;
        double after = 0;
        boolean tooWide = false;
        for (int record = from; record < to; record++) {
            double reading = values[record];
            double ghi = global.isPresent() ? global.get().get(record) : Double.NaN;
            if (reading > 0 && !(reading > FAULT_RATIO * ghi + FAULT_MARGIN)) {
                double declination = station.sun().declinationDeg(record);
                double lifted = reading
                        * band.factor(latitude, declination, station.sun().sun(record), ghi, reading);
                values[record] = lifted > ghi ? Math.max(0, ghi) : lifted;
                before += reading;
                after += values[record];
                tooWide |= band.method() == ShadowBand.Method.LEBARON
                        && band.geometric(latitude, declination) > ShadowBand.LEBARON_LIMIT;
            }
        }
        notes.add(String.format(
                Locale.ROOT,
                "%s %.3f times as wide as its radius%s, after %s and to at most GHI, which adds %.1f %% to its sum.%s",
                NOTE,
                band.ratio(),
                when,
                band.method().source(),
                before > 0 ? 100 * (after / before - 1) : 0,
                tooWide ? " The band hides more than those that the table was fitted to, so this is too little." : ""));
    }
}
