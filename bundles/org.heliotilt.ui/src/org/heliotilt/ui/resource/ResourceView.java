package org.heliotilt.ui.resource;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.core.Progress;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.resource.ResourceFigures;
import org.heliotilt.report.resource.ResourceTables;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;
import org.heliotilt.ui.table.TablePane;

/** The resource of the selected study: a table beside its figure, by hour, day, month or year, or for the sky. */
public final class ResourceView extends StudyView {
    /** What can be shown. */
    private enum Topic {
        HOURS("Month by hour"),
        DAYS("Daily sums"),
        MONTHS("Monthly sums"),
        YEARS("Annual sums"),
        SKY("Sky by month");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        Presentation of(Resource resource, int series) {
            return switch (this) {
                case HOURS ->
                    new Presentation(
                            List.of(ResourceTables.monthByHour(resource, series)),
                            () -> List.of(ResourceFigures.heatMap(resource, series)));
                case DAYS -> sums(resource, Resource.Length.DAY, series);
                case MONTHS -> sums(resource, Resource.Length.MONTH, series);
                case YEARS -> sums(resource, Resource.Length.YEAR, series);
                case SKY ->
                    new Presentation(List.of(ResourceTables.sky(resource)), () -> ResourceFigures.sky(resource));
            };
        }

        private static Presentation sums(Resource resource, Resource.Length length, int series) {
            return new Presentation(
                    List.of(ResourceTables.sums(resource, length, List.of(series))),
                    () -> List.of(ResourceFigures.sums(resource, length, series)));
        }
    }

    /** Choosing another table needs no new summary. */
    private final Map<Dataset, Resource> known = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        Choice topics = new Choice(bar, "Show", id -> recompute());
        topics.show(Choice.titles(List.of(Topic.values()), Topic::name, topic -> topic.title), "");
        Choice series = new Choice(bar, "Series", id -> recompute());
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        TablePane table = new TablePane(sash);
        ChartPane chart = new ChartPane(sash);
        sash.setWeights(57, 43);
        return () -> {
            Topic chosen = Topic.valueOf(topics.selected());
            String id = series.selected();
            return (data, progress) -> {
                Resource resource = summary(data, progress);
                Topic topic = chosen == Topic.HOURS && !resource.hasHours() ? Topic.MONTHS : chosen;
                Map<String, String> titles = Choice.titles(resource.series(), Resource.Name::id, Resource.Name::title);
                Presentation result = topic.of(resource, titles.containsKey(id) ? resource.indexOf(id) : 0);
                List<Figure> figures = result.figures().get();
                List<Topic> offered = Stream.of(Topic.values())
                        .filter(one -> one != Topic.HOURS || resource.hasHours())
                        .toList();
                return () -> {
                    topics.show(Choice.titles(offered, Topic::name, one -> one.title), topic.name());
                    series.show(titles, id);
                    series.reveal(topic != Topic.SKY);
                    table.show(result.tables().getFirst());
                    chart.show(figures);
                };
            };
        };
    }

    private Resource summary(Dataset data, Progress progress) {
        return known.computeIfAbsent(data, key -> new Resource(data, progress));
    }
}
