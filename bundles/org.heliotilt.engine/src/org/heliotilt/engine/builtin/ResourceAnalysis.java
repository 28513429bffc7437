package org.heliotilt.engine.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.resource.ResourceFigures;
import org.heliotilt.report.resource.ResourceTables;
import org.heliotilt.report.table.Table;

/** Sums of the irradiance, with the coverage of each. */
public final class ResourceAnalysis extends StudyAnalysis {
    private enum By {
        HOUR,
        DAY,
        MONTH,
        YEAR,
        SKY
    }

    private static final Setting<By> BY = Setting.choice("by", "Show", By.HOUR, ResourceAnalysis::title)
            .otherwise("the months; for readers with the years and the sky")
            .help("Month-by-hour means, sums, or the sky: clearness, diffuse fraction and sky classes.")
            .scope(Setting.Scope.RUN);
    private static final Setting<List<String>> SERIES = Setting.text("series", "Series", "")
            .naming(SettingValues.SERIES)
            .list()
            .otherwise("all")
            .help("ghi, beam, dhi, dni or a plane's name.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return List.of(BY, SERIES);
    }

    @Override
    public String details() {
        return "It covers global, beam, diffuse and direct normal irradiance and each plane.";
    }

    @Override
    public Presentation run(Job job) {
        Resource resource = job.data().once(Resource.class, job, progress -> new Resource(job.data(), progress));
        boolean window = job.audience() == Audience.WINDOW;
        List<Integer> chosen = job.ifGiven(SERIES)
                .map(names -> names.stream().map(resource::indexOf).toList())
                .orElse(IntStream.range(0, window ? 1 : resource.series().size())
                        .boxed()
                        .toList());
        if (!window && !BY.isIn(job.given())) {
            Presentation months = sums(resource, Resource.Length.MONTH, chosen, job);
            return job.isForScripts()
                    ? months
                    : new Presentation(
                            List.of(
                                    months.tables().getFirst(),
                                    ResourceTables.sums(resource, Resource.Length.YEAR, chosen),
                                    ResourceTables.sky(resource)),
                            months.figures());
        }
        return switch (window && job.get(BY) == By.HOUR && !resource.hasHours() ? By.MONTH : job.get(BY)) {
            case HOUR ->
                new Presentation(
                        List.of(
                                window
                                        ? ResourceTables.monthByHour(resource, chosen.getFirst())
                                        : ResourceTables.monthByHour(resource, chosen)),
                        () -> chosen.stream()
                                .map(index -> ResourceFigures.heatMap(resource, index))
                                .toList());
            case SKY -> new Presentation(List.of(ResourceTables.sky(resource)), () -> ResourceFigures.sky(resource));
            case DAY -> sums(resource, Resource.Length.DAY, chosen, job);
            case MONTH -> sums(resource, Resource.Length.MONTH, chosen, job);
            case YEAR -> sums(resource, Resource.Length.YEAR, chosen, job);
        };
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(BY.otherwise("hour"), SERIES.otherwise("ghi").when(settings -> BY.in(settings) != By.SKY));
    }

    private static String title(By by) {
        return switch (by) {
            case HOUR -> "Month by hour";
            case DAY -> "Daily sums";
            case MONTH -> "Monthly sums";
            case YEAR -> "Annual sums";
            case SKY -> "Sky by month";
        };
    }

    private static Presentation sums(Resource resource, Resource.Length length, List<Integer> chosen, Job job) {
        Table table = job.isForScripts() || chosen.size() < resource.series().size() || SERIES.isIn(job.given())
                ? ResourceTables.sums(resource, length, chosen)
                : ResourceTables.overview(resource, length);
        return new Presentation(
                List.of(table),
                () -> chosen.stream()
                        .map(index -> ResourceFigures.sums(resource, length, index))
                        .toList());
    }
}
