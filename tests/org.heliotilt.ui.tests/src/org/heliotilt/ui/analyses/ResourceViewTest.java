package org.heliotilt.ui.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class ResourceViewTest {
    @TempDir
    Path folder;

    @Test
    void showsEachTableAndSaysWhichSumsAreOverGaps() {
        Bench.open(
                SimulatedStation.standard().withDays(45).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
        Composite view = Bench.view("org.heliotilt.ui.resource");
        assertEquals(
                List.of("Hour", "Jan", "Feb"),
                List.copyOf(Screen.rows(view).getFirst().keySet()));
        Screen.choose(view, "Series", "east");
        Screen.choose(view, "Show", "Monthly sums");
        assertEquals(
                List.of("complete", "over gaps"),
                Screen.rows(view).stream().map(row -> row.get("Sum")).toList());
        assertEquals("Plane east", Screen.rows(view).getFirst().get("Series"));
        assertTrue(Screen.text(view).contains("A sum over gaps is too low"));
        Screen.choose(view, "Show", "Daily sums");
        assertEquals(45, Screen.rows(view).size());
        Screen.choose(view, "Show", "Sky by month");
        assertEquals(2, Screen.rows(view).size());
        Screen.shot("resource");
    }
}
