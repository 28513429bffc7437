package org.heliotilt.io.source;

import java.nio.file.Path;
import org.heliotilt.core.InputException;

/** How large a file may be. Each limit lies well above twenty years of minutes, which are 10.5 million rows. */
public final class Limits {
    public static final int ROWS = 50_000_000;
    public static final int COLUMNS = 2_000;
    public static final int LINE_BYTES = 1 << 18;
    public static final long UNPACKED_BYTES = 16L << 30;

    /** Station files shrink to a tenth or a twentieth; what unpacks to 500 times its size holds no measurements. */
    public static final int PACKING_RATIO = 500;

    /** Small files may pack better than that, as a night of zeros does. */
    private static final long ALWAYS_UNPACKED_BYTES = 64L << 20;

    private Limits() {}

    /** Refuses a file with too many rows. */
    public static void checkRows(Path file, long rows) {
        if (rows > ROWS) {
            throw InputException.in(file, "It has more than 50 million rows.", "Split it into shorter periods.");
        }
    }

    /** Refuses a file that has unpacked to more than is allowed for its size on disk. */
    public static void checkUnpacked(Path file, long packedBytes, long unpackedBytes) {
        if (unpackedBytes > UNPACKED_BYTES) {
            throw InputException.in(file, "It holds more than 16 GiB.", "Split it into shorter periods.");
        }
        if (unpackedBytes > ALWAYS_UNPACKED_BYTES && unpackedBytes / PACKING_RATIO > packedBytes) {
            throw InputException.in(
                    file,
                    "It unpacks to more than " + PACKING_RATIO + " times its size.",
                    "If it does hold measurements, unpack it first.");
        }
    }
}
