package org.heliotilt.ui.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.TestStudies;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.catalog.CatalogView;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.table.TablePane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class ComparisonViewTest {
    private static List<Figure> figures(Control view, String tab) {
        ChartPane chart = Screen.find(Screen.tab(view, tab), ChartPane.class, found -> true);
        return Bench.call(chart::visibleFigures);
    }

    @Test
    void theSampleIsRankedWithTheNumbersOfTheEngine() {
        Bench.command("org.heliotilt.ui.openSample");
        List<Map<String, String>> rows = Screen.rows(Bench.view(ComparisonView.ID));
        List<Score> scores = ComparisonKinds.compare(
                        TestStudies.load(StudyFile.read(Repository.file("samples/hambanthota.study"))), Progress.NONE)
                .ranking("all")
                .scores();
        assertEquals(28, rows.size());
        assertTrue(Screen.text(Bench.view(ComparisonView.ID)).contains("Mismatched sensors"));
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(scores.get(i).candidate().name(), rows.get(i).get("Model"));
            assertEquals(
                    scores.get(i).errors().get(Statistic.RMSE),
                    Double.parseDouble(rows.get(i).get("RMSE")),
                    0.005);
        }
    }

    @Test
    void choicesRecomputeAndCanBeUndone(@TempDir Path folder) {
        Study study = SimulatedStation.standard().withDays(20).write(folder.resolve("station.csv"));
        OpenStudy open = Bench.open(study, folder.resolve("station.study"));
        Composite view = Bench.view(ComparisonView.ID);
        Screen.choose(view, "Models", "classic");
        assertEquals(14, Screen.rows(view).size());
        assertEquals(
                "Perez 1990", Screen.rows(view).getFirst().get("Model"), "the planes were simulated with a Perez set");
        Screen.choose(view, "Rank by", "R2");
        assertTrue(Screen.text(view).contains("Best by R2: Perez 1990"), Screen.text(view));
        Screen.choose(view, "Rank by", "RMSE");
        Screen.click(view, "More");
        Screen.choose(view, "Average", "day");
        Screen.click(view, "More");
        assertTrue(
                Screen.text(view).contains("Average") && !Screen.text(view).contains("Unit"),
                "a choice that was made stays in sight");
        assertEquals("100", Screen.rows(view).getFirst().get("n"));
        Screen.choose(view, "Plane", "north");
        assertEquals("20", Screen.rows(view).getFirst().get("n"));
        Bench.command("org.eclipse.ui.edit.undo");
        assertNotEquals("20", Screen.rows(view).getFirst().get("n"));
        Bench.command("org.eclipse.ui.file.save");
        assertEquals(
                Map.of("models.diffuse", "classic"),
                StudyFile.read(open.file()).settings().values().entrySet().stream()
                        .filter(setting -> !study.settings().values().containsKey(setting.getKey()))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    @Test
    void everyTabShowsTheSelectedModel(@TempDir Path folder) {
        Bench.open(
                SimulatedStation.standard().withDays(20).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
        Composite view = Bench.view(ComparisonView.ID);
        Screen.choose(view, "Plane", "all");
        assertEquals(
                Screen.rows(view).getFirst().get("Model"),
                figures(view, "Scatter").getFirst().title());
        assertEquals(1, figures(view, "Time").size());
        Screen.choose(view, "Show", "north");
        assertEquals("north", figures(view, "Time").getFirst().title());
        assertEquals(2, figures(view, "Breakdown").size());
        assertEquals(4, figures(view, "Residuals").size());
        assertTrue(Screen.rows(Screen.tab(view, "Grid")).getFirst().containsKey("north"));
        assertEquals("480", Screen.rows(Screen.tab(view, "Filters")).getFirst().get("north"));
        assertEquals(14, figures(view, "Ranking").getFirst().y().categories().size());
        assertTrue(figures(view, "Taylor").getFirst().square());
    }

    @Test
    void severalSelectedStudiesGiveOneRankingThoughTheFirstFails(@TempDir Path folder) {
        List<OpenStudy> studies = List.of(
                Bench.open(
                        TestStudies.of(List.of(folder.resolve("gone.csv")), "--lat 1 --lon 1"),
                        folder.resolve("gone.study")),
                Bench.open(
                        SimulatedStation.standard().withDays(6).write(folder.resolve("a.csv")),
                        folder.resolve("a.study")),
                Bench.open(
                        SimulatedStation.standard().withDays(8).write(folder.resolve("b.csv")),
                        folder.resolve("b.study")));
        Bench.run(() -> Studies.get().select(studies));
        Composite view = Bench.view(ComparisonView.ID);
        assertTrue(Screen.text(view).contains("the station gone is left out"), Screen.text(view));
        assertTrue(Screen.rows(view).getFirst().containsKey("Mean rank"));
        assertTrue(Screen.rows(Screen.tab(view, "By station")).getFirst().containsKey("b: north"));
        Bench.run(() -> Studies.get().select(studies.getLast()));
        assertFalse(Screen.rows(Bench.view(ComparisonView.ID)).getFirst().containsKey("Mean rank"));
    }

    @Test
    void withoutAStudyOrWithoutItsDataTheViewSaysWhatToDo(@TempDir Path folder) {
        Composite view = Bench.view(ComparisonView.ID);
        assertTrue(Screen.text(view).contains("Import Data"));
        Bench.open(
                TestStudies.of(List.of(folder.resolve("gone.csv")), "--lat 1 --lon 1"), folder.resolve("gone.study"));
        assertTrue(Screen.text(view).contains("gone.csv"), Screen.text(view));
        assertEquals(List.of(), Screen.all(view, TablePane.class));
    }

    @Test
    void theCatalogueTicksModelsAndSetsParameters(@TempDir Path folder) {
        OpenStudy open = Bench.open(
                SimulatedStation.standard().withDays(6).write(folder.resolve("station.csv")),
                folder.resolve("station.study"));
        Composite view = Bench.view(ComparisonView.ID);
        Composite catalog = Bench.view(CatalogView.ID);
        Tree tree = Screen.find(catalog, Tree.class, found -> true);
        Bench.run(() -> {
            Event event = new Event();
            event.item = Arrays.stream(tree.getItem(0).getItems())
                    .filter(item -> ((ModelInfo) item.getData()).id().equals("muneer"))
                    .findFirst()
                    .orElseThrow();
            tree.notifyListeners(SWT.Selection, event);
            ((TreeItem) event.item).setChecked(false);
            event.detail = SWT.CHECK;
            tree.notifyListeners(SWT.Selection, event);
        });
        assertEquals(27, Screen.rows(view).size());
        assertTrue(Screen.text(catalog).contains("Reference: Muneer"));
        Screen.choose(
                catalog,
                Studies.get()
                        .catalog()
                        .find(ModelKind.DIFFUSE, "muneer")
                        .orElseThrow()
                        .parameters()
                        .getFirst()
                        .name(),
                "ranalli");
        assertEquals("ranalli", open.study().settings().text("set.muneer.set", ""));
        Screen.shot("catalogue");
        Bench.run(Studies.get()::refresh);
        assertTrue(Screen.text(catalog).contains("Tick the models"), "new plug-ins close the form");
    }
}
