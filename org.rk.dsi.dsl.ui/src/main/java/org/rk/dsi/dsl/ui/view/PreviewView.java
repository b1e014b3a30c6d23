package org.rk.dsi.dsl.ui.view;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.part.Page;

/** Shows the drivers and device trees that the active {@code .dsi} editor would generate. */
public final class PreviewView extends SourceView {
    @Override
    String invitation() {
        return "Open a .dsi file to see the drivers and device trees that are generated from it.";
    }

    @Override
    Page pageFor(ITextViewer viewer) {
        return new PreviewPage(viewer);
    }
}
