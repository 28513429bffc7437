package org.heliotilt.core;

import java.nio.file.Path;

/** Input that cannot be used. The message is written for the user, and is shown without a stack trace. */
public class InputException extends RuntimeException {
    /** Takes a message that names the cause and the remedy. */
    public InputException(String message) {
        super(message);
    }

    /** Takes a message that names the cause and the remedy, and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * A fault on one line of a file.
     *
     * @param line counted from 1
     * @param problem a sentence that quotes the value
     * @param remedy a sentence that says what to do
     */
    public static InputException at(Path file, long line, String problem, String remedy) {
        return new InputException(file + ", line " + line + ": " + problem + " " + remedy);
    }

    /** A fault of a file as a whole. */
    public static InputException in(Path file, String problem, String remedy) {
        return new InputException(file + ": " + problem + " " + remedy);
    }
}
