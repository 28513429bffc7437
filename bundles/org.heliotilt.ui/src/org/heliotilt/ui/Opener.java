package org.heliotilt.ui;

/** Opens files of any kind: studies, coefficient sets, and data, which go to the import wizard. */
public final class Opener {
    private Opener() {}

    public static void open(IWorkbenchWindow window, List<Path> files) {
        List<Path> data = new ArrayList<>();
        for (Path file : files) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".study")) {
                Dialogs.attempt(window.getShell(), "Open Study", () -> Studies.get().open(file));
            } else if (name.endsWith(".perez")) {
                Front.edit(window, file, Front.PEREZ_EDITOR_ID);
            } else {
                data.add(file);
            }
        }
        if (!data.isEmpty()) {
            importData(window, data);
        }
    }

    /** Opens the import wizard, with no files or some. */
    static void importData(IWorkbenchWindow window, List<Path> files) {
        throw new UnsupportedOperationException(window + " " + files);
    }
}
