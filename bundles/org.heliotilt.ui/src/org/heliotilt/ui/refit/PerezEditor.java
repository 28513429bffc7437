package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.heliotilt.core.InputException;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.FileInput;
import org.heliotilt.ui.studies.Saving;
import org.heliotilt.ui.studies.Studies;

/** Edits and refits a {@code *.perez} or {@code *.fit} file. Other views see the set as it was last saved. */
public final class PerezEditor extends EditorPart {
    private Optional<FitDocument> document = Optional.empty();
    private String damage = "";
    private Optional<Control> focus = Optional.empty();
    private Optional<FitPage> page = Optional.empty();
    private Optional<UndoRedoActionGroup> undoActions = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        if (!(input instanceof FileInput file)) {
            throw new PartInitException("Not a coefficient file: " + input.getName());
        }
        try {
            document = Optional.of(
                    ModelFile.isOne(file.file()) ? new ModelDocument(file.file()) : new PerezDocument(file.file()));
        } catch (InputException e) {
            damage = String.valueOf(e.getMessage());
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        if (document.isEmpty()) {
            Composite holder = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().margins(16, 16).applyTo(holder);
            Controls.paragraph(holder)
                    .setText(damage.replace("&", "&&") + "\n\nThen close this editor and open the file again.");
            focus = Optional.of(holder);
            return;
        }
        FitDocument open = document.get();
        page = Optional.of(new FitPage(parent, open, () -> firePropertyChange(PROP_DIRTY)));
        focus = Optional.of(page.get().sheet().focus());
        open.listen(() -> firePropertyChange(PROP_DIRTY));
        undoActions = Optional.of(new UndoRedoActionGroup(getSite(), open.undoContext(), true));
    }

    /** Editors of one kind share their action bars, so the one in front must claim them. */
    @Override
    public void setFocus() {
        focus.ifPresent(Control::setFocus);
        undoActions.ifPresent(group -> group.fillActionBars(getEditorSite().getActionBars()));
        getEditorSite().getActionBars().updateActionBars();
    }

    @Override
    public boolean isDirty() {
        return document.filter(FitDocument::isDirty).isPresent()
                || page.filter(FitPage::isTyping).isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        FitDocument open = document.orElseThrow();
        monitor.setCanceled(!Saving.mayOverwrite(getSite().getShell(), open.onDisk()) || !save(open.path()));
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    public void doSaveAs() {
        Dialogs.chooseTarget(
                        getSite().getShell(),
                        "Save Fit As",
                        document.orElseThrow().path())
                .filter(this::save)
                .ifPresent(file -> {
                    setInputWithNotify(new FileInput(file));
                    setPartName(getEditorInput().getName());
                });
    }

    private boolean save(Path file) {
        page.ifPresent(FitPage::commit);
        boolean saved = Dialogs.attempt(
                getSite().getShell(), "Save Fit", () -> document.orElseThrow().saveAs(file));
        if (saved) {
            Studies.get().refresh();
        }
        return saved;
    }

    FitPage page() {
        return page.orElseThrow();
    }

    @Override
    public void dispose() {
        undoActions.ifPresent(UndoRedoActionGroup::dispose);
        document.ifPresent(FitDocument::dispose);
        super.dispose();
    }
}
