package org.heliotilt.ui.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.Edit;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.ScreeningTables;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.screening.Gap;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.SuspectPeriod;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.table.TablePane;

/** The tables of the data page, in tabs. A period, gap or edit that is selected leads to its place. */
final class DataLists {
    /** A native table of more rows is slow to fill, and of no use to read. */
    private static final int MOST_RECORDS = 10_000;

    private static final int CALM_MILLIS = 200;
    private static final Table NOTHING = Table.of("").build();

    /** All that a job prepares for the tables. */
    record Contents(
            Dataset data,
            Column column,
            Table periods,
            List<Map.Entry<Gap, String>> gaps,
            Table causes,
            Table tests,
            Table usage) {
        static Contents of(Dataset data, Column column, Stretch all) {
            Screening screening = data.screening();
            return new Contents(
                    data,
                    column,
                    ScreeningTables.periods(screening, all),
                    ScreeningTables.gapsIn(screening, all),
                    ScreeningTables.causes(screening, all),
                    ScreeningTables.tests(screening, all, true),
                    ScreeningTables.usage(screening, all));
        }
    }

    private final OpenStudy open;
    private final CTabFolder tabs;
    private final TablePane periods;
    private final TablePane causes;
    private final TablePane gaps;
    private final TablePane records;
    private final TablePane usage;
    private final TablePane tests;
    private final TablePane edits;
    private final Button undo;
    private final Runnable fillRecords = this::fillRecords;
    private Optional<Contents> contents = Optional.empty();
    private Optional<Span> range = Optional.empty();
    private List<Edit> listed = List.of();
    private int firstRecord;

    DataLists(Composite parent, OpenStudy open, BiConsumer<Span, List<String>> jump, Consumer<Span> select) {
        this.open = open;
        tabs = new CTabFolder(parent, SWT.FLAT);
        periods = Controls.tab(tabs, "Suspect periods", TablePane::new);
        causes = Controls.tab(tabs, "Causes", TablePane::new);
        gaps = Controls.tab(tabs, "Gaps", TablePane::new);
        records = Controls.tab(tabs, "Records", TablePane::new);
        usage = Controls.tab(tabs, "Usage", TablePane::new);
        tests = Controls.tab(tabs, "Tests", TablePane::new);
        Composite history = Controls.tab(tabs, "Edits", folder -> new Composite(folder, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(history);
        edits = new TablePane(history);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(edits);
        undo = Controls.button(history, "Undo Edit", this::undo);
        undo.setToolTipText("Take the selected edits out of the study, however old they are");
        undo.setEnabled(false);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(undo);

        onRow(periods, (shown, row) -> {
            SuspectPeriod period = shown.data.screening().periods().get(row);
            jump.accept(StationClock.span(shown.data.time(), period.from(), period.to()), period.columns());
        });
        onRow(gaps, (shown, row) -> {
            Map.Entry<Gap, String> gap = shown.gaps.get(row);
            jump.accept(
                    new Span(gap.getKey().fromMillis(), gap.getKey().toMillis()),
                    List.of(gap.getValue().split(", ")));
        });
        onRow(
                edits,
                (shown, row) -> jump.accept(
                        StationClock.span(
                                listed.get(row).from(), listed.get(row).to()),
                        listed.get(row).columns()));
        edits.onSelection(rows -> undo.setEnabled(rows.length > 0));
        records.onSelection(rows -> contents.filter(shown -> rows.length > 0).ifPresent(shown -> {
            IntSummaryStatistics ends = Arrays.stream(rows).summaryStatistics();
            select.accept(
                    StationClock.span(shown.data.time(), firstRecord + ends.getMin(), firstRecord + ends.getMax() + 1));
        }));
        tabs.addListener(SWT.Selection, event -> fillRecords());
    }

    /** Another column of the same data leaves the lists, and what is selected in them, alone. */
    void show(Contents next) {
        boolean sameData = contents.filter(old -> old.data == next.data).isPresent();
        contents = Optional.of(next);
        if (!sameData) {
            periods.show(next.periods);
            causes.show(next.causes);
            gaps.show(ScreeningTables.gaps(next.data.time(), next.gaps));
            usage.show(next.usage);
            tests.show(next.tests);
            showEdits(next.data.study().edits(), next.data.mended().reached());
        }
        fillRecords();
    }

    void showEditsOnly() {
        contents = Optional.empty();
        Stream.of(periods, causes, gaps, records, usage, tests).forEach(pane -> pane.show(NOTHING));
        showEdits(open.study().edits(), List.of());
        if (!listed.isEmpty()) {
            tabs.setSelection(tabs.getItemCount() - 1);
        }
    }

    /** Lists the records of this time, once the chart has come to rest. */
    void showRecords(Span span) {
        range = Optional.of(span);
        tabs.getDisplay().timerExec(CALM_MILLIS, fillRecords);
    }

    private void showEdits(List<Edit> all, List<Integer> reached) {
        listed = all;
        edits.show(ScreeningTables.edits(all, reached));
        undo.setEnabled(false);
    }

    private void fillRecords() {
        if (records.isDisposed() || tabs.getSelection().getControl() != records) {
            return;
        }
        contents.ifPresent(shown -> {
            TimeAxis time = shown.data.time();
            Stretch visible = range.map(span -> Stretch.between(time, (long) span.min(), (long) span.max()))
                    .orElse(new Stretch(0, time.size()));
            firstRecord = visible.from();
            records.show(FlagRows.column(shown.data.screening(), shown.column, visible, MOST_RECORDS));
        });
    }

    private void onRow(TablePane pane, BiConsumer<Contents, Integer> action) {
        pane.onSelection(
                rows -> contents.filter(shown -> rows.length == 1).ifPresent(shown -> action.accept(shown, rows[0])));
    }

    private void undo() {
        List<Edit> chosen =
                Arrays.stream(edits.selection()).mapToObj(listed::get).toList();
        open.change("Remove Edit", study -> {
            List<Edit> rest = new ArrayList<>(study.edits());
            chosen.forEach(rest::remove);
            return study.withEdits(rest);
        });
    }
}
