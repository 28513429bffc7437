package org.heliotilt.ui.catalog;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Saving;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;

/** Every model by kind. Ticking a model puts it into the selected study's comparisons; selecting it shows its entry. */
public final class CatalogView extends ViewPart {
    public static final String ID = "org.heliotilt.ui.catalog";

    private Optional<Tree> shown = Optional.empty();
    private int generation = -1;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        StudyFields fields = new StudyFields(parent, Studies.get()::selected);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite top = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(top);
        Link groups = new Link(top, SWT.NONE);
        groups.setText("Diffuse: <a href=\"classic\">classic fourteen</a>   <a href=\"all\">all</a>");
        GridDataFactory.fillDefaults().indent(6, 2).applyTo(groups);
        groups.addListener(
                SWT.Selection,
                event -> fields.change(
                        "Models", study -> study.withSetting(Study.models(ModelKind.DIFFUSE.id()), event.text)));
        Tree tree = new Tree(top, SWT.CHECK | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        shown = Optional.of(tree);
        ModelDetails details = new ModelDetails(sash, fields);
        sash.setWeights(50, 50);
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                if (event.detail == SWT.CHECK) {
                    tick(item, fields);
                } else if (item.getData() instanceof ModelInfo info) {
                    details.show(info);
                }
            }
        });
        fields.add(tree, study -> {
            if (generation != Studies.get().generation()) {
                generation = Studies.get().generation();
                fill(tree);
                details.showIntroduction(Studies.get().catalog().problems());
            }
            Arrays.stream(tree.getItems()).forEach(kind -> showTicks(kind, study));
        });
        Saving.bindActions(getViewSite(), parent, fields::commit);
    }

    @Override
    public void setFocus() {
        shown.ifPresent(Tree::setFocus);
    }

    private static void fill(Tree tree) {
        tree.removeAll();
        for (ModelKind<?> kind : ModelKind.ALL) {
            List<ModelInfo> models = Studies.get().catalog().models(kind);
            TreeItem parent = new TreeItem(tree, SWT.NONE);
            parent.setText(kind.title() + " (" + models.size() + ")");
            parent.setData(kind);
            for (ModelInfo info : models) {
                TreeItem item = new TreeItem(parent, SWT.NONE);
                item.setText(info.name());
                item.setData(info);
            }
            parent.setExpanded(kind == ModelKind.DIFFUSE);
        }
    }

    private static void showTicks(TreeItem parent, Study study) {
        ModelKind<?> kind = (ModelKind<?>) parent.getData();
        Catalog catalog = Studies.get().catalog();
        List<String> names = Study.models(kind.id()).in(study.settings());
        Set<String> ticked = new HashSet<>();
        for (String name : names.isEmpty()
                ? List.of(kind == ModelKind.GROUND ? Study.GROUND.otherwise() : Catalog.DEFAULT)
                : names) {
            if (parent.getItemCount() > 0
                    && (catalog.find(kind, name).isPresent()
                            || catalog.groups(kind).contains(name))) {
                catalog.select(kind, List.of(name)).forEach(info -> ticked.add(info.id()));
            }
        }
        Arrays.stream(parent.getItems())
                .forEach(item -> item.setChecked(ticked.contains(((ModelInfo) item.getData()).id())));
        parent.setChecked(!ticked.isEmpty());
        parent.setGrayed(!ticked.isEmpty() && ticked.size() < parent.getItemCount());
    }

    /** One model always stays ticked: unticking a whole kind leaves its first. */
    private static void tick(TreeItem item, StudyFields fields) {
        TreeItem parent = item.getParentItem() == null ? item : item.getParentItem();
        List<TreeItem> models = List.of(parent.getItems());
        boolean everyOne = parent == item && models.stream().anyMatch(model -> !model.getChecked());
        List<TreeItem> ticked = parent == item
                ? models.stream().limit(1).toList()
                : models.stream().filter(TreeItem::getChecked).toList();
        boolean single = ModelKind.GROUND.equals(parent.getData());
        String ids = ((single || ticked.isEmpty()) && parent != item ? List.of(item) : ticked)
                .stream().map(model -> ((ModelInfo) model.getData()).id()).collect(Collectors.joining(","));
        fields.change(
                "Models",
                study -> study.withSetting(
                        Study.models(((ModelKind<?>) parent.getData()).id()), everyOne && !single ? Catalog.ALL : ids));
        showTicks(parent, Studies.get().selected().map(OpenStudy::study).orElse(Study.EMPTY));
    }
}
