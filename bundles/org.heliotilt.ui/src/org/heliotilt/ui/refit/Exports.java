package org.heliotilt.ui.refit;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.plugins.PerezPlugin;
import org.heliotilt.report.refit.CoefficientExport;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;

/** Writes the set as it stands in the editor, for a paper, for pvlib or for another Heliotilt. */
record Exports(Shell shell, PerezDocument document) {
    Menu menu(Control owner) {
        Menu menu = new Menu(owner);
        Controls.item(menu, "As &CSV...", () -> file("csv"));
        Controls.item(menu, "As &LaTeX Table...", () -> file("tex"));
        Controls.item(menu, "As &NumPy Array for pvlib...", () -> file(CoefficientExport.NUMPY_EXTENSION));
        Controls.item(menu, "As &Plug-in...", this::plugin);
        return menu;
    }

    /** The proposed name differs from the set's, which a station's CSV may share. */
    private void file(String extension) {
        String title = "Export Coefficients";
        Dialogs.chooseTarget(
                        shell, title, document.path().resolveSibling(document.name() + "_coefficients." + extension))
                .ifPresent(target -> Dialogs.attempt(
                        shell,
                        title,
                        () -> CoefficientExport.save(
                                document.name(), document.file().coefficients(), target)));
    }

    private void plugin() {
        String title = "Export as Plug-in";
        InputDialog dialog =
                new InputDialog(shell, title, "The id under which others will choose this set:", document.name(), null);
        if (dialog.open() == Window.OK) {
            String id = dialog.getValue().strip();
            PerezFile file = document.file();
            Dialogs.chooseTarget(shell, title, document.path().resolveSibling(id.replaceAll("[^\\w.-]", "_") + ".jar"))
                    .ifPresent(jar -> Dialogs.attempt(
                            shell,
                            title,
                            () -> PerezPlugin.write(
                                    id,
                                    document.name(),
                                    file.origin(),
                                    String.join(" ", Provenance.judgement(file)),
                                    file.coefficients(),
                                    jar)));
        }
    }
}
