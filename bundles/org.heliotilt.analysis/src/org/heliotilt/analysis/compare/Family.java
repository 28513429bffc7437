package org.heliotilt.analysis.compare;

import java.util.List;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.ModelKind;

/**
 * A kind of comparison.
 *
 * @param id its name after {@code --kind}
 * @param quantities what it can score, the default first
 * @param kinds the kinds of model that take part; the one that {@code --models} selects comes first
 */
public record Family(String id, String title, List<String> quantities, List<ModelKind<?>> kinds, Builder builder) {
    /** Sets up the contest for one of the family's quantities. */
    @FunctionalInterface
    public interface Builder {
        Contest build(Dataset data, String quantity, Progress progress);
    }

    /** The contest that a study's settings ask for. */
    public Contest contest(Dataset data, Progress progress) {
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
