import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Copies the licence texts out of the jars that are named, into {@code licenses/JAR/}. */
public final class ExtractLicenses {
    private static final String LICENSE =
            "(?i)about\\.html|about_files/.+|(META-INF/|license/)?(LICEN[SC]E|NOTICE)[^/]*";

    private ExtractLicenses() {}

    public static void main(String[] jars) throws IOException {
        for (String jar : jars) {
            Path folder =
                    Path.of("licenses", Path.of(jar).getFileName().toString().replace(".jar", ""));
            try (ZipFile zip = new ZipFile(jar)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (!entry.isDirectory() && entry.getName().matches(LICENSE)) {
                        Path copy = Files.createDirectories(folder)
                                .resolve(Path.of(entry.getName()).getFileName());
                        try (InputStream text = zip.getInputStream(entry)) {
                            Files.copy(text, copy, StandardCopyOption.REPLACE_EXISTING);
                        }
                    }
                }
            }
        }
    }
}
