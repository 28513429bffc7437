package org.heliotilt.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;

/** Results go to standard output and everything else to standard error, both as UTF-8. */
public final class Terminal implements Progress {
    /** Shorter work shows no progress. */
    private static final long QUIET_NANOS = 700_000_000;

    private final OutputStream out;
    private final PrintStream err;
    private final long started = System.nanoTime();
    private final boolean interactive = Boolean.getBoolean("heliotilt.terminal");
    private final Set<String> said = new HashSet<>();
    private final boolean timed = Boolean.getBoolean("heliotilt.timing");
    private long lap = started;
    private String shown = "";

    Terminal(OutputStream out, OutputStream err) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    /** Writes a result. */
    @FunctionalInterface
    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    /** Writes to standard output. */
    public void print(Writing writing) {
        show("");
        try {
            writing.to(out);
            out.flush();
        } catch (IOException e) {
            // A reader such as head has seen enough.
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new InputException("The result could not be written: " + e.getMessage(), e);
            }
        }
    }

    /** Writes a line to standard output. */
    public void println(String line) {
        print(stream -> stream.write((line + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a line to standard error, unless it has been written before. */
    public synchronized void say(String message) {
        if (said.add(message)) {
            show("");
            err.print(message + "\n");
        }
    }

    /** With the system property {@code heliotilt.timing}, prints the seconds since the last phase ended. The benchmark reads them. */
    public void ended(String phase) {
        if (timed) {
            long now = System.nanoTime();
            say("time: " + phase + " " + (now - lap) / 1_000_000 / 1000.0);
            lap = now;
        }
    }

    @Override
    public void report(String task, double fraction) {
        if (interactive && System.nanoTime() - started > QUIET_NANOS) {
            show(task + ": " + (int) (100 * fraction) + " %");
        }
    }

    private synchronized void show(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            shown = line;
        }
    }
}
