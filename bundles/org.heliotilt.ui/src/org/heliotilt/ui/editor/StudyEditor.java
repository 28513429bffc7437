package org.heliotilt.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.heliotilt.core.InputException;
import org.heliotilt.ui.data.DataPage;
import org.heliotilt.ui.data.ScreeningPage;
import org.heliotilt.ui.parts.FileInput;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Saving;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;

/** Edits a study. The views see each change at once; saving writes the file. */
public final class StudyEditor extends FormEditor {
    private Optional<OpenStudy> study = Optional.empty();
    private Optional<StudyFields> fields = Optional.empty();
    private Optional<DataPage> data = Optional.empty();

    /** What fills each page that has not been shown yet. */
    private final Map<Integer, Runnable> unfilled = new HashMap<>();

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        if (!(input instanceof FileInput file)) {
            throw new PartInitException("Not a study file: " + input.getName());
        }
        try {
            study = Optional.of(Studies.get().open(file.file()));
        } catch (InputException e) {
            throw new PartInitException(e.getMessage(), e);
        }
        setPartName(input.getName());
    }

    @Override
    protected void addPages() {
        OpenStudy open = study.orElseThrow();
        StudyFields created = new StudyFields(getContainer(), () -> study);
        fields = Optional.of(created);
        created.onTyping(() -> firePropertyChange(PROP_DIRTY));
        Studies.get().listen(getContainer(), () -> firePropertyChange(PROP_DIRTY));
        new UndoRedoActionGroup(getSite(), open.undoContext(), true)
                .fillActionBars(getEditorSite().getActionBars());
        setPageText(addPage(new StationPage(getContainer(), getToolkit(), open, created).control()), "Station");
        addLazyPage("Data", page -> data = Optional.of(new DataPage(page, open)));
        addLazyPage("Screening", page -> ScreeningPage.create(page, created));
    }

    private void addLazyPage(String title, Consumer<Composite> contents) {
        Composite page = new Composite(getContainer(), SWT.NONE);
        page.setLayout(new FillLayout());
        int index = addPage(page);
        setPageText(index, title);
        unfilled.put(index, () -> {
            contents.accept(page);
            page.layout(true, true);
        });
    }

    @Override
    protected void pageChange(int index) {
        fields.ifPresent(StudyFields::commit);
        Optional.ofNullable(unfilled.remove(index)).ifPresent(Runnable::run);
        super.pageChange(index);
        data.ifPresent(DataPage::follow);
    }

    @Override
    public void setFocus() {
        super.setFocus();
        study.ifPresent(Studies.get()::select);
        data.ifPresent(page -> getContainer().getDisplay().asyncExec(page::follow));
        study.ifPresent(open -> new UndoRedoActionGroup(getSite(), open.undoContext(), true)
                .fillActionBars(getEditorSite().getActionBars()));
        getEditorSite().getActionBars().updateActionBars();
    }

    @Override
    public boolean isDirty() {
        return study.filter(OpenStudy::isDirty).isPresent()
                || fields.filter(StudyFields::isTyping).isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        fields.ifPresent(StudyFields::commit);
        monitor.setCanceled(!Saving.save(getSite().getShell(), study.orElseThrow()));
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        fields.ifPresent(StudyFields::commit);
        Saving.saveAs(getSite().getShell(), study.orElseThrow());
    }

    /** An editor that closes dirty was told not to save, so the views must not go on showing its changes. */
    @Override
    public void dispose() {
        Optional<OpenStudy> closed = study;
        study = Optional.empty();
        super.dispose();
        if (!PlatformUI.getWorkbench().isClosing()) {
            closed.ifPresent(OpenStudy::revert);
        }
    }
}
