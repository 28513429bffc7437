package org.heliotilt.ui.help;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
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
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;

/** Markdown as text with styles. A link's style holds its target as data. Pictures and the rows of tables are insets. */
final class MarkdownText {
    final StringBuilder text = new StringBuilder();
    final List<StyleRange> styles = new ArrayList<>();

    /** By the offset of the placeholder. */
    final Map<Integer, Inset> insets = new HashMap<>();

    /** The offset of each heading, by its anchor. */
    final Map<String, Integer> anchors = new HashMap<>();

    private final Path folder;
    private TableLine.Columns columns = new TableLine.Columns();

    private MarkdownText(Path folder) {
        this.folder = folder;
    }

    /** Takes the pictures from a folder. The caller disposes of the insets. */
    static MarkdownText of(String markdown, Path folder) {
        MarkdownText page = new MarkdownText(folder);
        page.add(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                new StyleRange());
        return page;
    }

    private void add(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        int start = text.length();
        switch (node) {
            case Text words -> append(words.getLiteral(), style);
            case Code code -> append(code.getLiteral(), monospaced());
            case FencedCodeBlock code -> append(code.getLiteral().indent(4), monospaced());
            case Heading heading ->
                style.font = heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont();
            case ListItem item -> text.append(item.getParent() instanceof OrderedList ? place(item) + ". " : "\u2022 ");
            case TableBlock table -> columns = new TableLine.Columns();
            case TableRow row -> inset(new TableLine(cells(row), columns));
            case Image image -> picture(image.getDestination());
            case HardLineBreak lineBreak -> text.append('\n');
            case Link link -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
                style.data = link.getDestination();
            }
            default -> {
                text.append(node instanceof SoftLineBreak ? " " : "");
                style.fontStyle |=
                        node instanceof StrongEmphasis ? SWT.BOLD : node instanceof Emphasis ? SWT.ITALIC : SWT.NORMAL;
            }
        }
        for (Node child = node instanceof Image || node instanceof TableRow ? null : node.getFirstChild();
                child != null;
                child = child.getNext()) {
            add(child, style);
        }
        if (node instanceof Heading) {
            anchors.putIfAbsent(Manual.anchor(text.substring(start)), start);
        }
        text.append(ending(node));
    }

    private void inset(Inset inset) {
        insets.put(text.length(), inset);
        text.append('\uFFFC');
    }

    private void picture(String file) {
        try {
            inset(new Inset.Picture(new org.eclipse.swt.graphics.Image(
                    Display.getCurrent(), folder.resolve(file).toString())));
        } catch (SWTException | InvalidPathException e) {
            text.append("[The picture " + file + " cannot be shown.]");
        }
    }

    private List<TextLayout> cells(TableRow row) {
        List<TextLayout> cells = new ArrayList<>();
        for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
            MarkdownText words = new MarkdownText(folder);
            words.add(cell, new StyleRange());
            TextLayout layout = new TextLayout(Display.getCurrent());
            Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
            layout.setFont(((TableCell) cell).isHeader() ? bold : JFaceResources.getDialogFont());
            layout.setAlignment(((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT ? SWT.RIGHT : SWT.LEFT);
            layout.setText(words.text.toString());
            for (StyleRange style : words.styles) {
                style.font = style.fontStyle == SWT.BOLD ? bold : style.font;
                layout.setStyle(style, style.start, style.start + style.length - 1);
            }
            cells.add(layout);
        }
        return cells;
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
