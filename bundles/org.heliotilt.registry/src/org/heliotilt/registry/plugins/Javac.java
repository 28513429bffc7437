package org.heliotilt.registry.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;

/** The compiler of the JDK that runs the product, else of the one that {@code JAVA_HOME} or the path leads to. */
final class Javac {
    /** The oldest Java that the product runs on, so that a plug-in works wherever the product does. */
    private static final String RELEASE = "21";

    private Javac() {}

    /** Compiles, or throws an InputException with the compiler's messages. */
    static void compile(List<Path> sources, List<Path> classPath, Path output) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                RELEASE,
                "-encoding",
                "UTF-8",
                "-g",
                "-proc:none",
                "-nowarn",
                "-d",
                output.toString(),
                "-classpath",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        sources.forEach(
                source -> arguments.add(source.toAbsolutePath().normalize().toString()));
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        Optional<ToolProvider> own = ToolProvider.findFirst("javac");
        int status = own.isPresent()
                ? own.get().run(writer, writer, arguments.toArray(String[]::new))
                : runElsewhere(arguments, writer);
        if (status != 0) {
            throw new InputException("The plug-in does not compile. Mend these errors:\n"
                    + messages.toString().strip());
        }
    }

    private static int runElsewhere(List<String> arguments, PrintWriter messages) {
        String home = System.getenv("JAVA_HOME");
        boolean atHome = home != null
                && Stream.of("javac", "javac.exe").anyMatch(name -> Files.exists(Path.of(home, "bin", name)));
        List<String> command = new ArrayList<>(
                List.of(atHome ? Path.of(home, "bin", "javac").toString() : "javac", "-J-Dstderr.encoding=UTF-8"));
        command.addAll(arguments);
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (InputStream out = process.getInputStream()) {
                messages.print(new String(out.readAllBytes(), StandardCharsets.UTF_8));
            }
            return process.onExit().join().exitValue();
        } catch (IOException e) {
            throw new InputException(
                    "No Java compiler was found. Install a JDK " + RELEASE + " or newer, and set JAVA_HOME to it.", e);
        }
    }
}
