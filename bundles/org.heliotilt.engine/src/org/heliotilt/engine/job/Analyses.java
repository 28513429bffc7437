package org.heliotilt.engine.job;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.analysis.Analysis;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.registry.loading.Patience;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** Creates the analyses that the catalogue lists. */
public final class Analyses {
    /** The options that the command line adds to every analysis. */
    private static final List<String> RESERVED = List.of("format", "out", "plot", "help", Patience.SECONDS.option());

    private Analyses() {}

    /** The entry with an id, in any letter case. */
    public static Optional<Extension> find(String id, Catalog catalog) {
        return catalog.extensions(Extension.ANALYSIS).stream()
                .filter(entry -> entry.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** An InputException if there is none such. */
    public static StudyAnalysis create(String id, Catalog catalog) {
        return create(
                find(id, catalog)
                        .orElseThrow(() -> new UsageException("There is no analysis '" + id + "'. Choose one of: "
                                + catalog.extensions(Extension.ANALYSIS).stream()
                                        .map(Extension::id)
                                        .collect(Collectors.joining(", "))
                                + ".")),
                catalog);
    }

    /** An InputException if its plug-in is broken. */
    public static StudyAnalysis create(Extension entry, Catalog catalog) {
        return catalog.create(entry, StudyAnalysis.class, created -> {
            if (created instanceof Analysis added) {
                return new Guarded(entry, added);
            }
            if (created instanceof StudyAnalysis) {
                return created;
            }
            throw new IllegalArgumentException("its class does not implement Analysis");
        });
    }

    /** A plug-in's analysis. Whatever it throws or returns is named as its own fault. */
    private static final class Guarded extends StudyAnalysis {
        private final Extension entry;
        private final Analysis analysis;
        private final List<Setting<?>> settings;

        Guarded(Extension entry, Analysis analysis) {
            this.entry = entry;
            this.analysis = analysis;
            settings = List.copyOf(analysis.settings());
            Set<String> taken = new HashSet<>(RESERVED);
            StudyOptions.STATION.forEach(setting -> taken.addAll(List.of(setting.option(), setting.key())));
            for (Setting<?> setting : settings) {
                if (setting.scope() != Setting.Scope.RUN && !setting.key().startsWith(entry.id() + ".")) {
                    throw new IllegalArgumentException(
                            "the key '" + setting.key() + "' must begin with '" + entry.id() + ".'");
                }
                if (!setting.option().isEmpty() && !taken.add(setting.option())) {
                    throw new IllegalArgumentException("the option '" + setting.option() + "' is taken");
                }
            }
        }

        @Override
        public List<Setting<?>> settings() {
            return settings;
        }

        @Override
        public Presentation run(Job job) {
            job.data();
            Presentation result = guarded(() -> whole(analysis.run(job)));
            return new Presentation(
                    result.tables(),
                    () -> guarded(() -> List.copyOf(result.figures().get())));
        }

        /** Rows are made when they are asked for, which would be outside the guard. */
        private static Presentation whole(Presentation result) {
            if (result.tables().isEmpty()) {
                throw new IllegalArgumentException("its result has no table");
            }
            for (Table table : result.tables()) {
                for (int row = 0; row < table.rowCount(); row++) {
                    for (int i = 0; i < table.fields().size(); i++) {
                        Cells.shown(table.fields().get(i), table.row(row)[i]);
                    }
                }
            }
            return result;
        }

        private <T> T guarded(Supplier<T> work) {
            try {
                return work.get();
            } catch (InputException | CancellationException | OutOfMemoryError e) {
                throw e;
            } catch (RuntimeException | Error e) {
                throw entry.failed(e);
            }
        }
    }
}
