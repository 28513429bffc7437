package org.heliotilt.registry.loading;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;

/** How long a plug-in's code may go without answering before it counts as hung. That depends on the computer, not on a study. */
public final class Patience {
    public static final Setting<Integer> SECONDS = Setting.count("patience", "Patience with plug-ins", "s", 10)
            .within(1, Double.POSITIVE_INFINITY)
            .scope(Setting.Scope.RUN)
            .help("A model that gives no single answer for this long is abandoned.");

    private static final AtomicInteger LOOKS = new AtomicInteger();
    private static volatile int seconds = SECONDS.in(Settings.EMPTY);

    private Patience() {}

    public static int seconds() {
        return seconds;
    }

    /** Holds for the whole program. */
    public static void set(int wanted) {
        seconds = wanted;
    }

    /** Why something was abandoned, as a phrase. */
    public static String exhausted() {
        return "it gave no answer for " + seconds + " s and was abandoned; if it is only slow, raise " + SECONDS;
    }

    /** The same model, with a pulse at each answer, so that a slow one is not taken for one that hangs. */
    public static <M> M watched(Class<M> type, M model) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Pulse(Objects.requireNonNull(model))));
    }

    /** A number that has changed since the last look if the model has answered in between. */
    public static int pulse(Object model) {
        LOOKS.incrementAndGet();
        return pulseOf(model).map(pulse -> pulse.look).orElse(0);
    }

    /** The class that does a model's work. */
    public static Class<?> codeOf(Object model) {
        return pulseOf(model).map(pulse -> pulse.model).orElse(model).getClass();
    }

    private static Optional<Pulse> pulseOf(Object model) {
        return model instanceof Proxy && Proxy.getInvocationHandler(model) instanceof Pulse pulse
                ? Optional.of(pulse)
                : Optional.empty();
    }

    @NonNullByDefault({})
    private static final class Pulse implements InvocationHandler {
        private final Object model;
        private volatile int look;

        Pulse(Object model) {
            this.model = model;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            // Written once for each look, since a write at every call would have the cores wait for each other.
            if (look != LOOKS.get()) {
                look = LOOKS.get();
            }
            try {
                return method.invoke(model, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }
}
