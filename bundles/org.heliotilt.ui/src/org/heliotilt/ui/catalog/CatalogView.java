package org.heliotilt.ui.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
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
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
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

    /** The shares of the list and of the entry, before and after a model has been selected. */
    private static final int[] BROWSING = {86, 14};

    private static final int[] READING = {58, 42};

    private Optional<Tree> shown = Optional.empty();
    private Optional<ModelDetails> entry = Optional.empty();
    private boolean reading;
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
        Text search = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Name, author or group");
        GridDataFactory.fillDefaults().applyTo(search);
        Tree tree = new Tree(top, SWT.CHECK | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        shown = Optional.of(tree);
        ModelDetails details = new ModelDetails(sash, fields);
        entry = Optional.of(details);
        sash.setWeights(BROWSING);
        search.addListener(SWT.Modify, event -> {
            fill(tree, search.getText());
            showTicks(tree);
        });
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                if (event.detail == SWT.CHECK) {
                    tick(item, fields);
                } else if (item.getData() instanceof ModelInfo info) {
                    describe(info);
                }
            }
        });
        fields.add(tree, study -> {
            if (generation != Studies.get().generation()) {
                generation = Studies.get().generation();
                fill(tree, search.getText());
                reading = false;
                sash.setWeights(BROWSING);
                details.showIntroduction(Studies.get().catalog().problems());
            }
            showTicks(tree);
        });
        Saving.bindActions(getViewSite(), parent, fields::commit);
    }

    @Override
    public void setFocus() {
        shown.ifPresent(Tree::setFocus);
    }

    /** Selects a model and shows its entry, if the catalogue is open. */
    public static void reveal(IWorkbenchPage page, ModelInfo info) {
        if (page.findView(ID) instanceof CatalogView view) {
            view.shown.ifPresent(tree -> Arrays.stream(tree.getItems())
                    .flatMap(kind -> Arrays.stream(kind.getItems()))
                    .filter(item -> item.getData() instanceof ModelInfo listed
                            && listed.kind().equals(info.kind())
                            && listed.id().equals(info.id()))
                    .findFirst()
                    .ifPresent(item -> {
                        view.describe(info);
                        tree.setSelection(item);
                    }));
        }
    }

    private void describe(ModelInfo info) {
        entry.ifPresent(details -> {
            if (!reading) {
                reading = true;
                ((SashForm) details.getParent()).setWeights(READING);
            }
            details.show(info);
        });
    }

    /** Lists by name the models in which each of the wanted words occurs. */
    private static void fill(Tree tree, String wanted) {
        List<String> words = List.of(wanted.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        tree.removeAll();
        for (ModelKind<?> kind : ModelKind.ALL) {
            List<ModelInfo> models = Studies.get().catalog().models(kind).stream()
                    .filter(info -> words.stream()
                            .allMatch(String.join(
                                            " ",
                                            info.name(),
                                            info.id(),
                                            info.reference(),
                                            String.join(" ", info.groups()))
                                    .toLowerCase(Locale.ROOT)::contains))
                    .sorted(Comparator.comparing(ModelInfo::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
            if (models.isEmpty()) {
                continue;
            }
            TreeItem parent = new TreeItem(tree, SWT.NONE);
            parent.setText(kind.title() + " (" + models.size() + ")");
            parent.setData(kind);
            for (ModelInfo info : models) {
                TreeItem item = new TreeItem(parent, SWT.NONE);
                item.setText(info.name());
                item.setData(info);
            }
            parent.setExpanded(kind == ModelKind.DIFFUSE || !wanted.isBlank());
        }
    }

    /** The ids of a kind that the selected study uses. */
    private static Set<String> ticked(ModelKind<?> kind) {
        Catalog catalog = Studies.get().catalog();
        Study study = Studies.get().selected().map(OpenStudy::study).orElse(Study.EMPTY);
        List<String> names = Study.models(kind.id()).in(study.settings());
        Set<String> ticked = new LinkedHashSet<>();
        for (String name : names.isEmpty()
                ? List.of(kind == ModelKind.GROUND ? Study.GROUND.otherwise() : Catalog.DEFAULT)
                : names) {
            if (catalog.find(kind, name).isPresent() || catalog.groups(kind).contains(name)) {
                catalog.select(kind, List.of(name)).forEach(info -> ticked.add(info.id()));
            }
        }
        return ticked;
    }

    private static List<String> ids(TreeItem... models) {
        return Arrays.stream(models)
                .map(model -> ((ModelInfo) model.getData()).id())
                .toList();
    }

    private static void showTicks(Tree tree) {
        for (TreeItem parent : tree.getItems()) {
            Set<String> ticked = ticked((ModelKind<?>) parent.getData());
            Arrays.stream(parent.getItems()).forEach(item -> item.setChecked(ticked.containsAll(ids(item))));
            parent.setChecked(Arrays.stream(parent.getItems()).anyMatch(TreeItem::getChecked));
            parent.setGrayed(parent.getChecked() && !ticked.containsAll(ids(parent.getItems())));
        }
    }

    /** Turns a model, or those listed under a kind, on or off. One always stays ticked, and those that a search hides stay as they are. */
    private static void tick(TreeItem item, StudyFields fields) {
        Tree tree = item.getParent();
        TreeItem parent = item.getParentItem() == null ? item : item.getParentItem();
        ModelKind<?> kind = (ModelKind<?>) parent.getData();
        List<String> touched = parent == item ? ids(item.getItems()) : ids(item);
        Set<String> ticked = ticked(kind);
        if (!ticked.addAll(touched)) {
            touched.forEach(ticked::remove);
        }
        List<String> all =
                Studies.get().catalog().models(kind).stream().map(ModelInfo::id).toList();
        String ids = kind == ModelKind.GROUND || ticked.isEmpty()
                ? touched.getFirst()
                : parent == item && ticked.containsAll(all)
                        ? Catalog.ALL
                        : all.stream().filter(ticked::contains).collect(Collectors.joining(","));
        fields.change("Models", study -> study.withSetting(Study.models(kind.id()), ids));
        showTicks(tree);
    }
}
