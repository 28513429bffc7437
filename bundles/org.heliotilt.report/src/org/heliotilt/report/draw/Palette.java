package org.heliotilt.report.draw;

import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/**
 * Colours as ARGB, for a light or a dark ground. The series begin with the colours of Okabe and Ito and go on with
 * Paul Tol's; maps use viridis and a blue-red scale. All stay apart for colour-blind readers. Beyond ten series
 * the same hues return in other shades.
 */
public enum Palette {
    LIGHT(
            0xFFFFFF, 0x1A1A1A, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255,
            0x999933, 0x117733),
    DARK(
            0x26282B, 0xE6E6E6, 0x3D9BE0, 0xF07830, 0x20C090, 0xE090BD, 0xF0B830, 0xA0D8F8, 0x9585EA, 0xD04F80,
            0xC0C055, 0x55A855);

    /** How many series have a hue of their own. */
    static final int HUES = 10;

    private static final int OPAQUE = 0xFF000000;
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };
    private static final int[] BLUE_RED = {0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B};

    private final int ground;
    private final int text;
    private final int[] series;

    Palette(int ground, int text, int... series) {
        this.ground = OPAQUE | ground;
        this.text = OPAQUE | text;
        this.series = series;
    }

    public int ground() {
        return ground;
    }

    public int text() {
        return text;
    }

    /** Axes and guides. */
    public int faint() {
        return mix(ground, text, 0.55);
    }

    public int grid() {
        return mix(ground, text, 0.11);
    }

    public int of(Ink ink) {
        return switch (ink) {
            case Ink.Neutral neutral -> neutral.strong() ? text : faint();
            case Ink.Series one -> series(one.index());
            case Ink.OfModel model -> series(ModelColours.index(model.id()));
        };
    }

    int series(int index) {
        int hue = OPAQUE | series[Math.floorMod(index, series.length)];
        return switch (Math.floorMod(index / series.length, 4)) {
            case 0 -> hue;
            case 1 -> mix(hue, text, 0.42);
            case 2 -> mix(hue, ground, 0.4);
            default -> mix(hue, 0x808080, 0.6);
        };
    }

    /** The colour of a continuous ramp, from 0 to 1. */
    static int ramp(Layer.Ramp ramp, double fraction) {
        int[] stops = ramp == Layer.Ramp.DIVERGING ? BLUE_RED : VIRIDIS;
        double place = Math.clamp(fraction, 0, 1) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        return mix(stops[below], stops[below + 1], place - below);
    }

    /** The same colour with an opacity from 0 to 1. */
    public static int faded(int colour, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | colour & 0xFFFFFF;
    }

    static int mix(int from, int to, double share) {
        int mixed = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            int a = from >> shift & 0xFF;
            mixed |= (int) Math.round(a + share * ((to >> shift & 0xFF) - a)) << shift;
        }
        return mixed;
    }
}
