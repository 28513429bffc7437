package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.daily.SunshineFit;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.SunshineReport;

/** Sunshine and weather models, fitted to the daily radiation or estimating it. */
public final class SunshineAnalysis extends StudyAnalysis {
    private static final Setting<List<String>> MODELS = Study.models(ModelKind.SUNSHINE.id());
    private static final Setting<Boolean> ESTIMATE = Setting.flag("estimate", "Estimates", false)
            .help("Give the radiation of every day, estimated where it was not measured.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(
                List.of(MODELS),
                StudyOptions.MODELS,
                List.of(SunshineFits.MODEL, SunshineFits.VALUES),
                StudyOptions.ATMOSPHERE,
                List.of(SunshineFits.SCALE, ESTIMATE));
    }

    @Override
    public String details() {
        return "A comparison of the kind sunshine ranks them.";
    }

    @Override
    public Presentation run(Job job) {
        DailyRecords records = SunshineFits.records(job.data());
        if (job.get(ESTIMATE)) {
            SunshineFit fit = SunshineFits.estimator(records, job);
            return new Presentation(
                    SunshineReport.estimates(records, fit), () -> SunshineReport.overTime(records, fit));
        }
        SunshineFits fits = SunshineFits.of(records, job);
        return new Presentation(
                SunshineReport.coefficients(fits),
                () -> SunshineReport.againstInput(
                        records,
                        SunshineFits.isEstimatorChosen(job.data().settings())
                                ? SunshineFits.estimator(records, job)
                                : fits.usual()));
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(SunshineFits.SCALE, ESTIMATE, SunshineFits.MODEL, SunshineFits.VALUES);
    }

    @Override
    protected Study configure(Study study, Settings given) {
        if (SunshineFits.isEstimatorChosen(given) && !ESTIMATE.in(given)) {
            throw new UsageException(SunshineFits.MODEL + " and " + SunshineFits.VALUES + " need " + ESTIMATE
                    + ". To fit some models only, use " + MODELS + ".");
        }
        if (!ESTIMATE.in(given) || !MODELS.isIn(given) || SunshineFits.MODEL.isIn(given)) {
            return study;
        }
        if (MODELS.in(given).size() > 1) {
            throw new UsageException(ESTIMATE + " takes one model.");
        }
        return study.withSetting(SunshineFits.MODEL, MODELS.textIn(given))
                .withSetting(SunshineFits.VALUES, SunshineFits.VALUES.textIn(given));
    }
}
