package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.testing.Outcome;
import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void theCatalogueListsThirtyFiveDiffuseModelsOfWhichFourteenAreClassic() {
        Outcome outcome = Cli.run("models", "--kind", "diffuse", "--format", "csv");
        assertTrue(outcome.out().startsWith("kind,id,name,reference,bundle"));
        assertEquals(35, outcome.rows().size());
        assertEquals(
                14,
                outcome.rows().stream()
                        .filter(row -> row.get("groups").contains("classic"))
                        .count());
    }

    @Test
    void aModelIsDescribedWithItsEquationAndCaveats() {
        String text = Cli.run("models", "koronakis").ok().out();
        assertTrue(
                text.contains("(2 + cos b) / 3") && text.contains("Koronakis (1986)") && text.contains("Caveat: "),
                text);
    }

    @Test
    void anUnknownCommandIsWrongUsage() {
        Cli.run("compair").assertFails(2, "compair", "compare, transpose");
        Cli.run("compare").assertFails(2, "FILE");
    }

    @Test
    void helpNeedsNoInput() {
        assertTrue(Cli.run("compare", "--help").ok().out().contains("--models"));
        assertTrue(Cli.run("--help").ok().out().contains("transpose"));
    }

    @Test
    void theHelpOfPluginNewNamesEveryKind() {
        List<String> words = List.of(Cli.run("plugin", "new", "--help").out().split("[\\s,.]+"));
        assertEquals(
                List.of(),
                Scaffold.kinds().stream().filter(kind -> !words.contains(kind)).toList());
    }
}
