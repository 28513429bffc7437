package org.heliotilt.report.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.report.write.Escapes;

/** One model's entry in the catalogue: its equation, and the other facts by heading. */
public record ModelSheet(String title, String equation, List<Fact> facts) {
    /** A line of the entry. */
    public record Fact(String heading, String text) {}

    public static ModelSheet of(ModelInfo info) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Id", info.id()));
        facts.add(new Fact("Reference", info.reference()));
        facts.add(new Fact("Status", info.status()));
        facts.add(new Fact("Inputs", String.join(", ", info.inputs())));
        facts.add(new Fact("Valid", info.validRange()));
        facts.add(new Fact("Steepest tilt", info.maxTiltDeg() < 180 ? Math.round(info.maxTiltDeg()) + " degrees" : ""));
        facts.add(new Fact("Groups", String.join(", ", new TreeSet<>(info.groups()))));
        facts.add(new Fact("Runs", info.has(ModelInfo.OPT_IN) ? "only when it is asked for" : ""));
        for (ParameterInfo parameter : info.parameters()) {
            facts.add(new Fact("Parameter " + parameter.id(), describe(parameter)));
            parameter.options().forEach(option -> facts.add(new Fact("Caveat on " + option.value(), option.caveat())));
        }
        info.caveats().forEach(caveat -> facts.add(new Fact("Caveat", caveat)));
        facts.add(new Fact("Plug-in", info.bundle()));
        return new ModelSheet(
                info.name(),
                info.equation(),
                facts.stream().filter(fact -> !fact.text().isEmpty()).toList());
    }

    /** The entry as plain text. */
    public String text() {
        return title + "\n\n" + equation.indent(4) + "\n"
                + facts.stream()
                        .map(fact -> fact.heading() + ": " + fact.text() + "\n")
                        .collect(Collectors.joining());
    }

    /** The whole catalogue as a Markdown page. */
    public static String markdown(List<ModelInfo> models) {
        StringBuilder page = new StringBuilder(
                "# Model catalogue\n\nThis page is what `heliotilt models --details --format markdown` prints."
                        + " The symbols are those of [methods.md](methods.md).\n");
        String kind = "";
        for (ModelInfo info : models) {
            if (!kind.equals(info.kind().id())) {
                kind = info.kind().id();
                page.append("\n## ").append(info.kind().title()).append("\n");
            }
            ModelSheet sheet = of(info);
            page.append("\n### ")
                    .append(Escapes.markdown(sheet.title))
                    .append("\n\n```text\n")
                    .append(sheet.equation)
                    .append("\n```\n\n");
            sheet.facts.forEach(fact -> page.append("- **")
                    .append(fact.heading())
                    .append(":** ")
                    .append(Escapes.markdown(fact.text()))
                    .append("\n"));
        }
        return page.toString();
    }

    private static String describe(ParameterInfo parameter) {
        String values =
                switch (parameter.type()) {
                    case NUMBER ->
                        Double.isFinite(parameter.min() + parameter.max())
                                ? parameter.min() + " to " + parameter.max()
                                : "a number";
                    case FLAG -> "true or false";
                    case CHOICE, PEREZ_SET ->
                        String.join(
                                ", ",
                                parameter.options().stream()
                                        .map(ParameterInfo.Option::value)
                                        .toList());
                };
        return parameter.name() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")") + ": " + values
                + "; default " + parameter.defaultValue();
    }
}
