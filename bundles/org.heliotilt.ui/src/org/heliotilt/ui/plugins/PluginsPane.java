package org.heliotilt.ui.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.conformance.Conformance;
import org.heliotilt.registry.plugins.InstalledPlugin;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.report.catalog.PluginTables;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.table.TablePane;

/** The table of plug-ins with its buttons, and beneath it the outcome of the last action. */
final class PluginsPane extends Composite {
    /** What an action has to say, and the id of the plug-in to select after it. */
    private record Done(String message, String id) {}

    private final TablePane table;
    private final Button install;
    private final Button check;
    private final Button remove;
    private final Text outcome;
    private final Background background = new Background(this);
    private List<InstalledPlugin> plugins = List.of();
    private boolean busy;

    PluginsPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(this);
        table = new TablePane(this);
        GridDataFactory.fillDefaults().grab(true, true).span(1, 3).applyTo(table);
        install = Controls.button(
                this,
                "&Install...",
                () -> Dialogs.chooseFiles(getShell(), "Install Plug-ins", "*.jar").stream()
                        .findFirst()
                        .ifPresent(this::install));
        check = Controls.button(this, "C&heck", () -> selected().ifPresent(this::check));
        remove = Controls.button(this, "&Remove", () -> selected().ifPresent(this::remove));
        Stream.of(install, check, remove)
                .forEach(GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING)::applyTo);
        check.setToolTipText("Run the conformance suite that the built-in models pass");
        outcome = new Text(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(100, 7 * outcome.getLineHeight())
                .applyTo(outcome);
        table.onSelection(rows -> {
            selected().ifPresent(plugin -> outcome.setText(details(plugin)));
            enable();
        });
        act(
                "Reading the plug-ins",
                () -> new Done("To write a plug-in of your own, run: heliotilt plugin new ID DIR", ""));
    }

    void install(Path jar) {
        act("Installing " + jar.getFileName(), () -> {
            InstalledPlugin plugin = Plugins.install(jar);
            return new Done("Installed " + details(plugin), plugin.id());
        });
    }

    private void check(InstalledPlugin plugin) {
        act("Checking " + plugin.id(), () -> {
            List<String> lines =
                    new ArrayList<>(PluginTables.verdicts(Conformance.ofPlugin(plugin.id(), Catalog.load()))
                            .notes());
            lines.addFirst(lines.removeLast());
            return new Done(String.join("\n", lines), plugin.id());
        });
    }

    private void remove(InstalledPlugin plugin) {
        if (MessageDialog.openConfirm(
                getShell(),
                "Remove Plug-in",
                "Remove " + plugin.id() + "? Its jar is deleted from your plug-in folder.")) {
            act("Removing " + plugin.id(), () -> {
                Plugins.remove(plugin.id());
                return new Done("Removed " + plugin.id() + ".", "");
            });
        }
    }

    /** Runs in the job, so that the views follow even if the dialog has been closed. A command may have made the change. */
    private static List<InstalledPlugin> listAndRefreshViews() {
        if (!Studies.get().catalog().hasPluginsOf(Catalog.load())) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(Studies.get()::refresh);
        }
        return Plugins.list();
    }

    /** Does work in a job, and lists the plug-ins anew. */
    private void act(String name, Supplier<Done> work) {
        outcome.setText(name + "...");
        busy = true;
        enable();
        background.run(
                name,
                progress -> Map.entry(work.get(), listAndRefreshViews()),
                result -> {
                    plugins = result.getValue();
                    table.show(PluginTables.installed(plugins));
                    table.select(plugins.stream()
                            .map(InstalledPlugin::id)
                            .toList()
                            .indexOf(result.getKey().id()));
                    finish(result.getKey().message());
                },
                this::finish);
    }

    private void finish(String message) {
        outcome.setText(message);
        busy = false;
        enable();
    }

    private void enable() {
        install.setEnabled(!busy);
        remove.setEnabled(!busy && selected().isPresent());
        check.setEnabled(!busy
                && selected().filter(plugin -> !plugin.provides().isEmpty()).isPresent());
    }

    private Optional<InstalledPlugin> selected() {
        int[] rows = table.selection();
        return rows.length == 1 ? Optional.of(plugins.get(rows[0])) : Optional.empty();
    }

    private static String details(InstalledPlugin plugin) {
        return (plugin.id() + " " + plugin.version()).strip() + "\nFile: " + plugin.file()
                + (plugin.provides().isEmpty() ? "" : "\nAdds: " + String.join(", ", plugin.provides()))
                + plugin.problems().stream()
                        .map(problem -> "\nProblem: " + problem)
                        .collect(Collectors.joining());
    }
}
