package org.heliotilt.analysis.compare;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;

/**
 * A kind of comparison.
 *
 * @param id its name after {@code --kind}
 * @param quantities what it can score, the default first
 * @param kinds the kinds of model that take part; the one that {@code --models} selects comes first
 */
public record ComparisonKind(
        String id, String title, List<String> quantities, List<ModelKind<?>> kinds, Builder builder) {
    /** Sets up the comparison for one of the family's quantities. */
    @FunctionalInterface
    public interface Builder {
        ComparisonSetup build(Dataset data, String quantity, Progress progress);
    }

    /** The comparison that a study's settings ask for. */
    public ComparisonSetup setup(Dataset data, Progress progress) {
        String quantity = data.settings().text(ComparisonOptions.QUANTITY, quantities.getFirst());
        if (!quantities.contains(quantity)) {
            throw data.settings()
                    .invalid(
                            ComparisonOptions.QUANTITY,
                            "For the kind " + id + " choose one of: " + String.join(", ", quantities) + ".");
        }
        return builder.build(data, quantity, progress);
    }
}
