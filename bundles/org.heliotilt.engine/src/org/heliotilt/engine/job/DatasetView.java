package org.heliotilt.engine.job;

import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.engine.analysis.StationData;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/** What a plug-in sees of a dataset. */
final class DatasetView implements StationData {
    private final Dataset data;
    private final Lazy<IntFunction<Sky>> skies;

    DatasetView(Dataset data) {
        this.data = data;
        skies = new Lazy<>(data::skies);
    }

    @Override
    public Site site() {
        return data.site();
    }

    @Override
    public Measurements measurements() {
        return data.measurements();
    }

    @Override
    public SunTrack sun() {
        return data.sun();
    }

    @Override
    public Days days() {
        return data.days();
    }

    @Override
    public Sky sky(int record) {
        return skies.get().apply(record);
    }

    @Override
    public List<Column> tilted() {
        return data.planes().stream().map(MeasuredPlane::column).toList();
    }

    @Override
    public Plane plane(Column sensor, int record) {
        return data.once(
                        sensor,
                        Progress.NONE,
                        progress -> data.sensor(data.planes().get(tilted().indexOf(sensor))))
                .orientation()
                .at(record)
                .plane();
    }

    @Override
    public int[] soundRecords() {
        return Selection.calibration(data).between(0, data.time().size());
    }

    @Override
    public int[] soundRecords(Column sensor) {
        return Selection.calibration(data)
                .measuredBy(data, sensor)
                .between(0, data.time().size());
    }

    @Override
    public DiffuseModel diffuseModel(String id) {
        return data.diffuseModel(id).model();
    }
}
