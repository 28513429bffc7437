package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Gives jobs the readings of a document's studies, made anew only when a study or the scope has changed. */
final class ReadingsCache {
    /** All that the readings depend on. An open study counts as it is in the window, saved or not. */
    record Key(List<Path> files, List<Optional<Study>> open, List<String> scope, String model, int generation) {}

    private record Entry(Key key, Readings readings) {}

    private final FitDocument document;
    private final Map<Path, Dataset> closedStudies = new ConcurrentHashMap<>();
    private volatile Optional<Entry> last = Optional.empty();

    ReadingsCache(FitDocument document) {
        this.document = document;
    }

    /** On the UI thread. */
    Key key() {
        List<Path> files = document.studies();
        Settings settings = document.file().settings();
        return new Key(
                files,
                files.stream()
                        .map(file -> Studies.get().find(file).map(OpenStudy::study))
                        .toList(),
                Stream.of(Scope.PLANES, Scope.PERIOD, Scope.HOLD_OUT)
                        .map(name -> name.textIn(settings))
                        .toList(),
                document.file() instanceof ModelFile model ? model.startName() : "",
                Studies.get().generation());
    }

    /** Notes on the UI thread what is wanted; the job then calls the function. */
    Function<Progress, Readings> request() {
        Key key = key();
        FitFile<?> fit = document.file();
        List<Function<Progress, Dataset>> loaders = key.files().stream()
                .map(file -> Studies.get().find(file).map(OpenStudy::data).orElse(progress -> load(file, progress)))
                .toList();
        return progress -> last.filter(entry -> entry.key().equals(key))
                .map(Entry::readings)
                .orElseGet(() -> {
                    if (loaders.isEmpty()) {
                        throw new InputException(
                                "There are no data to score this set on. Add a study on the Data and Hold-out tab.");
                    }
                    List<Readings.Source> sources = IntStream.range(0, loaders.size())
                            .mapToObj(i -> new Readings.Source(
                                    Readings.Source.nameOf(key.files().get(i)),
                                    loaders.get(i).apply(progress)))
                            .toList();
                    Readings readings = Readings.of(sources, fit, progress);
                    closedStudies.keySet().retainAll(key.files());
                    last = Optional.of(new Entry(key, readings));
                    return readings;
                });
    }

    private Dataset load(Path file, Progress progress) {
        Study study = StudyFile.read(file);
        Catalog catalog = Studies.get().catalog();
        Dataset known = closedStudies.get(file);
        Dataset data = known == null ? Dataset.load(study, catalog, progress) : known.under(study, catalog, progress);
        closedStudies.put(file, data);
        return data;
    }
}
