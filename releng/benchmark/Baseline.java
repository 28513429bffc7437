import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;

/**
 * What a plain program takes, for a machine without pvlib: one thread splits the lines of the simulated station, places
 * the sun by Cooper's formula, and sums the one model of Hay and Davies plane by plane.
 */
public final class Baseline {
    private static final double LATITUDE = Math.toRadians(40);
    private static final double LONGITUDE_DEG = -105;
    private static final int MAP_PLANES = 91 * 360;
    private static final int TIMED_PLANES = 200;

    private record Moment(double east, double north, double up, double ghi, double dni, double dhi) {}

    private Baseline() {}

    public static void main(String[] arguments) throws IOException {
        long started = System.nanoTime();
        List<String> lines = Files.readAllLines(Path.of(arguments[1])).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<Moment> moments =
                lines.stream().skip(1).map(line -> moment(line.split(","))).toList();
        long loaded = System.nanoTime();
        int planes =
                arguments[0].equals("map") ? TIMED_PLANES : lines.getFirst().split(",").length - 4;
        for (int plane = 0; plane < planes; plane++) {
            System.out.println(sum(moments, Math.toRadians(plane % 91), Math.toRadians(7.0 * plane)));
        }
        if (arguments[0].equals("read")) {
            System.err.println("time: part " + (loaded - started) / 1e9);
        } else if (arguments[0].equals("map")) {
            System.err.println("time: skipped " + (System.nanoTime() - loaded) / 1e9 * (MAP_PLANES - planes) / planes);
        }
    }

    private static Moment moment(String[] cells) {
        OffsetDateTime time = OffsetDateTime.parse(cells[0]).withOffsetSameInstant(ZoneOffset.UTC);
        double declination = Math.toRadians(23.45 * Math.sin(2 * Math.PI * (284 + time.getDayOfYear()) / 365));
        double hourAngle = Math.toRadians(time.toLocalTime().toSecondOfDay() / 240.0 - 180 + LONGITUDE_DEG);
        double meridian = Math.cos(declination) * Math.cos(hourAngle);
        return new Moment(
                -Math.cos(declination) * Math.sin(hourAngle),
                Math.cos(LATITUDE) * Math.sin(declination) - Math.sin(LATITUDE) * meridian,
                Math.sin(LATITUDE) * Math.sin(declination) + Math.cos(LATITUDE) * meridian,
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]));
    }

    private static double sum(List<Moment> moments, double tilt, double azimuth) {
        double east = Math.sin(tilt) * Math.sin(azimuth);
        double north = Math.sin(tilt) * Math.cos(azimuth);
        double up = Math.cos(tilt);
        double sum = 0;
        for (Moment at : moments) {
            double incidence = Math.max(0, east * at.east + north * at.north + up * at.up);
            double share = at.dni / 1367;
            sum += at.dni * incidence
                    + at.dhi * (share * incidence / Math.max(at.up, 0.01745) + (1 - share) * (1 + up) / 2)
                    + 0.1 * at.ghi * (1 - up);
        }
        return sum;
    }
}
