package org.heliotilt.ui.studies;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.part.ViewPart;
import org.heliotilt.ui.parts.WorkbenchParts;

/** The open studies with their Perez sets. Selecting one makes the views follow it; opening one edits it. */
public final class StudiesView extends ViewPart {
    public static final String ID = "org.heliotilt.ui.studies";

    private Optional<Tree> shown = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Tree tree = new Tree(parent, SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        shown = Optional.of(tree);
        Link links = new Link(parent, SWT.NONE);
        links.setText("<a href=\"import\">Import your data...</a>   <a href=\"editStudy\">Edit study</a>");
        GridDataFactory.fillDefaults().indent(6, 2).applyTo(links);
        links.addListener(SWT.Selection, event -> execute("org.heliotilt.ui." + event.text));
        tree.setToolTipText("Ctrl-click selects several studies for one ranking");
        tree.addListener(SWT.Selection, event -> Studies.get().select(selectedIn(tree)));
        tree.addListener(SWT.DefaultSelection, event -> edit(event.item.getData()));
        MenuManager menu = new MenuManager();
        tree.setMenu(menu.createContextMenu(tree));
        getSite().getService(IMenuService.class).populateContributionManager(menu, "popup:" + ID);
        Saving.bindActions(getViewSite(), tree, () -> {});
        Studies.get().listen(tree, () -> fill(tree));
        fill(tree);
    }

    @Override
    public void setFocus() {
        shown.ifPresent(Tree::setFocus);
    }

    private void edit(@Nullable Object item) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        if (item instanceof OpenStudy study) {
            WorkbenchParts.edit(window, study.file(), WorkbenchParts.STUDY_EDITOR_ID);
        } else if (item instanceof Path file) {
            WorkbenchParts.edit(window, file, WorkbenchParts.PEREZ_EDITOR_ID);
        }
    }

    private void execute(String command) {
        try {
            getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            ILog.of(StudiesView.class).error(command, e);
        }
    }

    /** Items are kept where they can be, so that a double click survives the selection that it causes. */
    private static void fill(Tree tree) {
        List<OpenStudy> studies = Studies.get().all();
        tree.setItemCount(studies.size());
        for (int i = 0; i < studies.size(); i++) {
            OpenStudy study = studies.get(i);
            TreeItem item = tree.getItem(i);
            item.setText((study.isDirty() ? "*" : "") + study.name());
            item.setData(study);
            List<Path> sets = study.study().coefficientFiles();
            item.setItemCount(sets.size());
            for (int set = 0; set < sets.size(); set++) {
                item.getItem(set).setText(String.valueOf(sets.get(set).getFileName()));
                item.getItem(set).setData(sets.get(set));
            }
            item.setExpanded(true);
        }
        List<OpenStudy> selection = Studies.get().selection();
        if (!selectedIn(tree).equals(selection)) {
            tree.setSelection(Arrays.stream(tree.getItems())
                    .filter(item -> selection.contains(item.getData()))
                    .toArray(TreeItem[]::new));
        }
    }

    /** A Perez set stands for its study. */
    private static List<OpenStudy> selectedIn(Tree tree) {
        return Arrays.stream(tree.getSelection())
                .map(item -> (OpenStudy) (item.getParentItem() == null ? item : item.getParentItem()).getData())
                .distinct()
                .toList();
    }
}
