package org.heliotilt.ui.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.TestStudies;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Bench.class)
class AnalysesViewTest {
    @TempDir
    Path folder;

    private OpenStudy open() {
        return Bench.open(
                SimulatedStation.standard().withDays(40).withStepMinutes(10).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
    }

    @Test
    void everyTopicShowsItsResultAndKeepsItsChoicesInTheStudy() {
        OpenStudy study = open();
        Composite view = Bench.view(AnalysesView.ID);
        Screen.choose(view, "Topic", "Diffuse fraction");
        Screen.click(view, "Local fits");
        assertEquals("local-logistic", Screen.rows(view).getFirst().get("Model"));
        Screen.shot("horizontal-fraction");
        Screen.choose(view, "DHI for all analyses", "Erbs");
        assertEquals("erbs", Decomposed.FEED.textIn(study.study().settings()));
        Screen.click(view, "Local fits");
        assertEquals("Erbs", Screen.rows(view).getFirst().get("Model"));

        Screen.choose(view, "Topic", "Clear sky");
        Screen.type(view, "Linke turbidity", "2.5");
        assertEquals("2.5", StationAir.LINKE.textIn(study.study().settings()));
        assertTrue(Screen.text(view).contains("Linke turbidity: 2.5, as given."));
        Screen.shot("horizontal-clear-sky");
        Screen.choose(view, "Show", "turbidity");
        assertEquals(2, Screen.rows(view).size());
        Screen.shot("horizontal-turbidity");

        Screen.choose(view, "Topic", "Sunshine");
        assertEquals("Angstrom-Prescott", Screen.rows(view).get(1).get("Model"));
        Screen.shot("horizontal-sunshine");

        Screen.choose(view, "Topic", "Monthly means");
        assertEquals("measured", Screen.rows(view).getFirst().get("Source"));
        Screen.type(view, "Sunshine (h/day)", "4,5,6,7,8,9,10,9,7,6,4,3");
        assertEquals("all", Screen.rows(view).get(12).get("Month"));
        Screen.shot("horizontal-monthly");

        Screen.choose(view, "Topic", "Reverse transposition");
        assertEquals("unique", Screen.rows(view).getFirst().get("Outcome"));
        Screen.shot("horizontal-reverse");
    }

    /** The command runs in another process, on the study as the window has saved it. */
    @ParameterizedTest
    @CsvSource({"Monthly means, monthly", "Sunshine, sunshine"})
    void aViewAndItsCommandGiveEqualNumbers(String topic, String command) {
        OpenStudy study = open();
        Composite view = Bench.view(AnalysesView.ID);
        Screen.choose(view, "Topic", topic);
        Bench.run(() -> study.change("Filter", old -> old.withSetting(Selection.FROM, "2021-01-05")));
        Bench.run(study::save);
        String printed = new Product(folder)
                .run(command, study.file(), "--format", "markdown")
                .ok()
                .out();
        List<List<String>> lines = printed.lines()
                .filter(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> Arrays.stream(line.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
        assertEquals(
                numbers(lines),
                numbers(Screen.rows(view).stream()
                        .map(row -> List.copyOf(row.values()))
                        .toList()));
        assertTrue(numbers(lines).size() > 10);
    }

    private static List<String> numbers(List<List<String>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell.matches("-?\\d+(\\.\\d+)?"))
                .toList();
    }

    @Test
    void anAnalysisOfAPluginGetsItsFormItsTableAndItsFigure() {
        OpenStudy study = open();
        Plugins.install(PluginBuilder.build(
                Repository.copy(Repository.file("examples/org.example.duration"), folder.resolve("plugin"))));
        try {
            Bench.run(Studies.get()::refresh);
            Composite view = Bench.view(AnalysesView.ID);
            Screen.choose(view, "Topic", "Duration curve");
            Screen.type(view, "Level step (W/m²)", "250");
            assertEquals("250", study.study().settings().text("duration.level-step", ""));
            assertEquals("250", List.copyOf(Screen.rows(view).get(1).values()).get(1));
            assertEquals(
                    1,
                    Bench.call(Screen.find(view, ChartPane.class, found -> true)::visibleFigures)
                            .size());
            Screen.shot("plug-in-analysis");
        } finally {
            Plugins.remove("org.example.duration");
            Bench.run(Studies.get()::refresh);
        }
    }

    @Test
    void everyKindIsRankedInTheComparisonView() {
        OpenStudy study = open();
        Composite view = Bench.view(ComparisonView.ID);
        for (ComparisonKind family : ComparisonKinds.ALL) {
            Screen.choose(view, "Kind", family.title());
            Dataset data = TestStudies.load(study.study());
            assertEquals(
                    ComparisonKinds.compare(data, Progress.NONE)
                            .ranking(ComparisonSetup.POOLED)
                            .scores()
                            .getFirst()
                            .candidate()
                            .name(),
                    Objects.toString(Screen.rows(view).getFirst().get("Model")).replace(" (fitted, held out)", ""));
            Screen.shot("comparison-" + family.id());
        }
        Screen.choose(view, "Kind", DecompositionComparison.CHAINS.title());
        assertTrue(Screen.rows(Screen.tab(view, "Grid"))
                .getFirst()
                .keySet()
                .containsAll(List.of("Model", "Erbs", "DIRINT")));
        Screen.shot("comparison-chain-grid");
        Screen.tab(view, "Map");
        Screen.shot("comparison-chain-map");
        Screen.choose(view, "Kind", DiffuseComparison.KIND.title());
        org.eclipse.swt.widgets.Table ranking = Screen.find(view, org.eclipse.swt.widgets.Table.class, found -> true);
        Bench.run(() -> {
            ranking.setSelection(0, 5);
            ranking.notifyListeners(SWT.Selection, new Event());
        });
        for (String tab : List.of("Scatter", "Time", "Breakdown", "Residuals", "Ranking")) {
            Control shown = Screen.tab(view, tab);
            ChartPane chart = Screen.find(shown, ChartPane.class, found -> true);
            assertFalse(Bench.call(chart::visibleFigures).isEmpty());
            Screen.shot("comparison-six-" + tab);
        }
    }
}
