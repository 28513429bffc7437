package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.heliotilt.core.Plane;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.daily.Temperatures;
import org.heliotilt.models.daily.TiltKleinTheilacker;
import org.heliotilt.models.daily.TiltLiuJordanKlein;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The daily models against their formulas worked separately, and the tilt factors against numerical integration. */
class DailyValuesTest {
    /** s = 0.6, T = 12, dT = 8, RH = 0.7, C = 0.4 and Hc / H0 = 0.75. */
    private static final DayWeather DAY =
            new DayWeather(Moments.dayWithSunset(90), 0.6, new Temperatures(12, 8, 16, Double.NaN, 8), 0.7, 0.4, 0.75);

    @ParameterizedTest
    @CsvSource({
        "angstrom-prescott, 0.5500",
        "hargreaves-samani, 0.4525",
        "hargreaves-samani coastal=true, 0.5374",
        "samani, 0.4930",
        "bristow-campbell, 0.5899",
        "chen-log, 0.7322"
    })
    void publishedCoefficientsMatch(String id, String clearness) {
        SunshineModel model = Moments.model(ModelKind.SUNSHINE, id);
        Moments.assertDigits(
                clearness, model.clearnessIndex(DAY, model.published(DAY).orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({
        "angstrom, 0.3750",
        "ogelman, 0.6440",
        "samuel, 0.6656",
        "el-metwally, 0.0684",
        "bakirci, 0.1549",
        "sen, 0.6076",
        "chen-sqrt, 1.0657",
        "linear-s-t, 5.3000",
        "linear-s-rh, 0.7800",
        "linear-t-rh, 6.4800",
        "linear-dt-cloud, 4.3600",
        "linear-sqrt-dt-cloud, 1.7742",
        "linear-s-cloud, 0.6600"
    })
    void formsWithoutPublishedCoefficientsMatch(String id, String clearness) {
        SunshineModel model = Moments.model(ModelKind.SUNSHINE, id);
        assertEquals(Optional.empty(), model.published(DAY));
        Moments.assertDigits(
                clearness,
                model.clearnessIndex(
                        DAY,
                        Arrays.copyOf(
                                new double[] {0.2, 0.5, 0.4, 0.1},
                                model.coefficients().size())));
    }

    @Test
    void bristowCampbellTakesTheMeanOfBothNights() {
        SunshineModel model = Moments.model(ModelKind.SUNSHINE, "bristow-campbell");
        DayWeather day = new DayWeather(DAY.day(), 0.6, new Temperatures(12, 6, 16, 10, 8), 0.7, 0.4, 0.75);
        Moments.assertDigits(
                "0.5899", model.clearnessIndex(day, model.published(day).orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({
        "ruth-chant, 90, 0.6090",
        "collares-pereira-rabl-daily, 90, 0.6038",
        "erbs-daily, 75, 0.5688",
        "erbs-daily, 90, 0.6083",
        "vignola-mcdaniels, 90, 0.6315",
        "liu-jordan-monthly, 90, 0.3708",
        "page, 90, 0.4350",
        "collares-pereira-rabl-monthly, 90, 0.4210",
        "iqbal-monthly, 90, 0.4670",
        "erbs-monthly, 90, 0.4291",
        "erbs-monthly, 75, 0.3911",
        "stanhill, 90, 0.5710",
        "iqbal-sunshine-1, 90, 0.4735",
        "iqbal-sunshine-2, 90, 0.4765",
        "gopinathan-soler-1, 90, 0.4465",
        "gopinathan-soler-2, 90, 0.5509"
    })
    void diffuseFractionsMatch(String id, double sunset, String fraction) {
        Moments.assertDigits(
                fraction,
                Daily.diffuseFraction(
                        Moments.model(ModelKind.DAILY_DIFFUSE, id),
                        new DaySky(Moments.dayWithSunset(sunset), 0.5, 0.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "ratio-liu-jordan, 0.1298, 0.0797",
        "ratio-collares-pereira-rabl, 0.1400, 0.0731",
        "ratio-gueymard, 0.1412, 0.0737",
        "ratio-newell, 0.1241, 0.0825",
        "ratio-jain, 0.1419, 0.0648",
        "ratio-baig, 0.1416, 0.0713"
    })
    void hourlyRatiosMatch(String id, String nearNoon, String later) {
        HourlyRatioModel model = Moments.model(ModelKind.HOURLY_RATIO, id);
        Moments.assertDigits(nearNoon, Daily.ratio(model, DAY.day(), 7.5));
        Moments.assertDigits(later, Daily.ratio(model, DAY.day(), -52.5));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # latitude, declination, tilt, bearing, Kd, albedo, Rb, Liu-Jordan-Klein, Klein-Theilacker
            43, -20.917, 60, 180, 0.41, 0.7, 2.7877, 2.1273, 2.0350
            43, -20.917, 60, 210, 0.41, 0.7, 2.4813, 1.9465, 1.8663
            43, 23.086, 90, 0, 0.40, 0.2, 0.2055, 0.4233, 0.3781
            6.23, 23.086, 0, 180, 0.45, 0.2, 1.0000, 1.0000, 0.9923
            6.23, 23.086, 20, 0, 0.45, 0.2, 1.1245, 1.0609, 1.0382
            6.23, -23.050, 30, 90, 0.45, 0.2, 0.9378, 0.9490, 0.9225
            """)
    void tiltFactorsMatch(
            double latitude,
            double declination,
            double tilt,
            double bearing,
            double kd,
            double albedo,
            String rb,
            String liuJordan,
            String theilacker) {
        SolarDay day = new SolarDay(latitude, 1, declination, 1367);
        Plane plane = new Plane(tilt, bearing);
        Moments.assertDigits(rb, new TiltLiuJordanKlein().factor(day, plane, 0, 0));
        Moments.assertDigits(liuJordan, new TiltLiuJordanKlein().factor(day, plane, kd, albedo));
        Moments.assertDigits(theilacker, new TiltKleinTheilacker().factor(day, plane, kd, albedo));
    }

    @Test
    void normalisedKleinTheilackerLeavesTheHorizontalAsItIs() {
        assertEquals(
                1,
                Moments.model(ModelKind.DAILY_TILT, "tilt-klein-theilacker normalised=true")
                        .factor(Moments.dayWithSunset(70), new Plane(0, 180), 0.4, 0.2),
                1e-12);
    }

    @Test
    void theBeamRatioIsTheIntegralOfTheIncidenceOnAnyPlane() {
        Random random = new Random(7);
        for (int i = 0; i < 300; i++) {
            SolarDay day = new SolarDay(random.nextDouble(-65, 65), 1, random.nextDouble(-23, 23), 1367);
            Plane plane = new Plane(random.nextDouble(0, 180), random.nextDouble(0, 360));
            double latitude = Math.toRadians(day.latitudeDeg());
            double declination = Math.toRadians(day.declinationDeg());
            double tilt = Math.toRadians(plane.tiltDeg());
            double bearing = Math.toRadians(plane.azimuthDeg());
            double tilted = 0;
            double level = 0;
            for (int step = -2000; step < 2000; step++) {
                double w = Math.toRadians((step + 0.5) / 2000 * day.sunsetHourAngleDeg());
                double east = -Math.cos(declination) * Math.sin(w);
                double north = Math.cos(latitude) * Math.sin(declination)
                        - Math.sin(latitude) * Math.cos(declination) * Math.cos(w);
                double up = Math.sin(latitude) * Math.sin(declination)
                        + Math.cos(latitude) * Math.cos(declination) * Math.cos(w);
                tilted += Math.max(
                        0,
                        Math.sin(tilt) * (east * Math.sin(bearing) + north * Math.cos(bearing)) + up * Math.cos(tilt));
                level += up;
            }
            assertEquals(tilted / level, new TiltLiuJordanKlein().factor(day, plane, 0, 0), 1e-4, day + " " + plane);
        }
    }
}
