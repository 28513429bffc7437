package org.heliotilt.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Spelling;
import org.heliotilt.report.text.Release;
import picocli.CommandLine;

/** Finds a command by name and runs it. Only that command's class is loaded, which keeps the start short. */
public final class Commands {
    private static final int UNUSABLE_INPUT = 1;
    private static final int WRONG_USAGE = 2;

    private Commands() {}

    /** Runs a command line and returns its exit status. */
    public static int run(String[] arguments, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(out, err);
        Spelling before = Setting.spell(new OptionSpelling());
        try {
            return dispatch(List.of(arguments), terminal);
        } catch (UsageException e) {
            terminal.say("heliotilt: " + e.getMessage());
            return WRONG_USAGE;
        } catch (InputException e) {
            terminal.say("heliotilt: " + e.getMessage());
            return UNUSABLE_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.say("heliotilt: The memory does not suffice. Allow more, as with HELIOTILT_JAVA_OPTIONS=-Xmx8g.");
            return UNUSABLE_INPUT;
        } catch (RuntimeException | CoreException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.say("heliotilt: This is a fault of the program. Please report it.\n" + trace);
            return UNUSABLE_INPUT;
        } finally {
            Setting.spell(before);
        }
    }

    /** The usage of every command, as a Markdown page. */
    static String manual() throws CoreException {
        StringBuilder page =
                new StringBuilder("# Options of every command\n\nThis page is what `heliotilt help --all` prints.\n");
        for (IConfigurationElement declared : declared().values()) {
            appendUsage(create(declared), page);
        }
        return page.toString().stripTrailing();
    }

    private static void appendUsage(CommandLine command, StringBuilder page) {
        page.append("\n## ")
                .append(command.getCommandSpec().qualifiedName())
                .append("\n\n```text\n")
                .append(usage(command))
                .append("\n```\n");
        command.getSubcommands().values().forEach(sub -> appendUsage(sub, page));
    }

    private static int dispatch(List<String> arguments, Terminal terminal) throws CoreException {
        String name = arguments.isEmpty() ? "help" : arguments.getFirst();
        List<String> rest = arguments.stream().skip(1).toList();
        if (Set.of("--version", "-V", "version").contains(name)) {
            terminal.println("Heliotilt " + Release.VERSION);
        } else if (!Set.of("--help", "-h", "help").contains(name)) {
            return execute(create(find(name)), rest, terminal);
        } else if (rest.equals(List.of("--all"))) {
            terminal.println(manual());
        } else {
            terminal.println(rest.isEmpty() ? overview() : usage(create(find(rest.getFirst()))));
        }
        return 0;
    }

    private static int execute(CommandLine command, List<String> arguments, Terminal terminal) {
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
        if (target instanceof Subcommand subcommand) {
            terminal.ended("options");
            int status = subcommand.run(terminal);
            terminal.ended("output");
            return status;
        }
        throw new UsageException(
                "Choose one of: " + String.join(", ", chosen.getSubcommands().keySet()) + ".\n" + usage(chosen));
    }

    private static CommandLine create(IConfigurationElement declared) throws CoreException {
        CommandLine command = new CommandLine(declared.createExecutableExtension("class"));
        CommandLine.Model.CommandSpec spec =
                command.getCommandSpec().name("heliotilt " + declared.getAttribute("name"));
        if (spec.usageMessage().description().length == 0) {
            spec.usageMessage().description(declared.getAttribute("summary"));
        }
        addHelp(command);
        return command.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100);
    }

    private static void addHelp(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(30);
        command.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        command.getSubcommands().values().forEach(Commands::addHelp);
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                .replace("\r", "")
                .stripTrailing();
    }

    private static IConfigurationElement find(String name) {
        IConfigurationElement declared = declared().get(name);
        if (declared == null) {
            throw new UsageException("There is no command '" + name + "'. Choose one of: "
                    + String.join(", ", declared().keySet()) + ".");
        }
        return declared;
    }

    private static Map<String, IConfigurationElement> declared() {
        Map<String, IConfigurationElement> found = new LinkedHashMap<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.heliotilt.cli.commands")) {
            found.put(element.getAttribute("name"), element);
        }
        return found;
    }

    private static String overview() {
        return """
                Usage: heliotilt [STUDY]                       opens the workbench
                       heliotilt COMMAND (FILE... | STUDY)     needs no display

                """
                + declared().values().stream()
                        .map(element -> String.format(
                                Locale.ROOT,
                                "  %-13s %s\n",
                                element.getAttribute("name"),
                                element.getAttribute("summary")))
                        .collect(Collectors.joining())
                + "\n'heliotilt COMMAND --help' lists a command's options.";
    }
}
