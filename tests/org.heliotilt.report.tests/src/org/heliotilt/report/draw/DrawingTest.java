package org.heliotilt.report.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.text.UnitSymbols;
import org.junit.jupiter.api.Test;

class DrawingTest {
    private static final Axis TIME = Axis.time(ZoneOffset.ofHours(-7));

    private static Ticks days(double from, double to, int most) {
        return Ticks.of(
                TIME,
                new Span(SampleFigures.START + from * SampleFigures.DAY, SampleFigures.START + to * SampleFigures.DAY),
                most);
    }

    @Test
    void numbersAreRound() {
        assertEquals(
                List.of("−0.2", "0.0", "0.2", "0.4", "0.6"),
                Ticks.of(Axis.number("", ""), new Span(-0.27, 0.6), 6).labels());
        assertEquals(
                List.of("0", "90", "180", "270", "360"),
                Ticks.of(Axis.number("", "°"), new Span(0, 360), 5).labels());
    }

    @Test
    void timesFallOnTheLocalCalendar() {
        assertEquals(
                List.of("2023", "Apr", "Jul", "Oct", "2024"), days(0, 365, 5).labels());
        assertEquals(
                SampleFigures.START + 90 * SampleFigures.DAY,
                days(0, 365, 5).values().get(1));
        assertEquals(List.of("18:00", "2 Jan", "06:00"), days(0.6, 1.4, 5).labels());
        assertEquals("1 Jan 2023 to 2 Jan 2023", days(0.6, 1.4, 5).context());
    }

    @Test
    void thinningKeepsThePeakAndTheGap() {
        Layer.Line line = (Layer.Line) SampleFigures.year().layers().getLast();
        List<Thinning.Run> runs = Thinning.runs(line.x(), line.y(), Extent.x(SampleFigures.year()), 500);
        assertEquals(2, runs.size());
        assertTrue(runs.get(0).x().length + runs.get(1).x().length <= 4 * 501);
        assertEquals(1400, Arrays.stream(runs.get(1).y()).max().orElseThrow());
        assertEquals(SampleFigures.START + 110 * SampleFigures.DAY, runs.get(1).x()[0]);
    }

    @Test
    void aLineReachesBeyondBothEdgesOfTheView() {
        double[] x = {0, 1, 2, 3, 4, 5};
        assertArrayEquals(
                new double[] {1, 2, 3},
                Thinning.runs(x, x, new Span(1.5, 2.5), 100).getFirst().x());
    }

    @Test
    void aRareClassSurvivesWhenCellsShareAPixel() {
        double[][] cells = new double[1][1000];
        cells[0][617] = 1;
        HeatMap map = new HeatMap(new Layer.Raster("", Layer.Ramp.CLASSES, 0, 1, 0, 1, cells, List.of("good", "bad")));
        int[] pixels = map.bitmap(
                        new Viewport(new Span(0, 1), new Span(0, 1), false, new Box(0, 0, 10, 1)), Palette.LIGHT, 1)
                .pixels();
        assertEquals(
                List.of(6),
                IntStream.range(0, 10)
                        .filter(i -> pixels[i] == Palette.LIGHT.series(1))
                        .boxed()
                        .toList());
    }

    @Test
    void unitsAreTypeset() {
        assertEquals(
                List.of("RMSE (W/m²)", "°", "Air (°C)", "degree days"),
                Stream.of("RMSE (W/m2)", "deg", "Air (deg C)", "degree days")
                        .map(UnitSymbols::typeset)
                        .toList());
    }

    @Test
    void barsStartAtZero() {
        Figure figure = new Figure(
                "",
                Axis.number("", ""),
                Axis.number("", ""),
                List.of(new Layer.Bars("", Ink.STRONG, new double[] {1, 2}, new double[] {90, 100}, 1)));
        assertEquals(new Span(0, 104), Extent.y(figure));
    }

    @Test
    void theShortestAxisStillHasTwoTicks() {
        assertEquals(
                List.of("0", "2"),
                Ticks.of(Axis.number("", ""), new Span(-1.9, 3.9), 1).labels());
        assertTrue(Ticks.of(Axis.time(ZoneOffset.UTC), new Span(1e8, 2.6e9), 1)
                        .values()
                        .size()
                >= 2);
    }

    @Test
    void namedSeriesHaveMarkersOfTheirOwn() {
        List<Layer> lines = Stream.of(new Ink.Series(0), new Ink.Series(1), Ink.FAINT)
                .<Layer>map(ink -> new Layer.Line("named", ink, Layer.Stroke.SOLID, new double[0], new double[0]))
                .toList();
        Inks inks = new Inks(new Figure("", Axis.number("", ""), Axis.number("", ""), lines), Palette.LIGHT);

        assertEquals(
                List.of(true, true, false),
                lines.stream().map(inks::isOneOfSeveral).toList());
        assertEquals(1, inks.turn(lines.get(1)));
    }

    @Test
    void noTwoModelsOfAFigureShareAColour() {
        List<Layer> lines = IntStream.range(0, 30)
                .<Layer>mapToObj(i -> new Layer.Line(
                        "",
                        i == 29 ? new Ink.Series(3) : new Ink.OfModel("set-" + i),
                        Layer.Stroke.SOLID,
                        new double[0],
                        new double[0]))
                .toList();
        Inks inks = new Inks(new Figure("", Axis.number("", ""), Axis.number("", ""), lines), Palette.LIGHT);
        assertEquals(30, lines.stream().map(inks::colour).distinct().count());
    }
}
