package org.heliotilt.ui.help;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** What a styled text cannot set by itself. It is painted over a placeholder that has a line of its own. */
interface Inset {
    /** Lays it out in a width, and returns its height. */
    int fit(int width);

    void paint(GC gc, int x, int y);

    /** The link at a place, counted from its corner. */
    default Optional<String> linkAt(int x, int y) {
        return Optional.empty();
    }

    void dispose();

    /** A picture, shrunk if it is too wide. */
    final class Picture implements Inset {
        private final Image image;
        private Point size = new Point(1, 1);

        Picture(Image image) {
            this.image = image;
        }

        @Override
        public int fit(int width) {
            Rectangle full = image.getBounds();
            int shown = Math.min(width, full.width);
            size = new Point(shown, Math.max(1, full.height * shown / full.width));
            return size.y;
        }

        @Override
        public void paint(GC gc, int x, int y) {
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, x, y, size.x, size.y);
        }

        @Override
        public void dispose() {
            image.dispose();
        }
    }
}
