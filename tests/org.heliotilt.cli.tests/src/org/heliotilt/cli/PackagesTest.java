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
import org.heliotilt.testing.Product;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(
            strings = {"JAVA_TOOL_OPTIONS=-XX:+UseSerialGC", "LC_ALL=xx_XX.UTF-8", "HELIOTILT_HOME= HOME=$PWD/a#b"})
    void theStartScriptBearsWithItsSurroundings(String environment) {
        Outcome outcome = shell(
                """
   mkdir 'São Tomé' && cp "$1"/samples/hambanthota.* 'São Tomé'
   export TMPDIR=$PWD XDG_DATA_HOME= ENVIRONMENT
   "$1/heliotilt" plugin install "$2" >/dev/null
   test -z "${HOME##*#*}" && test -f "$HOME/.local/share/heliotilt/plugins/old-diffuse.jar" || test -n "$HELIOTILT_HOME"
   "$1/heliotilt" compare 'São Tomé/hambanthota.study' --models old-diffuse --format csv
   """.replace("ENVIRONMENT", environment),
                new Product(folder).install(),
                Repository.file("tests/org.heliotilt.cli.tests/fixtures/release-1.0/old-diffuse_1.0.0.jar"));
        assertEquals("old-diffuse", outcome.rows().getFirst().get("model"));
    }

    @Test
    void withoutAWritableHomeOneCacheIsKeptAmongTheTemporaryFiles() {
        Outcome outcome = shell("""
   mkdir spare && touch file && export TMPDIR=$PWD/spare HELIOTILT_HOME=$PWD/file/home
   "$1/heliotilt" --version >/dev/null && "$1/heliotilt" --version >/dev/null
   ls -d spare/heliotilt-*/[0-9]*
   """, new Product(folder).install());
        assertEquals(1, outcome.ok().out().lines().count());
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

    /** Tycho copies the bundles into the local repository, where later builds of the product would prefer them to fresh ones. */
    @Test
    void theExampleBuildsWithTychoAgainstTheRepositoryAndPassesTheCheck() {
        Repository.copy(Repository.file("examples"), folder.resolve("team/examples"));
        Repository.copy(Repository.file(".mvn"), folder.resolve("team/.mvn"));
        shell(
                        """
                mkdir p2 && (cd p2 && "$JAVA_HOME/bin/jar" xf "$1")
                "$2/bin/mvn" -B -q -f team/examples/pom.xml package "-Dheliotilt.p2=file:$PWD/p2" "-Dmaven.repo.local=$PWD/m2" "-Dmaven.repo.local.tail=$4"
                for jar in team/examples/*/target/*.jar; do "$3/heliotilt" plugin check "$jar"; done
                """,
                        archive("p2.zip"),
                        System.getProperty("maven.home"),
                        unpacked(),
                        System.getProperty("maven.repository"))
                .ok();
    }
}
