package org.heliotilt.ui;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs the tests of a single control, with their setting up and tearing down, on the UI thread of the {@link Bench}. */
public final class OnUiThread implements InvocationInterceptor {
    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        proceed(call);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        proceed(call);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        proceed(call);
    }

    private static void proceed(Invocation<Void> call) throws Throwable {
        Throwable thrown = Bench.call(() -> {
            try {
                call.proceed();
                return null;
            } catch (Throwable e) {
                return e;
            }
        });
        if (thrown != null) {
            throw thrown;
        }
    }
}
