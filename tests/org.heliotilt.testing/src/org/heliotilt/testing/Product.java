package org.heliotilt.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The product that the build made, copied out of the checkout and run by its start script as a user would. */
public final class Product {
    private final Path folder;
    private final Path install;

    /** Installs it in a scratch folder, which is also the working directory and holds the user's folder. */
    public Product(Path folder) {
        Path built = Repository.file("releng/org.heliotilt.product/target/products/heliotilt/linux/gtk/x86_64");
        assertTrue(Files.exists(built.resolve("heliotilt")), "Build the product first: ./heliotilt --version");
        this.folder = folder;
        this.install = Repository.copy(built, folder.resolve("Heliotilt product"));
    }

    /** Where it is installed. */
    public Path install() {
        return install;
    }

    /** The user's folder. */
    public Path home() {
        return folder.resolve("user folder");
    }

    /** Runs {@code heliotilt} with these arguments, without a display. */
    public Outcome run(Object... arguments) {
        return exec(Stream.concat(Stream.of(install.resolve("heliotilt")), Arrays.stream(arguments))
                .map(String::valueOf)
                .toList());
    }

    /** Runs any program in the same surroundings. */
    public Outcome exec(List<String> command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().remove("DISPLAY");
            builder.environment().put("HELIOTILT_HOME", home().toString());
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            Process process = builder.start();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                fail("Still running: " + command);
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
