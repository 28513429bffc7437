package org.heliotilt.analysis.refit;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.core.diffuse.PerezForm;

/** The errors of global tilted irradiance of one set in one trial. The sums that it hands out must not be changed. */
public final class Errors {
    private final ErrorSums all = new ErrorSums();
    private final ErrorSums[] bySensor;
    private final ErrorSums[] byBin = empty(PerezForm.BINS.rows());
    private final ErrorSums[] byMonth = empty(Month.values().length);
    private final ErrorSums[] byDate;
    private final ErrorSums[][] bySensorAndDate;
    private final ErrorSums[] byStudy;
    private final ErrorSums[][] byStudyAndDate;

    Errors(Readings readings, Scorer.DaySums[] days) {
        bySensor = empty(readings.sensors().size());
        byDate = empty(readings.dates().size());
        bySensorAndDate = new ErrorSums[bySensor.length][];
        Arrays.setAll(bySensorAndDate, sensor -> empty(byDate.length));
        byStudy = empty(readings.sources().size());
        byStudyAndDate = new ErrorSums[byStudy.length][];
        Arrays.setAll(byStudyAndDate, study -> empty(byDate.length));
        for (int index = 0; index < days.length; index++) {
            Day day = readings.days().get(index);
            int date = readings.dateIndex(day);
            for (int place = 0; place < day.tracks.size(); place++) {
                int sensor = day.tracks.get(place).sensor();
                for (ErrorSums total : List.of(
                        all,
                        bySensor[sensor],
                        byMonth[day.date.getMonth().ordinal()],
                        byDate[date],
                        byStudy[day.study],
                        byStudyAndDate[day.study][date],
                        bySensorAndDate[sensor][date])) {
                    total.add(days[index].byTrack()[place]);
                }
            }
            for (int bin = 0; bin < byBin.length; bin++) {
                byBin[bin].add(days[index].byBin()[bin]);
            }
        }
    }

    static ErrorSums[] empty(int count) {
        ErrorSums[] sums = new ErrorSums[count];
        Arrays.setAll(sums, i -> new ErrorSums());
        return sums;
    }

    /** All planes pooled. */
    public ErrorSums all() {
        return all;
    }

    public ErrorSums of(Sensor sensor) {
        return bySensor[sensor.index()];
    }

    public ErrorSums of(Month month) {
        return byMonth[month.ordinal()];
    }

    /** Bins count from 0. */
    public ErrorSums ofBin(int bin) {
        return byBin[bin];
    }

    /** All planes of one of the pooled studies. */
    public ErrorSums ofStudy(int study) {
        return byStudy[study];
    }

    List<ErrorSums> daysOfStudy(int study) {
        return scored(byStudyAndDate[study]);
    }

    /** The days that were scored. */
    List<ErrorSums> days() {
        return scored(byDate);
    }

    List<ErrorSums> days(Sensor sensor) {
        return scored(bySensorAndDate[sensor.index()]);
    }

    private static List<ErrorSums> scored(ErrorSums[] days) {
        return Arrays.stream(days).filter(day -> day.count() > 0).toList();
    }
}
