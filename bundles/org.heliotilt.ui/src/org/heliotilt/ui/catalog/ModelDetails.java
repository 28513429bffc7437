package org.heliotilt.ui.catalog;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.registry.loading.PluginProblem;
import org.heliotilt.report.catalog.ModelSheet;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields;

/** One model's catalogue entry, under a form for the parameters that it declares. */
final class ModelDetails extends Composite {
    private static final String NO_BREAK = "\u00a0";
    private static final Pattern SHORT_BRACKETS = Pattern.compile("\\([^()]{1,24}\\)");

    private final StudyFields fields;
    private final StyledText text;
    private Composite form;

    ModelDetails(Composite parent, StudyFields fields) {
        super(parent, SWT.NONE);
        this.fields = fields;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        form = new Composite(this, SWT.NONE);
        text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(6, 4, 6, 4);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    }

    void showIntroduction(List<PluginProblem> problems) {
        showForm("", List.of());
        text.setText("Tick the models to compare. Select one for its equation and parameters.");
        problems.forEach(problem -> append("\nPlug-in " + problem.bundle() + ": ", problem.message() + "\n"));
    }

    void show(ModelInfo info) {
        showForm(info.id(), info.parameters());
        ModelSheet sheet = ModelSheet.of(info);
        text.setText("");
        append(sheet.title() + "\n", "");
        int start = text.getCharCount();
        text.append(unbroken(sheet.equation()) + "\n");
        StyleRange equation = new StyleRange(start, sheet.equation().length(), null, null);
        equation.font = JFaceResources.getTextFont();
        text.setStyleRange(equation);
        sheet.facts().forEach(fact -> append(fact.heading() + ": ", fact.text() + "\n"));
    }

    /** Keeps a line from breaking inside a product, a quotient or a short pair of brackets. */
    private static String unbroken(String equation) {
        return SHORT_BRACKETS
                .matcher(equation.replaceAll("(?<=\\bcos|\\bsin|\\btan|[/*]) | (?=[/*])", NO_BREAK))
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(" ", NO_BREAK)));
    }

    private void append(String bold, String plain) {
        int start = text.getCharCount();
        text.append(bold + plain);
        text.setStyleRange(new StyleRange(start, bold.length(), null, null, SWT.BOLD));
    }

    private void showForm(String model, List<ParameterInfo> parameters) {
        fields.commit();
        form.dispose();
        form = new Composite(this, SWT.NONE);
        form.moveAbove(text);
        GridLayoutFactory.swtDefaults().margins(6, 2).spacing(0, 1).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        for (ParameterInfo parameter : parameters) {
            StudyFields.Value value = StudyFields.Value.setting(Study.PARAMETER.member(model + "." + parameter.id()));
            String label = parameter.name() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
            if (parameter.type() == ParameterInfo.Type.NUMBER) {
                fields.text(form, label, parameter.defaultValue(), value);
            } else {
                fields.choice(form, label, study -> Choice.titles(parameter), value);
            }
        }
        Controls.reveal(form, !parameters.isEmpty());
    }
}
