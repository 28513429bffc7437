package org.heliotilt.ui.refit;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.heliotilt.io.perez.ModelFile;

/** A fitted model in an editor. */
final class ModelDocument extends FitDocument {
    ModelDocument(Path path) {
        super(path);
    }

    @Override
    ModelFile file() {
        return (ModelFile) super.file();
    }

    void change(String label, UnaryOperator<ModelFile> change) {
        changeFile(label, old -> change.apply(file()));
    }
}
