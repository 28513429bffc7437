package org.heliotilt.cli.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliotilt.cli.Cli;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Windows package with its own Java under Wine, in a folder with an awkward name, on files whose lines end in CRLF. */
@EnabledIfEnvironmentVariable(named = Download.WITH_JAVA, matches = ".+", disabledReason = Download.NOT_MADE)
class WindowsWithJavaTest {
    private static final Path ARCHIVE = Download.archive("windows-x86_64-with-java.zip");
    private static final String PLACE = "Mes thèses (2) & co";
    private static final String SURROUNDINGS = """
            unset JAVA_HOME HELIOTILT_HOME
            export WINEPREFIX=$PWD/wine JAVA_TOOL_OPTIONS="-XX:-PrintWarnings -Djava.security.properties=Z:$PWD/wine.security"
            cd 'PLACE'
            """.replace("PLACE", PLACE);
    private static final String START = "wine cmd /c '" + Download.NAME + "\\heliotilt.cmd' ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() {
        Download.shell(
                        folder,
                        "mkdir -p \"$1/São Tomé\" && cp \"$3\" .\n" + SURROUNDINGS + """
                                "$LINUX_JDK/bin/jar" -xf "$2"
                                cp */samples/* 'São Tomé' && sed -i 's/\\r$//; s/$/\\r/' 'São Tomé'/*
                                wine winecfg -v win10
                                """,
                        PLACE,
                        ARCHIVE,
                        Repository.file("releng/windows/wine.security"))
                .ok();
    }

    @AfterAll
    static void stopWine() {
        shell("wineserver -k || :; wineserver -w; rm -rf \"$WINEPREFIX\"").ok();
    }

    private static Outcome shell(String script) {
        return Download.shell(folder, SURROUNDINGS + script);
    }

    private static Path file(String name) {
        return folder.resolve(PLACE).resolve(name);
    }

    /** Wine has libraries of these names itself, so a run would not miss them. */
    @Test
    void isSmallAndHasTheCppRuntimeAndTheLicences() throws IOException {
        Download.assertSmall(ARCHIVE);
        for (String part : List.of(
                "bin/vcruntime140.dll",
                "bin/vcruntime140_1.dll",
                "bin/msvcp140.dll",
                "legal/VC-RUNTIME-LICENSE.RTF",
                "legal/java.base/LICENSE")) {
            assertTrue(Files.exists(file(Download.NAME + "/runtime/" + part)), part);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "refit", "optimum"})
    void printsWhatLinuxPrintsToTheLetter(String command) {
        assertEquals(
                Cli.run(command, Repository.file("samples/demo.study"), "--format", "csv")
                        .ok()
                        .out(),
                shell(START + command + " 'São Tomé\\demo.study' --format csv")
                        .ok()
                        .out());
    }

    @Test
    void failsWithTheCommandsStatusAndLeavesNoFolderBehind() {
        shell(START + "compare absent.csv").assertFails(1, "absent.csv: There is no such file");
        shell(START + "compare absent.csv --nonsense").assertFails(2, "--nonsense");
        shell(START + "absent.study").assertFails(1, "there is no such file");
        assertEquals(
                "",
                shell("find \"$WINEPREFIX\"/drive_c/users -type d -name 'heliotilt-[0-9]*'")
                        .ok()
                        .out());
    }

    @Test
    void bearsWithAChosenCollectorAndExplainsAnOldJava() {
        shell("JAVA_TOOL_OPTIONS=\"$JAVA_TOOL_OPTIONS -XX:+UseSerialGC\" " + START + "--version")
                .ok();
        shell("mkdir -p old/bin && echo 'JAVA_VERSION=\"17.0.2\"' >old/release && touch old/bin/java.exe\n"
                        + "HELIOTILT_JAVA_HOME=old " + START + "--version")
                .assertFails(1, "Java 21 or later", "too old (version 17.0.2)");
    }

    @Test
    void bearsWithAHashAmongTheTemporaryFilesAndExplainsOneInTheWindowsFolder() throws IOException {
        Files.writeString(
                file("hash.cmd"), "@set TEMP=C:\\a#b\r\n@" + Download.NAME + "\\heliotilt.cmd plugin list\r\n");
        shell("mkdir \"$WINEPREFIX/drive_c/a#b\" && wine cmd /c hash.cmd").ok();
        shell("HELIOTILT_HOME='C:\\a#b' " + START + "'São Tomé\\demo.study'").assertFails(1, "without a '#'");
    }

    @Test
    void buildsChecksInstallsRanksAndRemovesAPlugin() throws IOException {
        shell(START + "plugin new my-sky 'São Tomé\\my sky'").ok();
        shell("find 'São Tomé/my sky' -type f -exec sed -i 's/$/\\r/' {} +").ok();
        shell(START + "plugin build 'São Tomé\\my sky'").ok();
        shell(START + "plugin check 'São Tomé\\my sky\\my-sky_1.0.0.jar'").ok();
        shell(START + "plugin install 'São Tomé\\my sky\\my-sky_1.0.0.jar'").ok();
        String compare = START + "compare 'São Tomé\\hambanthota.study' --models my-sky --format csv --plot ";
        assertEquals("my-sky", shell(compare + "é.png").rows().getFirst().get("model"));
        shell(compare + "é.pdf").ok();
        Download.assertBegins("\u0089PNG", file("é.png"));
        Download.assertBegins("%PDF", file("é.pdf"));
        shell(START + "plugin remove my-sky").ok();
        shell(compare + "é.png").assertFails(1, "no diffuse model 'my-sky'");
    }

    /** Wine keeps to the first screen that it has met, so it is stopped before and after. */
    @Test
    void theProgramToDoubleClickOpensTheWindow() {
        Download.window(
                        folder,
                        "package-windows.png",
                        SURROUNDINGS + "wineserver -k || :; wineserver -w\n"
                                + "wine */'Heliotilt Workbench.exe' 'São Tomé\\demo.study'; wineserver -w")
                .ok();
        String metadata = shell("ls -A \"$WINEPREFIX\"/drive_c/users/*/AppData/Roaming/Heliotilt/workspace/.metadata")
                .ok()
                .out();
        assertFalse(metadata.contains(".log"), metadata);
    }
}
