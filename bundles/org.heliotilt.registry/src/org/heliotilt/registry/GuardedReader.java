package org.heliotilt.registry;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.Watchdog;

/** A plug-in's reader. Whatever it does, other formats can still be read, and its faults are named as its own. */
final class GuardedReader implements StationReader {
    private final String name;
    private final StationReader reader;
    private final Consumer<PluginFault> faults;
    private volatile boolean hangs;

    GuardedReader(String name, StationReader reader, Consumer<PluginFault> faults) {
        this.name = name;
        this.reader = reader;
        this.faults = faults;
    }

    @Override
    public boolean recognises(Source source) {
        Watched watched = new Watched(source);
        try {
            return !hangs && Watchdog.call(() -> reader.recognises(watched), watched.bytes::get);
        } catch (PluginFault e) {
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            hangs = e.isHang();
            faults.accept(e);
            return false;
        }
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Watched watched = new Watched(source);
        try {
            return Watchdog.call(
                    () -> Objects.requireNonNull(reader.read(watched, options), "the reader returned null"),
                    watched.bytes::get);
        } catch (PluginFault e) {
            switch (e.getCause()) {
                case InputException input -> throw input;
                case CancellationException cancelled -> throw cancelled;
                case IOException unreadable -> throw unreadable;
                case null, default ->
                    throw InputException.in(
                            source.path(),
                            "The reader " + name + " failed: " + e.phrase() + ".",
                            "Name another format, or remove the plug-in.");
            }
        }
    }

    /** Counts what is read, so that a reader may take as long as a large file needs. */
    private static final class Watched implements Source {
        final AtomicLong bytes = new AtomicLong();
        private final Source source;

        Watched(Source source) {
            this.source = source;
        }

        @Override
        public Path path() {
            return source.path();
        }

        @Override
        public List<String> head() {
            return source.head();
        }

        @Override
        public InputStream bytes() throws IOException {
            return new Counted(source.bytes(), bytes);
        }

        @Override
        public InputStream utf8() throws IOException {
            return new Counted(source.utf8(), bytes);
        }

        @Override
        public BufferedReader text() throws IOException {
            return new BufferedReader(new InputStreamReader(utf8(), StandardCharsets.UTF_8));
        }
    }

    @NonNullByDefault({})
    private static final class Counted extends FilterInputStream {
        private final AtomicLong count;

        Counted(InputStream in, AtomicLong count) {
            super(in);
            this.count = count;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            count.addAndGet(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count.addAndGet(Math.max(0, read));
            return read;
        }
    }
}
