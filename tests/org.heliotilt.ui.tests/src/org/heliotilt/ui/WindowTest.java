package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.catalog.CatalogView;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.help.ManualView;
import org.heliotilt.ui.parts.FileInput;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyList;
import org.heliotilt.ui.studies.StudyView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class WindowTest {
    @TempDir
    Path folder;

    @Test
    void aLayoutIsKeptUntilTheDeclarationsChange() throws IOException {
        Path stamp = folder.resolve("new/stamp.txt");
        assertTrue(StoredLayout.renew(stamp, new byte[] {1}));
        assertFalse(StoredLayout.renew(stamp, new byte[] {1}));
        assertTrue(StoredLayout.renew(stamp, new byte[] {1, 2}));
    }

    @Test
    void anEditorsInputComesBack() {
        FileInput input = new FileInput(folder.resolve("a & b.study"));
        XMLMemento state = XMLMemento.createWriteRoot("input");
        input.saveState(state);
        assertEquals(
                input,
                Bench.call(() -> PlatformUI.getWorkbench()
                        .getElementFactory(input.getFactoryId())
                        .createElement(state)));
    }

    @Test
    void resetLayoutBringsBackAClosedViewAndPutsTheResultsInWithTheEditors() {
        Bench.editor(Bench.open(Study.EMPTY, folder.resolve("roof.study")).file(), WorkbenchParts.STUDY_EDITOR_ID);
        Bench.view(StudyView.FINDINGS_ID);
        Bench.run(() -> Bench.page().hideView(Bench.page().findView(StudyView.FINDINGS_ID)));
        Bench.command("org.heliotilt.ui.resetLayout");
        for (String id : List.of(StudyView.FINDINGS_ID, ComparisonView.ID)) {
            assertTrue(Bench.call(() -> Bench.page().isPartVisible(Bench.page().findView(id))), id);
        }
        assertFalse(Bench.call(() ->
                Bench.page().isPartVisible(Bench.page().getEditorReferences()[0].getPart(true))));
    }

    @Test
    void aStudyIsNamedInTheTitleAndStaysAmongTheRecent() {
        OpenStudy study = Bench.open(Study.EMPTY, folder.resolve("roof.study"));
        assertEquals(
                "roof.study - Heliotilt",
                Bench.call(() -> Bench.window().getShell().getText()));
        Bench.run(() -> Studies.get().close(study));
        assertEquals(study.file(), StudyList.recent().getFirst());
    }

    @Test
    void helpOpensThePageOfTheViewAndFindsItsWayBackFromASearch() {
        Bench.view("org.heliotilt.ui.orientation");
        Bench.command("org.heliotilt.ui.help");
        Composite manual = Bench.view(ManualView.ID);
        assertTrue(Screen.text(manual).contains("\nOrientation\n"));
        Screen.type(manual, "Search", "RESET layout");
        assertTrue(Screen.text(manual).contains("The window: Where things are kept"), Screen.text(manual));
        Screen.click(manual, "Back");
        assertTrue(Screen.text(manual).contains("\nOrientation\n"));
    }

    @Test
    void aTickInASearchLeavesTheHiddenModelsAsTheyWere() {
        OpenStudy study =
                Bench.open(Study.EMPTY.withSetting(Study.models("diffuse"), "klucher"), folder.resolve("roof.study"));
        Composite catalogue = Bench.view(CatalogView.ID);
        Text search = Screen.find(catalogue, Text.class, found -> true);
        Tree tree = Screen.find(catalogue, Tree.class, found -> true);
        Bench.run(() -> {
            search.setText("willmott");
            Event tick = new Event();
            tick.item = tree.getItem(0).getItem(0);
            tick.detail = SWT.CHECK;
            tree.notifyListeners(SWT.Selection, tick);
            search.setText("");
        });
        assertEquals(
                Set.of("klucher", "willmott"),
                Set.copyOf(Study.models("diffuse").in(study.study().settings())));
    }
}
