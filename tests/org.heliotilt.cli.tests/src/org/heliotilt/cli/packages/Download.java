package org.heliotilt.cli.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.heliotilt.report.text.Release;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;

/** What the tests of the archives in {@code releng/dist} share. */
final class Download {
    static final String NAME = "heliotilt-" + Release.VERSION;

    /** Set where the packages with Java have been made. */
    static final String WITH_JAVA = "WINDOWS_JDK";

    static final String NOT_MADE = "./verify --packages makes and tests this package";

    /** Starts its arguments on a screen of their own, waits for the workbench, keeps a picture of it, and closes it. */
    private static final String WINDOW = """
            picture=$1 && shift
            openbox >/dev/null 2>&1 &
            "$@" &
            window=$(timeout 220 xdotool search --sync --onlyvisible --name ". - Heliotilt" | head -n 1)
            test -n "$window" || { kill $!; exit 1; }
            sleep 10
            mkdir -p "${picture%/*}" && import -window root "$picture"
            xdotool windowactivate --sync "$window" key alt+F4
            wait $!
            """;

    private Download() {}

    static Path archive(String ending) {
        return Repository.file("releng/dist/" + NAME + "-" + ending);
    }

    static Outcome shell(Path folder, String script, Object... arguments) {
        return Outcome.of(
                Stream.concat(
                                Stream.of("sh", "-ec", script, "sh"),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toList(),
                folder);
    }

    /** Runs a shell's line that starts the workbench, until its window has been closed. */
    static Outcome window(Path folder, String picture, String line) {
        return shell(
                folder,
                "xvfb-run -a -s '-screen 0 1366x768x24' sh -ec \"$1\" sh \"$2\" sh -ec \"$3\"",
                WINDOW,
                Repository.file(".build/screenshots/" + picture),
                line);
    }

    static void assertSmall(Path archive) throws IOException {
        assertTrue(Files.size(archive) < 150_000_000, archive + " has " + Files.size(archive) + " bytes");
    }

    static void assertBegins(String start, Path file) throws IOException {
        assertEquals(start, Files.readString(file, StandardCharsets.ISO_8859_1).substring(0, start.length()));
    }
}
