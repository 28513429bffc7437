package org.heliotilt.ui.refit;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.ui.parts.Controls;

/** A Perez set above its start, with errors that follow every edit. */
final class PerezSheet implements FitSheet {
    private final PerezDocument document;
    private final RefitBar bar;
    private final CoefficientTable set;
    private final Label startTitle;
    private final CoefficientTable start;
    private final LiveErrors live;

    PerezSheet(FitSheet.Places places, PerezDocument document, ReadingsCache cache) {
        this.document = document;
        bar = new RefitBar(places.bar(), document);
        Controls.paragraph(places.left()).setText("This set. Changes are bold; Space locks a cell [ ].");
        set = new CoefficientTable(places.left(), document, PerezFile::coefficients);
        set.makeEditable(places.onTyping(), places.notice());
        startTitle = Controls.paragraph(places.left());
        start = new CoefficientTable(places.left(), document, PerezFile::start);
        live = new LiveErrors(places.tabs(), document, cache, places.status());
    }

    @Override
    public void refresh() {
        set.refresh();
        start.refresh();
        FitPage.show(startTitle, "Starting set: " + document.file().startName());
    }

    @Override
    public void follow() {
        bar.refresh();
        live.refresh();
    }

    @Override
    public void commit() {
        set.commit();
    }

    @Override
    public boolean isTyping() {
        return set.isTyping();
    }

    @Override
    public Control focus() {
        return set.viewer().getControl();
    }

    CoefficientTable table() {
        return set;
    }
}
