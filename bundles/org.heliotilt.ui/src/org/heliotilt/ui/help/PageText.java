package org.heliotilt.ui.help;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Shows a page of Markdown in a styled text, and paints its tables and pictures. It needs no browser. */
final class PageText {
    private static final int MARGIN = 16;

    final StyledText text;
    private final Path folder;
    private MarkdownText page;
    private int fitted;

    /** Takes the folder of the pictures, and who follows the links. */
    PageText(Composite parent, Path folder, Consumer<String> follow) {
        this.folder = folder;
        page = MarkdownText.of("", folder);
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(MARGIN, 8, MARGIN, 8);
        text.setCaret(null);
        text.addListener(SWT.Resize, event -> fit());
        text.addListener(SWT.Dispose, event -> page.insets.values().forEach(Inset::dispose));
        text.addPaintObjectListener(event -> {
            event.gc.setForeground(text.getForeground());
            insetAt(event.style.start).ifPresent(inset -> inset.paint(event.gc, event.x, event.y));
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event.x, event.y).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(
                SWT.MouseUp,
                event -> linkAt(event.x, event.y)
                        .filter(link -> event.button == 1 && text.getSelectionCount() <= 1)
                        .ifPresent(follow));
    }

    /** Shows a page from the heading with this anchor, else from its top. */
    void show(String markdown, String anchor) {
        MarkdownText old = page;
        page = MarkdownText.of(markdown, folder);
        text.setText(page.text.toString());
        text.setStyleRanges(page.styles.toArray(StyleRange[]::new));
        old.insets.values().forEach(Inset::dispose);
        fitted = 0;
        fit();
        scrollTo(text.getLineAtOffset(page.anchors.getOrDefault(anchor, 0)));
    }

    int topLine() {
        return text.getLineIndex(text.getTopMargin());
    }

    /** The heights of lines that have not been shown are guesses, so the first move may miss. */
    void scrollTo(int line) {
        text.setTopIndex(line);
        text.setTopPixel(text.getTopPixel() + text.getLinePixel(line) - text.getTopMargin());
    }

    private void fit() {
        int width = Math.max(200, text.getClientArea().width - 2 * MARGIN - 4);
        if (width != fitted) {
            fitted = width;
            page.insets.forEach((offset, inset) -> {
                StyleRange room = new StyleRange(offset, 1, null, null);
                room.metrics = new GlyphMetrics(inset.fit(width), 0, width);
                text.setStyleRange(room);
            });
        }
    }

    private Optional<Inset> insetAt(int offset) {
        return Optional.ofNullable(page.insets.get(offset));
    }

    private Optional<String> linkAt(int x, int y) {
        int line = text.getLineIndex(y);
        Optional<Inset> inset = insetAt(text.getOffsetAtLine(line));
        if (inset.isPresent()) {
            return inset.get().linkAt(x - MARGIN, y - text.getLinePixel(line));
        }
        int offset = text.getOffsetAtPoint(new Point(x, y));
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
    }
}
