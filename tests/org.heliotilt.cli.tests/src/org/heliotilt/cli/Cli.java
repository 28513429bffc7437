package org.heliotilt.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.testing.Outcome;

/** Runs commands inside the test's own process. */
public final class Cli {
    private Cli() {}

    /** Each argument is one word, or a list of words. */
    public static Outcome run(Object... arguments) {
        String[] words = Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.run(words, out, err);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Splits options at spaces. */
    public static List<String> words(String options) {
        return List.of(options.split(" "));
    }
}
