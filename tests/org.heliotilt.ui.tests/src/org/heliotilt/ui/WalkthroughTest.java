package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new user's first hour, with real clicks in both themes. Each step leaves a picture in {@code .build/screenshots}. */
@ExtendWith(Bench.class)
class WalkthroughTest {
    @TempDir
    Path folder;

    private Shell window;
    private String theme;
    private int step;

    @AfterEach
    void leaveNothingBehind() {
        if (Catalog.load().find(ModelKind.DIFFUSE, "my-sky").isPresent()) {
            Plugins.remove("my-sky");
            Bench.run(Studies.get()::refresh);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Light", "Dark"})
    void fromAStationsFileToTheReport(String chosen) throws IOException {
        Path golden = Files.copy(SharedData.file("tilted/golden-2014-07.csv"), folder.resolve("golden.csv"));
        theme = chosen;
        window = Bench.call(() -> Bench.window().getShell());
        Bench.run(window::forceActive);
        chooseTheme(theme);
        importByDropping(golden);
        rank();
        refit();
        mapBehindAHorizon();
        installPlugin();
        export();
        mend();
        chooseTheme("Light");
    }

    private void look(String name) {
        Screen.shot("walk-" + theme.toLowerCase(Locale.ROOT) + "-" + (char) ('a' + step++) + "-" + name);
    }

    private void chooseTheme(String wanted) {
        Hand.menu("Window", "Preferences...");
        Shell preferences = Hand.dialog("Preferences");
        Tree pages = Screen.find(preferences, Tree.class, found -> true);
        Bench.run(() -> {
            pages.setSelection(Arrays.stream(pages.getItems())
                    .filter(item -> item.getText().equals("Appearance"))
                    .findFirst()
                    .orElseThrow());
            pages.notifyListeners(SWT.Selection, new Event());
        });
        Combo themes = Screen.after(preferences, "Theme:", Combo.class);
        boolean changes = !Bench.call(themes::getText).equals(wanted);
        Hand.choose(preferences, "Theme:", wanted);
        Hand.press(preferences, "Apply and Close");
        if (changes) {
            Shell restart = Hand.dialog("Theme Changed");
            // Ticked, it would store the theme in the real user's home.
            Hand.click(Screen.find(restart, Button.class, button -> (button.getStyle() & SWT.CHECK) != 0));
            Hand.press(restart, "Don't restart");
        }
    }

    private void importByDropping(Path golden) {
        Control view = Hand.tab(window, "Model Comparison");
        look("empty");
        Hand.drop(golden, view);
        Shell wizard = Hand.dialog("Import Data");
        look("columns");
        Hand.press(wizard, "Next >");
        Hand.fill(wizard, SettingsForm.label(Study.LATITUDE), "39.742");
        Hand.fill(wizard, SettingsForm.label(Study.LONGITUDE), "-105.18");
        Hand.fill(wizard, "Elevation (m)", "1829");
        Bench.await("a zone", () -> Screen.text(wizard).contains("proposed from the longitude"));
        look("clock");
        Hand.press(wizard, "Next >");
        Bench.await("the planes", () -> Screen.text(wizard).contains("from its name"));
        Bench.settle();
        look("planes");
        Hand.press(wizard, "Finish");
        Bench.await("the wizard to close", wizard::isDisposed);
        Hand.menu("Study", "Edit Study");
        Hand.fill(Hand.tab(window, "golden.study"), "Name", "Golden");
        Hand.keys("ctrl+s");
        look("study");
        assertEquals(
                "albedo",
                StudyFile.read(folder.resolve("golden.study")).settings().text(Study.ALBEDO.key(), ""));
        assertEquals(
                "Derived component",
                Screen.rows(Hand.tab(window, "Findings")).getFirst().get("Finding"));
    }

    /** The Perez family heads Yang's (2016) ranking of these data. */
    private void rank() {
        Control view = Hand.tab(window, "Model Comparison");
        assertTrue(Screen.rows(view).stream()
                .limit(4)
                .allMatch(row -> row.get("Model").startsWith("Perez")));
        for (String tab : List.of("Scatter", "Time", "Breakdown", "Residuals", "Ranking")) {
            Screen.tab(view, tab); // Some lie behind the chevron.
            look(tab.toLowerCase(Locale.ROOT));
        }
    }

    private void refit() {
        Hand.answer("New Perez Set", folder.resolve("colorado.perez"), () -> Hand.menu("Study", "New Perez Set..."));
        Control editor = Hand.tab(window, "colorado.perez");
        look("perez");
        Hand.press(editor, "Refit");
        // The sensors explain most of the fall in RMSE at this station.
        assertTrue(Screen.text(editor).contains("no better"), Screen.text(editor));
        look("refit");
        Hand.keys("ctrl+s");
        assertEquals(
                List.of(""),
                Screen.rows(Hand.tab(window, "Model Comparison")).stream()
                        .filter(row -> row.get("Model").contains("colorado"))
                        .map(row -> row.get("Rank"))
                        .toList());
    }

    private void mapBehindAHorizon() {
        Control view = Hand.tab(window, "Orientation");
        Map<String, String> open = Screen.rows(Hand.tab(view, "Map")).stream()
                .filter(row -> row.containsValue("Sum (kWh/m²)"))
                .findFirst()
                .orElseThrow();
        look("map");
        ChartPane diagram = Screen.find(Hand.tab(view, "Horizon"), ChartPane.class, found -> true);
        Hand.clickAt(Hand.within(diagram, 0.35, 0.5), 1);
        Hand.drag(Hand.within(diagram, 0.35, 0.5), Hand.within(diagram, 0.4, 0.4));
        look("horizon");
        Map<String, String> shaded = Screen.rows(Hand.tab(view, "Map")).stream()
                .filter(row -> row.containsValue("Sum (kWh/m²)"))
                .findFirst()
                .orElseThrow();
        assertTrue(
                Double.parseDouble(shaded.get("Perez 1990")) < Double.parseDouble(open.get("Perez 1990")),
                shaded + " against " + open);
        look("shaded");
        Hand.keys("ctrl+s");
        assertFalse(StudyFile.read(folder.resolve("golden.study")).horizon().isEmpty());
    }

    /** The tracker of this month stood still from 3 to 5 August. */
    private void mend() {
        Path file = folder.resolve("dtu.study");
        StudyFile.write(
                TestStudies.of(
                        List.of(SharedData.file("faults/dtu-2025-08.csv.gz")), "--lat 55.79 --lon 12.525 --tz UTC"),
                file);
        Hand.answer("Open a Study or a Saved Fit", file, () -> Hand.menu("File", "Open..."));
        Hand.tab(window, "Resource");
        look("resource");
        Hand.tab(window, "Analyses");
        look("horizontal");
        Hand.menu("Study", "Edit Study");
        Control page = Hand.tab(Hand.tab(window, "dtu.study"), "Data");
        look("data");
        Control periods = Hand.tab(page, "Suspect periods");
        List<Map<String, String>> rows = Screen.rows(periods);
        int tracker = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).containsValue("tracker"))
                .findFirst()
                .orElseThrow();
        Hand.click(Screen.find(periods, org.eclipse.swt.widgets.Table.class, found -> true));
        Stream.of(("Home " + "Down ".repeat(tracker) + "space").split(" ")).forEach(Hand::keys);
        Hand.press(page, "Mend...");
        Shell dialog = Hand.dialog("Mend");
        Hand.choose(dialog, "Edit", "Clear sky, Linke turbidity from DNI");
        Hand.fill(dialog, "Why", "The tracker stood still");
        look("mend");
        Hand.press(dialog, "OK");
        Hand.keys("ctrl+s");
        look("mended");
        assertEquals(8, StudyFile.read(file).edits().getFirst().from().getMonthValue());
        assertEquals(3, StudyFile.read(file).edits().getFirst().from().getDayOfMonth());
    }

    private void installPlugin() {
        Scaffold.write("my-sky", "diffuse", folder.resolve("my-sky"));
        Path jar = PluginBuilder.build(folder.resolve("my-sky"));
        Hand.menu("File", "Plug-ins...");
        Shell dialog = Hand.dialog("Plug-ins");
        Hand.answer("Install Plug-ins", jar, () -> Hand.press(dialog, "Install..."));
        look("plug-in");
        Hand.press(dialog, "Close");
        assertTrue(Screen.rows(Hand.tab(window, "Model Comparison")).stream()
                .anyMatch(row -> row.get("Id").equals("my-sky")));
    }

    private void export() throws IOException {
        ChartPane chart = Screen.find(Hand.tab(window, "Model Comparison"), ChartPane.class, found -> true);
        Hand.clickAt(Hand.within(chart, 0.8, 0.3), 3);

        Hand.answer(
                "Export Figure",
                folder.resolve("ranking.svg"),
                () -> Hand.pick(Bench.call(() -> Screen.menuOf(chart)), "Export Figure..."));
        Bench.await("the figure", () -> Files.exists(folder.resolve("ranking.svg")));
        assertTrue(Files.readString(folder.resolve("ranking.svg")).contains("Perez"));
        Hand.answer("Write Report", folder.resolve("golden.html"), () -> Hand.menu("Study", "Write Report..."));
        Shell progress = Hand.dialog("Write Report");
        look("report");
        Hand.press(progress, "Close");
        assertTrue(Files.readString(folder.resolve("golden.html")).contains("colorado"));
        Hand.keys("F1");
        assertTrue(Screen.text(Hand.tab(window, "Manual")).contains("model confidence set"));
        look("manual");
    }
}
