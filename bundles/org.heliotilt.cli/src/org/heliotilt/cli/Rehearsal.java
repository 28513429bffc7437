package org.heliotilt.cli;

import java.io.OutputStream;
import java.nio.file.Path;

/**
 * What the start script runs once, so that Java can archive the classes of the usual commands. From version 25 on it also
 * notes which methods are busy, and in later runs compiles those at once instead of watching them first.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a study with measured planes, and a folder to write in. */
    public static void main(String[] arguments) {
        Commands.setUpProcess();
        rehearse(Path.of(arguments[0]), Path.of(arguments[1]));
    }

    static void rehearse(Path study, Path folder) {
        String minutes = folder.resolve("minutes").toString();
        run("compare", study.toString());
        run("simulate", minutes, "--step", "1", "--days", "90", "--plane", "roof:35:180", "--plane", "wall:90:90");
        run("compare", minutes + ".study", "--models", "default,king,olmo", "--format", "csv");
    }

    private static void run(String... command) {
        if (Commands.run(command, OutputStream.nullOutputStream(), System.err) != 0) {
            throw new IllegalStateException("The rehearsal of " + command[0] + " failed");
        }
    }
}
