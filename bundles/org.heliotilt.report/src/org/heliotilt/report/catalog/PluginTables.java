package org.heliotilt.report.catalog;

import java.util.List;
import org.heliotilt.registry.conformance.CheckResult;
import org.heliotilt.registry.plugins.InstalledPlugin;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** The installed plug-ins, and the verdicts of a check. */
public final class PluginTables {
    private PluginTables() {}

    public static Table installed(List<InstalledPlugin> plugins) {
        Table.Builder table = Table.of(
                "Installed plug-ins",
                Field.text("id", "Plug-in"),
                Field.text("version", "Version"),
                Field.text("provides", "Adds"),
                Field.text("status", "Status"));
        for (InstalledPlugin plugin : plugins) {
            table.row(
                    plugin.id(),
                    plugin.version(),
                    String.join(", ", plugin.provides()),
                    plugin.problems().isEmpty() ? "loaded" : String.join("; ", plugin.problems()));
        }
        return table.note(
                        plugins.isEmpty()
                                ? "No plug-in is installed. They are kept in " + Plugins.folder()
                                : "They are kept in " + Plugins.folder())
                .build();
    }

    /** A row for each check, and a note with the input of each that failed. */
    public static Table verdicts(List<CheckResult> verdicts) {
        Table.Builder table = Table.of(
                "Conformance",
                Field.text("subject", "Subject"),
                Field.text("check", "Check"),
                Field.count("cases", "Cases"),
                Field.text("result", "Result"));
        for (CheckResult verdict : verdicts) {
            table.row(verdict.subject(), verdict.check(), verdict.cases(), verdict.passed() ? "passed" : "FAILED");
            if (!verdict.passed()) {
                table.note(verdict.subject() + ", " + verdict.check() + ": " + verdict.failure() + "."
                        + (verdict.input().isEmpty() ? "" : " Input: " + verdict.input() + "."));
            }
        }
        long failed = verdicts.stream().filter(verdict -> !verdict.passed()).count();
        return table.note(
                        failed == 0
                                ? "All " + verdicts.size() + " checks passed."
                                : failed + " of " + verdicts.size() + " checks failed.")
                .build();
    }
}
