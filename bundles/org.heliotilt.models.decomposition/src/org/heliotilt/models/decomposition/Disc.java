package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Polynomial;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.Textbook;

/** Maxwell (1987): the beam of a clear sky, less a term in clearness and air mass. */
public final class Disc implements DecompositionModel {
    /** The model was fitted with this solar constant, in W/m2, and with Spencer's distance of the sun. */
    private static final double SOLAR_CONSTANT = 1370;

    private static final double LONGEST_AIR_MASS = 12;

    /** A reading in the model's own terms. */
    record Terms(double extraterrestrial, double k, double m) {
        static Terms of(Reading reading) {
            Sun sun = reading.sun();
            double above = Textbook.extraterrestrialSpencer(reading.moment().dayOfYear())
                    * SOLAR_CONSTANT
                    / Sun.SOLAR_CONSTANT;
            return new Terms(
                    above,
                    Math.clamp(reading.ghi() / reading.extraterrestrialGhi() * sun.extraterrestrial() / above, 0, 1),
                    Math.min(
                            LONGEST_AIR_MASS,
                            AirMass.atPressure(
                                    AirMass.kasten1966(sun.zenithDeg()),
                                    reading.weather().pressureHpa())));
        }

        double dni() {
            boolean cloudy = k <= 0.6;
            double a = cloudy
                    ? Polynomial.at(k, 0.512, -1.56, 2.286, -2.222)
                    : Polynomial.at(k, -5.743, 21.77, -27.49, 11.56);
            double b = cloudy ? 0.370 + 0.962 * k : Polynomial.at(k, 41.40, -118.5, 66.05, 31.90);
            double c =
                    cloudy ? Polynomial.at(k, -0.280, 0.932, -2.048) : Polynomial.at(k, -47.01, 184.2, -222.0, 73.81);
            double clear = Polynomial.at(m, 0.866, -0.122, 0.0121, -0.000653, 0.000014);
            return Math.max(0, extraterrestrial * (clear - a - b * Math.exp(c * m)));
        }
    }

    @Override
    public double diffuseFraction(Situation situation) {
        return situation.now().diffuseFractionFor(Terms.of(situation.now()).dni());
    }
}
