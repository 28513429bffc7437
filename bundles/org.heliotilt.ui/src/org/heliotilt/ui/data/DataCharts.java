package org.heliotilt.ui.data;

import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.screening.RatioFigures;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Controls;

/** The charts of the data page, in tabs. Those along time keep one range between them. */
final class DataCharts {
    /** The tabs. */
    enum Kind {
        SERIES("Time series"),
        VALUES("Carpet of values"),
        FLAGS("Carpet of flags"),
        BY_ZENITH("Ratios by zenith"),
        BY_CLEARNESS("Ratios by Kt");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        /** Runs in a job. */
        List<Figure> figures(Dataset data, Column column, Stretch stretch) {
            return switch (this) {
                case SERIES -> List.of(TimeFigures.series(data.screening(), data.settings(), column, stretch));
                case VALUES -> List.of(TimeFigures.valueCarpet(data.station(), column, stretch));
                case FLAGS -> List.of(TimeFigures.flagCarpet(data.screening(), column, stretch));
                case BY_ZENITH, BY_CLEARNESS ->
                    RatioFigures.of(data.screening(), stretch).stream()
                            .filter(figure -> figure.x().equals(RatioFigures.ZENITH) == (this == BY_ZENITH))
                            .toList();
            };
        }
    }

    private final CTabFolder tabs;
    private final Map<Kind, ChartPane> panes = new EnumMap<>(Kind.class);
    private final ChartPane series;
    private Optional<Figure> course = Optional.empty();
    private Optional<Span> range = Optional.empty();
    private Consumer<Span> rangeListener = span -> {};

    DataCharts(Composite parent, Runnable tabChanged) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        for (Kind kind : Kind.values()) {
            panes.put(kind, Controls.tab(tabs, kind.title, ChartPane::new));
        }
        tabs.addListener(SWT.Selection, event -> tabChanged.run());
        series = pane(Kind.SERIES);
        series.onXRange(span -> {
            range = Optional.of(span);
            rangeListener.accept(span);
        });
        for (Kind carpet : List.of(Kind.VALUES, Kind.FLAGS)) {
            pane(carpet).setToolTipText("Click with Ctrl held to see that day's time series");
            pane(carpet).onClick(point -> {
                if ((point.stateMask() & SWT.MOD1) != 0) {
                    showDay(
                            point.x(),
                            pane(carpet).visibleFigures().getFirst().x().offset());
                    tabChanged.run();
                }
            });
        }
    }

    Kind kind() {
        return Kind.values()[tabs.getSelectionIndex()];
    }

    /** What the time series shows; empty until it has been zoomed. */
    Optional<Span> range() {
        return range;
    }

    void onSelection(Consumer<Span> listener) {
        series.onRangeSelected(listener);
    }

    void onRange(Consumer<Span> listener) {
        rangeListener = listener;
    }

    void setSelecting(boolean selecting) {
        series.setSelecting(selecting);
    }

    void show(Kind kind, List<Figure> figures, Optional<Span> selection) {
        panes.forEach((other, pane) -> {
            if (other != kind && other != Kind.SERIES) {
                pane.showMessage("Computing...");
            }
        });
        if (kind == Kind.SERIES) {
            course = Optional.of(figures.getFirst());
            mark(selection);
            range.ifPresent(span -> series.setXRange(span.min(), span.max()));
        } else if (figures.isEmpty()) {
            pane(kind).showMessage("These ratios need GHI with DHI or DNI, in records of 3 hours or less.");
        } else {
            pane(kind).show(figures);
        }
    }

    void showMessage(String message) {
        course = Optional.empty();
        panes.values().forEach(pane -> pane.showMessage(message));
    }

    /** Shades an interval of the time series. */
    void mark(Optional<Span> selection) {
        course.ifPresent(figure -> series.show(selection
                .map(span -> TimeFigures.with(figure, TimeFigures.selection(span)))
                .orElse(figure)));
    }

    /** Turns to the time series around an interval. */
    void jumpTo(Span span) {
        zoom(StationClock.surroundings(span));
    }

    private void showDay(double millis, ZoneOffset clock) {
        double offset = clock.getTotalSeconds() * 1000.0;
        double midnight =
                Math.floor((millis + offset) / (double) TimeAxis.DAY_MILLIS) * (double) TimeAxis.DAY_MILLIS - offset;
        zoom(new Span(midnight, midnight + (double) TimeAxis.DAY_MILLIS));
    }

    private void zoom(Span span) {
        range = Optional.of(span);
        tabs.setSelection(Kind.SERIES.ordinal());
        series.setXRange(span.min(), span.max());
        rangeListener.accept(span);
    }

    private ChartPane pane(Kind kind) {
        return Objects.requireNonNull(panes.get(kind));
    }
}
