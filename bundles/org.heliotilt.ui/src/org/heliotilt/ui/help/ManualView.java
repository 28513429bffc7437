package org.heliotilt.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ViewPart;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.WorkbenchParts;

/** Shows the manual, which ships in the product's {@code docs} folder. */
public final class ManualView extends ViewPart {
    public static final String ID = "org.heliotilt.ui.manual";

    /** The page of each view and editor, by the end of its id. */
    private static final Map<String, String> PAGES = Map.of(
            "comparison",
            "methods.md#comparing",
            "catalog",
            "models.md",
            "calibration",
            "calibration.md",
            "orientation",
            "orientation.md",
            "resource",
            "screening.md#resource-summary",
            "analyses",
            "horizontal.md",
            "findings",
            "findings.md",
            "studyEditor",
            "formats.md",
            "perezEditor",
            "refit.md#the-editor");

    /** A link that starts so is a search. */
    private static final String SEARCH = "?";

    private Optional<Reader> reader = Optional.empty();

    /** Opens the manual at the page for a view or an editor. */
    public static void explain(IWorkbenchWindow window, String partId) {
        if (WorkbenchParts.show(window, ID) instanceof ManualView view && !partId.equals(ID)) {
            view.reader.ifPresent(
                    open -> open.go(PAGES.getOrDefault(partId.replace("org.heliotilt.ui.", ""), Manual.FIRST_PAGE)));
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Path folder = Path.of(System.getProperty("heliotilt.docs", "docs"));
        try {
            reader = Optional.of(new Reader(parent, new Manual(folder), folder));
        } catch (IOException e) {
            Controls.paragraph(parent).setText("The manual cannot be read from " + folder + ": " + e);
        }
    }

    @Override
    public void setFocus() {
        reader.ifPresent(open -> open.page.text.setFocus());
    }

    private record Place(String link, int topLine) {}

    private static final class Reader {
        private final Manual manual;
        private final Button back;
        private final Choice pages;
        private final PageText page;
        private final Deque<Place> history = new ArrayDeque<>();
        private String current = Manual.FIRST_PAGE;

        Reader(Composite parent, Manual manual, Path folder) {
            this.manual = manual;
            Composite bar = Controls.bar(parent);
            back = Controls.button(bar, "Back", this::back);
            pages = new Choice(bar, "Page", this::go);
            Text search = new Text(Controls.labelled(bar, "Search"), SWT.SEARCH | SWT.ICON_SEARCH);
            GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(search);
            search.addListener(
                    SWT.DefaultSelection,
                    event -> go(search.getText().isBlank() ? current : SEARCH + search.getText()));
            page = new PageText(parent, folder, this::go);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(page.text);
            show(current);
        }

        void go(String target) {
            String link = target.startsWith("#") ? pageOf(current) + target : target;
            if (link.matches("https?://.*")) {
                Program.launch(link);
            } else if (!link.equals(current)
                    && (link.startsWith(SEARCH) || manual.page(pageOf(link)).isPresent())) {
                history.push(new Place(current, page.topLine()));
                show(link);
            }
        }

        private void back() {
            Place last = history.pop();
            show(last.link());
            page.scrollTo(last.topLine());
        }

        private void show(String link) {
            current = link;
            back.setEnabled(!history.isEmpty());
            Map<String, String> titles = manual.titles();
            if (link.startsWith(SEARCH)) {
                titles.put(link, "Search results");
                pages.show(titles, link);
                page.show(manual.search(link.substring(SEARCH.length())), "");
            } else {
                pages.show(titles, pageOf(link));
                page.show(manual.page(pageOf(link)).orElse(""), link.replaceFirst("[^#]*#?", ""));
            }
        }

        private static String pageOf(String link) {
            return link.replaceFirst("#.*", "");
        }
    }
}
