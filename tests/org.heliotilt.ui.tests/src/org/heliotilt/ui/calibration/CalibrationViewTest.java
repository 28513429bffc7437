package org.heliotilt.ui.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.station.simulation.Fault;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class CalibrationViewTest {
    @TempDir
    Path folder;

    private static List<String> off(Composite view) {
        return Screen.rows(view).stream()
                .filter(row -> "off".equals(row.get("Status")))
                .map(row -> row.get("Term") + " " + row.get("Column"))
                .toList();
    }

    @Test
    void oneClickCorrectsTheFaultsAndUndoBringsThemBack() {
        Bench.open(
                SimulatedStation.standard()
                        .withDays(90)
                        .withFaults(List.of(Fault.parse("gain:dhi=0.92"), Fault.parse("azimuth:south=184")))
                        .write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
        Composite view = Bench.view(CalibrationView.ID);
        assertEquals(List.of("gain dhi", "azimuth south"), off(view));
        Screen.shot("calibration");
        Screen.click(view, "Apply");
        assertEquals(List.of(), off(view));
        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(List.of("gain dhi", "azimuth south"), off(view));
    }
}
