package org.heliotilt.ui.plugins;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the list of plug-ins. */
@NonNullByDefault({})
public final class ManagePluginsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        new PluginsDialog(HandlerUtil.getActiveShell(event)).open();
        return null;
    }
}
