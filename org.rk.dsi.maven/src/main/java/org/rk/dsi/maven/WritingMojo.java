package org.rk.dsi.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.rk.dsi.dsl.generator.BaseFiles;

/** A goal that writes files, and removes those that it made before and makes no longer. */
abstract class WritingMojo extends SourcesMojo {
    /** Tells this execution's files from those of others that write to the same folder. */
    @Parameter(
            defaultValue = "${project.artifactId}.${mojoExecution.goal}.${mojoExecution.executionId}",
            readonly = true)
    String execution;

    final void removeStale(Path folder, List<Path> written, BaseFiles bases) throws IOException {
        MadeFiles.Stale stale = new MadeFiles(folder, execution).replaceWith(written, bases);
        stale.removed().forEach(file -> getLog().info("Removed " + file + ", which is no longer generated"));
        stale.kept()
                .forEach(file -> getLog().warn("Kept " + file + ", which is no longer generated but has been edited"));
    }
}
