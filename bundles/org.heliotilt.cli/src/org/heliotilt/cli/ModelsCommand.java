package org.heliotilt.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.catalog.CatalogTables;
import org.heliotilt.report.catalog.ModelSheet;
import org.heliotilt.report.write.TableFormat;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt models}. */
final class ModelsCommand implements Subcommand {
    @Parameters(arity = "0..*", paramLabel = "ID", description = "Describe these models in full.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--kind", paramLabel = "KIND", description = "Only models of this kind, such as diffuse.")
    private @Nullable String kind;

    @Option(names = "--details", description = "Describe every model in full, as text or Markdown.")
    private boolean details;

    private final OutputOptions output = new OutputOptions();

    @Override
    public Optional<OutputOptions> output() {
        return Optional.of(output);
    }

    @Override
    public int run(Settings given, Terminal terminal) {
        Commands.requireOneOf(
                "--kind", kind, ModelKind.ALL.stream().map(ModelKind::id).toList());
        output.check(List.of());
        List<ModelInfo> models = chosen(terminal.catalog());
        TableFormat format = output.format();
        if ((details || !ids.isEmpty()) && (format == TableFormat.TABLE || format == TableFormat.MARKDOWN)) {
            String text = format == TableFormat.MARKDOWN
                    ? ModelSheet.markdown(models)
                    : models.stream().map(info -> ModelSheet.of(info).text()).collect(Collectors.joining("\n"));
            output.write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)), terminal);
        } else {
            output.write(
                    new Presentation(
                            format == TableFormat.TABLE
                                    ? CatalogTables.overview(models)
                                    : CatalogTables.models(models)),
                    terminal);
        }
        return 0;
    }

    private List<ModelInfo> chosen(Catalog catalog) {
        List<ModelInfo> models = ModelKind.ALL.stream()
                .filter(each -> kind == null || each.id().equalsIgnoreCase(kind))
                .flatMap(each -> catalog.models(each).stream())
                .toList();
        List<String> known = models.stream().map(ModelInfo::id).distinct().toList();
        ids.forEach(id -> Commands.requireOneOf("The id", id, known));
        return models.stream()
                .filter(info -> ids.isEmpty() || ids.stream().anyMatch(info.id()::equalsIgnoreCase))
                .toList();
    }
}
