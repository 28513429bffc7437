package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;

/** GHI is the beam on the horizontal plus DHI, so that any two of them give the third without the sun's position. */
public final class HorizontalBeam {
    /** In W/m2: the beam from which on a record can tell the horizontal from the normal. */
    private static final double LEAST_BEAM = 50;

    /** The sun cannot stay near the zenith for this long. */
    private static final double LEAST_HOURS = 5;

    private HorizontalBeam() {}

    /** The same measurements with the GHI or DHI that they lack, unless the user has left it out. */
    public static Measurements complete(Measurements read, ReadOptions options, List<String> notes) {
        List<Column> columns = new ArrayList<>(read.columns());
        Optional<Column> beam = read.column(Quantity.BHI);
        Optional<Column> ghi = read.column(Quantity.GHI);
        Optional<Column> dhi = read.column(Quantity.DHI);
        Optional<Column> dni = read.column(Quantity.DNI);
        if (beam.isEmpty()
                && ghi.isPresent()
                && dhi.isPresent()
                && dni.isPresent()
                && options.column(Quantity.DNI).isEmpty()
                && !dni.get().header().matches("(?i).*(dni|bni|normal).*")
                && addUp(read, ghi.get(), dni.get(), dhi.get())) {
            notes.removeIf(note -> note.contains("'" + dni.get().header() + "' as dni"));
            notes.add("'" + dni.get().header()
                    + "' and DHI add up to GHI, so it is the beam on the horizontal and not DNI.");
            columns.set(columns.indexOf(dni.get()), dni.get().as(Quantity.BHI));
        } else if (beam.isPresent() && ghi.isPresent() != dhi.isPresent()) {
            Quantity lacking = ghi.isEmpty() ? Quantity.GHI : Quantity.DHI;
            if (options.column(lacking).isEmpty() && read.column(lacking.id()).isEmpty()) {
                Column known = ghi.or(() -> dhi).orElseThrow();
                double[] values = beam.get().toArray();
                Arrays.setAll(values, i -> known.get(i) + (ghi.isEmpty() ? values[i] : -values[i]));
                columns.add(new Column(lacking.id(), lacking, values));
                notes.add((ghi.isEmpty() ? "GHI is DHI plus '" : "DHI is GHI less '")
                        + beam.get().header() + "', the beam on the horizontal.");
            }
        }
        return new Measurements(read.time(), columns);
    }

    private static boolean addUp(Measurements read, Column ghi, Column beam, Column dhi) {
        int sunny = 0;
        int closing = 0;
        for (int i = 0; i < read.size(); i++) {
            double excess = beam.get(i) + dhi.get(i) - ghi.get(i);
            if (beam.get(i) > LEAST_BEAM && !Double.isNaN(excess)) {
                sunny++;
                closing += Math.abs(excess) < 0.03 * beam.get(i) + 2 ? 1 : 0;
            }
        }
        return sunny * read.time().stepHours() >= LEAST_HOURS && closing >= 0.95 * sunny;
    }
}
