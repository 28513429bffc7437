package org.heliotilt.cli.horizontal;

import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.io.study.Study;
import picocli.CommandLine.Option;

/** The model that estimates radiation from sunshine or weather. */
final class EstimatorOptions implements StudyChange {
    @Option(
            names = "--sunshine-model",
            paramLabel = "ID",
            description =
                    "The model that estimates radiation. Default: angstrom-prescott, and without sunshine hargreaves-samani.")
    private @Nullable String model;

    @Option(
            names = "--values",
            paramLabel = "A,B...",
            description = "Its coefficients, such as a neighbouring station's. Default: fitted, else published.")
    private @Nullable String values;

    boolean isGiven() {
        return model != null || values != null;
    }

    @Override
    public Study applyTo(Study study) {
        // A study's coefficients belong to the study's model.
        Study changed = model == null ? study : study.withSetting(SunshineFits.VALUES, "");
        return StudyChange.set(StudyChange.set(changed, SunshineFits.MODEL, model), SunshineFits.VALUES, values);
    }
}
