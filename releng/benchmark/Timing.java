import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/**
 * One run of a process.
 *
 * @param phases the seconds that it printed on standard error, as lines of {@code time: PHASE SECONDS}
 * @param megabytes its largest resident size; 0 where the system does not tell
 */
record Timing(double seconds, Map<String, Double> phases, long megabytes) {
    /** Runs a command, and fails if it does. */
    static Timing of(List<String> command) throws IOException, InterruptedException {
        return of(command, "");
    }

    /** The same with further options for Java. */
    static Timing of(List<String> command, String options) throws IOException, InterruptedException {
        Path errors = Path.of("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().put("HELIOTILT_JAVA_OPTIONS", "-Xmx1g -Dheliotilt.timing=true " + options);
        builder.environment()
                .put("HELIOTILT_HOME", Path.of("home").toAbsolutePath().toString());
        long started = System.nanoTime();
        Process process = builder.start();
        long megabytes = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, residentMegabytes(process.pid()));
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(errors));
        }
        Map<String, Double> phases = new HashMap<>();
        Files.readAllLines(errors).stream()
                .filter(line -> line.startsWith("time: "))
                .map(line -> line.split(" "))
                .forEach(words -> phases.merge(words[1], Double.parseDouble(words[2]), Double::sum));
        return new Timing(seconds, phases, megabytes);
    }

    /** Some runs of each command that is not empty. They take turns, so that a machine that drifts treats all alike. */
    static List<List<Timing>> inTurn(List<List<String>> commands, int runs) throws IOException, InterruptedException {
        List<List<Timing>> timings = new ArrayList<>();
        commands.forEach(command -> timings.add(new ArrayList<>()));
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < commands.size(); i++) {
                if (!commands.get(i).isEmpty()) {
                    timings.get(i).add(of(commands.get(i)));
                }
            }
        }
        return timings;
    }

    /** The middle one of some runs, by a measure. */
    static Timing median(List<Timing> runs, ToDoubleFunction<Timing> measure) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(measure))
                .toList()
                .get(runs.size() / 2);
    }

    double phase(String name) {
        return phases.getOrDefault(name, 0.0);
    }

    /** All that follows the reading of the files, the placing of the sun and the findings. */
    double afterLoading() {
        return phase("screening") + phase("analysis") + phase("output");
    }

    private static long residentMegabytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(pid), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
