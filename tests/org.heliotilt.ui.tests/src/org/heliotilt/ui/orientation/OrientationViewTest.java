package org.heliotilt.ui.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.analysis.orientation.Grid;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.TestStudies;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.studies.OpenStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class OrientationViewTest {
    private static final SimulatedStation STATION =
            SimulatedStation.standard().withPlanes(List.of(StudyPlane.parse("roof:30:200")));

    @TempDir
    Path folder;

    private OpenStudy open(SimulatedStation station, UnaryOperator<Study> change) {
        return Bench.open(change.apply(station.write(folder.resolve("station.csv"))), folder.resolve("station.study"));
    }

    private static String fact(Control tab, String quantity, String column) {
        return Screen.rows(tab).stream()
                .filter(row -> row.containsValue(quantity))
                .findFirst()
                .orElseThrow()
                .get(column);
    }

    private static Figure figure(Control tab) {
        return Bench.call(Screen.find(tab, ChartPane.class, found -> true)::visibleFigures)
                .getFirst();
    }

    /** Sends a pointer event to the first chart's plot area, at shares of its width and height. */
    private static void send(Control tab, int type, double across, double up, int stateMask) {
        Control area = Screen.find(
                Screen.find(tab, ChartPane.class, found -> true),
                Control.class,
                found -> found.isListening(SWT.MouseVerticalWheel) && found.isListening(SWT.MouseDown));
        Bench.run(() -> {
            Event event = new Event();
            event.x = (int) Math.round(across * area.getSize().x);
            event.y = (int) Math.round((1 - up) * area.getSize().y);
            event.button = 1;
            event.stateMask = stateMask;
            area.notifyListeners(type, event);
        });
    }

    private static void click(Control tab, double across, double up, int stateMask) {
        send(tab, SWT.MouseDown, across, up, stateMask);
        send(tab, SWT.MouseUp, across, up, stateMask);
    }

    @Test
    void theMapShowsTheNumbersOfTheEngineInEveryLayout() {
        Dataset data = TestStudies.load(open(STATION, study -> study).study());
        Grid grid = YieldMap.of(Sunlight.of(data), data.diffuseModel("perez"), Progress.NONE)
                .total();
        Composite view = Bench.view(OrientationView.ID);
        Control tab = Screen.tab(view, "Map");
        assertEquals(
                grid.bestCell(OrientationOptions.Facing.ANY).irradiation(),
                Double.parseDouble(fact(tab, "Sum (kWh/m²)", "Perez 1990")),
                0.005);
        click(tab, 0.25, 0.5, 0);
        assertTrue(
                Screen.text(tab)
                        .contains(String.format(
                                Locale.ROOT, "Tilt 45, azimuth 90. Perez 1990: %.1f kWh/m²", grid.at(45, 90))),
                Screen.text(tab));
        Screen.shot("orientation-map");
        Screen.choose(tab, "Layout", "polar");
        assertTrue(figure(tab).square());
        Screen.tab(tab, "Coverage");
        Screen.shot("orientation-polar");
        Screen.choose(view, "Model", "Klucher");
        Screen.choose(tab, "Difference to", "Liu-Jordan");
        assertTrue(figure(tab).title().startsWith("Klucher against Liu-Jordan"));
    }

    @Test
    void optimaAndTrackersFollowTheirChoices() {
        open(STATION.withStepMinutes(180), study -> study);
        Composite view = Bench.view(OrientationView.ID);
        Control tab = Screen.tab(view, "Optima");
        assertEquals(14, Screen.rows(tab).size());
        Screen.choose(tab, "By", "four seasons");
        Screen.choose(tab, "Facing", "north south");
        assertEquals(
                List.of("180.0", "180.0", "180.0", "180.0", "180.0", ""),
                Screen.rows(tab).stream().map(row -> row.get("Azimuth (°)")).toList());
        Screen.shot("orientation-seasons");
        Screen.choose(tab, "By", "models");
        assertEquals(14, Screen.rows(tab).size());
        Screen.shot("orientation-models");
        assertEquals(7, Screen.rows(Screen.tab(view, "Trackers")).size());
        Screen.shot("orientation-trackers");
    }

    @Test
    void aHorizonIsDrawnDraggedAndUndone() {
        OpenStudy open = open(STATION.withDays(70), study -> study);
        Control tab = Screen.tab(Bench.view(OrientationView.ID), "Horizon");
        assertTrue(Screen.text(tab).contains("no horizon"));
        Supplier<HorizonPoint> top = () -> open.study().horizon().stream()
                .max(Comparator.comparingDouble(HorizonPoint::altitudeDeg))
                .orElseThrow();
        click(tab, 225 / 360.0, 32 / 92.0, 0);
        assertEquals(225, top.get().azimuthDeg(), 1);
        assertEquals(30, top.get().altitudeDeg(), 1);
        double access = Double.parseDouble(fact(tab, "Access (%)", "roof"));
        send(tab, SWT.MouseDown, 225 / 360.0, 32 / 92.0, 0);
        send(tab, SWT.MouseMove, 195 / 360.0, 62 / 92.0, 0);
        send(tab, SWT.MouseUp, 195 / 360.0, 62 / 92.0, 0);
        assertEquals(60, top.get().altitudeDeg(), 1);
        assertTrue(Double.parseDouble(fact(tab, "Access (%)", "roof")) < access);
        Screen.shot("orientation-horizon");
        click(tab, 195 / 360.0, 62 / 92.0, SWT.SHIFT);
        assertEquals(0, top.get().altitudeDeg());
        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(60, top.get().altitudeDeg(), 1);
        Screen.click(tab, "Clear");
        assertEquals(List.of(), open.study().horizon());
    }

    @Test
    void aWrongAzimuthIsCorrectedOnRequest() {
        OpenStudy open = open(
                STATION.withDays(40).withStepMinutes(1),
                study -> study.withPlanes(List.of(StudyPlane.parse("roof:30:180"))));
        Control tab = Screen.tab(Bench.view(OrientationView.ID), "True Azimuth");
        assertEquals(
                List.of("peak", "fit"),
                Screen.rows(tab).stream().map(row -> row.get("Method")).toList());
        Screen.shot("orientation-azimuth");
        Screen.click(tab, "Correct the Study");
        assertEquals(200, open.study().planes().getFirst().plane().azimuthDeg(), 2);
    }

    @Test
    void aTabThatDoesNotSuitTheDataLeavesTheOthers() {
        open(STATION.withDays(5), study -> study.withPlanes(List.of()));
        Composite view = Bench.view(OrientationView.ID);
        assertTrue(Screen.text(Screen.tab(view, "True Azimuth")).contains("no measured plane"));
        assertEquals("5", fact(Screen.tab(view, "Map"), "Days", "Perez 1990"));
    }

    @Test
    void theNearestStationIsOffered() throws IOException {
        OpenStudy open = open(
                STATION.withDays(2),
                study -> study.withHorizon(List.of(new HorizonPoint(90, 10), new HorizonPoint(120, 10))));
        Path weather = Files.createDirectory(folder.resolve("weather"));
        Files.writeString(
                weather.resolve("isle.csv"),
                "Source,Location ID,City,Latitude,Longitude,Time Zone,Elevation\nTMY,1,Isle,1,0,0,3\n"
                        + "Year,Month,Day,Hour,Minute,GHI,DNI,DHI\n2020,1,1,10,30,90,0,90\n2020,1,1,11,30,90,0,90\n2020,1,1,12,30,90,0,90\n");
        Shell dialog = Bench.openDialog(
                () -> NearestStationDialogs.search(Bench.window().getShell(), new Site(0, 0, 0), weather));
        assertTrue(Screen.text(dialog).contains("111 km"), Screen.text(dialog));
        Screen.shot("orientation-nearest");
        Screen.click(dialog, "Yes");
        assertEquals(1, TestStudies.load(open.study()).site().latitudeDeg());
        assertEquals(2, open.study().horizon().size());
    }
}
