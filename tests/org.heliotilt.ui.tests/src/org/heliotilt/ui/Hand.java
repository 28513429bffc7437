package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Works the {@link Bench} with the real pointer and keyboard, through xdotool. A control that is clipped cannot be used. */
final class Hand {
    private static boolean settling = true;

    private Hand() {}

    static void click(Control control) {
        clickAt(centre(control), 1);
    }

    static void clickAt(Point place, int button) {
        send("mousemove", place.x, place.y, "sleep", "0.1", "click", button);
    }

    static void press(Control root, String label) {
        click(Screen.find(
                root, Button.class, button -> button.getText().replace("&", "").equals(label) && button.isEnabled()));
    }

    /** Replaces the text of the field that follows a label. */
    static void fill(Control root, String label, String text) {
        click(Screen.after(root, label, Text.class));
        send("key", "ctrl+a", "type", "--", text);
        send("key", "Tab");
    }

    /** Opens the list that follows a label, and walks to an item. */
    static void choose(Control root, String label, String item) {
        Combo combo = Screen.after(root, label, Combo.class);
        int place = Bench.call(() -> combo.indexOf(item));
        assertTrue(place >= 0, item);
        click(combo);
        keys("Home " + "Down ".repeat(place) + "Return");
        if (!Bench.call(combo::isDisposed)) {
            assertEquals(item, Bench.call(combo::getText));
        }
    }

    /** Clicks a tab, of a view, an editor or a page, and returns its control. */
    static Control tab(Control root, String title) {
        Function<CTabFolder, Optional<CTabItem>> titled = folder -> Arrays.stream(folder.getItems())
                .filter(item -> item.getText().replace("*", "").strip().equals(title))
                .findFirst();
        CTabFolder folder =
                Screen.find(root, CTabFolder.class, found -> titled.apply(found).isPresent());
        clickAt(
                Bench.call(() -> {
                    CTabItem item = titled.apply(folder).orElseThrow();
                    assertTrue(item.isShowing(), "The tab " + title + " is out of sight");
                    Rectangle bounds = item.getBounds();
                    return folder.toDisplay(bounds.x + bounds.width / 3, bounds.y + bounds.height / 2);
                }),
                1);
        assertEquals(
                title,
                Bench.call(
                        () -> folder.getSelection().getText().replace("*", "").strip()));
        return Bench.call(() -> folder.getSelection().getControl());
    }

    /** Takes an item of the menu bar, with the keyboard. */
    static void menu(String title, String item) {
        keys("alt+" + title.toLowerCase(Locale.ROOT).charAt(0));
        pick(
                Bench.call(() -> Arrays.stream(
                                Bench.window().getShell().getMenuBar().getItems())
                        .filter(found -> found.getText().replace("&", "").equals(title))
                        .findFirst()
                        .orElseThrow()
                        .getMenu()),
                item);
    }

    /** Takes an item of a menu that is open. */
    static void pick(Menu menu, String item) {
        List<String> items = Bench.call(() -> Arrays.stream(menu.getItems())
                .filter(found -> found.isEnabled() && !found.getText().isEmpty())
                .map(found -> found.getText().replace("&", "").replaceFirst("\t.*", ""))
                .toList());
        assertTrue(items.contains(item), items::toString);
        keys("Home " + "Down ".repeat(items.indexOf(item)) + "Return");
    }

    /** Opens the system's file dialog with a gesture, and answers it. While it is open the UI thread takes no calls. */
    static void answer(String title, Path file, Runnable gesture) {
        settling = false;
        try {
            gesture.run();
            send(
                    "search",
                    "--sync",
                    "--onlyvisible",
                    "--name",
                    "^" + title + "$",
                    "windowactivate",
                    "--sync",
                    "sleep",
                    "1");
            send("key", "ctrl+l", "ctrl+a", "type", "--", file);
            send("sleep", "1", "key", "Return", "sleep", "1");
        } finally {
            settling = true;
        }
        Bench.settle();
    }

    /** Waits for a dialog of the workbench. */
    static Shell dialog(String title) {
        Callable<Optional<Shell>> shown =
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst();
        Bench.await("the dialog " + title, () -> Bench.call(shown).isPresent());
        send("sleep", "0.5");
        return Bench.call(shown).orElseThrow();
    }

    /** Drags a file from a small window, as from a file manager, onto a control. */
    static void drop(Path file, Control target) {
        Shell source = Bench.call(() -> {
            Shell shell = new Shell(Display.getCurrent(), SWT.ON_TOP);
            shell.setBounds(20, 600, 120, 80);
            DragSource drag = new DragSource(shell, DND.DROP_COPY | DND.DROP_MOVE);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addListener(DND.DragSetData, event -> event.data = new String[] {file.toString()});
            shell.open();
            return shell;
        });
        send("sleep", "0.5");
        drag(centre(source), centre(target));
        Bench.run(source::dispose);
    }

    static void drag(Point from, Point to) {
        send("mousemove", from.x, from.y, "sleep", "0.2", "mousedown", 1);
        for (int step = 1; step <= 5; step++) {
            send("mousemove", from.x + (to.x - from.x) * step / 5, from.y + (to.y - from.y) * step / 5);
        }
        send("mouseup", 1);
    }

    static void keys(String keys) {
        send(Stream.concat(Stream.of("key", "--delay", "40"), Arrays.stream(keys.split(" ")))
                .toArray());
    }

    static Point centre(Control control) {
        return within(control, 0.5, 0.5);
    }

    /** A place on the screen, by its shares of a control's width and height. */
    static Point within(Control control, double across, double down) {
        return Bench.call(() -> {
            Point place = control.toDisplay((int) (control.getSize().x * across), (int) (control.getSize().y * down));
            for (Control outer = control; !(outer instanceof Shell); outer = outer.getParent()) {
                assertTrue(
                        outer.getParent()
                                .getClientArea()
                                .contains(outer.getParent().toControl(place)),
                        control + " is clipped");
            }
            assertTrue(control.getMonitor().getBounds().contains(place), control + " is off the screen");
            return place;
        });
    }

    private static void send(Object... words) {
        try {
            Process process = new ProcessBuilder(Stream.concat(
                                    Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
                            .toList())
                    .start();
            boolean ended = process.waitFor(60, TimeUnit.SECONDS);
            process.destroy();
            assertTrue(ended && process.exitValue() == 0, () -> "xdotool " + Arrays.toString(words));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        LockSupport.parkNanos(settling ? 200_000_000 : 700_000_000);
        if (settling) {
            Bench.settle();
        }
    }
}
