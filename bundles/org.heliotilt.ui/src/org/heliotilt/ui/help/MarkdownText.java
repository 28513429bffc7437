package org.heliotilt.ui.help;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;

/** Sets Markdown in a styled text. A table's row becomes a line, so that it wraps. A link's style holds its page as data. */
final class MarkdownText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    private MarkdownText() {}

    static void show(String markdown, StyledText target) {
        MarkdownText page = new MarkdownText();
        page.add(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                new StyleRange());
        target.setText(page.text.toString());
        target.setStyleRanges(page.styles.toArray(StyleRange[]::new));
    }

    private void add(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        switch (node) {
            case Text words -> append(words.getLiteral(), style);
            case Code code -> append(code.getLiteral(), monospaced());
            case FencedCodeBlock code -> append(code.getLiteral().indent(4), monospaced());
            case Heading heading ->
                style.font = heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont();
            case ListItem item -> text.append(item.getParent() instanceof OrderedList ? place(item) + ". " : "\u2022 ");
            case TableCell cell -> {
                text.append(cell.getPrevious() == null ? "" : "  \u2502  ");
                style.fontStyle = cell.isHeader() ? SWT.BOLD : SWT.NORMAL;
            }
            case Link link -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
                style.data = link.getDestination().replaceFirst("#.*", "");
            }
            default -> {
                text.append(node instanceof SoftLineBreak ? " " : "");
                style.fontStyle |= node instanceof StrongEmphasis ? SWT.BOLD : SWT.NORMAL;
            }
        }
        for (Node child = node instanceof Image ? null : node.getFirstChild(); child != null; child = child.getNext()) {
            add(child, style);
        }
        text.append(ending(node));
    }

    private static String ending(Node node) {
        if (node instanceof Heading || node instanceof Paragraph) {
            return node.getParent() instanceof ListItem ? "\n" : "\n\n";
        }
        return node instanceof TableRow
                        || node instanceof TableBlock
                        || node instanceof ListBlock
                        || node instanceof FencedCodeBlock
                ? "\n"
                : "";
    }

    private static int place(Node item) {
        return item.getPrevious() == null ? 1 : 1 + place(item.getPrevious());
    }

    private static StyleRange monospaced() {
        StyleRange style = new StyleRange();
        style.font = JFaceResources.getTextFont();
        return style;
    }

    private void append(String words, StyleRange style) {
        StyleRange range = (StyleRange) style.clone();
        range.start = text.length();
        range.length = words.length();
        styles.add(range);
        text.append(words);
    }
}
