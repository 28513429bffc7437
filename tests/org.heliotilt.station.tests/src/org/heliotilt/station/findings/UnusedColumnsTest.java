package org.heliotilt.station.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Golden's columns under names that say nothing, and its albedo left out of the study. */
class UnusedColumnsTest {
    @TempDir
    Path folder;

    private static List<Finding> find(Study study, Finding.Kind kind) {
        Dataset data = TestStudies.load(study);
        return Findings.of(data, data.catalog(), Progress.NONE).stream()
                .filter(finding -> finding.kind() == kind)
                .toList();
    }

    @Test
    void anUnusedAlbedoIsFoundUntilItIsUsedOrDeclined() {
        Study study = SharedData.golden().withSetting(Study.ALBEDO, "");
        Study fixed = find(study, Finding.Kind.UNUSED_ALBEDO)
                .getFirst()
                .fix()
                .orElseThrow()
                .apply(study);
        assertEquals(SharedData.golden(), fixed);
        assertEquals(List.of(), find(fixed, Finding.Kind.UNUSED_ALBEDO));
        assertEquals(List.of(), find(study.withSetting(Study.ALBEDO, "0.2"), Finding.Kind.UNUSED_ALBEDO));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ghi,p2 (W/m2),p3 (W/m2)|dhi=p2 (W/m2),dni=p3 (W/m2)",
                "p1 (W/m2),dhi,dni|ghi=p1 (W/m2)",
                "p1 (W/m2),p2 (W/m2),p3 (W/m2)|dhi=p2 (W/m2),dni=p3 (W/m2),ghi=p1 (W/m2)",
                "ghi,p2 (mV),p3 (mV)|"
            })
    void aNamelessComponentIsToldByItsCourse(String names, @Nullable String expected) throws IOException {
        String text = Files.readString(SharedData.golden().sources().getFirst().path())
                .replaceFirst("ghi,dhi,dni", names);
        if (names.startsWith("ghi")) {
            // Tilted sensors must not pass for components.
            text = text.replaceFirst("south40,north,east,south,west", "a (W/m2),b (W/m2),c (W/m2),d (W/m2),e (W/m2)");
        }
        Study study = SharedData.golden()
                .withPlanes(List.of())
                .withSources(List.of(new SourceFile(Files.writeString(folder.resolve("renamed.csv"), text), "")));
        List<Finding> findings = find(study, Finding.Kind.UNUSED_COLUMN);
        Study fixed = study;
        for (Finding finding : findings) {
            fixed = finding.fix().orElseThrow().apply(fixed);
        }
        List<String> roles = fixed.reading().values().entrySet().stream()
                .map(String::valueOf)
                .filter(role -> role.contains("W/m2"))
                .toList();
        assertEquals(expected == null ? "" : expected, String.join(",", roles));
        assertEquals(roles.size(), findings.size(), findings::toString);
        assertEquals(List.of(), find(fixed, Finding.Kind.UNUSED_COLUMN));
    }

    @Test
    void noSingleDayAtGoldenBlamesItsClockOrItsSensors() {
        Dataset month = TestStudies.load(SharedData.golden());
        for (int day = 0; day < month.days().count(); day++) {
            int from = month.days().from(day);
            int to = month.days().to(day);
            Measurements records = new Measurements(
                    month.time()
                            .withStarts(IntStream.range(from, to)
                                    .mapToLong(month.time()::startMillis)
                                    .toArray()),
                    month.measurements().columns().stream()
                            .map(column -> column.withValues(Arrays.copyOfRange(column.toArray(), from, to)))
                            .toList());
            Dataset data = Dataset.of(month.study(), new StationFile(records, List.of()), month.catalog());
            assertEquals(
                    List.of(),
                    Findings.of(data, data.catalog(), Progress.NONE).stream()
                            .filter(finding -> finding.kind().compareTo(Finding.Kind.COVERAGE) < 0)
                            .map(Finding::evidence)
                            .toList());
        }
    }

    @Test
    void aClearDayOnThePolarPlateauKeepsItsBeam() {
        Dataset data = TestStudies.load(TestStudies.of(
                List.of(Repository.file("tests/org.heliotilt.station.tests/fixtures/polar-plateau.csv")),
                "--lat -82 --lon 40 --elevation 3500"));
        assertEquals(0, data.fitness().unfit("dni", Purpose.CALIBRATION).cardinality());
        assertEquals(List.of(), Findings.of(data, data.catalog(), Progress.NONE));
    }
}
