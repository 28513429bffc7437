package org.heliotilt.ui.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.report.text.Wording;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;

/** All that the editor shows: the numbers on the left, and what they lead to on the right. */
final class FitPage {
    private final FitDocument document;
    private final ReadingsCache cache;
    private final Background fitting;
    private final Background recalling;
    private final Button refit;
    private final Label verdict;
    private final FitSheet sheet;
    private final Label status;
    private final Label notice;
    private final CTabFolder tabs;
    private final StyledText judgement;
    private final EvidenceTab evidence;
    private final DataTab data;
    private Optional<Evidence> last = Optional.empty();
    private boolean running;

    /** The refit behind a record of a fit, or why it cannot be had. */
    private record Evidence(Settings provenance, Optional<ScoredFit> refit, String missing) {}

    FitPage(Composite parent, FitDocument document, Runnable onTyping) {
        this.document = document;
        cache = new ReadingsCache(document);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        fitting = new Background(page);
        Composite bar = Controls.bar(page);
        refit = Controls.button(bar, "Refit", this::refitOrCancel);
        recalling = new Background(page);
        verdict = Controls.paragraph(page);
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(4, 2)
                .applyTo(verdict);
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);

        Composite left = column(sash);
        Composite right = column(sash);
        notice = Controls.paragraph(right);
        notice.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        tabs = new CTabFolder(right, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        status = Controls.paragraph(right);
        FitSheet.Places places = new FitSheet.Places(bar, left, tabs, onTyping, text -> show(status, text), this::say);
        sheet = document instanceof PerezDocument set
                ? new PerezSheet(places, set, cache)
                : new ParameterSheet(places, (ModelDocument) document);
        judgement = Controls.tab(
                tabs, "Verdict", holder -> new StyledText(holder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        judgement.setMargins(6, 4, 6, 4);
        judgement.setAlwaysShowScrollBars(false);
        judgement.setCaret(null);

        evidence = Controls.tab(tabs, "Evidence", EvidenceTab::new);
        data = Controls.tab(tabs, "Data and Hold-out", holder -> new DataTab(holder, document, cache, onTyping));
        sash.setWeights(49, 51);

        fitting.onProgress(this::say);
        document.listen(this::documentChanged);
        Studies.get().listen(page, this::follow);
        documentChanged();
        if (Provenance.isOfFit(document.file())) {
            raiseVerdict();
        }
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(2, 0).spacing(0, 2).applyTo(column);
        return column;
    }

    /** A fit that is still running began from a state that is gone, and would undo this change. */
    private void documentChanged() {
        fitting.forget();
        stopped("");
        FitFile<?> file = document.file();
        sheet.refresh();
        List<String> lines = Provenance.lines(file);
        show(
                verdict,
                (Provenance.isOfFit(file) ? "Held-out verdict: " : "")
                        + lines.stream().findFirst().orElse(""));
        // The warnings come first, or they could lie below the edge.
        List<String> ordered = new ArrayList<>(lines);
        Collections.rotate(ordered, -Math.max(0, lines.indexOf(Provenance.WARNINGS_HEADING)));
        judgement.setText(
                lines.isEmpty()
                        ? "Press Refit to fit the coefficients, and to score them on days and planes that the fit has not seen."
                        : Wording.of(String.join("\n\n", ordered).replace("\n\n- ", "\n\u2022 ")));
        showEvidence(file);
        follow();
    }

    /** A file keeps the verdict but not the tables, so its fit is repeated for them. */
    private void showEvidence(FitFile<?> file) {
        recalling.forget();
        Optional<Evidence> known = last.filter(found -> found.provenance().equals(file.provenance()));
        sheet.show(known.filter(found -> Provenance.isOfFit(file)).flatMap(Evidence::refit));
        if (known.isPresent() || !Provenance.isOfFit(file)) {
            evidence.show(
                    file,
                    known.flatMap(Evidence::refit),
                    known.map(Evidence::missing).orElse(""));
            return;
        }
        evidence.show(file, Optional.empty(), "The fit is being repeated for its tables...");
        Function<Progress, Readings> request = cache.request();
        Consumer<Evidence> found = result -> {
            last = Optional.of(result);
            showEvidence(file);
        };
        recalling.run(
                "Repeating the fit of " + document.name(),
                progress -> {
                    ScoredFit again = ScoredFit.of(request.apply(progress), file, progress);
                    return again.file().values().equals(file.values()) && !Provenance.differs(file, again.readings())
                            ? new Evidence(file.provenance(), Optional.of(again), "")
                            : new Evidence(
                                    file.provenance(),
                                    Optional.empty(),
                                    "The data or the settings have changed since this fit, so its tables cannot be shown. Press Refit.");
                },
                found,
                failure -> found.accept(new Evidence(file.provenance(), Optional.empty(), failure)));
    }

    private void follow() {
        data.refresh();
        sheet.follow();
    }

    private void refitOrCancel() {
        if (running) {
            fitting.forget();
            stopped("The refit was cancelled.");
            return;
        }
        commit();
        FitFile<?> file = document.file().withStudies(document.studies());
        Function<Progress, Readings> request = cache.request();
        running = true;
        showRunning();
        fitting.run(
                "Refitting " + document.name(),
                progress -> ScoredFit.of(request.apply(progress), file, progress),
                this::fitted,
                this::stopped);
    }

    private void fitted(ScoredFit fit) {
        last = Optional.of(new Evidence(fit.file().provenance(), Optional.of(fit), ""));
        document.changeFile("Refit", old -> fit.file());
        documentChanged();
        raiseVerdict();
    }

    private void raiseVerdict() {
        Arrays.stream(tabs.getItems())
                .filter(item -> item.getControl() == judgement)
                .forEach(tabs::setSelection);
    }

    private void stopped(String message) {
        running = false;
        showRunning();
        say(message);
    }

    private void showRunning() {
        refit.setText(running ? "Cancel" : "Refit");
        refit.requestLayout();
    }

    private void say(String message) {
        show(notice, message);
    }

    static void show(Label label, String text) {
        label.setText(Controls.worded(text));
        Controls.reveal(label, !text.isEmpty());
    }

    /** Takes over what is being typed. */
    void commit() {
        sheet.commit();
        data.commit();
    }

    boolean isTyping() {
        return sheet.isTyping() || data.isTyping();
    }

    FitSheet sheet() {
        return sheet;
    }
}
