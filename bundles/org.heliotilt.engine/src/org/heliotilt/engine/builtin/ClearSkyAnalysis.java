package org.heliotilt.engine.builtin;

import java.util.List;
import org.heliotilt.analysis.clearsky.ClearPeriods;
import org.heliotilt.analysis.clearsky.ClearSkies;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.ClearSkyReport;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;

/** Clear skies, clear periods and turbidity. */
public final class ClearSkyAnalysis extends StudyAnalysis {
    /** The curves that a view draws until the user chooses. */
    private static final List<String> USUAL = List.of("ineichen-perez", "esra", "bird-hulstrom", "hottel-liu-jordan");

    private enum Show {
        RECORDS,
        TURBIDITY,
        PERIODS
    }

    private static final Setting<List<String>> MODELS =
            Study.models(ModelKind.CLEAR_SKY.id()).otherwise("the usual ones");
    private static final Setting<Show> SHOW = Setting.choice("show", "Show", Show.RECORDS)
            .switches()
            .help("In place of the records: each month's Linke turbidity from the clear periods, or those periods.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(List.of(MODELS), StudyOptions.MODELS, StudyOptions.ATMOSPHERE, List.of(SHOW));
    }

    @Override
    public String details() {
        return "Each record is marked if the Reno-Hansen test finds it clear.";
    }

    @Override
    public Presentation run(Job job) {
        Dataset data = job.data();
        if (job.get(SHOW) == Show.TURBIDITY) {
            ClearPeriods clear = ClearPeriods.of(data);
            return new Presentation(ClearSkyReport.turbidity(clear), () -> ClearSkyReport.turbidityByMonth(clear));
        }
        boolean usual = job.audience() == Audience.WINDOW && !MODELS.isIn(data.settings());
        ClearSkies skies = ClearSkies.of(
                data, usual ? data.models(ModelKind.CLEAR_SKY, USUAL) : data.models(ModelKind.CLEAR_SKY), job);
        if (skies.modelSet().models().isEmpty() && job.get(SHOW) == Show.RECORDS) {
            throw NotRun.noneRan(skies.modelSet().notRun());
        }
        Presentation result = new Presentation(
                job.get(SHOW) == Show.PERIODS
                        ? ClearSkyReport.periods(data, skies.clear().orElseGet(() -> ClearPeriods.of(data)))
                        : ClearSkyReport.series(skies),
                () -> ClearSkyReport.curves(skies));
        return job.audience() == Audience.WINDOW ? result.around(ClearSkyReport.clearestMillis(skies)) : result;
    }

    @Override
    public List<Setting<?>> form() {
        return List.of(SHOW, MODELS, StationAir.LINKE, StationAir.AEROSOL, StationAir.WATER);
    }
}
