package org.heliotilt.testing;

import java.nio.file.Path;
import java.util.List;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.PlaneSettings;
import org.heliotilt.io.study.Study;

/** The invented stations with unusual sensors. */
public final class SensorCases {

    /** The site of most. */
    public static final String SITE = "--lat 46.5 --lon 7.5 --elevation 600";

    private SensorCases() {}

    public static Path file(String name) {
        return Repository.file("tests/org.heliotilt.station.tests/fixtures/sensors/" + name + ".csv");
    }

    /** Takes options as for {@link TestStudies#of}. */
    public static Study study(String name, String options) {
        return TestStudies.of(List.of(file(name)), options);
    }

    /** One plane of the file {@code mounts}, with a plane's setting as {@code KEY COLUMN=VALUE}, or with none. */
    public static Study mounted(String plane, String setting) {
        String[] words = setting.split(" ");
        return PlaneSettings.apply(
                study("mounts", SITE + " --plane " + plane),
                words.length < 2 ? Settings.EMPTY : Settings.EMPTY.with(words[0], words[1]));
    }
}
