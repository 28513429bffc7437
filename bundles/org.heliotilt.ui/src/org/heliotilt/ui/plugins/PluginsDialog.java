package org.heliotilt.ui.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.registry.plugins.Plugins;

/** Lists the user's plug-ins. Installing and removing take effect at once, in every view. */
final class PluginsDialog extends TitleAreaDialog {
    PluginsDialog(Shell parent) {
        super(parent);
        setHelpAvailable(false);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Plug-ins");
        setTitle("Plug-ins add models, Perez sets and file readers");
        setMessage(Plugins.RIGHTS);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(105), convertHeightInCharsToPixels(26))
                .applyTo(new PluginsPane(area));
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
