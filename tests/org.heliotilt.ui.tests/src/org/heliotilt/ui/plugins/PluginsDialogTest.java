package org.heliotilt.ui.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.Screen;
import org.heliotilt.ui.studies.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class PluginsDialogTest {
    @AfterEach
    void removeWhatIsLeft() {
        if (Catalog.load().find(ModelKind.DIFFUSE, "test-sky").isPresent()) {
            Plugins.remove("test-sky");
        }
    }

    private static boolean inCatalogue() {
        return Bench.call(() ->
                Studies.get().catalog().find(ModelKind.DIFFUSE, "test-sky").isPresent());
    }

    @Test
    void aPluginIsInstalledCheckedAndRemovedInTheRunningWindow(@TempDir Path folder) throws IOException {
        Scaffold.write("test-sky", "diffuse", folder);
        Path jar = PluginBuilder.build(folder);
        Path text = Files.writeString(folder.resolve("notes.jar"), "no jar");
        assertFalse(inCatalogue());

        Shell dialog = Bench.openDialog(() -> Bench.execute("org.heliotilt.ui.plugins"));
        PluginsPane pane = Screen.find(dialog, PluginsPane.class, found -> true);
        assertTrue(Screen.text(dialog).contains("runs with your rights"));
        Bench.run(() -> pane.install(text));
        assertTrue(Screen.text(dialog).contains("not a bundle"), Screen.text(dialog));
        Bench.run(() -> pane.install(jar));
        assertEquals(
                List.of(Map.of(
                        "Plug-in", "test-sky", "Version", "1.0.0", "Adds", "diffuse test-sky", "Status", "loaded")),
                Screen.rows(dialog));
        assertTrue(inCatalogue());

        Screen.click(dialog, "Check");
        assertTrue(Screen.text(dialog).contains("checks passed"), Screen.text(dialog));
        Screen.shot("plug-ins");

        Button remove =
                Screen.find(dialog, Button.class, button -> button.getText().equals("&Remove"));
        Screen.click(Bench.openDialog(() -> remove.notifyListeners(SWT.Selection, new Event())), "OK");
        assertEquals(List.of(), Screen.rows(dialog));
        assertFalse(inCatalogue());
    }
}
