package org.heliotilt.io.source;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;

/** A file on disk, plain or gzipped. */
public final class FileSource implements Source {
    private static final int HEAD_BYTES = 1 << 17;
    private static final int HEAD_LINES = 300;
    private static final int BUFFER_BYTES = 1 << 16;

    /** A 1 in each byte. */
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private static final long LOW_BITS = EACH_BYTE * 0x7F;

    private final Path path;
    private final long size;
    private final boolean gzipped;
    private final Encoding encoding;
    private final List<String> head;
    private LongConsumer onProgress = position -> {};

    /** Opens a file; {@code onProgress} is told how many of its bytes on disk have been read. */
    public FileSource(Path path, ReadOptions options, LongConsumer onProgress) throws IOException {
        this.path = path;
        this.size = Files.size(path);
        Limits.checkUnpacked(path, size, size);
        try (InputStream in = Files.newInputStream(path)) {
            gzipped = Encoding.startsWith(in.readNBytes(2), 0x1F, 0x8B);
        }
        byte[] first;
        try (InputStream in = bytes()) {
            first = in.readNBytes(HEAD_BYTES);
        }
        encoding = Encoding.of(first, options.get(ReadOptions.ENCODING));
        int mark = encoding.markLength();
        List<String> lines = new String(first, mark, first.length - mark, encoding.charset())
                .lines()
                .limit(HEAD_LINES)
                .toList();
        boolean lastIsCut = first.length == HEAD_BYTES && lines.size() > 1;
        head = lastIsCut ? lines.subList(0, lines.size() - 1) : lines;
        this.onProgress = onProgress;
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public List<String> head() {
        return head;
    }

    /** Counts the lines of a plain file, which takes a small part of the time that reading it does; 0 if it is packed. */
    public long countLines() throws IOException {
        if (gzipped) {
            return 0;
        }
        long lines = 0;
        byte[] buffer = new byte[BUFFER_BYTES];
        long[] words = new long[BUFFER_BYTES / Long.BYTES];
        byte last = '\n';
        try (InputStream in = Files.newInputStream(path)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                last = buffer[count - 1];
                Arrays.fill(buffer, count, buffer.length, (byte) 0);
                ByteBuffer.wrap(buffer)
                        .order(ByteOrder.nativeOrder())
                        .asLongBuffer()
                        .get(words);
                lines += lineEnds(words);
            }
        }
        return lines + (last == '\n' || last == 0 ? 0 : 1);
    }

    /** Looks at eight bytes at once, without a branch. */
    private static int lineEnds(long[] words) {
        int ends = 0;
        for (long word : words) {
            long other = word ^ (EACH_BYTE * '\n');
            // A byte's top bit is set unless it was a line feed. The product adds up all bytes in the highest.
            long marked = ((other & LOW_BITS) + LOW_BITS) | other;
            ends += (int) (((~marked >>> 7) & EACH_BYTE) * EACH_BYTE >>> 56);
        }
        return ends;
    }

    @Override
    public InputStream bytes() throws IOException {
        InputStream raw = new Counted(Files.newInputStream(path), onProgress);
        if (!gzipped) {
            return raw;
        }
        try {
            return new Counted(
                    new GZIPInputStream(raw, BUFFER_BYTES), unpacked -> Limits.checkUnpacked(path, size, unpacked));
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    @Override
    public BufferedReader text() throws IOException {
        return new BufferedReader(new InputStreamReader(afterMark(), encoding.charset()), BUFFER_BYTES);
    }

    @Override
    public InputStream utf8() throws IOException {
        return encoding.charset().equals(StandardCharsets.UTF_8)
                ? afterMark()
                : ReaderInputStream.builder()
                        .setReader(text())
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
    }

    private InputStream afterMark() throws IOException {
        InputStream in = bytes();
        in.readNBytes(encoding.markLength());
        return in;
    }

    @NonNullByDefault({})
    private static final class Counted extends FilterInputStream {
        private final LongConsumer listener;
        private long position;

        Counted(InputStream in, LongConsumer listener) {
            super(in);
            this.listener = listener;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            position += Math.max(count, 0);
            listener.accept(position);
            return count;
        }
    }
}
