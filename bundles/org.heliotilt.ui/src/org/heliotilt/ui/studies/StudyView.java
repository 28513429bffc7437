package org.heliotilt.ui.studies;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.heliotilt.core.Progress;
import org.heliotilt.engine.job.StudyKeys;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dividers;
import org.heliotilt.ui.parts.FileInput;
import org.heliotilt.ui.parts.WorkbenchParts;

/**
 * A view of a result that follows the selected study. It computes in a job, only while it can be seen, and never leaves
 * an outdated result on show without saying so.
 */
public abstract class StudyView extends ViewPart {
    public static final String FINDINGS_ID = "org.heliotilt.ui.findings";

    private static final String NO_STUDY =
            "No study is open. Choose File > Import Data, or drop a station's file on this window.";

    private static final int LONGEST_CAVEAT = 70;

    private Optional<Frame> frame = Optional.empty();
    private Optional<IMemento> stored = Optional.empty();

    /** Runs in a job, and returns what then shows its result on the UI thread. */
    @FunctionalInterface
    protected interface Computation {
        Runnable run(Dataset data, Progress progress);
    }

    /**
     * Creates the view's controls.
     *
     * @param bar a wrapping row for the view's choices
     * @param fields binds controls to the selected study
     * @param body has a fill layout
     * @return called on the UI thread before each computation, where it may read the controls
     */
    protected abstract Supplier<Computation> create(Composite bar, StudyFields fields, Composite body);

    /** What to compute in place of the usual while several studies are selected. By default a view follows the first. */
    protected Optional<Supplier<Function<Progress, Runnable>>> ofSeveral() {
        return Optional.empty();
    }

    /** Computes again, after a choice that is not part of the study. */
    protected final void recompute() {
        frame.ifPresent(Frame::recompute);
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        Frame created = new Frame(parent);
        frame = Optional.of(created);
        Dividers.restore(created.body, stored);
        created.follow();
    }

    @Override
    @NonNullByDefault({})
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        stored = Optional.ofNullable(memento);
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        frame.filter(created -> !created.body.isDisposed()).ifPresent(created -> Dividers.save(created.body, memento));
    }

    @Override
    public void setFocus() {
        // GTK drops the Ctrl-click that activates a view if the table under it does not get the focus.
        frame.ifPresent(created -> Controls.within(created.stack)
                .filter(control -> control instanceof org.eclipse.swt.widgets.Table
                        && control == control.getDisplay().getCursorControl())
                .findFirst()
                .orElse(created.stack)
                .setFocus());
    }

    private record Basis(OpenStudy open, List<Study> studies, int generation) {}

    private final class Frame {
        private final Composite bar;
        private final Link status;
        private final Composite stack;
        private final StackLayout layers = new StackLayout();
        private final Composite body;
        private final Label message;
        private final Background background;
        private final Supplier<Computation> content;
        private Optional<Basis> basis = Optional.empty();
        private String statusText = "";

        Frame(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            bar = Controls.bar(parent);
            stack = new Composite(parent, SWT.NONE);
            stack.setLayout(layers);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
            body = new Composite(stack, SWT.NONE);
            body.setLayout(new FillLayout());
            Composite notice = new Composite(stack, SWT.NONE);
            GridLayoutFactory.swtDefaults().margins(16, 16).applyTo(notice);
            message = Controls.paragraph(notice);
            status = new Link(parent, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4)
                    .indent(6, 2)
                    .applyTo(status);
            background = new Background(parent);
            background.onProgress(this::showProgress);
            status.addListener(SWT.Selection, event -> follow(event.text));
            StudyFields fields = new StudyFields(parent, Studies.get()::selected);
            content = create(bar, fields, body);
            Controls.reveal(bar, bar.getChildren().length > 0);
            Saving.bindActions(getViewSite(), parent, fields::commit);
            Studies.get().listen(parent, this::follow);
            IPartListener2 shown = new IPartListener2() {
                @Override
                @NonNullByDefault({})
                public void partVisible(IWorkbenchPartReference part) {
                    parent.getDisplay().asyncExec(Frame.this::follow);
                }
            };
            IWorkbenchPage page = getSite().getPage();
            page.addPartListener(shown);
            parent.addDisposeListener(event -> page.removePartListener(shown));
            parent.getDisplay().asyncExec(this::follow);
        }

        void follow() {
            if (stack.isDisposed() || !getSite().getPage().isPartVisible(StudyView.this)) {
                return;
            }
            Optional<Basis> wanted = Studies.get()
                    .selected()
                    .map(open -> new Basis(
                            open,
                            (ofSeveral().isPresent() ? Studies.get().selection() : List.of(open))
                                    .stream().map(OpenStudy::study).toList(),
                            Studies.get().generation()));
            bar.setEnabled(wanted.isPresent());
            if (wanted.isEmpty()) {
                basis = wanted;
                background.forget();
                say(NO_STUDY, "");
            } else if (!wanted.equals(basis)) {
                if (!wanted.map(Basis::open).equals(basis.map(Basis::open))) {
                    say("Computing...", "");
                }
                basis = wanted;
                recompute();
            } else {
                setStatus(statusText);
            }
        }

        void recompute() {
            basis.ifPresent(current -> {
                if (current.studies().size() > 1) {
                    showProgress("Computing");
                    background.run(
                            getPartName(),
                            ofSeveral().orElseThrow().get(),
                            result -> show(result, ""),
                            failure -> say(failure, "<a href=\"again\">Try again</a>"));
                    return;
                }
                Function<Progress, Dataset> data = current.open().data();
                Computation work = content.get();
                showProgress("Computing");
                background.run(
                        getPartName(),
                        progress -> {
                            Dataset loaded = data.apply(progress);
                            if (!getSite().getId().equals(FINDINGS_ID)) {
                                loaded.screening(progress); // Here it can be cancelled.
                            }
                            Runnable result = work.run(loaded, progress);
                            String line = caveat(loaded.study()) + warning(loaded, progress);
                            return (Runnable) () -> show(result, line);
                        },
                        Runnable::run,
                        failure ->
                                say(failure, "<a href=\"edit\">Edit the study</a>   <a href=\"again\">Try again</a>"));
            });
        }

        /** The first sentence of the notes, which says of a sample what it is good for. */
        private String caveat(Study study) {
            String first = study.notes().strip().split("(?<=\\.)\\s|\\R", 2)[0];
            String brief = first.length() > LONGEST_CAVEAT ? first.substring(0, LONGEST_CAVEAT) + "..." : first;
            return brief.isEmpty() || getSite().getId().equals(FINDINGS_ID)
                    ? ""
                    : brief.replace("&", "&&").replace("<", "< ") + "   ";
        }

        private String warning(Dataset data, Progress progress) {
            if (getSite().getId().equals(FINDINGS_ID)) {
                return "";
            }
            try {
                if (!StudyKeys.unknown(data.study(), StudyOptions.STATION, data.catalog())
                        .isEmpty()) {
                    return "<a href=\"findings\">The study has a key that is not known, and has no effect.</a>";
                }
                List<Finding> findings = Findings.of(data, data.catalog(), progress);
                String count = findings.size() + (findings.size() == 1 ? " finding" : " findings");
                return findings.isEmpty()
                        ? ""
                        : "<a href=\"findings\">" + count + "</a> on the data: " + FindingsReport.kinds(findings);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                // The Findings view meets the same fault, and shows it.
                return "<a href=\"findings\">The data could not be checked.</a>";
            }
        }

        private void show(Runnable result, String warning) {
            layers.topControl = body;
            stack.layout();
            setStatus(warning);
            result.run();
        }

        private void showProgress(String line) {
            setStatus(line + "...   <a href=\"cancel\">Cancel</a>");
        }

        private void say(String text, String links) {
            message.setText(Controls.worded(text));
            layers.topControl = message.getParent();
            stack.layout(true, true);
            setStatus(links);
        }

        private void setStatus(String text) {
            statusText = text;
            status.setText(unsaved() + text);
            if (getSite().getId().equals(FINDINGS_ID)) {
                Controls.reveal(status, !text.isEmpty());
            }
        }

        /** The views take a study's fits from their files, whatever an editor holds. */
        private String unsaved() {
            List<Path> fits = basis.map(shown -> shown.studies().getFirst().coefficientFiles())
                    .orElse(List.of());
            return Arrays.stream(getSite().getPage().getDirtyEditors())
                    .filter(editor -> editor.getEditorInput() instanceof FileInput input && fits.contains(input.file()))
                    .map(editor ->
                            editor.getTitle().replace("&", "&&") + " counts as last saved, not as in its editor.   ")
                    .collect(Collectors.joining());
        }

        private void follow(String link) {
            IWorkbenchWindow window = getSite().getWorkbenchWindow();
            switch (link) {
                case "cancel" -> background.cancel();
                case "again" -> recompute();
                case "edit" ->
                    basis.ifPresent(current ->
                            WorkbenchParts.edit(window, current.open().file(), WorkbenchParts.STUDY_EDITOR_ID));
                default -> WorkbenchParts.show(window, FINDINGS_ID);
            }
        }
    }
}
