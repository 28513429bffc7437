package org.heliotilt.ui.refit;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heliotilt.analysis.refit.ScoredFit;

/** What the editor shows of one kind of saved fit. */
interface FitSheet {
    /** Where its controls go, and whom it tells of typing, of its scores and of mistakes. */
    record Places(
            Composite bar,
            Composite left,
            CTabFolder tabs,
            Runnable onTyping,
            Consumer<String> status,
            Consumer<String> notice) {}

    /** Shows the document's numbers. */
    void refresh();

    /** Follows a change of the document, the studies or the plug-ins. */
    void follow();

    /** Takes the fit whose outcome the document is, if that is at hand. */
    default void show(Optional<ScoredFit> fit) {}

    /** Takes over what is being typed. */
    void commit();

    boolean isTyping();

    Control focus();
}
