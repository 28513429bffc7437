package org.heliotilt.registry.conformance;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.loading.PluginProblem;

/** Checks that a reader leaves files of other formats alone. Whether it reads its own format is for its author to test. */
final class ReaderSuite {
    private static final List<String> FOREIGN = List.of(
            "x",
            "\n\nA short note.\n",
            "\u0000\u0001\uFFFD,;\"\n",
            "time,ghi,dni,dhi\n2021-06-21T12:00:00Z,800,700,150\n2021-06-21T13:00:00Z,750,650,160\n");

    private ReaderSuite() {}

    static List<CheckResult> check(Catalog catalog, String id) {
        String subject = Catalog.READER + " " + id;
        StationReader reader = catalog.readers().get(id);
        if (reader == null) {
            return List.of(new CheckResult(subject, Conformance.CREATED, 1, fault(catalog, id), ""));
        }
        CheckResult created = new CheckResult(subject, Conformance.CREATED, 1, "", "");
        for (String text : FOREIGN) {
            String failure;
            try {
                failure = reader.recognises(new InMemory(text))
                        ? "it claims a file that is not of its format"
                        : fault(catalog, id);
            } catch (IOException e) {
                failure = "it threw " + e;
            }
            if (!failure.isEmpty()) {
                return List.of(
                        created,
                        new CheckResult(
                                subject,
                                "other formats",
                                FOREIGN.size(),
                                failure,
                                "a file with the text '"
                                        + text.replaceAll("\\p{Cc}", " ").strip() + "'"));
            }
        }
        return List.of(created, new CheckResult(subject, "other formats", FOREIGN.size(), "", ""));
    }

    private static String fault(Catalog catalog, String id) {
        return catalog.problems().stream()
                .map(PluginProblem::message)
                .filter(message -> message.startsWith("'" + id + "'"))
                .findFirst()
                .orElse("");
    }

    private static final class InMemory implements Source {
        private final String content;

        InMemory(String content) {
            this.content = content;
        }

        @Override
        public Path path() {
            return Path.of("other.txt");
        }

        @Override
        public List<String> head() {
            return content.lines().toList();
        }

        @Override
        public InputStream bytes() {
            return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public InputStream utf8() {
            return bytes();
        }

        @Override
        public BufferedReader text() {
            return new BufferedReader(new StringReader(content));
        }
    }
}
