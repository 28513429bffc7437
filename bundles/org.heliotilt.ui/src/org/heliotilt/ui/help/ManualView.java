package org.heliotilt.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;

/** Shows the pages of the manual, which ships in the product's {@code docs} folder. It needs no browser. */
public final class ManualView extends ViewPart {
    public static final String ID = "org.heliotilt.ui.manual";

    private static final String FIRST_PAGE = "window.md";

    private final Path folder = Path.of(System.getProperty("heliotilt.docs", "docs"));
    private final Map<String, String> titles = new LinkedHashMap<>();
    private Optional<StyledText> shown = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Choice pages = new Choice(Controls.bar(parent), "Page", this::show);
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(16, 8, 16, 8);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        shown = Optional.of(text);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
            if (style != null && style.data instanceof String page && titles.containsKey(page)) {
                pages.show(titles, page);
                show(page);
            }
        });
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(found -> found.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                titles.put(
                        String.valueOf(file.getFileName()),
                        Files.readString(file).lines().findFirst().orElse("").replace("# ", ""));
            }
            pages.show(titles, FIRST_PAGE);
            show(FIRST_PAGE);
        } catch (IOException e) {
            text.setText("The manual cannot be read from " + folder + ": " + e);
        }
    }

    @Override
    public void setFocus() {
        shown.ifPresent(StyledText::setFocus);
    }

    private void show(String page) {
        shown.ifPresent(text -> {
            try {
                MarkdownText.show(Files.readString(folder.resolve(page)), text);
            } catch (IOException e) {
                text.setText("The page cannot be read: " + e);
            }
        });
    }
}
