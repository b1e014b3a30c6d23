package org.rk.dsi.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.generator.BoardFolders;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.workspace.Batch;

/** Writes each board's device tree, overlay, Kconfig fragments, packets and report. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends WritingMojo {
    /** The output folder. Each board gets a subfolder with its name. */
    @Parameter(property = "rkdsi.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/dsi")
    File outputDirectory;

    @Override
    void run(Batch sources) throws IOException {
        Selection selection = Selection.of(sources.analyses(), null);
        BoardFolders folders = BoardFolders.write(selection, outputDirectory.toPath());
        folders.removed()
                .forEach(file -> getLog().info("Removed " + file + ", which is no longer generated for its board"));
        Generator.notes(selection.boards()).forEach(getLog()::info);
        removeStale(outputDirectory.toPath(), folders.written(), selection.bases());
        getLog().info("Generated " + Words.count(selection.boards().size(), "board") + " in " + outputDirectory);
    }
}
