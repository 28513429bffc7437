package org.heliotilt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heliotilt.report.text.Release;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** The archives in {@code releng/dist}, as someone who downloads them meets them. */
class PackagesTest {
    private static final String NAME = "heliotilt-" + Release.VERSION;

    @TempDir
    Path folder;

    private static Path archive(String ending) {
        return Repository.file("releng/dist/" + NAME + "-" + ending);
    }

    private Outcome shell(String script, Object... arguments) {
        return Outcome.of(
                Stream.concat(
                                Stream.of("sh", "-ec", script, "sh"),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toList(),
                folder);
    }

    private Path unpacked() {
        shell("mkdir 'my tools' && tar -xzf \"$1\" -C 'my tools'", archive("linux-x86_64.tar.gz"))
                .ok();
        return folder.resolve("my tools").resolve(NAME);
    }

    @Test
    void theVersionIsThatOfTheBundles() {
        assertEquals(
                "Heliotilt " + FrameworkUtil.getBundle(Commands.class).getVersion() + "\n",
                Cli.run("--version").out());
    }

    @Test
    void theLinuxArchiveRunsReadOnlyForAnOrdinaryUserInTheCLocale() {
        Outcome outcome = shell("""
                mkdir 'São Tomé' && cp "$1"/samples/hambanthota.* 'São Tomé'
                chmod -R a+rX . && chmod -R a-w "$1" && mkdir -m 777 'user folder'
                [ "$(id -u)" = 0 ] && as='setpriv --reuid=65534 --regid=65534 --clear-groups' || as=
                LC_ALL=C $as "$1/heliotilt" compare 'São Tomé/hambanthota.study' --format csv || status=$?
                chmod -R u+w "$1"
                exit ${status:-0}
                """, unpacked());
        assertEquals(
                Cli.run("compare", Repository.file("samples/hambanthota.study"), "--format", "csv")
                        .rows(),
                outcome.rows());
    }

    @Test
    void standardOutputHoldsTheResultAndNothingElse() {
        Path script = unpacked().resolve("heliotilt");
        assertEquals(
                "Heliotilt " + Release.VERSION + "\n",
                shell("\"$1\" --version", script).ok().out());
        Outcome refused = shell("\"$1\" compare absent.csv", script);
        assertEquals(
                new Outcome(1, "", "heliotilt: absent.csv: There is no such file. Check its name and folder.\n"),
                refused);
    }

    @Test
    void anOldJavaAndAMissingDisplayAreExplained() {
        Path product = unpacked();
        shell("""
                mkdir -p old/bin && echo 'JAVA_VERSION="17.0.2"' >old/release && touch old/bin/java && chmod +x old/bin/java
                HELIOTILT_JAVA_HOME=$PWD/old "$1/heliotilt" --version
                """, product).assertFails(1, "Java 21 or later", "too old (version 17)");
        shell("\"$1/heliotilt\"", product).assertFails(1, "needs a display");
    }

    @Test
    void everyLibraryIsNamedWithItsLicence() throws IOException {
        Path product = unpacked();
        List<String> named = Pattern.compile("`([a-z][\\w.]+)`")
                .matcher(Files.readString(product.resolve("licenses/README.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        try (Stream<Path> plugins = Files.list(product.resolve("plugins"));
                Stream<Path> texts = Files.list(product.resolve("licenses"))) {
            assertEquals(
                    List.of(),
                    plugins.map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith("org.heliotilt.")
                                    && named.stream().noneMatch(jar::startsWith))
                            .toList());
            assertTrue(texts.anyMatch(text -> Files.exists(text.resolve("NOTICE"))));
        }
    }

    @Test
    void theOtherArchivesHoldTheirScriptTheirWidgetsAndTheSample() throws IOException {
        String mac =
                shell("tar -tvzf \"$1\"", archive("macos-aarch64.tar.gz")).ok().out();
        assertTrue(Pattern.compile("(?m)^-rwxr-xr-x .* " + NAME + "/heliotilt$")
                .matcher(mac)
                .find());
        try (ZipFile zip = new ZipFile(archive("windows-x86_64.zip").toFile())) {
            String windows = zip.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
            for (String part : List.of(
                    "/samples/hambanthota.study",
                    "/licenses/README.md",
                    "/configuration/config.ini",
                    "/plugins/org.heliotilt.ui_")) {
                assertTrue(mac.contains(NAME + part) && windows.contains(NAME + part), part);
            }
            assertTrue(windows.contains(NAME + "/heliotilt.cmd")
                    && windows.contains("swt.win32")
                    && mac.contains("swt.cocoa"));
        }
    }

    @Test
    void theExampleBuildsWithTychoAgainstTheRepositoryAndPassesTheCheck() {
        Repository.copy(Repository.file("examples"), folder.resolve("team/examples"));
        Repository.copy(Repository.file(".mvn"), folder.resolve("team/.mvn"));
        shell("""
                mkdir p2 && (cd p2 && "$JAVA_HOME/bin/jar" xf "$1")
                "$2/bin/mvn" -B -q -f team/examples/pom.xml package "-Dheliotilt.p2=file:$PWD/p2"
                "$3/heliotilt" plugin check team/examples/*/target/*.jar
                """, archive("p2.zip"), System.getProperty("maven.home"), unpacked())
                .ok();
    }
}
