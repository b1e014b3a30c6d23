package org.rk.dsi.dsl.design;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.design.model.Design;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.saving.ModelChecker;

/** Gives the design that a {@code .dsi} file describes. */
public final class Designs {
    private Designs() {}

    /**
     * Returns a new design, in no resource, of the model as it is now. Later edits of either do not reach the other.
     *
     * @throws IllegalArgumentException if the resource is not a {@code .dsi} file, or has errors; the message lists them
     */
    public static Design of(Resource resource) {
        if (!(resource instanceof DsiResource file)) {
            throw new IllegalArgumentException(
                    resource.getURI() + " is not a .dsi file that DsiStandaloneSetup has loaded");
        }
        Analysis analysis = file.getResourceServiceProvider()
                .get(ModelChecker.class)
                .check(file)
                .analysis();
        String errors = analysis.findings().stream()
                .filter(Finding::isError)
                .map(error -> "\n" + error.span().source().fileName() + ":"
                        + error.span().line() + ": " + error.message() + " ["
                        + error.rule().id() + "]")
                .collect(Collectors.joining());
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException("cannot build a design from a file with errors:" + errors);
        }
        return DesignBuilder.of(analysis);
    }
}
