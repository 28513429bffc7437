import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import javax.swing.JOptionPane;

/** What a double click on Windows runs: {@code heliotilt.cmd} without a console, and a dialog if that fails. */
public final class Workbench {
    private static final int MOST_LETTERS = 1500;

    private Workbench() {}

    public static void main(String[] files) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(true);
        // The paths travel in variables, where no character of theirs means anything to the shell.
        Path script = Path.of(System.getProperty("java.home")).resolveSibling("heliotilt.cmd");
        builder.environment().put("HELIOTILT_SCRIPT", script.toString());
        StringBuilder line = new StringBuilder("\"%HELIOTILT_SCRIPT%\"");
        for (int i = 0; i < files.length; i++) {
            builder.environment()
                    .put(
                            "HELIOTILT_FILE_" + i,
                            Path.of(files[i]).toAbsolutePath().toString());
            line.append(" \"%HELIOTILT_FILE_").append(i).append("%\"");
        }
        Process process =
                builder.command("cmd", "/d", "/s", "/c", "\"" + line + "\"").start();
        process.getOutputStream().close();
        String said = new String(
                process.getInputStream().readAllBytes(), Charset.forName(System.getProperty("native.encoding")));
        int status = process.waitFor();
        if (status != 0) {
            JOptionPane.showMessageDialog(
                    null,
                    "Heliotilt has ended with an error (" + status + ").\n"
                            + said.substring(Math.max(0, said.length() - MOST_LETTERS)),
                    "Heliotilt",
                    JOptionPane.ERROR_MESSAGE);
        }
        System.exit(status);
    }
}
