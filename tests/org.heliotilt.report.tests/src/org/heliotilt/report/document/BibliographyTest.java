package org.heliotilt.report.document;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BibliographyTest {
    private static final Catalog CATALOG = Catalog.load();

    /** The models that have no publication, and say so. */
    private static final Set<String> UNPUBLISHED = Set.of(
            "king",
            "directional",
            "linear-s-t",
            "linear-s-rh",
            "linear-t-rh",
            "linear-dt-cloud",
            "linear-sqrt-dt-cloud",
            "linear-s-cloud");

    private static List<Citation> cited(ModelInfo model) {
        Bibliography bibliography = new Bibliography();
        bibliography.cite(model);
        return bibliography.cited();
    }

    @Test
    void everyPublishedModelHasAnEntryForEachWorkThatItNames() {
        List<ModelInfo> models = ModelKind.DECLARED.stream()
                .flatMap(kind -> CATALOG.models(kind).stream())
                .filter(model -> model.isBuiltIn() && !UNPUBLISHED.contains(model.id()))
                .toList();
        assertTrue(models.size() > 110, "the catalogue is loaded");
        assertAll(models.stream().map(model -> () -> {
            // Berger and Duffie's own work is known only at second hand.
            List<String> years = Pattern.compile("(?:\\(|, )(\\d{4})(?=[,)])")
                    .matcher(model.reference().replace("Berger and Duffie (1979)", ""))
                    .results()
                    .map(year -> year.group(1))
                    .sorted()
                    .toList();
            assertFalse(years.isEmpty(), model.id());
            assertEquals(
                    years,
                    cited(model).stream()
                            .filter(work -> work.fields().keySet().containsAll(Set.of("author", "year", "title")))
                            .map(work -> work.fields().get("year"))
                            .sorted()
                            .toList(),
                    model.id());
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "reindl, Evaluation of hourly tilted", "reindl-2, Diffuse fraction correlations",
        "iqbal-monthly, A study of Canadian", "iqbal-sunshine-1, Correlation of average diffuse",
        "erbs-daily, Estimation of the diffuse", "sen, Not checked"
    })
    void aModelGetsItsOwnPaper(String id, String words) {
        ModelInfo model = ModelKind.DECLARED.stream()
                .flatMap(kind -> CATALOG.find(kind, id).stream())
                .findFirst()
                .orElseThrow();
        String text = cited(model).getFirst().text();
        assertTrue(text.contains(words), text);
    }
}
