package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.conformance.CheckResult;
import org.heliotilt.registry.conformance.Conformance;
import org.heliotilt.registry.plugins.InstalledPlugin;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.registry.plugins.Scaffold;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.catalog.PluginTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt plugin} and its subcommands. None asks a question. */
@Command(
        footer = "%n" + Plugins.RIGHTS,
        subcommands = {
            PluginCommand.New.class,
            PluginCommand.Build.class,
            PluginCommand.Check.class,
            PluginCommand.Install.class,
            PluginCommand.Listing.class,
            PluginCommand.Remove.class
        })
final class PluginCommand {
    /** {@code plugin new}. */
    @Command(name = "new", description = "Writes a working plug-in to start from.")
    public static final class New implements Subcommand {
        @Parameters(
                index = "0",
                paramLabel = "ID",
                description = "The id of the plug-in and of its model, such as my-sky.")
        private String id = "";

        @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
        private Path folder = Path.of("");

        @Option(
                names = "--kind",
                paramLabel = "KIND",
                description =
                        "diffuse (default), radiance, ground, decomposition, clear-sky, sunshine, daily-diffuse, hourly-ratio,"
                                + " daily-tilt, perez-set, statistic, reader or analysis.")
        private String kind = ModelKind.DIFFUSE.id();

        @Override
        public int run(Settings given, Terminal terminal) {
            Commands.requireOneOf("--kind", kind, Scaffold.kinds());
            Path first = Scaffold.write(id, kind.toLowerCase(Locale.ROOT), folder);
            terminal.println(first.toString());
            String typed = folder.toString().matches("[\\w./\\\\:-]*") ? folder.toString() : "\"" + folder + "\"";
            terminal.say("Edit this file, then run: heliotilt plugin build " + typed);
            return 0;
        }
    }

    /** {@code plugin build}. */
    @Command(name = "build", description = "Compiles a plug-in into DIR/ID_VERSION.jar. Needs a JDK.")
    public static final class Build implements Subcommand {
        @Parameters(paramLabel = "DIR", description = "The plug-in's folder.")
        private Path folder = Path.of("");

        @Override
        public int run(Settings given, Terminal terminal) {
            terminal.println(PluginBuilder.build(folder).toString());
            return 0;
        }
    }

    /** {@code plugin check}. */
    @Command(
            name = "check",
            description =
                    "Runs a plug-in through the conformance suite, without installing it. This runs its code with your rights.")
    public static final class Check implements Subcommand {
        @Parameters(paramLabel = "JAR", description = "The plug-in.")
        private Path jar = Path.of("");

        private final OutputOptions output = new OutputOptions();

        @Override
        public Optional<OutputOptions> output() {
            return Optional.of(output);
        }

        @Override
        public int run(Settings given, Terminal terminal) {
            output.check(List.of(jar));
            List<CheckResult> verdicts = Plugins.tryOut(jar, Conformance::ofPlugin);
            output.write(new Presentation(PluginTables.verdicts(verdicts)), terminal);
            return verdicts.stream().allMatch(CheckResult::passed) ? 0 : 1;
        }
    }

    /** {@code plugin install}. */
    @Command(
            name = "install",
            description = "Copies a plug-in into your folder, in place of any other version of it.",
            footer = "%n" + Plugins.RIGHTS)
    public static final class Install implements Subcommand {
        @Parameters(paramLabel = "JAR", description = "The plug-in.")
        private Path jar = Path.of("");

        @Override
        public int run(Settings given, Terminal terminal) {
            InstalledPlugin plugin = Plugins.install(jar);
            terminal.println("Installed " + plugin.id() + " " + plugin.version() + ". It adds: "
                    + (plugin.provides().isEmpty() ? "nothing by itself" : String.join(", ", plugin.provides())) + ".");
            terminal.say("note: " + Plugins.RIGHTS);
            return 0;
        }
    }

    /** {@code plugin list}. */
    @Command(name = "list", description = "Lists the installed plug-ins, and what is wrong with any.")
    public static final class Listing implements Subcommand {
        private final OutputOptions output = new OutputOptions();

        @Override
        public Optional<OutputOptions> output() {
            return Optional.of(output);
        }

        @Override
        public int run(Settings given, Terminal terminal) {
            output.check(List.of());
            output.write(new Presentation(PluginTables.installed(Plugins.list())), terminal);
            return 0;
        }
    }

    /** {@code plugin remove}. */
    @Command(name = "remove", description = "Deletes a plug-in from your folder.")
    public static final class Remove implements Subcommand {
        @Parameters(paramLabel = "ID", description = "As 'plugin list' shows it.")
        private String id = "";

        @Override
        public int run(Settings given, Terminal terminal) {
            Plugins.remove(id);
            terminal.println("Removed " + id + ".");
            return 0;
        }
    }
}
