package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.daily.GivenMeans;
import org.heliotilt.analysis.daily.MonthlyPlanes;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.MonthlyReport;
import org.heliotilt.station.dataset.Dataset;

/** From monthly means, the station's or twelve given ones, to the study's planes. */
public final class MonthlyAnalysis extends StudyAnalysis {
    private static final Setting<List<String>> MODELS = Setting.text("models", "Models", "")
            .list()
            .written("ID")
            .help("Not for this analysis, in which each kind of model has a choice of its own.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Boolean> HOURLY = Setting.flag("hourly", "By the hour", false)
            .help("Give each month's mean day on the horizontal, hour by hour.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(List.of(MODELS), StudyOptions.MODELS, StudyOptions.ATMOSPHERE, form());
    }

    @Override
    public Presentation run(Job job) {
        MonthlyPlanes result = MonthlyPlanes.of(job.files().isEmpty() ? withoutFiles(job) : job.data(), job);
        return job.get(HOURLY)
                ? MonthlyReport.hours(result, result.hours(job))
                : new Presentation(MonthlyReport.table(result), () -> MonthlyReport.figure(result));
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(
                GivenMeans.RADIATION,
                GivenMeans.SUNSHINE,
                SunshineFits.MODEL,
                SunshineFits.VALUES,
                MonthlyPlanes.DIFFUSE,
                MonthlyPlanes.TILT,
                HOURLY,
                MonthlyPlanes.RATIO.when(HOURLY::in));
    }

    @Override
    public String operands() {
        return "Data files, or one study. Not needed with twelve means and a latitude.";
    }

    @Override
    public boolean needsFiles() {
        return false;
    }

    @Override
    protected Study configure(Study study, Settings given) {
        if (MODELS.isIn(given)) {
            throw new UsageException("Several kinds of model take part here. Use " + SunshineFits.MODEL + ", "
                    + MonthlyPlanes.DIFFUSE + ", " + MonthlyPlanes.TILT + " or " + MonthlyPlanes.RATIO + ".");
        }
        return GivenMeans.areIn(given)
                ? study.withSetting(GivenMeans.RADIATION, GivenMeans.RADIATION.textIn(given))
                        .withSetting(GivenMeans.SUNSHINE, GivenMeans.SUNSHINE.textIn(given))
                : study;
    }

    private static Dataset withoutFiles(Job job) {
        Settings settings = job.study().settings();
        if (!GivenMeans.areIn(settings) || !Study.LATITUDE.isIn(settings)) {
            throw new UsageException("Give a station's file, or " + Study.LATITUDE + " with twelve means ("
                    + GivenMeans.RADIATION + " or " + GivenMeans.SUNSHINE + ").");
        }
        return GivenMeans.dataset(
                job.study(),
                new Site(
                        Study.LATITUDE.in(settings),
                        Study.LONGITUDE.given(settings).orElse(0.0),
                        Study.ELEVATION.in(settings)),
                job.host().catalog());
    }
}
