import java.lang.instrument.Instrumentation;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/**
 * A Java agent for the running window. It changes the selected study's zenith filter several times, as its editor does, and
 * prints the median time until every view in sight has its new table and chart. Then it ends the process.
 */
public final class FilterChanges {
    private static final int CHANGES = 7;
    private static final long LONGEST_START_MILLIS = 60_000;

    /** The time that a user takes before the next change, at least. */
    private static final long PAUSE_MILLIS = 2000;

    private final Instrumentation process;
    private final Map<String, Class<?>> types = new ConcurrentHashMap<>();

    private FilterChanges(Instrumentation process) {
        this.process = process;
    }

    public static void premain(String options, Instrumentation process) {
        Thread.ofPlatform().daemon().start(() -> {
            try {
                new FilterChanges(process).measure();
                Runtime.getRuntime().halt(0);
            } catch (ReflectiveOperationException | InterruptedException | RuntimeException e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
    }

    private void measure() throws ReflectiveOperationException, InterruptedException {
        type("org.heliotilt.analysis.compare.Ranking");
        settle();
        double[] seconds = new double[CHANGES];
        for (int i = 0; i < CHANGES; i++) {
            Thread.sleep(PAUSE_MILLIS);
            String zenith = "84." + (9 - i);
            long started = System.nanoTime();
            onUiThread(() -> filter(zenith));
            settle();
            seconds[i] = (System.nanoTime() - started) / 1e9;
        }
        System.err.println("time: first " + seconds[0]);
        Arrays.sort(seconds);
        System.err.println("time: change " + seconds[CHANGES / 2]);
    }

    private static Object call(Object target, String method, Object... arguments) {
        Class<?> type = target instanceof Class<?> own ? own : target.getClass();
        try {
            return Arrays.stream(type.getMethods())
                    .filter(found -> found.getName().equals(method) && found.getParameterCount() == arguments.length)
                    .filter(found -> arguments.length == 0 || found.getParameterTypes()[0].isInstance(arguments[0]))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(type + "." + method))
                    .invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void filter(String zenith) {
        Object open =
                ((Optional<?>) call(call(type("org.heliotilt.ui.studies.Studies"), "get"), "selected")).orElseThrow();
        UnaryOperator<Object> change = study -> call(study, "withSetting", "filter.max-zenith", zenith);
        call(open, "change", "Zenith below", change);
    }

    /** A job's result may start another job, so the jobs must be found idle after the window has taken all results. */
    private void settle() throws ReflectiveOperationException, InterruptedException {
        Object family =
                type("org.heliotilt.ui.parts.Background").getField("FAMILY").get(null);
        Object jobs = call(type("org.eclipse.core.runtime.jobs.Job"), "getJobManager");
        for (int calm = 0; calm < 2; Thread.sleep(2)) {
            onUiThread(() -> {});
            calm = ((Object[]) call(jobs, "find", family)).length == 0 ? calm + 1 : 0;
        }
    }

    private void onUiThread(Runnable work) {
        call(call(type("org.eclipse.swt.widgets.Display"), "getDefault"), "syncExec", work);
    }

    /** Waits until a bundle has loaded a class. */
    private Class<?> type(String name) {
        return types.computeIfAbsent(name, absent -> {
            for (long end = System.currentTimeMillis() + LONGEST_START_MILLIS; System.currentTimeMillis() < end; ) {
                for (Class<?> loaded : process.getAllLoadedClasses()) {
                    if (loaded.getName().equals(name)) {
                        return loaded;
                    }
                }
                LockSupport.parkNanos(200_000_000);
            }
            throw new IllegalStateException("The window never loaded " + name);
        });
    }
}
