package org.heliotilt.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
        return folder.resolve(Outcome.HOME);
    }

    /** Runs {@code heliotilt} with these arguments, without a display. */
    public Outcome run(Object... arguments) {
        return exec(Stream.concat(Stream.of(install.resolve("heliotilt")), Arrays.stream(arguments))
                .map(String::valueOf)
                .toList());
    }

    /** Runs any program in the same surroundings. */
    public Outcome exec(List<String> command) {
        return Outcome.of(command, folder);
    }
}
