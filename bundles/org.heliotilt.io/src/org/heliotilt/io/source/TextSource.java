package org.heliotilt.io.source;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.heliotilt.core.read.Source;

/** Text in memory that stands for a file, such as a worksheet's cells. */
public final class TextSource implements Source {
    private static final int HEAD_LINES = 300;

    private final Path path;
    private final byte[] utf8;

    public TextSource(Path path, String text) {
        this.path = path;
        this.utf8 = text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public List<String> head() {
        return text().lines().limit(HEAD_LINES).toList();
    }

    @Override
    public InputStream bytes() {
        return new ByteArrayInputStream(utf8);
    }

    @Override
    public InputStream utf8() {
        return bytes();
    }

    @Override
    public BufferedReader text() {
        return new BufferedReader(new InputStreamReader(bytes(), StandardCharsets.UTF_8));
    }
}
