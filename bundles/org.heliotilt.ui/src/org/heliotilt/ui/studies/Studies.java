package org.heliotilt.ui.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;

/** The studies that are open, the one that is selected, and the models that they share. */
public final class Studies {
    private static final Studies INSTANCE = new Studies();

    private final List<OpenStudy> open = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Optional<OpenStudy> selected = Optional.empty();
    private volatile Lazy<Catalog> catalog = new Lazy<>(Catalog::load);
    private List<OpenStudy> group = List.of();
    private int generation;

    private Studies() {}

    public static Studies get() {
        return INSTANCE;
    }

    public List<OpenStudy> all() {
        return List.copyOf(open);
    }

    /** The study that the views follow. */
    public Optional<OpenStudy> selected() {
        return selected;
    }

    /** Opens a study file, unless it is open, and selects it; an InputException if it cannot be read. */
    public OpenStudy open(Path file) {
        Path path = file.toAbsolutePath().normalize();
        OpenStudy study = find(path).orElseGet(() -> new OpenStudy(path));
        if (!open.contains(study)) {
            open.add(study);
        }
        select(study);
        return study;
    }

    public Optional<OpenStudy> find(Path file) {
        return open.stream()
                .filter(study -> study.file().equals(file.toAbsolutePath().normalize()))
                .findFirst();
    }

    public void select(OpenStudy study) {
        select(List.of(study));
    }

    /** Selects some studies. The views follow the first, but for the comparison and the report, which take them all. */
    public void select(List<OpenStudy> studies) {
        if (!studies.isEmpty() && open.containsAll(studies) && !studies.equals(selection())) {
            selected = Optional.of(studies.getFirst());
            group = List.copyOf(studies);
            StudyList.remember();
            fireChanged();
        }
    }

    /** All selected studies. */
    public List<OpenStudy> selection() {
        return Stream.concat(selected.stream(), group.stream().filter(open::contains))
                .distinct()
                .toList();
    }

    /** Gives a job one ranking over the selected studies as they are now. No station's data are kept. */
    public Function<Progress, StationRanking> stations() {
        Map<Path, Study> studies = new LinkedHashMap<>();
        selection().forEach(each -> studies.put(each.file(), each.study()));
        return progress -> StationRanking.of(
                List.copyOf(studies.keySet()),
                studies::get,
                (station, study, part) -> ComparisonKinds.compare(Dataset.load(study, catalog(), part), part),
                progress);
    }

    /** Closes a study without asking. */
    public void close(OpenStudy study) {
        open.remove(study);
        study.dispose();
        selected = selected.filter(open::contains).or(() -> open.stream().findFirst());
        StudyList.remember();
        fireChanged();
    }

    /** The models of all plug-ins. Safe on any thread. */
    public Catalog catalog() {
        return catalog.get();
    }

    /** Reads the plug-ins again and has every view compute anew. Call it when a plug-in or a coefficient file has changed. */
    public void refresh() {
        catalog = new Lazy<>(Catalog::load);
        generation++;
        fireChanged();
    }

    /** Counts the calls of {@link #refresh}. */
    public int generation() {
        return generation;
    }

    /** Calls a listener after every change of the list, the selection or any study, for as long as a control lives. */
    public void listen(Control owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    void fireChanged() {
        listeners.forEach(Runnable::run);
    }
}
