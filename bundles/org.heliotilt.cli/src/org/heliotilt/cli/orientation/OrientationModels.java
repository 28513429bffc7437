package org.heliotilt.cli.orientation;

import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import picocli.CommandLine.Mixin;

/** The model options, with {@code --models} kept apart from the models that a study compares. */
final class OrientationModels implements StudyChange {
    private static final String COMPARED = Study.models(ModelKind.DIFFUSE.id()).key();

    @Mixin
    private ModelOptions models = new ModelOptions();

    @Override
    public Study applyTo(Study study) {
        Study changed = models.applyTo(study.withSetting(COMPARED, ""));
        return StudyChange.set(
                        changed, OrientationOptions.MODELS, changed.settings().list(COMPARED))
                .withSetting(COMPARED, study.settings().text(COMPARED, ""));
    }
}
