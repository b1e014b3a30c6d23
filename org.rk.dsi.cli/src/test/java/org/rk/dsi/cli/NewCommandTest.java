package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.testing.Tools;

class NewCommandTest {
    @TempDir
    Path folder;

    @Test
    void theStarterIsCleanFormattedAndGenerates() {
        Path file = folder.resolve("panels/first.dsi");
        assertThat(Outcome.of("new", file).status()).isZero();
        assertThat(file).content().isEqualTo(Outcome.of("new").out());
        assertThat(Outcome.of("check", "--strict", file)).isEqualTo(new Outcome(0, "", ""));
        assertThat(Outcome.of("fmt", "--check", file).status()).isZero();
        assertThat(Outcome.of("generate", file, "-o", folder).out()).contains("my_board.dtso");
    }

    @Test
    void aFileIsReplacedOnlyByForce() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.dsi"), "// mine");
        Outcome refused = Outcome.of("new", file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("mine.dsi: already exists; use --force");
        assertThat(file).hasContent("// mine");
        assertThat(Outcome.of("new", "--force", file).status()).isZero();
        assertThat(file).content().contains("panel my_panel");
    }

    @Test
    void noParserStarts() throws IOException {
        String loaded = Tools.run(
                "java",
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "new");
        assertThat(loaded.lines()
                        .filter(line -> line.contains("] org."))
                        .map(line -> line.replaceAll(".*] (\\S+).*", "$1")))
                .contains(NewCommand.class.getName())
                .noneMatch(name -> name.startsWith("org.eclipse."));
    }
}
