import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times the built product as a user meets it, a cold process for every run, beside pvlib or a plain baseline. */
public final class Benchmark {
    private static final int RUNS = 5;
    private static final int LONG_RUNS = 3;
    private static final int STATIONS = 20;
    private static final String ONE_PLANE = "--step 1 --plane poa:35:180";

    private final String heliotilt;
    private final Path root;
    private final String wanted;
    private final List<String> peer;

    private Benchmark(String heliotilt, Path root, String wanted) throws InterruptedException {
        this.heliotilt = heliotilt;
        this.root = root;
        this.wanted = wanted;
        List<String> pvlib = List.of(
                System.getenv().getOrDefault("PYTHON", "python3"),
                root.resolve("releng/benchmark/peer.py").toString());
        this.peer = works(with(pvlib, "version"))
                ? pvlib
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "classes",
                        "Baseline");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new Benchmark(arguments[0], Path.of(arguments[1]), arguments[2]).run();
    }

    private void run() throws IOException, InterruptedException {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores.\n");
        System.out.println("| Case | Timed | Usual size (s) | Peak (MB) | Ten times (s) | Peak (MB) | "
                + (hasPvlib() ? "pvlib" : "Plain baseline") + ", usual size (s) | Times as fast |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
        ToDoubleFunction<Timing> whole = Timing::seconds;
        ToDoubleFunction<Timing> after = Timing::afterLoading;
        ToDoubleFunction<Timing> reading = timing -> timing.phase("reading");
        String all = "--models default,king,olmo --format csv";
        fixed(
                "Start and rank the sample",
                "whole process",
                whole,
                List.of("compare", root.resolve("samples/hambanthota.study").toString()),
                "");
        simulated("Rank 30 models, minutes, one plane", "whole process", whole, ONE_PLANE, "compare", all, "compare");
        simulated(
                "Rank 30 models, minutes, five planes", "whole process", whole, "--step 1", "compare", all, "compare");
        simulated(
                "Rank one sky radiance, minutes, five planes",
                "whole process",
                whole,
                "--step 1",
                "compare",
                "--models igawa-2014 --format csv",
                "");
        window("Rank again in the window after a filter changes, minutes, one plane", ONE_PLANE);
        window("Rank again in the window after a filter changes, minutes, five planes", "--step 1");
        stations("Rank 30 models, twenty station-years of minutes, one plane", ONE_PLANE);
        stations("Rank 30 models, twenty station-years of minutes, five planes", "--step 1");
        simulated("Read minutes, 5 columns", "reading", reading, ONE_PLANE, "check", "", "read");
        simulated("Screen minutes, five planes", "after loading", after, "--step 1", "screen", "", "");
        simulated("Calibrate minutes, five planes", "whole process", whole, "--step 1", "calibrate", "", "");
        simulated(
                "Refit with cross-validation, minutes, five planes, unscreened",
                "after loading",
                after,
                "--step 1",
                "refit",
                "--no-screen",
                "");
        simulated(
                "Chain grid, hours, five planes",
                "after loading",
                after,
                "--step 60",
                "compare",
                "--kind chain --format csv",
                "");
        simulated("Map with Perez, minutes, unscreened", "after loading", after, ONE_PLANE, "map", "--no-screen", "");
        simulated("Map with Perez, minutes", "whole process", whole, ONE_PLANE, "map", "--format csv", "map");
        simulated(
                "Map with Olmo, the slowest model but the radiances, minutes",
                "whole process",
                whole,
                ONE_PLANE,
                "map",
                "--models olmo --format csv",
                "");
        Path bsrn = Path.of(System.getenv("HELIOTILT_DATA"), "formats", "bsrn");
        if (Files.isDirectory(bsrn)) {
            try (Stream<Path> listed = Files.list(bsrn)) {
                List<String> files = listed.map(Path::toString).sorted().toList();
                List<String> map =
                        Stream.concat(Stream.of("map"), files.stream()).toList();
                fixed("Read the BSRN year", "reading", reading, map, hasPvlib() ? "bsrn-read" : "");
                fixed("Map the BSRN year with Perez, unscreened", "after loading", after, with(map, "--no-screen"), "");
                fixed("Map the BSRN year with Perez", "after loading", after, map, "");
                fixed(
                        "Map the BSRN year with Perez",
                        "whole process",
                        whole,
                        with(map, "--format csv"),
                        hasPvlib() ? "bsrn-map" : "");
            }
        }
    }

    private void simulated(
            String name,
            String timed,
            ToDoubleFunction<Timing> measure,
            String station,
            String command,
            String options,
            String peerJob)
            throws IOException, InterruptedException {
        if (name.contains(wanted)) {
            String year = station(station, 365);
            List<String> large = with(List.of(heliotilt, command, station(station, 3650) + ".study"), options);
            List<List<Timing>> runs = Timing.inTurn(
                    List.of(with(List.of(heliotilt, command, year + ".study"), options), peer(peerJob, year + ".csv")),
                    RUNS);
            row(name, timed, measure, runs, cells(Timing.of(large), measure));
        }
    }

    /** The stations are copies of one study. Each is read, screened and compared anew. */
    private void stations(String name, String station) throws IOException, InterruptedException {
        if (name.contains(wanted)) {
            Path study = Path.of(station(station, 365) + ".study");
            List<String> command = with(List.of(heliotilt), "compare --models default,king,olmo --format csv");
            for (int i = 1; i <= STATIONS; i++) {
                Path copy = Path.of("station-" + i + ".study");
                Files.write(copy, Files.readAllBytes(study));
                command.add(copy.toString());
            }
            row(name, "whole process", Timing::seconds, Timing.inTurn(List.of(command, List.of()), LONG_RUNS), "|");
        }
    }

    private void fixed(
            String name, String timed, ToDoubleFunction<Timing> measure, List<String> arguments, String peerJob)
            throws IOException, InterruptedException {
        if (name.contains(wanted)) {
            List<String> command =
                    Stream.concat(Stream.of(heliotilt), arguments.stream()).toList();
            List<String> other =
                    peer(peerJob, Path.of(arguments.get(1)).getParent().toString());
            row(name, timed, measure, Timing.inTurn(List.of(command, other), other.isEmpty() ? RUNS : LONG_RUNS), "|");
        }
    }

    /** The real window, on a display of its own, in which {@link FilterChanges} takes the user's part. */
    private void window(String name, String station) throws IOException, InterruptedException {
        if (name.contains(wanted) && works(List.of("xvfb-run", "-a", "true"))) {
            Timing timing = Timing.of(
                    List.of(
                            "xvfb-run",
                            "-a",
                            "-s",
                            "-screen 0 1366x768x24",
                            heliotilt,
                            station(station, 365) + ".study"),
                    "-javaagent:agent.jar");
            print(
                    name,
                    "until all is drawn",
                    seconds(timing.phase("change")) + " (first: " + seconds(timing.phase("first")) + ")",
                    "",
                    "",
                    "",
                    "",
                    "");
        }
    }

    private List<String> peer(String job, String input) {
        return job.isEmpty()
                ? List.of()
                : Stream.concat(peer.stream(), Stream.of(job, input)).toList();
    }

    /** A peer prints what is to count as {@code time: part}, or what it left out of a map as {@code time: skipped}. */
    private static double ofPeer(Timing timing) {
        return timing.phases().getOrDefault("part", timing.seconds() + timing.phase("skipped"));
    }

    /** Simulates a station, unless an earlier run has, and returns the name of its files. */
    private String station(String options, int days) throws IOException, InterruptedException {
        String name = "simulated" + (options + " " + days).replaceAll("\\W+", "-");
        if (!Files.exists(Path.of(name + ".study"))) {
            Timing.of(with(List.of(heliotilt, "simulate", name), options + " --force --days " + days));
        }
        return name;
    }

    private boolean hasPvlib() {
        return peer.getLast().endsWith(".py");
    }

    private static boolean works(List<String> command) throws InterruptedException {
        try {
            Timing.of(command);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> with(List<String> command, String options) {
        List<String> all = new ArrayList<>(command);
        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()).forEach(all::add);
        return all;
    }

    private static String cells(Timing timing, ToDoubleFunction<Timing> measure) {
        return seconds(measure.applyAsDouble(timing)) + " | " + timing.megabytes();
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 100 ? "%.2f" : "%.0f", seconds);
    }

    /** Takes the product's runs and the peer's. */
    private static void row(
            String name, String timed, ToDoubleFunction<Timing> measure, List<List<Timing>> runs, String large) {
        Timing own = Timing.median(runs.getFirst(), measure);
        String beside = "|";
        if (!runs.getLast().isEmpty()) {
            double other = ofPeer(Timing.median(runs.getLast(), Benchmark::ofPeer));
            beside = seconds(other) + String.format(Locale.ROOT, " | %.1f", other / measure.applyAsDouble(own));
        }
        print(name, timed, cells(own, measure), large, beside);
    }

    private static void print(String... cells) {
        System.out.println(("| " + String.join(" | ", cells) + " |").replaceAll(" +", " "));
    }
}
