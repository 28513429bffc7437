package org.heliotilt.registry.loading;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;

/**
 * The parsed {@code plugin.xml} files of some jars, kept in a file as the framework's registry keeps them. Starting an XML
 * parser would take a tenth of a short command's time.
 *
 * <p>The file begins with a checksum of the jars' names, sizes and times and of its own content. So one that is stale or
 * damaged is passed over, like one that is missing.
 */
final class DeclarationCache {
    private final File file;
    private final List<File> jars;

    DeclarationCache(File file, List<File> jars) {
        this.file = file;
        this.jars = jars;
    }

    /** The root element of each jar, if the file holds those of the jars as they are now. */
    Optional<List<XmlElement>> read() {
        byte[] bytes;
        try (InputStream in = new FileInputStream(file)) {
            bytes = in.readAllBytes();
        } catch (IOException e) {
            return Optional.empty();
        }
        ByteBuffer content = ByteBuffer.wrap(bytes);
        return bytes.length > Long.BYTES && content.getLong() == checksum(bytes, Long.BYTES)
                ? Optional.of(new Cursor(bytes, Long.BYTES).elements())
                : Optional.empty();
    }

    /** Keeps the root element of each jar, where the file can be written. */
    void write(List<XmlElement> roots) {
        try {
            AtomicFile.write(file.toPath(), out -> {
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                write(roots, new DataOutputStream(content));
                new DataOutputStream(out).writeLong(checksum(content.toByteArray(), 0));
                content.writeTo(out);
            });
        } catch (InputException | InvalidPathException e) {
            // The next start parses them again. On Windows a name beyond the code page reaches Java as question marks.
        }
    }

    private long checksum(byte[] bytes, int from) {
        CRC32 sum = new CRC32();
        for (File jar : jars) {
            sum.update(
                    (jar.getName() + " " + jar.length() + " " + jar.lastModified()).getBytes(StandardCharsets.UTF_8));
        }
        sum.update(bytes, from, bytes.length - from);
        return sum.getValue();
    }

    private static void write(List<XmlElement> elements, DataOutputStream out) throws IOException {
        out.writeInt(elements.size());
        for (XmlElement element : elements) {
            write(element.name(), out);
            write(element.text(), out);
            out.writeInt(element.attributes().size());
            for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
                write(attribute.getKey(), out);
                write(attribute.getValue(), out);
            }
            write(element.children(), out);
        }
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Reads what was written. A stream or a buffer would take several calls for each number, all in the interpreter. */
    private static final class Cursor {
        private final byte[] bytes;
        private int at;

        Cursor(byte[] bytes, int from) {
            this.bytes = bytes;
            at = from;
        }

        List<XmlElement> elements() {
            List<XmlElement> elements = new ArrayList<>();
            for (int left = count(); left > 0; left--) {
                elements.add(new XmlElement(text(), text(), attributes(), elements()));
            }
            return elements;
        }

        private Map<String, String> attributes() {
            Map<String, String> attributes = new HashMap<>();
            for (int left = count(); left > 0; left--) {
                attributes.put(text(), text());
            }
            return attributes;
        }

        private String text() {
            int length = count();
            at += length;
            return new String(bytes, at - length, length, StandardCharsets.UTF_8);
        }

        private int count() {
            return bytes[at++] << 24 | (bytes[at++] & 0xFF) << 16 | (bytes[at++] & 0xFF) << 8 | bytes[at++] & 0xFF;
        }
    }
}
