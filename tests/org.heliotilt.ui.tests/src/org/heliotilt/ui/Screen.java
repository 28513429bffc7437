package org.heliotilt.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.testing.Repository;

/** Finds, reads and works the visible controls of the {@link Bench}, from the test's thread. */
public final class Screen {
    private Screen() {}

    /** The visible controls of a type below another, in the order of their creation. */
    public static <C extends Control> List<C> all(Control root, Class<C> type) {
        return Bench.call(
                () -> visible(root).filter(type::isInstance).map(type::cast).toList());
    }

    /** The first visible control of a type that passes a test, which runs on the UI thread. */
    public static <C extends Control> C find(Control root, Class<C> type, Predicate<C> test) {
        return Bench.call(() -> visible(root)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName() + " among: " + words(root))));
    }

    /** The control that follows a label. */
    public static <C extends Control> C after(Control root, String label, Class<C> type) {
        return find(root, type, control -> follows(control, label));
    }

    private static boolean follows(Control control, String label) {
        List<Control> siblings = List.of(control.getParent().getChildren());
        int place = siblings.indexOf(control);
        if (place <= 0) {
            return place == 0 && !(control.getParent() instanceof Shell) && follows(control.getParent(), label);
        }
        return siblings.get(place - 1) instanceof Label before
                && before.getText().replace("&", "").equals(label);
    }

    /** Presses a button, or toggles a check box. */
    public static void click(Control root, String text) {
        Button button = find(
                root, Button.class, found -> found.getText().replace("&", "").equals(text) && found.isEnabled());
        Bench.run(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Picks an item of the list that follows a label. */
    public static void choose(Control root, String label, String item) {
        Combo combo = after(root, label, Combo.class);
        Bench.run(() -> {
            assertTrue(combo.indexOf(item) >= 0, () -> item + " is not in " + List.of(combo.getItems()));
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Types into the field that follows a label, and presses Enter. */
    public static void type(Control root, String label, String text) {
        Text field = after(root, label, Text.class);
        Bench.run(() -> {
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    /** Brings a tab to the front, and returns its control, or beside a ranking its details. */
    public static Control tab(Control root, String title) {
        Function<CTabFolder, Optional<CTabItem>> titled = folder -> Arrays.stream(folder.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst();
        CTabFolder folder =
                find(root, CTabFolder.class, found -> titled.apply(found).isPresent());
        Bench.run(() -> {
            Event event = new Event();
            event.item = titled.apply(folder).orElseThrow();
            folder.setSelection((CTabItem) event.item);
            folder.notifyListeners(SWT.Selection, event);
        });
        return Bench.call(() -> folder.getSelection().getData() instanceof Control details
                ? details
                : folder.getSelection().getControl());
    }

    /** The first visible table, as rows by column heading. */
    public static List<Map<String, String>> rows(Control root) {
        org.eclipse.swt.widgets.Table table = find(root, org.eclipse.swt.widgets.Table.class, found -> true);
        return Bench.call(() -> Arrays.stream(table.getItems())
                .map(item -> {
                    Map<String, String> row = new LinkedHashMap<>();
                    IntStream.range(0, table.getColumnCount())
                            .filter(column -> !table.getColumn(column).getText().isEmpty())
                            .forEach(column -> row.put(table.getColumn(column).getText(), item.getText(column)));
                    return row;
                })
                .toList());
    }

    /** All the text of the visible labels, links, buttons and fields. */
    public static String text(Control root) {
        return Bench.call(() -> words(root));
    }

    /** Saves a picture of the screen as {@code .build/screenshots/NAME.png}. */
    public static void shot(String name) {
        Bench.settle();
        LockSupport.parkNanos(400_000_000);
        Bench.call(() -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(
                    Files.createDirectories(Repository.file(".build/screenshots"))
                            .resolve(name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
            return name;
        });
    }

    /** On the UI thread: the context menu of a control, or on one inside it. */
    static Menu menuOf(Control root) {
        return visible(root)
                .map(Control::getMenu)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static String words(Control root) {
        return visible(root)
                .map(control -> switch (control) {
                    case Label label -> label.getText();
                    case Link link -> link.getText();
                    case Button button -> button.getText();
                    case Text text -> text.getText();
                    case StyledText text -> text.getText();
                    default -> "";
                })
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Control> visible(Control root) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite composite
                        ? Arrays.stream(composite.getChildren()).flatMap(Screen::visible)
                        : Stream.empty());
    }
}
