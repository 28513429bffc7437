package org.heliotilt.cli.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.heliotilt.testing.Product;

/** The JDK's tools for looking into the built bundles. */
final class Jdk {
    private Jdk() {}

    static List<String> bundles(Product product) throws IOException {
        try (Stream<Path> jars = Files.list(product.install().resolve("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.heliotilt."))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
    }

    static String classPath(List<String> jars) {
        return String.join(File.pathSeparator, jars);
    }

    static String run(String tool, List<String> arguments) {
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out, true);
        assertEquals(
                0,
                ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)),
                out::toString);
        return out.toString();
    }
}
