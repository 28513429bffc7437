package org.heliotilt.models.diffuse;

import java.util.Arrays;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/** The default Perez sets for plain Java, where there is no catalogue. A test holds them equal to the catalogue's. */
final class PublishedSets {
    /** Perez et al. (1990): f11 to f23, from overcast to clear. */
    static final PerezCoefficients ALL_SITES_1990 = set(PerezForm.BINS, new double[][] {
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
    });

    /** Driesse, Jensen and Perez (2024). */
    static final PerezCoefficients DRIESSE_2024 = set(PerezForm.SPLINE, new double[][] {
        {-0.053, 0.529, -0.028, -0.071, 0.061, -0.019},
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.131, 0.770, -0.167, -0.026, 0.106, -0.032},
        {0.328, 0.471, -0.216, 0.069, -0.105, -0.028},
        {0.557, 0.241, -0.300, 0.086, -0.085, -0.012},
        {0.861, -0.323, -0.355, 0.240, -0.467, -0.008},
        {1.212, -1.239, -0.444, 0.305, -0.797, 0.047},
        {1.099, -1.847, -0.365, 0.275, -1.132, 0.124},
        {0.544, 0.157, -0.213, 0.118, -1.455, 0.292},
        {0.544, 0.157, -0.213, 0.118, -1.455, 0.292}
    });

    private PublishedSets() {}

    private static PerezCoefficients set(PerezForm form, double[][] rows) {
        return new PerezCoefficients(
                form, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }
}
