package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.heliotilt.analysis.refit.Cell;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.core.InputException;
import org.heliotilt.io.perez.PerezFile;

/** A Perez set in an editor. */
final class PerezDocument extends FitDocument {
    PerezDocument(Path path) {
        super(path);
    }

    @Override
    PerezFile file() {
        return (PerezFile) super.file();
    }

    void change(String label, UnaryOperator<PerezFile> change) {
        changeFile(label, old -> change.apply(file()));
    }

    /** The locked cells; none while their setting cannot be read, which a refit then reports. */
    Set<Cell> locked() {
        try {
            return RefitOptions.locked(file().settings(), file().start().form());
        } catch (InputException e) {
            return Set.of();
        }
    }
}
