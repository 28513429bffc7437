package org.heliotilt.io.perez;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;

/**
 * Values for the parameters that a diffuse or decomposition model declares.
 *
 * @param ground the id of the ground model that goes with a diffuse model; empty for a decomposition model
 * @param parameters of both, each under {@code MODEL.PARAMETER}. The others have their defaults.
 */
public record ModelFile(
        String model, String ground, Settings parameters, List<Path> studies, Settings settings, Settings provenance)
        implements FitFile<ModelFile> {
    /** How the name of such a file ends. */
    public static final String EXTENSION = ".fit";

    private static final String MARK = "heliotilt-fit";
    private static final String PARAMETERS = "[parameters]";
    private static final String DIFFUSE = "diffuse";
    private static final String DECOMPOSITION = "decomposition";
    private static final String GROUND = "ground";
    private static final String ISOTROPIC = "isotropic";

    public ModelFile {
        studies = List.copyOf(studies);
    }

    /** A model with its defaults. */
    public static ModelFile of(String model, String ground) {
        return new ModelFile(model, ground, Settings.EMPTY, List.of(), Settings.EMPTY, Settings.EMPTY);
    }

    public static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Reads a file, or throws {@link InputException} with the line at fault. Its models are not looked up. */
    public static ModelFile read(Path file) {
        FitText text = new FitText(file, MARK, EXTENSION);
        text.split(List.of(PARAMETERS, FitText.SETTINGS, FitText.FIT));
        Map<String, String> models = new HashMap<>();
        List<Path> studies = new ArrayList<>();
        for (FitText.Line line : text.body(FitText.HEAD)) {
            String[] entry = text.entry(line);
            if (entry[0].equals("study")) {
                studies.add(text.path(line, entry[1]));
            } else if (!List.of(DIFFUSE, GROUND, DECOMPOSITION).contains(entry[0])
                    || entry[1].isEmpty()
                    || models.put(entry[0], entry[1]) != null) {
                throw text.fault(
                        line,
                        "'%s' is unknown, empty or comes twice.",
                        "The entries here are diffuse, ground, decomposition and study.");
            }
        }
        boolean diffuse = models.containsKey(DIFFUSE);
        if (diffuse ? models.containsKey(DECOMPOSITION) : !models.keySet().equals(Set.of(DECOMPOSITION))) {
            throw InputException.in(
                    file,
                    "It does not name one model.",
                    "Write 'diffuse = ID' and 'ground = ID', or 'decomposition = ID'.");
        }
        text.requireWhole(PARAMETERS);
        ModelFile read = new ModelFile(
                models.getOrDefault(diffuse ? DIFFUSE : DECOMPOSITION, ""),
                models.getOrDefault(GROUND, diffuse ? ISOTROPIC : ""),
                text.settings(PARAMETERS),
                studies,
                text.settings(FitText.SETTINGS),
                text.settings(FitText.FIT));
        for (FitText.Line line : text.body(PARAMETERS)) {
            if (!read.owns(text.entry(line)[0])) {
                throw text.fault(line, "'%s' belongs to no model of this file.", "Write MODEL.PARAMETER = VALUE.");
            }
        }
        return read;
    }

    /** Whether a parameter's full name is one of its model or its ground. */
    public boolean owns(String parameter) {
        String owner = parameter.substring(0, Math.max(0, parameter.lastIndexOf('.')));
        return owner.equals(model) || !isDecomposition() && owner.equals(ground);
    }

    public boolean isDecomposition() {
        return ground.isEmpty();
    }

    @Override
    public String startName() {
        return isDecomposition() || ground.equals(ISOTROPIC) ? model : model + " with the ground " + ground;
    }

    /** Throws {@link InputException} if saving under this name could destroy a file of another kind or version. */
    public static void checkTarget(Path file) {
        FitText.checkTarget(file, MARK, EXTENSION);
    }

    @Override
    public void write(Path file) {
        checkTarget(file);
        Path folder = file.toAbsolutePath().normalize().getParent();
        StringBuilder text = new StringBuilder(MARK + " " + FitText.VERSION + "\n");
        PerezPrinter.entry(text, isDecomposition() ? DECOMPOSITION : DIFFUSE, model);
        if (!isDecomposition()) {
            PerezPrinter.entry(text, GROUND, ground);
        }
        studies.forEach(study -> PerezPrinter.entry(text, "study", PerezPrinter.relative(folder, study)));
        PerezPrinter.entries(text, PARAMETERS, parameters);
        PerezPrinter.entries(text, FitText.SETTINGS, settings);
        PerezPrinter.entries(text, FitText.FIT, provenance);
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** With values that were typed in. A record of an earlier fit stays, marked as edited. */
    public ModelFile edited(Settings other) {
        return other.equals(parameters) || provenance.values().isEmpty()
                ? fitted(other, provenance)
                : fitted(other, provenance.with(EDITED, "the parameters were changed after this fit"));
    }

    /** With the outcome of a fit. */
    public ModelFile fitted(Settings other, Settings otherProvenance) {
        return new ModelFile(model, ground, other, studies, settings, otherProvenance);
    }

    @Override
    public ModelFile withStudies(List<Path> other) {
        return new ModelFile(model, ground, parameters, other, settings, provenance);
    }

    @Override
    public ModelFile withSettings(Settings other) {
        return new ModelFile(model, ground, parameters, studies, other, provenance);
    }

    @Override
    public List<Path> studies() {
        return studies;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Settings provenance() {
        return provenance;
    }

    @Override
    public Object values() {
        return parameters;
    }
}
