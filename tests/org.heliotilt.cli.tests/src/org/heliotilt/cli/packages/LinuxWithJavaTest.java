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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The Linux package with its own Java, where neither the path nor {@code JAVA_HOME} leads to another. */
@EnabledIfEnvironmentVariable(named = Download.WITH_JAVA, matches = ".+", disabledReason = Download.NOT_MADE)
class LinuxWithJavaTest {
    private static final Path ARCHIVE = Download.archive("linux-x86_64-with-java.tar.gz");
    private static final String PRODUCT = "'Mes thèses (2)'/" + Download.NAME;
    private static final String START = "unset JAVA_HOME; PATH=$PWD/bin; " + PRODUCT + "/heliotilt ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() {
        Download.shell(folder, """
                mkdir bin 'Mes thèses (2)' && tar -xzf "$1" -C 'Mes thèses (2)'
                for tool in cat chmod cksum cp dirname find id ln locale ls mkdir mv readlink rm sed uname; do cp "$(command -v $tool)" bin; done
                """, ARCHIVE).ok();
    }

    private static Outcome run(String arguments) {
        return Download.shell(folder, START + arguments).ok();
    }

    @Test
    void isSmallAndHasTheRuntimesLicence() throws IOException {
        Download.assertSmall(ARCHIVE);
        Download.shell(folder, "grep -q '\"CLASSPATH\" EXCEPTION' " + PRODUCT + "/runtime/legal/java.base/LICENSE")
                .ok();
    }

    /** The libraries of Java's own windows, splash screen and sound are never loaded. */
    @Test
    void theRuntimeNeedsOnlyTheCLibrary() {
        String needed = Download.shell(folder, "cd " + PRODUCT + """
                        /runtime
                        test -z "$(find . -type l -lname '/*')"
                        find bin lib -type f \\( -name java -o -name '*.so' \\) ! -name libawt_xawt.so ! -name libjawt.so \\
                            ! -name libsplashscreen.so ! -name libjsound.so -exec env "LD_LIBRARY_PATH=$PWD/lib/server" ldd {} + |
                            grep -vF "$PWD" | awk '/=>/ {print $1}' | sort -u
                        """).ok().out();
        assertEquals(
                List.of("libc.so.6"),
                needed.lines()
                        .filter(name -> !name.matches("lib(dl|m|pthread|rt)\\.so\\.\\d"))
                        .toList());
    }

    @Test
    void ranksAsTheTestsJavaDoesOnItsOwnJavaAndFromTheArchiveOfClasses() {
        Path study = Repository.file("samples/demo.study");
        Outcome outcome = Download.shell(
                folder,
                "export HELIOTILT_HOME=$PWD/bare HELIOTILT_JAVA_OPTIONS='-XshowSettings:properties -Xlog:class+load:file=loaded'; "
                        + START + "compare \"$1\" --format csv",
                study);
        assertEquals(Cli.run("compare", study, "--format", "csv").rows(), outcome.rows());
        assertTrue(outcome.err().contains(Download.NAME + "/runtime\n"), outcome.err());
        Download.shell(folder, "grep -q 'org.heliotilt.cli.Commands source: shared objects' loaded")
                .ok();
    }

    @Test
    void aChosenJavaComesBeforeItsOwn() {
        Outcome outcome = Download.shell(
                folder,
                "export HELIOTILT_JAVA_HOME=$JAVA_HOME HELIOTILT_JAVA_OPTIONS=-XshowSettings:properties; " + START
                        + "--version");
        assertTrue(outcome.ok().err().contains("java.home = " + System.getProperty("java.home")), outcome.err());
    }

    @Test
    void buildsInstallsAndRanksAPluginAndDrawsIt() throws IOException {
        run("plugin new my-sky 'my sky'");
        run("plugin build 'my sky'");
        run("plugin install 'my sky/my-sky_1.0.0.jar'");
        String compare = "compare " + PRODUCT + "/samples/hambanthota.study --models my-sky --format csv --plot ";
        assertEquals("my-sky", run(compare + "a.png").rows().getFirst().get("model"));
        run(compare + "a.pdf");
        Download.assertBegins("\u0089PNG", folder.resolve("a.png"));
        Download.assertBegins("%PDF", folder.resolve("a.pdf"));
    }

    @Test
    void opensTheWindow() {
        Download.window(folder, "package-linux.png", START + PRODUCT + "/samples/demo.study")
                .ok();
        assertTrue(Files.isDirectory(folder.resolve("user folder/workspace/.metadata")));
        assertFalse(Files.exists(folder.resolve("user folder/workspace/.metadata/.log")));
    }
}
