package org.heliotilt.station.sky;

import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;

/** The clear sky that is handed to models of other kinds, which declare it as the input {@code clear_sky}. */
public final class ReferenceSky {
    public static final Setting<String> MODEL = Setting.text("clear-sky.reference", "Reference clear sky", "")
            .naming(ModelKind.CLEAR_SKY.id())
            .option("clear-sky")
            .otherwise("the one that a model was made with")
            .help("The clear-sky model that serves models of other kinds, such as bugler and angstrom.");

    private final LoadedModel<ClearSkyModel> model;
    private final StationAir air;

    private ReferenceSky(LoadedModel<ClearSkyModel> model, StationAir air) {
        this.model = model;
        this.air = air;
    }

    /** By the model that the study names, else by the usual one. */
    public static ReferenceSky of(Station station, Study study, Catalog catalog, String usual) {
        String id = MODEL.given(study.settings()).orElse(usual);
        LoadedModel<ClearSkyModel> model =
                ModelSet.of(study, catalog, ModelKind.CLEAR_SKY, List.of(id)).require(id);
        StationAir air = new StationAir(station, study.settings());
        for (String input : model.info().inputs()) {
            if (!air.knows(input)) {
                throw new ModelException(id, NotRun.lacking(input));
            }
        }
        return new ReferenceSky(model, air);
    }

    /** A record's GHI, in W/m2. */
    public double ghi(int record) {
        return air.light(model.model(), record, air.at(record)).ghi();
    }

    /** GHI at any moment, in the air of a record. */
    public double ghi(SolarMoment moment, int record) {
        return ClearSky.of(model.model(), moment, air.at(record), air.observation(record))
                .ghi();
    }

    /** Whether the air of a record is known well enough for the model. */
    public boolean isKnown(int record) {
        return model.info().inputs().isEmpty()
                || model.info().inputs().stream()
                        .allMatch(input -> air.having(input).test(record));
    }

    /** Says which model serves those of some others that need it, and in what air. */
    public <M> List<String> notes(List<LoadedModel<M>> others) {
        List<String> users = others.stream()
                .filter(other -> other.info().inputs().contains("clear_sky"))
                .map(LoadedModel::id)
                .toList();
        return users.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("The clear sky for "
                                        + String.join(", ", users).replaceFirst(", ([^,]+)$", " and $1") + " is "
                                        + model.id() + "."),
                                air.describe(List.of(model)).stream())
                        .toList();
    }
}
