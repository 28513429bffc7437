package org.heliotilt.ui;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.loading.Patience;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;

/** What depends on this computer and on no study. */
@NonNullByDefault({})
public final class GeneralPreferences extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GeneralPreferences() {
        super(GRID);
        setPreferenceStore(store());
    }

    /** Puts the stored values into effect. */
    static void apply() {
        Patience.set(Math.max(1, store().getInt(Patience.SECONDS.key())));
    }

    @Override
    public void init(IWorkbench workbench) {
        setDescription(Patience.SECONDS.purpose());
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        apply();
        Studies.get().refresh();
        return stored;
    }

    @Override
    protected void createFieldEditors() {
        IntegerFieldEditor seconds = new IntegerFieldEditor(
                Patience.SECONDS.key(), SettingsForm.label(Patience.SECONDS), getFieldEditorParent());
        seconds.setValidRange(1, Integer.MAX_VALUE);
        addField(seconds);
    }

    private static IPreferenceStore store() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.heliotilt.ui");
        store.setDefault(Patience.SECONDS.key(), Patience.SECONDS.in(Settings.EMPTY));
        return store;
    }
}
