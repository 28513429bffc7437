package org.heliotilt.report.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.heliotilt.report.draw.SampleFigures;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigureFormatTest {
    private static byte[] bytes(FigureFormat format, List<Figure> figures) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(figures, out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void aMillionPointsMakeASmallFileThatIsAlwaysTheSame(FigureFormat format) throws IOException {
        byte[] first = bytes(format, SampleFigures.all());
        assertArrayEquals(first, bytes(format, SampleFigures.all()));
        assertTrue(first.length < 1_500_000, first.length + " bytes");
    }

    @Test
    void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
        byte[] svg = bytes(FigureFormat.SVG, List.of(SampleFigures.ranking()));
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent();
        assertTrue(text.contains("Hay & Davies <1980>") && text.contains("RMSE (W/m²)"), text);
    }

    @Test
    void pdfHasTextThatCanBeSearched() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes(FigureFormat.PDF, List.of(SampleFigures.polar())))) {
            assertTrue(new PDFTextStripper().getText(pdf).contains("Δθ ≤ 5°"));
        }
    }

    @Test
    void theFirstRowOfARasterIsDrawnAtTheBottom() throws IOException {
        Layer raster = new Layer.Raster("", Layer.Ramp.SEQUENTIAL, 0, 1, 0, 1, new double[][] {{0}, {1}}, List.of());
        Figure figure = new Figure("", Axis.number("x", ""), Axis.number("y", ""), List.of(raster));
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(bytes(FigureFormat.PNG, List.of(figure))));
        assertEquals(0xFFFDE725, png.getRGB(png.getWidth() / 2, png.getHeight() / 4), "the top of viridis");
        assertEquals(0xFF440154, png.getRGB(png.getWidth() / 2, png.getHeight() * 2 / 3), "the bottom of viridis");
    }

    @ParameterizedTest
    @EnumSource
    void figuresWithoutDataOrRangeAreStillDrawn(FigureFormat format) throws IOException {
        double[] none = {Double.NaN, Double.POSITIVE_INFINITY};
        double[] one = {5};
        List<Figure> figures = List.of(
                new Figure("日射量\n", Axis.time(ZoneOffset.UTC), Axis.categories("", List.of()), List.of()),
                new Figure(
                        "",
                        Axis.number("", "").over(9, Double.NaN),
                        Axis.number("", ""),
                        List.of(new Layer.Line("a", Ink.STRONG, Layer.Stroke.SOLID, one, one))),
                new Figure(
                        "",
                        Axis.number("", ""),
                        Axis.number("", ""),
                        List.of(
                                new Layer.Area("a", Ink.FAINT, none, none),
                                new Layer.Bars("b", Ink.FAINT, none, none, 1),
                                new Layer.Spans("c", Ink.FAINT, none, none),
                                new Layer.Intervals("d", Ink.FAINT, none, none, none, none, true),
                                new Layer.Raster(
                                        "e", Layer.Ramp.DIVERGING, 0, 1, 0, 1, new double[][] {none}, List.of())),
                        true));
        byte[] bytes = bytes(format, figures);
        assertTrue(bytes.length > 1000);
        assertFalse(
                format == FigureFormat.SVG && new String(bytes, StandardCharsets.UTF_8).contains("=\"\""),
                "a coordinate is missing");
    }

    @Test
    void lettersThatTheFontLacksAreNamed() {
        List<Figure> figures =
                List.of(new Figure("\u0378 \u03b1?", Axis.number("x", ""), Axis.number("y", ""), List.of()));
        assertTrue(FigureFormat.PDF.warning(figures).orElseThrow().contains("lacks \u0378,"));
        assertEquals(Optional.empty(), FigureFormat.SVG.warning(figures));
    }

    @Test
    void aChineseLetterIsDrawnIfTheComputerHasIt() throws IOException {
        List<Figure> figures = List.of(new Figure("\u5357", Axis.number("x", ""), Axis.number("y", ""), List.of()));
        boolean installed = new java.awt.Font("SansSerif", 0, 9).canDisplay(0x5357);
        assertEquals(installed, FigureFormat.PDF.warning(figures).isEmpty());
        try (PDDocument pdf = Loader.loadPDF(bytes(FigureFormat.PDF, figures))) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, 4);
            IntSummaryStatistics inked = IntStream.range(0, page.getWidth())
                    .filter(x -> IntStream.range(0, 80).anyMatch(y -> (page.getRGB(x, y) & 0xFF) < 128))
                    .summaryStatistics();
            // The title is 42 pixels to the em. The letter fills most of that, and a question mark half.
            assertEquals(installed, inked.getMax() - inked.getMin() > 30, inked.toString());
        }
    }

    @Test
    void densitiesOfTheSameRecordsShareOneColourBar() throws IOException {
        double[] x = new Random(1).doubles(5000).toArray();
        Function<Ink, Figure> panel = ink -> new Figure(
                "", Axis.number("", ""), Axis.number("", ""), List.of(new Layer.Points("", ink, x, x)), true);

        assertEquals(1, count("Points per cell", Collections.nCopies(4, panel.apply(Ink.FAINT))));
        assertEquals(2, count("Points per cell", List.of(panel.apply(Ink.FAINT), panel.apply(Ink.STRONG))));
    }

    @Test
    void aLabelOnAMapGivesWayToAPoint() throws IOException {
        List<Figure> map = List.of(new Figure(
                "",
                Axis.number("", ""),
                Axis.number("", ""),
                List.of(
                        new Layer.Raster("", Layer.Ramp.SEQUENTIAL, 0, 1, 0, 1, new double[][] {{0, 1}}, List.of()),
                        new Layer.Text("near", Ink.STRONG, 0.51, 0.5),
                        new Layer.Text("far", Ink.STRONG, 0.8, 0.5),
                        new Layer.Points("Optimum", Ink.STRONG, new double[] {0.5}, new double[] {0.5}))));

        assertEquals(List.of(0, 1), List.of(count("near", map), count("far", map)));
    }

    @Test
    void aLongNameIsCutBeforeItsMark() throws IOException {
        Axis names = Axis.categories("", List.of("station".repeat(20) + " (fitted)"));

        assertEquals(1, count("\u2026 (fitted)", List.of(new Figure("", Axis.number("", ""), names, List.of()))));
    }

    private static int count(String text, List<Figure> figures) throws IOException {
        return new String(bytes(FigureFormat.SVG, figures), StandardCharsets.UTF_8)
                        .split(Pattern.quote(text + "</text>"))
                        .length
                - 1;
    }
}
