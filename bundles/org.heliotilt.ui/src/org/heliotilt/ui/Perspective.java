package org.heliotilt.ui;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.advanced.MArea;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotilt.ui.analyses.AnalysesView;
import org.heliotilt.ui.calibration.CalibrationView;
import org.heliotilt.ui.catalog.CatalogView;
import org.heliotilt.ui.compare.ComparisonView;
import org.heliotilt.ui.help.ManualView;
import org.heliotilt.ui.parts.Dividers;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.studies.StudiesView;
import org.heliotilt.ui.studies.StudyView;

/** Studies and models on the left, results and editors in the centre, findings below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.heliotilt.ui.perspective";

    private static final String RESULTS = "org.heliotilt.ui.results";
    private static final List<String> RESULT_VIEWS = List.of(
            ComparisonView.ID,
            CalibrationView.ID,
            "org.heliotilt.ui.orientation",
            "org.heliotilt.ui.resource",
            AnalysesView.ID);

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(StudiesView.ID, IPageLayout.LEFT, 0.21f, editors);
        layout.addView(CatalogView.ID, IPageLayout.BOTTOM, 0.26f, StudiesView.ID);
        layout.addView(StudyView.FINDINGS_ID, IPageLayout.BOTTOM, 0.84f, editors);
        IFolderLayout results = layout.createFolder(RESULTS, IPageLayout.TOP, 0.5f, editors);
        RESULT_VIEWS.forEach(results::addView);
        results.addPlaceholder(ManualView.ID);
    }

    /** Puts the views and their dividers back as they were at first. The editors stay open. */
    static void reset(IWorkbenchWindow window) {
        window.getActivePage().resetPerspective();
        shareTheCentre(window);
        Dividers.reset(window.getShell());
    }

    /** Moves the result views in with the editors, which a page layout cannot do: a small screen has no room for both. */
    static void shareTheCentre(IWorkbenchWindow window) {
        EModelService models = window.getService(EModelService.class);
        MWindow root = window.getService(MWindow.class);
        // A reset gives the editors' stack a new id, so it is found by its place.
        MPartStack centre = models.findElements(
                        models.findElements(root, null, MArea.class).getFirst(), null, MPartStack.class)
                .getFirst();
        if (models.find(RESULTS, root) instanceof MPartStack results) {
            // The one in front goes last, or each of the others would take its turn in front and be created.
            List.copyOf(results.getChildren()).reversed().forEach(centre.getChildren()::addFirst);
            centre.setSelectedElement(centre.getChildren().getFirst());
            results.setToBeRendered(false);
        }
        WorkbenchParts.show(window, ComparisonView.ID);
    }
}
