package org.heliotilt.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.engine.job.Host;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;

/** Results go to standard output and everything else to standard error, both as UTF-8. */
final class Terminal implements Host {
    /** Shorter work shows no progress. */
    private static final long QUIET_NANOS = 700_000_000;

    private final OutputStream out;
    private final PrintStream err;
    private final long started = System.nanoTime();
    private final boolean interactive = Boolean.getBoolean("heliotilt.terminal");
    private final Set<String> said = new HashSet<>();
    private final boolean timed = Boolean.getBoolean("heliotilt.timing");
    private final Lazy<Catalog> catalog = new Lazy<>(Catalog::load);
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

    /** The models of all plug-ins. Those that were left out are named. */
    @Override
    public Catalog catalog() {
        catalog.get().problems().forEach(problem -> warn("plug-in " + problem.bundle() + ": " + problem.message()));
        return catalog.get();
    }

    @Override
    public Dataset load(Study study) {
        Map<String, StationReader> readers = catalog().readers();
        try {
            ended("catalogue");
            StationFile file = StudyLoader.load(study, readers, this);
            ended("reading");
            file.notes().forEach(this::note);
            Dataset data = Dataset.of(study, file, catalog());
            data.file().notes().forEach(this::note);
            ended("sun");
            return data;
        } finally {
            catalog(); // A reader's failure is known only once it has been asked.
        }
    }

    @Override
    public StationFile readFiles(Study study) {
        try {
            return Host.super.readFiles(study);
        } finally {
            catalog();
        }
    }

    @Override
    public void note(String sentence) {
        say("note: " + sentence);
    }

    @Override
    public void warn(String sentence) {
        say("warning: " + sentence);
    }

    /** With the system property {@code heliotilt.timing}, prints the seconds since the last phase ended. The benchmark reads them. */
    @Override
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
