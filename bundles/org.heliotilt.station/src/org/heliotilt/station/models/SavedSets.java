package org.heliotilt.station.models;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** A study's coefficient files as diffuse models, each named after its file. */
final class SavedSets {
    private SavedSets() {}

    static List<LoadedModel<DiffuseModel>> of(Study study, Catalog catalog) {
        Map<String, LoadedModel<DiffuseModel>> sets = new LinkedHashMap<>();
        for (Path file : study.coefficientFiles()) {
            String id = PerezFile.idOf(file);
            if (sets.containsKey(id)
                    || catalog.find(ModelKind.DIFFUSE, id).isPresent()
                    || catalog.groups(ModelKind.DIFFUSE).contains(id)) {
                throw InputException.in(
                        file, "its name gives the model id '" + id + "', which is already taken", "Rename the file.");
            }
            PerezFile saved = PerezFile.read(file);
            PerezCoefficients coefficients = saved.coefficients();
            List<String> warnings = saved.provenance().values().isEmpty()
                    ? List.of()
                    : List.of(
                            id + ": " + saved.origin()
                                    + ". On those days its errors are training errors, which flatter it. A refit gives the held-out ones.");
            boolean bins = coefficients.form() == PerezForm.BINS;
            ModelInfo form = catalog.find(ModelKind.DIFFUSE, bins ? "perez" : "perez-driesse")
                    .orElseThrow();
            sets.put(
                    id,
                    new LoadedModel<>(
                            id,
                            form.name() + ", " + id,
                            form,
                            bins ? new Perez(coefficients) : new PerezDriesse(coefficients),
                            warnings));
        }
        return List.copyOf(sets.values());
    }
}
