package org.heliotilt.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.text.Release;
import org.heliotilt.report.text.Wording;
import org.heliotilt.report.write.Escapes;
import org.heliotilt.report.write.FigureFormat;
import org.heliotilt.report.write.TableFormat;

/** Writes a report as one HTML file that needs nothing else: no script, no link, figures as inline SVG. */
public final class HtmlReport {
    private static final String STYLE = """
            body { font: 15px/1.5 "Liberation Sans", Arial, sans-serif; color: #1b1b1b; background: #fff; max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
            h2 { border-bottom: 1px solid #bbb; margin-top: 2.5rem; break-after: avoid }
            nav a { margin-right: 1rem; white-space: nowrap }
            .table { overflow-x: auto; margin: 1.2rem 0 }
            table { border-collapse: collapse; font-size: 13px; border-bottom: 1.5px solid #333 }
            caption { text-align: left; font-weight: bold; padding-bottom: .3rem; white-space: nowrap }
            thead { border-top: 1.5px solid #333; border-bottom: 1px solid #333 }
            th, td { padding: .15rem .5rem; text-align: left; vertical-align: top; overflow-wrap: break-word }
            tbody tr:nth-child(even) { background: #f4f4f4 }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            .note, figcaption { font-size: 13px; color: #444; margin: .2rem 0 }
            figure { margin: 1.5rem 0; break-inside: avoid }
            svg { max-width: 100%; height: auto }
            pre { font-size: 12px; white-space: pre-wrap; background: #f4f4f4; padding: .8rem }
            """;

    private HtmlReport() {}

    /** Where the report of a study or data file goes by default. */
    public static Path beside(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", ".html"));
    }

    /** The same for some files. That of several studies has a name of its own, so that it replaces none of theirs. */
    public static Path beside(List<Path> files) {
        return files.size() > 1 && files.stream().allMatch(StudyFile::isStudy)
                ? files.getFirst().resolveSibling("stations.html")
                : beside(files.getFirst());
    }

    /** Writes a file whole or not at all. */
    public static void save(StudyReport report, Path file) {
        AtomicFile.write(file, out -> write(report, out));
    }

    public static void write(StudyReport report, OutputStream out) throws IOException {
        String title = Escapes.html(report.title());
        print(
                out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
                        + title + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n<h1>" + title
                        + "</h1>\n<p>Written by Heliotilt " + Release.VERSION + ".</p>\n<nav>\n");
        for (String heading : Stream.concat(report.chapters().stream().map(Chapter::title), Stream.of("References"))
                .toList()) {
            print(out, "<a href=\"#" + anchor(heading) + "\">" + heading + "</a>\n");
        }
        print(out, "</nav>\n");
        int figures = 0;
        for (Chapter chapter : report.chapters()) {
            heading(out, chapter.title());
            for (Chapter.Block block : chapter.blocks()) {
                figures +=
                        block instanceof Chapter.Drawn drawn && !drawn.figures().isEmpty() ? 1 : 0;
                write(block, figures, out);
            }
        }
        heading(out, "References");
        print(
                out,
                report.citations().stream()
                        .map(work -> "<li>" + Escapes.html(work.text()) + "</li>\n")
                        .collect(Collectors.joining("", "<ul>\n", "</ul>\n")));
        print(
                out,
                "<p class=\"note\">The details come from secondary sources. Check them against the papers before you cite them.</p>\n"
                        + "<h3>BibTeX</h3>\n<pre>" + Escapes.html(Citation.bibtex(report.citations()))
                        + "</pre>\n</body>\n</html>\n");
    }

    private static void write(Chapter.Block block, int figure, OutputStream out) throws IOException {
        switch (block) {
            case Chapter.Paragraph words -> print(out, "<p>" + Escapes.html(Wording.of(words.text())) + "</p>\n");
            case Chapter.Tabled tabled -> {
                print(out, "<div class=\"table\">\n");
                TableFormat.HTML.write(Wording.of(tabled.table()), out);
                print(out, "</div>\n");
            }
            case Chapter.Drawn drawn -> {
                if (!drawn.figures().isEmpty()) {
                    print(out, "<figure>\n");
                    FigureFormat.SVG.write(drawn.figures(), out);
                    print(
                            out,
                            "<figcaption><b>Figure " + figure + ".</b> " + Escapes.html(drawn.caption())
                                    + "</figcaption>\n</figure>\n");
                }
            }
        }
    }

    private static void heading(OutputStream out, String title) throws IOException {
        print(out, "<h2 id=\"" + anchor(title) + "\">" + title + "</h2>\n");
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static void print(OutputStream out, String html) throws IOException {
        out.write(html.getBytes(StandardCharsets.UTF_8));
    }
}
