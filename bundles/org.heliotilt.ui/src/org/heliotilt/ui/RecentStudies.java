package org.heliotilt.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.heliotilt.ui.studies.StudyList;

/** The items of File > Open Recent. */
@NonNullByDefault({})
public final class RecentStudies extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<Path> files = StudyList.recent().stream().filter(Files::exists).toList();
        Action none = new Action("None") {};
        none.setEnabled(false);
        return (files.isEmpty() ? Stream.of(none) : files.stream().map(RecentStudies::opening))
                .map(ActionContributionItem::new)
                .toArray(IContributionItem[]::new);
    }

    /** The last @ of an action's text starts its shortcut. */
    private static Action opening(Path file) {
        String text = (file.getFileName() + "  (" + file.getParent() + ")").replace("&", "&&");
        return new Action(text.contains("@") ? text + "@" : text) {
            @Override
            public void run() {
                Opener.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), List.of(file));
            }
        };
    }
}
