package org.heliotilt.analysis.compare;

import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;

/**
 * A kind of comparison.
 *
 * @param id its name in a study
 * @param quantities what it can score, the default first
 * @param kinds the kinds of model that take part; the one that is ranked comes first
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
        String quantity = ComparisonOptions.QUANTITY
                .among(settings -> quantities)
                .given(data.settings())
                .orElse(quantities.getFirst());
        return builder.build(data, quantity, progress);
    }
}
