import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes {@code licenses/LIBRARY/} for each library of a product: the notices that it carries, and the licence's text where
 * it only names one. The arguments are the product's folder, and the one into which the pom has unpacked the texts.
 */
public final class Licenses {
    private static final String NOTICE =
            "(?i)about\\.html|about_files/.+|(META-INF/|license/)?(LICEN[SC]E|NOTICE)[^/]*";

    private final Path texts;

    private Licenses(Path texts) {
        this.texts = texts;
    }

    public static void main(String[] arguments) throws IOException {
        Path product = Path.of(arguments[0]);
        Map<String, Map.Entry<String, String>> lacking = new Licenses(Path.of(arguments[1])).lacking();
        List<Path> libraries;
        try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
            libraries = plugins.filter(file -> !file.getFileName().toString().startsWith("org.heliotilt."))
                    .toList();
        }
        for (Path library : libraries) {
            String name = library.getFileName().toString().replaceFirst("\\.jar$", "");
            Path folder = Files.createDirectories(product.resolve("licenses").resolve(name));
            copyNotices(library, folder);
            for (Map.Entry<String, Map.Entry<String, String>> rule : lacking.entrySet()) {
                if (name.matches("(" + rule.getKey() + ").*")) {
                    Files.writeString(
                            folder.resolve(rule.getValue().getKey() + ".txt"),
                            rule.getValue().getValue());
                }
            }
        }
    }

    /** A licence's name and text, by how the names of the libraries that lack it begin. */
    private Map<String, Map.Entry<String, String>> lacking() throws IOException {
        String icu = Files.readString(texts.resolve("LICENSE"));
        return Map.of(
                "org.eclipse",
                Map.entry("EPL-2.0", standard("EPL-2.0")),
                "com.fasterxml|com.github.rzymek|com.google.gson|com.sun.jna|org.dhatim|picocli",
                Map.entry("Apache-2.0", standard("Apache-2.0")),
                "solarpositioning",
                Map.entry("MIT", standard("MIT", "Copyright (c) 2013, Klaus A. Brunner.")),
                "stax2",
                Map.entry("BSD-2-Clause", standard("BSD-2-Clause", "Copyright (c) 2010- FasterXML.com")),
                "org.objectweb.asm",
                Map.entry("BSD-3-Clause", header("org/objectweb/asm/Type.java")),
                "com.ibm.icu",
                Map.entry(
                        "Unicode-3.0",
                        standard("Unicode-3.0", "Copyright © 2016-2025 Unicode, Inc.") + "\n"
                                + icu.substring(icu.indexOf("Third-Party Software Licenses"))));
    }

    private String standard(String id) throws IOException {
        return Files.readString(texts.resolve("licenses/" + id + ".txt"));
    }

    private String standard(String id, String copyright) throws IOException {
        return standard(id).replaceFirst("(?m)^Copyright .*", copyright);
    }

    private String header(String source) throws IOException {
        return Files.readAllLines(texts.resolve(source)).stream()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line.replaceFirst("// ?", "") + "\n")
                .collect(Collectors.joining());
    }

    private static void copyNotices(Path library, Path folder) throws IOException {
        if (Files.isDirectory(library)) {
            Files.copy(
                    library.resolve("about.html"), folder.resolve("about.html"), StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && entry.getName().matches(NOTICE)) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Path copy = folder.resolve(Path.of(entry.getName()).getFileName());
                        Files.copy(text, copy, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
