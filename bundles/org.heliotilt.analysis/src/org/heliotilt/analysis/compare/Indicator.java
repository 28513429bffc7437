package org.heliotilt.analysis.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.statistic.ErrorStatistic;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.models.Parallel;

/** Anything that a ranking can show and be ordered by. */
public sealed interface Indicator permits Statistic, Indicator.Skill, Indicator.Contributed {

    /** Its name in studies and in CSV. */
    @NonNullByDefault({}) // The compiler gives implicit record accessors no nullness of their own.
    String id();

    @NonNullByDefault({})
    String title();

    @NonNullByDefault({})
    ErrorStatistic.Unit unit();

    @NonNullByDefault({})
    ErrorStatistic.Best best();

    /** A value turned so that less is better. */
    default double loss(double value) {
        return best().loss(value);
    }

    /** By how many per cent a model's RMSE lies below that of the model with this id. */
    record Skill(String against) implements Indicator {

        public static final String ID = "skill";

        @Override
        public String id() {
            return ID;
        }

        @Override
        public String title() {
            return "Skill";
        }

        @Override
        public ErrorStatistic.Unit unit() {
            return ErrorStatistic.Unit.PERCENT;
        }

        @Override
        public ErrorStatistic.Best best() {
            return ErrorStatistic.Best.HIGHEST;
        }

        static double of(double rmse, double reference) {
            return reference > 0 ? 100 * (1 - rmse / reference) : Double.NaN;
        }
    }

    /** A statistic from the extension point. Unlike the others it needs all pairs at once, for which the models run again. */
    record Contributed(
            LoadedModel<ErrorStatistic> code,
            ErrorStatistic.Unit unit,
            ErrorStatistic.Best best,
            boolean growsWithCount)
            implements Indicator {

        /** The catalogue has made sure that the statistic answers these questions. */
        public Contributed(LoadedModel<ErrorStatistic> code) {
            this(code, code.model().unit(), code.model().best(), code.model().growsWithCount());
        }

        @Override
        public String id() {
            return code.id();
        }

        @Override
        public String title() {
            return code.name();
        }

        /** Each station creates its own instance of the same statistic. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Contributed that && id().equals(that.id());
        }

        @Override
        public int hashCode() {
            return id().hashCode();
        }

        /** Takes arrays that the statistic may change. NaN where there is no finite value, or the statistic fails. */
        double of(double[] modelled, double[] measured, Parallel.Guard guard) {
            double[] value = {Double.NaN};
            if (measured.length > 0) {
                guard.run(code, () -> value[0] = code.model().of(modelled, measured));
            }
            return Double.isFinite(value[0]) ? value[0] : Double.NaN;
        }
    }
}
