package org.heliotilt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.setting.Spelling;
import org.heliotilt.engine.job.StudyKeys;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.registry.Extension;
import org.heliotilt.registry.loading.Patience;
import org.heliotilt.report.text.Release;
import picocli.CommandLine;

/** Finds a command by name and runs it: a declared analysis, or one of the few tools that are none. */
public final class Commands {
    private static final int UNUSABLE_INPUT = 1;
    private static final int WRONG_USAGE = 2;

    private record Tool(String name, String summary, Supplier<Object> command) {}

    private static final List<Tool> TOOLS = List.of(
            new Tool("import", "Writes a study from data files and options.", ImportCommand::new),
            new Tool("report", "Writes all results of a study into one HTML file.", ReportCommand::new),
            new Tool("models", "Lists the models, or describes some.", ModelsCommand::new),
            new Tool("coefficients", "Shows or exports a Perez set or a saved fit.", CoefficientsCommand::new),
            new Tool("simulate", "Writes a simulated station and its study.", SimulateCommand::new),
            new Tool("nearest", "Finds the weather file nearest to a position.", NearestCommand::new),
            new Tool("plugin", "Creates, builds, checks, installs and removes plug-ins.", PluginCommand::new));

    private final Terminal terminal;
    private final Map<CommandLine, DeclaredOptions> declared = new HashMap<>();

    private Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs a command without OSGi, which starts sooner and serves where no plug-in is installed. */
    public static void main(String[] arguments) {
        int status = run(arguments);
        // To exit searches every jar for a logger, which takes longer than many a command's own work.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Runs a command line on the process's own streams. */
    static int run(String[] arguments) {
        setUpProcess();
        return run(arguments, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }

    static void setUpProcess() {
        System.setProperty("java.awt.headless", "true");
        // Picocli would open every jar in search of Groovy, and make a converter by reflection for every type that an
        // option could have.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", ".*");
    }

    /** Runs a command line and returns its exit status. */
    public static int run(String[] arguments, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(out, err);
        Spelling before = Setting.spell(new OptionSpelling());
        try {
            return new Commands(terminal).dispatch(List.of(arguments));
        } catch (InputException e) {
            terminal.say("heliotilt: " + e.getMessage());
            return e instanceof UsageException ? WRONG_USAGE : UNUSABLE_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.say("heliotilt: The memory does not suffice. Allow more, as with HELIOTILT_JAVA_OPTIONS=-Xmx8g.");
            return UNUSABLE_INPUT;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.say("heliotilt: This is a fault of the program or of a plug-in. Please report it.\n" + trace);
            return UNUSABLE_INPUT;
        } finally {
            Setting.spell(before);
        }
    }

    /** Rejects, as wrong usage, a value that is given and is none of the choices. */
    static void requireOneOf(String option, @Nullable String value, List<String> choices) {
        if (value != null && choices.stream().noneMatch(value::equalsIgnoreCase)) {
            throw new UsageException(
                    option + " cannot be '" + value + "'. Choose one of: " + String.join(", ", choices) + ".");
        }
    }

    private int dispatch(List<String> arguments) {
        String name = arguments.isEmpty() ? "help" : arguments.getFirst();
        List<String> rest = arguments.stream().skip(1).toList();
        if (Set.of("--version", "-V", "version").contains(name)) {
            terminal.println("Heliotilt " + Release.VERSION);
        } else if (!Set.of("--help", "-h", "help").contains(name)) {
            return execute(create(name), rest);
        } else if (rest.equals(List.of("--all"))) {
            terminal.println(manual());
        } else if (rest.equals(List.of("--keys"))) {
            terminal.println(StudyKeys.manual(terminal.catalog()));
        } else {
            terminal.println(rest.isEmpty() ? overview() : usage(create(rest.getFirst())));
        }
        return 0;
    }

    private int execute(CommandLine command, List<String> arguments) {
        CommandLine chosen;
        try {
            chosen = command.parseArgs(arguments.toArray(String[]::new))
                    .asCommandLineList()
                    .getLast();
        } catch (CommandLine.ParameterException e) {
            throw new UsageException(e.getMessage() + "\nSee '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        if (chosen.isUsageHelpRequested()) {
            terminal.println(usage(chosen));
            return 0;
        }
        Object target = chosen.getCommand();
        if (!(target instanceof Subcommand subcommand)) {
            throw new UsageException("Choose one of: "
                    + String.join(", ", chosen.getSubcommands().keySet()) + ".\n" + usage(chosen));
        }
        Settings given = declared.get(chosen).given();
        UsageException.check(() -> Patience.set(Patience.SECONDS.in(given)));
        terminal.ended("options");
        int status = subcommand.run(given, terminal);
        terminal.ended("output");
        return status;
    }

    /** Only that command's class is loaded, which keeps the start short. */
    private CommandLine create(String name) {
        Optional<Tool> tool = TOOLS.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst();
        CommandLine command = tool.map(found -> new CommandLine(found.command().get()))
                .or(() -> AnalysisCommand.of(name, terminal))
                .orElseThrow(() -> new UsageException("There is no command '" + name + "'. Choose one of: "
                        + String.join(", ", summaries().keySet()) + "."));
        CommandLine.Model.CommandSpec spec = command.getCommandSpec().name("heliotilt " + name);
        tool.filter(found -> spec.usageMessage().description().length == 0)
                .ifPresent(found -> spec.usageMessage().description(found.summary()));
        complete(command);
        return command.registerConverter(Path.class, text -> Path.of(text))
                .registerConverter(LocalDate.class, Commands::date)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a day such as 2024-06-01.");
        }
    }

    private void complete(CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        spec.usageMessage().abbreviateSynopsis(true).sortOptions(false).longOptionsMaxWidth(30);
        Object target = command.getCommand();
        List<Setting<?>> options = target instanceof Subcommand subcommand ? subcommand.options() : List.of();
        if (target instanceof Subcommand subcommand) {
            subcommand.output().ifPresent(output -> output.addTo(spec));
        }
        boolean runsModels = !options.isEmpty() || target instanceof PluginCommand.Check;
        declared.put(
                command,
                new DeclaredOptions(
                        spec, runsModels ? StudyOptions.join(options, List.of(Patience.SECONDS)) : options));
        spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        command.getSubcommands().values().forEach(this::complete);
    }

    /** The usage of every command, as a Markdown page. */
    private String manual() {
        StringBuilder page =
                new StringBuilder("# Options of every command\n\nThis page is what `heliotilt help --all` prints.\n");
        for (String name : summaries().keySet()) {
            try {
                appendUsage(create(name), page);
            } catch (InputException e) {
                terminal.warn(String.valueOf(e.getMessage()));
            }
        }
        return page.toString().stripTrailing();
    }

    private static void appendUsage(CommandLine command, StringBuilder page) {
        page.append("\n## " + command.getCommandSpec().qualifiedName() + "\n\n```text\n" + usage(command) + "\n```\n");
        command.getSubcommands().values().forEach(sub -> appendUsage(sub, page));
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                .replace("\r", "")
                .stripTrailing();
    }

    private Map<String, String> summaries() {
        Map<String, String> found = new LinkedHashMap<>();
        terminal.catalog().extensions(Extension.ANALYSIS).forEach(entry -> found.put(entry.id(), entry.summary()));
        TOOLS.forEach(tool -> found.put(tool.name(), tool.summary()));
        return found;
    }

    private String overview() {
        return """
                Usage: heliotilt [STUDY]                       opens the workbench
                       heliotilt COMMAND (FILE... | STUDY)     needs no display

                """
                + summaries().entrySet().stream()
                        .map(entry -> String.format(Locale.ROOT, "  %-13s %s\n", entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining())
                + "\n'heliotilt COMMAND --help' lists a command's options, and 'heliotilt help --keys' the keys of a study.";
    }
}
