package org.heliotilt.cli.packages;

import static org.heliotilt.cli.packages.Download.NAME;
import static org.heliotilt.cli.packages.Download.archive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heliotilt.cli.Cli;
import org.heliotilt.cli.Commands;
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
    /** Words from the terms of each licence, which a notice that only points to it does not have. */
    private static final Map<String, String> TERMS = Map.of(
            "Apache-2.0", "Grant of Patent License",
            "EPL-2.0", "GRANT OF RIGHTS",
            "MIT", "Permission is hereby granted",
            "BSD-2-Clause", "Redistributions in binary form",
            "BSD-3-Clause", "endorse or promote",
            "Unicode-3.0", "UNICODE LICENSE V3");

    @TempDir
    Path folder;

    private Outcome shell(String script, Object... arguments) {
        return Download.shell(folder, script, arguments);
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
    void theKeptDeclarationsGiveTheFrameworksCatalogueAndAreMadeAnewWhenDamaged() {
        Outcome outcome = shell("""
                "$1/heliotilt" models --details >kept
                set -- "$1" "$HELIOTILT_HOME"/cache/*/declarations
                cp "$2" sound && sed -i s/Perez/Qerez/g "$2"
                "$1/heliotilt" models --details | cmp - kept && cmp "$2" sound && cat kept
                """, new Product(folder).install());
        assertEquals(Cli.run("models", "--details").out(), outcome.ok().out());
    }

    @Test
    void anOldJavaAndAMissingDisplayAreExplained() {
        Path product = unpacked();
        Outcome old = shell("""
                mkdir -p old/bin && echo 'JAVA_VERSION="17.0.2"' >old/release && touch old/bin/java && chmod +x old/bin/java
                HELIOTILT_JAVA_HOME=$PWD/old "$1/heliotilt" --version
                """, product);
        old.assertFails(1, "Java 21 or later", "too old (version 17)", "openjdk-21-jdk");
        assertEquals(1, old.err().lines().count());
        shell("\"$1/heliotilt\"", product).assertFails(1, "needs a display");
    }

    @Test
    void aMissingMavenIsExplainedInOneLine() {
        Outcome outcome = shell("""
                mkdir -p bin checkout/releng && cp "$1/heliotilt" checkout && cp -R "$1/releng/build.sh" "$1/releng/start" checkout/releng
                for tool in dirname mkdir readlink; do cp "$(command -v $tool)" bin; done
                PATH=$PWD/bin checkout/heliotilt --version
                """, Repository.file("."));
        outcome.assertFails(1, "Install the package 'maven'");
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86_64.tar.gz", "macos-aarch64.tar.gz", "windows-x86_64.zip"})
    void everyLibraryIsNamedAndHasTheTermsOfItsLicence(String ending) throws IOException {
        shell(ending.endsWith("zip") ? "\"$JAVA_HOME/bin/jar\" xf \"$1\"" : "tar -xzf \"$1\"", archive(ending))
                .ok();
        Path licenses = folder.resolve(NAME).resolve("licenses");
        List<String[]> rows = Files.readAllLines(licenses.resolve("README.md")).stream()
                .map(line -> line.split("\\|"))
                .filter(cells -> cells.length == 4)
                .toList();
        for (Path jar : files(licenses.resolveSibling("plugins"))) {
            String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
            if (!name.startsWith("org.heliotilt.")) {
                String licence = rows.stream()
                        .filter(cells -> Stream.of(cells[2].strip().split("[`, ]+"))
                                .anyMatch(start -> !start.isEmpty() && name.startsWith(start)))
                        .map(cells -> cells[3].strip().split("[ ,;]")[0])
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(name + " is not in docs/licenses.md"));
                StringBuilder texts = new StringBuilder();
                for (Path text : files(licenses.resolve(name))) {
                    texts.append(Files.readString(text, StandardCharsets.ISO_8859_1));
                }
                assertTrue(texts.indexOf(TERMS.get(licence)) >= 0, name + " lacks the text of " + licence);
                assertFalse(texts.indexOf("<year>") >= 0 && !licence.equals("EPL-2.0"), name + " names no holder");
            }
        }
        assertTrue(files(licenses).stream().anyMatch(text -> Files.exists(text.resolve("NOTICE"))));
    }

    private static List<Path> files(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }

    @Test
    void theCitationHasTheVersionAndTheWordsOfTheAboutDialog() throws IOException {
        String citation = Files.readString(unpacked().resolve("CITATION.cff"));
        String advice = "To cite it, name Heliotilt with this version, and the paper of each model that you used.";
        assertTrue(citation.contains("\nversion: " + Release.VERSION + "\n") && citation.contains(advice));
        assertTrue(Repository.text("bundles/org.heliotilt.ui/plugin.xml").contains(advice));
    }

    @Test
    void theMenuEntryIsValidAndStartsTheProductWhereItLies() {
        Outcome outcome = shell("""
                place='100% "é" $x' && mv "$1" "$place" && export XDG_DATA_HOME=$PWD/data
                "$place/add-to-menu" >/dev/null
                desktop-file-validate "$place/desktop/heliotilt.desktop" data/applications/heliotilt.desktop
                test -s data/icons/hicolor/128x128/apps/heliotilt.png
                gio launch data/applications/heliotilt.desktop 2>&1 | cat
                "$place/add-to-menu" --remove >/dev/null && find data -type f
                """, unpacked());
        assertEquals(
                "heliotilt: The workbench needs a display. The commands need none: see 'heliotilt --help'.\n",
                outcome.ok().out());
    }

    @Test
    void theWindowsScriptHasItsLineEndsAndTheLibrariesOfTheShellScript() {
        shell("""
                "$JAVA_HOME/bin/jar" xf "$2" && "$1/heliotilt" plugin list
                test -z "$(sed -n '/\\r$/!p' */heliotilt.cmd)"
                for ini in */commands/config.ini "$HELIOTILT_HOME"/cache/*/configuration/config.ini; do
                    sed 's/^osgi.bundles=//' "$ini" | tr , '\\n' | sort | cksum
                done | uniq -d | grep .
                """, unpacked(), archive("windows-x86_64.zip")).ok();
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
