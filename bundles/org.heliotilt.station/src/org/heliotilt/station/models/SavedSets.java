package org.heliotilt.station.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** A study's saved fits as models, each named after its file. */
public final class SavedSets {
    /** A diffuse model together with its ground. */
    private record Grounded(DiffuseModel sky, Optional<GroundModel> own) implements DiffuseModel {
        @Override
        public Optional<GroundModel> ground() {
            return own;
        }

        @Override
        public SkyDome under(Sky light) {
            return sky.under(light);
        }

        @Override
        public Shape shape() {
            return sky.shape();
        }

        @Override
        public boolean includesGround() {
            return sky.includesGround();
        }

        @Override
        public boolean isRemainder() {
            return sky.isRemainder();
        }
    }

    private SavedSets() {}

    /** The ids of a study's saved fits of one kind. A file that cannot be read counts as diffuse, and says so when it is used. */
    public static List<String> ids(Study study, ModelKind<?> kind) {
        return study.coefficientFiles().stream()
                .filter(file -> kindOf(file) == kind)
                .map(PerezFile::idOf)
                .toList();
    }

    private static ModelKind<?> kindOf(Path file) {
        try {
            return ModelFile.isOne(file) ? kindOf(ModelFile.read(file)) : ModelKind.DIFFUSE;
        } catch (InputException e) {
            return ModelKind.DIFFUSE;
        }
    }

    public static ModelKind<?> kindOf(ModelFile file) {
        return file.isDecomposition() ? ModelKind.DECOMPOSITION : ModelKind.DIFFUSE;
    }

    static <M> List<LoadedModel<M>> of(Study study, Catalog catalog, ModelKind<M> kind) {
        Map<String, LoadedModel<M>> sets = new LinkedHashMap<>();
        for (Path file : study.coefficientFiles().stream()
                .filter(each -> kindOf(each) == kind)
                .toList()) {
            String id = PerezFile.idOf(file);
            if (sets.containsKey(id)
                    || catalog.find(kind, id).isPresent()
                    || catalog.groups(kind).contains(id)) {
                throw InputException.in(
                        file, "its name gives the model id '" + id + "', which is already taken", "Rename the file.");
            }
            FitFile<?> saved = FitFile.read(file);
            LoadedModel<?> form = load(file, saved, catalog);
            List<String> warnings = new ArrayList<>(form.warnings());
            if (!saved.provenance().values().isEmpty()) {
                warnings.add(
                        id + ": " + saved.origin()
                                + ". On those days its errors are training errors, which flatter it. A refit gives the held-out ones.");
            }
            sets.put(
                    id,
                    new LoadedModel<>(
                            id,
                            form.name() + ", " + id,
                            form.info(),
                            kind.type().cast(form.model()),
                            List.copyOf(warnings)));
        }
        return List.copyOf(sets.values());
    }

    private static LoadedModel<?> load(Path file, FitFile<?> saved, Catalog catalog) {
        try {
            return switch (saved) {
                case PerezFile set -> perez(set.coefficients(), catalog);
                case ModelFile fit -> fit.isDecomposition() ? decomposition(fit, catalog) : diffuse(fit, catalog);
            };
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private static LoadedModel<DiffuseModel> perez(PerezCoefficients set, Catalog catalog) {
        boolean bins = set.form() == PerezForm.BINS;
        ModelInfo form = catalog.find(ModelKind.DIFFUSE, bins ? "perez" : "perez-driesse")
                .orElseThrow();
        return new LoadedModel<>(
                form.id(), form.name(), form, bins ? new Perez(set) : new PerezDriesse(set), List.of());
    }

    /** The model of a file, with its own ground; an InputException if either cannot be had. */
    public static LoadedModel<DiffuseModel> diffuse(ModelFile file, Catalog catalog) {
        LoadedModel<DiffuseModel> sky = create(ModelKind.DIFFUSE, file.model(), file, catalog);
        LoadedModel<GroundModel> ground = create(ModelKind.GROUND, file.ground(), file, catalog);
        List<String> warnings = new ArrayList<>(sky.warnings());
        if (ground.info().has(ModelInfo.CONSTANT_ALBEDO)) {
            warnings.add("The ground model " + ground.id()
                    + " of a saved fit suits a constant albedo only, not a measured one.");
        }
        return new LoadedModel<>(
                sky.id(),
                sky.name(),
                sky.info(),
                new Grounded(
                        sky.model(),
                        Optional.of(
                                ground.id().equals(Study.GROUND.otherwise()) ? GroundModel.ISOTROPIC : ground.model())),
                List.copyOf(warnings));
    }

    /** The model of a file; an InputException if it cannot be had. */
    public static LoadedModel<DecompositionModel> decomposition(ModelFile file, Catalog catalog) {
        return create(ModelKind.DECOMPOSITION, file.model(), file, catalog);
    }

    private static <M> LoadedModel<M> create(ModelKind<M> kind, String id, ModelFile file, Catalog catalog) {
        return catalog.create(kind, id, file.parameters().under(id + ".").values());
    }
}
