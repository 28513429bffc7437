package org.heliotilt.engine.analysis;

import java.util.List;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.sun.SunTrack;

/** A loaded study. Records are counted from 0, as in its {@link #measurements}. Plug-ins use it and never implement it. */
public interface StationData {
    /** Where the station is. */
    Site site();

    /** All columns, in W/m2 where they are irradiance. */
    Measurements measurements();

    /** The sun of every record. */
    SunTrack sun();

    /** The records by day. */
    Days days();

    /** A record's sun, GHI, DNI, DHI and albedo, as the diffuse models see them. */
    Sky sky(int record);

    /** The columns of the measured planes. */
    List<Column> tilted();

    /** How one of those sensors faces at a record. */
    Plane plane(Column sensor, int record);

    /** The records that the study's filters and screening find fit for comparing and fitting. */
    int[] soundRecords();

    /** Those of them at which a sensor is sound too, and reads above 0. */
    int[] soundRecords(Column sensor);

    /** A diffuse model or a saved Perez set by its id, with the study's parameters. */
    DiffuseModel diffuseModel(String id);
}
