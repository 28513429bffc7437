package org.heliotilt.report.write;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps names from files and plug-ins from being read as markup or formulas. */
public final class Escapes {
    private static final Pattern NUMBER_OR_OFFSET =
            Pattern.compile("[-+](\\d+(\\.\\d+)?([eE][-+]?\\d+)?|\\d\\d:\\d\\d)?");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*\\[\\]<>|&~$#]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");
    private static final String GREEK = "αβγδεζηθκλμνπρστφχψωΔΣΩ";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu pi rho sigma tau varphi chi psi omega Delta Sigma Omega"
                    .split(" "));

    private Escapes() {}

    /** Puts an apostrophe before text that a spreadsheet would evaluate. */
    public static String spreadsheet(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !NUMBER_OR_OFFSET.matcher(text).matches();
        return formula ? "'" + text : text;
    }

    /** Replaces line breaks, tabs and terminal controls with a space. */
    public static String oneLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return CONTROLS.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    /** For the content of an element or a quoted attribute. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** The letters of a text that pdfLaTeX cannot set, even once {@link #latex} has spelt out its symbols. */
    static IntStream beyondPdfLatex(String text) {
        return latex(text).codePoints().filter(c -> c > 0x17F && (c < 0x2010 || c > 0x2026));
    }

    public static String markdown(String text) {
        return MARKDOWN.matcher(oneLine(text)).replaceAll("\\\\$0");
    }

    /** Also spells out the symbols that pdfLaTeX does not know. */
    public static String latex(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : oneLine(text).toCharArray()) {
            out.append(
                    switch (c) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        case '[', ']', '*' -> "{" + c + "}";
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        case '²' -> "\\textsuperscript{2}";
                        case '°' -> "\\textdegree{}";
                        case '−' -> "$-$";
                        case '±' -> "$\\pm$";
                        case '≤' -> "$\\leq$";
                        case '≥' -> "$\\geq$";
                        case '≈' -> "$\\approx$";
                        case '→' -> "$\\rightarrow$";
                        case '∞' -> "$\\infty$";
                        case '′' -> "$'$";
                        default ->
                            GREEK.indexOf(c) < 0 ? String.valueOf(c) : "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
                    });
        }
        return out.toString();
    }
}
