package org.heliotilt.registry.loading;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A plug-in cannot be loaded, or its code threw or hung. The message is a phrase such as "it threw ...". */
public final class PluginFault extends Exception {
    private final boolean hang;

    public PluginFault(String phrase) {
        super(phrase);
        hang = false;
    }

    PluginFault(String phrase, @Nullable Throwable cause, boolean hang) {
        super(phrase, cause);
        this.hang = hang;
    }

    /** Says what went wrong in a plug-in's code, looking past the wrappers that the framework adds. */
    public static PluginFault of(Throwable thrown) {
        Throwable cause = thrown;
        while (isWrapper(cause) && cause.getCause() != null) {
            cause = Objects.requireNonNull(cause.getCause());
        }
        String message = String.valueOf(cause.getMessage());
        String name = message.split(" ")[0].replace('/', '.');
        String phrase =
                switch (cause) {
                    case ClassNotFoundException absent -> "it lacks the class " + name;
                    case NoClassDefFoundError absent
                    when !message.contains(" ") ->
                        "it lacks the class " + name + ", or its manifest does not import that package";
                    case UnsupportedClassVersionError newer ->
                        "it was compiled for a Java newer than "
                                + Runtime.version().feature();
                    case NoSuchMethodException absent -> "its class has no public constructor without parameters";
                    case IllegalAccessException hidden -> "its class or its constructor is not public";
                    case IncompatibleClassChangeError changed ->
                        "it was built for another version of Heliotilt (" + message + ")";
                    default -> "it threw " + cause;
                };
        return new PluginFault(phrase, cause, false);
    }

    private static boolean isWrapper(Throwable thrown) {
        return thrown.getClass().getName().equals("org.eclipse.core.runtime.CoreException")
                || thrown instanceof java.lang.reflect.InvocationTargetException
                || thrown instanceof java.util.concurrent.ExecutionException
                || thrown instanceof ExceptionInInitializerError;
    }

    public String phrase() {
        return String.valueOf(getMessage());
    }

    /** Whether the code is still running, abandoned. */
    public boolean isHang() {
        return hang;
    }
}
