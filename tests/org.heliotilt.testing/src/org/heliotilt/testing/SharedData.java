package org.heliotilt.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.io.study.Study;

/** Public measurements that may not be kept in this repository. Tests that need them are skipped where they are absent. */
public final class SharedData {
    /** The station options of the files with measured planes. */
    private static final Map<String, String> OPTIONS = Map.of(
            "golden-2014-07.csv",
                    "--lat 39.742 --lon -105.18 --elevation 1829 --tz -07:00 --stamp end --albedo albedo"
                            + " --plane south40:40:180 --plane north:90:0 --plane east:90:90 --plane south:90:180 --plane west:90:270",
            "holzkirchen-2013.csv",
                    "--lat 47.874 --lon 11.728 --elevation 680 --tz +01:00 --stamp end --albedo 0.23"
                            + " --plane north:90:0 --plane east:90:90 --plane south:90:180 --plane west:90:270",
            "gaithersburg-2017.csv.gz",
                    "--lat 39.1319 --lon -77.2141 --elevation 138 --stamp start --ghi GHI --dhi DIF --plane POA_GND:20:180");

    private SharedData() {}

    /** A file below the data folder: {@code $HELIOTILT_DATA}, else {@code ../shared/data}. */
    public static Path file(String relative) {
        String folder = System.getenv("HELIOTILT_DATA");
        Path file = (folder == null ? Repository.file("../shared/data") : Path.of(folder))
                .resolve(relative)
                .normalize();
        assumeTrue(Files.exists(file), () -> "The public data file " + relative + " is absent");
        return file;
    }

    /** A file in {@code tilted/} followed by its options, for a command line. */
    public static List<String> arguments(String tiltedFile) {
        return Stream.concat(
                        Stream.of(file("tilted/" + tiltedFile).toString()),
                        Arrays.stream(OPTIONS.get(tiltedFile).split(" ")))
                .toList();
    }

    public static Study golden() {
        return tilted("golden-2014-07.csv");
    }

    public static Study holzkirchen() {
        return tilted("holzkirchen-2013.csv");
    }

    public static Study gaithersburg() {
        return tilted("gaithersburg-2017.csv.gz");
    }

    private static Study tilted(String name) {
        return TestStudies.of(List.of(file("tilted/" + name)), OPTIONS.get(name));
    }
}
