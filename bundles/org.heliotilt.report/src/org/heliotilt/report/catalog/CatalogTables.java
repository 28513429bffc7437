package org.heliotilt.report.catalog;

import java.util.List;
import java.util.TreeSet;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** Lists what plug-ins declare about their models. */
public final class CatalogTables {
    private CatalogTables() {}

    /** A row for each model, with all that it declares. */
    public static Table models(List<ModelInfo> models) {
        Table.Builder table = Table.of(
                "Models",
                Field.text("kind", "Kind"),
                Field.text("id", "Id"),
                Field.text("name", "Name"),
                Field.text("reference", "Reference"),
                Field.text("bundle", "Plug-in"),
                Field.text("groups", "Groups"),
                Field.text("status", "Status"),
                Field.text("parameters", "Parameters"));
        for (ModelInfo info : models) {
            table.row(
                    info.kind().id(),
                    info.id(),
                    info.name(),
                    info.reference(),
                    info.bundle(),
                    String.join(" ", new TreeSet<>(info.groups())),
                    info.status(),
                    String.join(
                            " ",
                            info.parameters().stream().map(ParameterInfo::id).toList()));
        }
        return table.build();
    }

    /** The same in few enough columns for a terminal. */
    public static Table overview(List<ModelInfo> models) {
        Table.Builder table = Table.of(
                "Models",
                Field.text("kind", "Kind"),
                Field.text("id", "Id"),
                Field.text("name", "Name"),
                Field.text("groups", "Groups"));
        models.forEach(info ->
                table.row(info.kind().id(), info.id(), info.name(), String.join(" ", new TreeSet<>(info.groups()))));
        return table.note("'heliotilt models ID' shows a model's equation, reference, parameters and caveats.")
                .build();
    }
}
