package org.heliotilt.station;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is computed when it is first needed. A failure is not remembered. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(maker.get());
        }
        return value.get();
    }
}
