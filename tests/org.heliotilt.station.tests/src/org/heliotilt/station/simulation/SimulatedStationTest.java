package org.heliotilt.station.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulated station. */
class SimulatedStationTest {
    private static double[] values(Measurements data, String name) {
        return data.column(name).orElseThrow().toArray();
    }

    @Test
    void theFileHoldsWhatMemoryHolds(@TempDir Path folder) throws IOException {
        SimulatedStation station = SimulatedStation.standard().withDays(5).withStepMinutes(10);
        Study study = station.write(folder.resolve("simulated.csv"));
        Measurements read =
                StudyLoader.load(study, Catalog.load().readers(), Progress.NONE).measurements();
        Measurements made = station.measurements();
        assertEquals(
                Instant.parse("2021-01-01T07:00:00Z").toEpochMilli(),
                read.time().startMillis(0));
        assertEquals(720, read.size());
        made.columns()
                .forEach(column ->
                        assertArrayEquals(column.toArray(), values(read, column.name()), 1e-9, column.name()));
        assertTrue(Files.readString(folder.resolve("simulated.csv")).startsWith("# Simulated"));
        assertTrue(study.notes().contains("sandiacomposite1988"));
    }

    @Test
    void theSeedDecidesTheWeatherWhateverTheStep() {
        SimulatedStation station = SimulatedStation.standard().withDays(10).withNoisePercent(0);
        double[] hours = values(station.measurements(), "ghi");
        double[] minutes = values(station.withStepMinutes(1).measurements(), "ghi");
        for (int noon = 12; noon < hours.length; noon += 24) {
            assertEquals(Arrays.stream(minutes, noon * 60, noon * 60 + 60).sum() / 60, hours[noon], 0.02 * hours[noon]);
        }
        assertFalse(Arrays.equals(hours, values(station.withSeed(2).measurements(), "ghi")));
    }

    /** The limits are those of BSRN and of Geuder et al. (2015). */
    @Test
    void aYearStaysWithinPhysicalLimitsAndVisitsEveryBin() {
        SimulatedStation station = SimulatedStation.standard().withStepMinutes(5);
        Measurements data = station.measurements();
        SunTrack track = new SunTrack(data.time(), new Ephemeris(station.site()));
        double[] ghi = values(data, "ghi");
        double[] dni = values(data, "dni");
        double[] dhi = values(data, "dhi");
        int[] bins = new int[8];
        for (int i = 0; i < data.size(); i++) {
            if (track.zenithDeg(i) < 85) {
                Sky sky = new Sky(track.sun(i), new Irradiance(ghi[i], dni[i], dhi[i]), 0.2);
                double top = track.extraterrestrial(i) * sky.cosZenith();
                assertEquals(1, ghi[i] / (dhi[i] + sky.horizontalBeam()), 0.05);
                assertTrue(
                        ghi[i] < top && dhi[i] > 0.03 * top && dhi[i] < 0.6 * top && sky.anisotropyIndex() < 0.8,
                        "record " + i);
                bins[PerezForm.bin(sky.perezClearness())]++;
            }
        }
        assertTrue(Arrays.stream(bins).allMatch(count -> count > 1000), Arrays.toString(bins));
        assertEquals(1600, Arrays.stream(ghi).sum() / 12_000, 300, "kWh/m2 in a year at 40 N");
    }

    @Test
    void refusesWhatItCannotSimulate() {
        SimulatedStation station = SimulatedStation.standard();
        assertThrows(InputException.class, () -> station.withStepMinutes(7));
        assertThrows(InputException.class, () -> station.withDays(0));
        assertThrows(InputException.class, () -> station.withPlanes(List.of(StudyPlane.parse("ghi:30:180"))));
    }
}
