package org.heliotilt.station.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HourMeansTest {
    @Test
    void theHourIsTheMeanOfItsRecordsWithTheSunAtItsMiddle(@TempDir Path folder) {
        Dataset data = Dataset.load(
                SimulatedStation.standard().withDays(1).withStepMinutes(10).write(folder.resolve("day.csv")),
                Catalog.load(),
                Progress.NONE);
        int[] hour = IntStream.range(0, data.time().size())
                .filter(record -> data.time().startMillis(record) / 3_600_000 % 24
                        == Math.floorMod(Math.round(11 - data.site().longitudeDeg() / 15), 24))
                .toArray();
        assertEquals(6, hour.length);
        double ghi = Arrays.stream(hour)
                        .mapToDouble(data.measurements().column(Quantity.GHI).orElseThrow()::get)
                        .sum()
                / 6;
        Sun middle = data.sun().ephemeris().at(data.time().startMillis(hour[3]));
        for (Observed seen : data.decompositionInputs().observed(hour)) {
            Reading means = seen.around().hour();
            assertEquals(ghi, means.ghi(), 1e-9);
            assertEquals(middle.zenithDeg(), means.sun().zenithDeg(), 1e-6);
            // The cosine bends by less than 1 % within an hour near noon.
            assertEquals(1, means.extraterrestrialGhi() / (middle.extraterrestrial() * middle.cosZenith()), 0.01);
        }
    }
}
