package org.heliotilt.station.simulation;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.registry.Catalog;

/**
 * A station that never existed: seeded weather, and planes that follow a stated diffuse model exactly, apart from noise.
 *
 * <pre>{@code
 * Study study = SimulatedStation.standard().withDays(30).withStepMinutes(10).write(folder.resolve("simulated.csv"));
 * }</pre>
 *
 * @param truthName the name under which {@code truth} is stated in the files
 * @param noisePercent the scatter of each tilted reading. Every sensor also drifts, over hours, by half as much.
 * @param faults what is wrong with it; its study declares none of them
 */
public record SimulatedStation(
        Site site,
        LocalDate firstDay,
        int days,
        int stepMinutes,
        List<StudyPlane> planes,
        String truthName,
        DiffuseModel truth,
        double noisePercent,
        long seed,
        List<Fault> faults) {
    /** The ground's albedo. */
    public static final double ALBEDO = 0.2;

    /** The id of the standard station's true set. */
    public static final String STANDARD_TRUTH = "sandiacomposite1988";

    private static final int MINUTES_A_DAY = 1440;
    private static final int MOST_DAYS = 36_600;

    public SimulatedStation {
        planes = List.copyOf(planes);
        faults = List.copyOf(faults);
        if (days < 1 || days > MOST_DAYS) {
            throw new InputException("A simulation cannot last " + days + " days. Choose 1 to " + MOST_DAYS + ".");
        }
        if (stepMinutes < 1 || stepMinutes > 180 || MINUTES_A_DAY % stepMinutes != 0) {
            throw new InputException("The step cannot be " + stepMinutes
                    + " minutes. Choose 1 to 180 minutes that divide a day, such as 1, 10 or 60.");
        }
        if (!(noisePercent >= 0 && noisePercent <= 20)) {
            throw new InputException("The noise cannot be " + noisePercent + " %. Choose 0 to 20.");
        }
        Set<String> names = new HashSet<>(List.of("time", "ghi", "dni", "dhi"));
        for (StudyPlane plane : planes) {
            if (!plane.column().matches("\\p{L}[\\p{L}\\d_.-]*")
                    || !names.add(plane.column().toLowerCase(Locale.ROOT))) {
                throw new InputException("A simulated plane cannot be called '" + plane.column()
                        + "'. Give each its own name of letters and digits, as in roof:30:180.");
            }
        }
    }

    /** The year 2021 in hours at 40 N 105 W, with a roof and four walls, 1 % of noise and the Sandia set of 1988. */
    public static SimulatedStation standard() {
        return new SimulatedStation(
                new Site(40, -105, 500),
                LocalDate.of(2021, 1, 1),
                365,
                60,
                Stream.of("south35:35:180", "north:90:0", "east:90:90", "south:90:180", "west:90:270")
                        .map(StudyPlane::parse)
                        .toList(),
                STANDARD_TRUTH,
                modelOf(Catalog.load().perezSet(STANDARD_TRUTH).coefficients()),
                1,
                1,
                List.of());
    }

    public SimulatedStation withSite(Site other) {
        return new SimulatedStation(
                other, firstDay, days, stepMinutes, planes, truthName, truth, noisePercent, seed, faults);
    }

    public SimulatedStation withFirstDay(LocalDate other) {
        return new SimulatedStation(
                site, other, days, stepMinutes, planes, truthName, truth, noisePercent, seed, faults);
    }

    public SimulatedStation withDays(int other) {
        return new SimulatedStation(
                site, firstDay, other, stepMinutes, planes, truthName, truth, noisePercent, seed, faults);
    }

    public SimulatedStation withStepMinutes(int other) {
        return new SimulatedStation(site, firstDay, days, other, planes, truthName, truth, noisePercent, seed, faults);
    }

    public SimulatedStation withPlanes(List<StudyPlane> other) {
        return new SimulatedStation(
                site, firstDay, days, stepMinutes, other, truthName, truth, noisePercent, seed, faults);
    }

    /** The Perez model that takes a set of this form. */
    public static DiffuseModel modelOf(PerezCoefficients set) {
        return set.form() == PerezForm.BINS ? new Perez(set) : new PerezDriesse(set);
    }

    public SimulatedStation withTruth(String name, PerezCoefficients other) {
        return withTruth(name, modelOf(other));
    }

    public SimulatedStation withTruth(String name, DiffuseModel other) {
        return new SimulatedStation(site, firstDay, days, stepMinutes, planes, name, other, noisePercent, seed, faults);
    }

    public SimulatedStation withNoisePercent(double other) {
        return new SimulatedStation(site, firstDay, days, stepMinutes, planes, truthName, truth, other, seed, faults);
    }

    public SimulatedStation withSeed(long other) {
        return new SimulatedStation(
                site, firstDay, days, stepMinutes, planes, truthName, truth, noisePercent, other, faults);
    }

    public SimulatedStation withFaults(List<Fault> other) {
        return new SimulatedStation(
                site, firstDay, days, stepMinutes, planes, truthName, truth, noisePercent, seed, other);
    }

    /** Throws {@link InputException} for a fault that this station cannot have. */
    public void check() {
        new Faults(this).check();
    }

    /** The station's clock: the whole-hour zone of its longitude. */
    public ZoneOffset offset() {
        return ZoneOffset.ofHours((int) Math.round(site.longitudeDeg() / 15));
    }

    /** Readings have two decimals, or four where rounding would be the only noise. */
    int partsOfAWatt() {
        return noisePercent == 0 ? 10_000 : 100;
    }

    /** All records in memory: GHI, DNI, DHI and the planes, exactly as they are written to a file. */
    public Measurements measurements() {
        return new Sensors(this).nextDays(days);
    }

    /** Writes the records as CSV, a day at a time, and returns the study that describes the file. */
    public Study write(Path csv) {
        return write(csv, Progress.NONE);
    }

    public Study write(Path csv, Progress progress) {
        AtomicFile.write(csv, out -> SimulatedCsv.write(this, out, progress));
        return study().withSources(List.of(SourceFile.of(csv)));
    }

    /** The study of these records, without their file. */
    public Study study() {
        return Study.EMPTY
                .withName("Simulated station")
                .withNotes(description())
                .withReading(ReadOptions.STAMP, Stamp.END.id())
                .withPlanes(planes)
                .withSetting(Study.LATITUDE, Phrases.plain(site.latitudeDeg()))
                .withSetting(Study.LONGITUDE, Phrases.plain(site.longitudeDeg()))
                .withSetting(Study.ELEVATION, Phrases.plain(site.elevationM()))
                .withSetting(Study.ALBEDO, Phrases.plain(ALBEDO));
    }

    /** Says that the data are simulated, and how. */
    public String description() {
        return "Simulated data: nothing here was measured. The planes follow the "
                + (truth instanceof Perez || truth instanceof PerezDriesse ? "Perez set " : "model ") + truthName
                + " with "
                + Phrases.plain(noisePercent) + " % of noise; seed " + seed + "."
                + (faults.isEmpty()
                        ? ""
                        : " Undeclared faults: "
                                + faults.stream().map(Fault::text).collect(Collectors.joining(", ")) + ".");
    }
}
