package org.heliotilt.io.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.setting.Setting;

/**
 * How a file spells its text.
 *
 * @param markLength the bytes of its byte-order mark
 */
public record Encoding(Charset charset, int markLength) {
    public static final Setting<String> SETTING = Setting.text(ReadOptions.ENCODING, "Encoding", "")
            .scope(Setting.Scope.READING)
            .otherwise("from the file")
            .help("The file's code page, such as windows-1250.");

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Goes by the byte-order mark, then by the user's word, then by what the first bytes allow. */
    static Encoding of(byte[] first, Optional<String> named) {
        if (startsWith(first, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, 3);
        }
        if (startsWith(first, 0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (startsWith(first, 0xFF, 0xFE)) {
            return new Encoding(StandardCharsets.UTF_16LE, 2);
        }
        if (startsWith(first, 0xFE, 0xFF)) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        }
        return new Encoding(named.map(Encoding::named).orElseGet(() -> guess(first)), 0);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "There is no encoding '" + name + "'. Give " + SETTING + " a name such as UTF-8 or windows-1250.",
                    e);
        }
    }

    private static Charset guess(byte[] first) {
        int[] zeros = new int[2];
        int lastLineEnd = first.length;
        for (int i = 0; i < first.length; i++) {
            if (first[i] == 0) {
                zeros[i & 1]++;
            } else if (first[i] == '\n') {
                lastLineEnd = i;
            }
        }
        if (Math.abs(zeros[0] - zeros[1]) > first.length / 3) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(first, 0, lastLineEnd));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return WESTERN;
        }
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
