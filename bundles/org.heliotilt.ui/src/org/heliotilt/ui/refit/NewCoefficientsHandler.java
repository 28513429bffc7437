package org.heliotilt.ui.refit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.PerezSet;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.parts.FileInput;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Makes a Perez set or the fit of a model for the selected study, from the published values, and opens it. */
public final class NewCoefficientsHandler extends AbstractHandler {
    private static final String REFIT = "org.heliotilt.ui.refit";
    private static final String NEW_MODEL_FIT = "org.heliotilt.ui.newModelFit";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        boolean ofModel = event.getCommand().getId().equals(NEW_MODEL_FIT);
        String title = ofModel ? "New Model Fit" : "New Perez Set";
        Studies.get()
                .selected()
                .ifPresentOrElse(
                        study -> target(
                                        shell,
                                        title,
                                        proposal(study, ofModel ? ModelFile.EXTENSION : PerezFile.EXTENSION),
                                        event)
                                .ifPresent(file -> Dialogs.attempt(shell, title, () -> create(window, study, file))),
                        () -> MessageDialog.openInformation(
                                shell, title, "A model is fitted to a study. Open or import one first."));
        return null;
    }

    /** The toolbar's Refit asks for no name, if the set can lie beside the study. */
    private static Optional<Path> target(Shell shell, String title, Path proposal, ExecutionEvent event) {
        return event.getCommand().getId().equals(REFIT) && Files.isWritable(proposal.resolveSibling(""))
                ? Optional.of(proposal)
                : Dialogs.chooseTarget(shell, title, proposal);
    }

    private static Path proposal(OpenStudy study, String extension) {
        String stem = PerezFile.idOf(study.file()) + (extension.equals(ModelFile.EXTENSION) ? "-model" : "-refit");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> study.file().resolveSibling(stem + (number == 1 ? "" : "-" + number) + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    static void create(IWorkbenchWindow window, OpenStudy study, Path file) {
        Path path = file.toAbsolutePath().normalize();
        requireFreeId(study, path);
        PerezSet start = Studies.get().catalog().perezSet(Refit.DEFAULT_START);
        FitFile<?> begun = ModelFile.isOne(path)
                ? ModelFile.of("perez", "directional")
                : PerezFile.startingFrom(start.id(), start.coefficients());
        begun.withStudies(List.of(study.file()))
                .withSettings(Settings.EMPTY.with(RefitOptions.CALIBRATE, "true"))
                .write(path);
        IWorkbenchPage page = window.getActivePage();
        page.closeEditors(page.findEditors(new FileInput(path), null, IWorkbenchPage.MATCH_INPUT), false);
        register(study, path);
        Studies.get().refresh();
        WorkbenchParts.edit(window, path, WorkbenchParts.PEREZ_EDITOR_ID);
    }

    /** Lists a set in a study. The study is saved too, unless that would save other changes unasked. */
    static void register(OpenStudy study, Path file) {
        requireFreeId(study, file);
        boolean clean = !study.isDirty();
        study.change(
                "Add Perez Set",
                old -> old.withCoefficientFiles(Stream.concat(old.coefficientFiles().stream(), Stream.of(file))
                        .distinct()
                        .toList()));
        if (clean && study.isDirty()) {
            study.save();
        }
    }

    private static void requireFreeId(OpenStudy study, Path file) {
        String id = PerezFile.idOf(file);
        Catalog catalog = Studies.get().catalog();
        if (Stream.of(ModelKind.DIFFUSE, ModelFile.isOne(file) ? ModelKind.DECOMPOSITION : ModelKind.DIFFUSE)
                        .anyMatch(kind -> catalog.find(kind, id).isPresent()
                                || catalog.groups(kind).contains(id))
                || study.study().coefficientFiles().stream()
                        .anyMatch(other ->
                                !other.equals(file) && PerezFile.idOf(other).equals(id))) {
            throw new InputException(
                    "The file's name becomes the model's id, and '" + id + "' is taken. Choose another name.");
        }
    }
}
