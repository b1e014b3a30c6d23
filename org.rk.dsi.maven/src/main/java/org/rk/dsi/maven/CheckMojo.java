package org.rk.dsi.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.workspace.Batch;

/** Checks the .dsi files and shows each problem. It writes no files. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends SourcesMojo {
    @Override
    void run(Batch sources) {
        getLog().info("Checked " + Words.count(sources.analyses().size(), "file"));
    }
}
