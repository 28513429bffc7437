package org.heliotilt.ui.horizontal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** What can be had from horizontal data, a topic at a time. The rankings of these models are in the Model Comparison view. */
public final class HorizontalView extends StudyView {
    public static final String ID = "org.heliotilt.ui.horizontal";

    private static final List<HorizontalPage> PAGES =
            List.of(new FractionPage(), new ClearSkyPage(), new SunshinePage(), new MonthlyPage(), new ReversePage());

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        Map<String, List<Control>> choices = new HashMap<>();
        Consumer<String> reveal = shown -> choices.forEach(
                (title, controls) -> controls.forEach(control -> Controls.reveal(control, title.equals(shown))));
        Choice topic = new Choice(bar, "Topic", title -> {
            reveal.accept(title);
            recompute();
        });
        topic.show(Choice.titles(PAGES, HorizontalPage::title, HorizontalPage::title), "");
        for (HorizontalPage page : PAGES) {
            int before = bar.getChildren().length;
            page.fill(bar, fields);
            choices.put(
                    page.title(), Arrays.stream(bar.getChildren()).skip(before).toList());
        }
        reveal.accept(topic.selected());
        SheetTabs tabs = new SheetTabs(body);
        return () -> {
            HorizontalPage page = PAGES.stream()
                    .filter(each -> each.title().equals(topic.selected()))
                    .findFirst()
                    .orElseThrow();
            return (data, progress) -> {
                List<HorizontalPage.Sheet> sheets = page.compute(data, progress);
                return () -> tabs.show(sheets);
            };
        };
    }
}
