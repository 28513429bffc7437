package org.heliotilt.ui.importing;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.Studies;

/** Makes a study of data files, with a look at the columns, the clock and the planes on the way. */
public final class ImportWizard extends Wizard {
    private static final String TITLE = "Import Data";
    private static final String RESOURCE_VIEW = "org.heliotilt.ui.resource";

    private final IWorkbenchWindow window;
    private final List<Path> files;
    private final PlanesPage planes = new PlanesPage(this::draft);
    private Optional<Draft> draft = Optional.empty();

    private ImportWizard(IWorkbenchWindow window, List<Path> files) {
        this.window = window;
        this.files = files;
        setWindowTitle(TITLE);
        addPage(new ColumnsPage(this::draft));
        addPage(new ClockPage(this::draft));
        addPage(planes);
    }

    /** Opens the wizard with some files, or with none. */
    public static void open(IWorkbenchWindow window, List<Path> files) {
        WizardDialog dialog = new WizardDialog(window.getShell(), new ImportWizard(window, files));
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    static Study studyOf(List<Path> files) {
        return Study.EMPTY.withSources(files.stream()
                .map(file -> new SourceFile(file.toAbsolutePath().normalize(), ""))
                .toList());
    }

    private Draft draft() {
        return draft.orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public void createPageControls(Composite container) {
        draft = Optional.of(new Draft(container));
        draft().change(old -> studyOf(files));
        super.createPageControls(container);
    }

    /** Only from the last page, so that Next stays the default and leads past no plane and no warning. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == planes && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        return Dialogs.attempt(getShell(), TITLE, this::save)
                && Studies.get().find(planes.target()).isPresent();
    }

    private void save() {
        Path target = planes.target();
        if (Studies.get().find(target).isPresent()) {
            throw InputException.in(target, "That study is open.", "Choose another name, or close it first.");
        }
        if (Files.exists(target) && !MessageDialog.openConfirm(getShell(), TITLE, "Replace " + target + "?")) {
            return;
        }
        Study given = draft().study().withNotes(planes.notes());
        Study study = given.name().isEmpty()
                ? given.withName(draft().look().file().map(StationFile::name).orElse(""))
                : given;
        try {
            getContainer().run(true, false, monitor -> StudyFile.write(study.withChecksums(), target));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InputException input ? input : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        Studies.get().open(target);
        WorkbenchParts.show(window, study.measuredPlanes().isEmpty() ? RESOURCE_VIEW : ComparisonView.ID);
    }
}
