package org.rk.dsi.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.testing.TestFiles;

class GoalsTest {
    private final List<String> log = new ArrayList<>();

    @TempDir
    private Path folder;

    private Consumer consumer;

    @BeforeEach
    void copyTheExample() throws IOException {
        consumer = Consumer.copyTo(folder);
    }

    @Test
    void aWarningFailsOnlyAStrictBuild() throws Exception {
        consumer.edit(Consumer.PANEL, "refresh 60 Hz", "refresh 50 Hz");
        CheckMojo check = configured(new CheckMojo());
        check.execute();
        assertThat(log.get(0)).matches("WARNING .*wvga\\.dsi:\\d+:\\d+: warning: .* \\[refresh-mismatch]");
        check.strict = true;
        assertThatThrownBy(check::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("1 warning (the build fails because 'strict' is set)", "[refresh-mismatch]");
    }

    @Test
    void anErrorLeavesEarlierOutputAsItWas() throws Exception {
        generate().execute();
        Map<String, String> before = consumer.generatedTexts();
        consumer.edit(Consumer.BOARD, "board kiosk", "board till");
        consumer.edit(Consumer.BOARD, "dsi0", "dsi9");
        assertThatThrownBy(generate()::execute).isInstanceOf(MojoFailureException.class);
        assertThat(log).anyMatch(line -> line.matches("ERROR .*kiosk\\.dsi:7:18: error: .*"));
        assertThat(consumer.generatedTexts()).isEqualTo(before);
    }

    @Test
    void rewritesOnlyWhatChanged() throws Exception {
        generate().execute();
        simulate().execute();
        FileTime old = FileTime.fromMillis(1_000_000_000_000L);
        List<Path> files = Consumer.filesUnder(folder.resolve("target"));
        for (Path file : files) {
            Files.setLastModifiedTime(file, old);
        }
        generate().execute();
        simulate().execute();
        assertThat(files)
                .hasSize(13)
                .allSatisfy(file -> assertThat(Files.getLastModifiedTime(file)).isEqualTo(old));

        consumer.edit(Consumer.BOARD, "GPIO2_B4", "GPIO2_B5");
        generate().execute();
        assertThat(Files.getLastModifiedTime(consumer.generated().resolve("kiosk/kiosk.dtso")))
                .isNotEqualTo(old);
        assertThat(Files.getLastModifiedTime(consumer.generated().resolve("kiosk/kernel.config")))
                .isEqualTo(old);
    }

    @Test
    void removesItsOwnStaleFilesAndNoOthers() throws Exception {
        generate().execute();
        simulate().execute();
        Path kiosk = consumer.generated().resolve("kiosk");
        Files.writeString(kiosk.resolve("notes.txt"), "mine");
        Files.writeString(kiosk.resolve("kiosk.dtsi"), "edited");
        consumer.edit(Consumer.BOARD, "board kiosk", "board till");
        generate().execute();
        simulate().execute();
        assertThat(kiosk.toFile().list()).containsExactlyInAnyOrder("notes.txt", "kiosk.dtsi");
        assertThat(log).anyMatch(line -> line.startsWith("WARNING Kept " + kiosk.resolve("kiosk.dtsi")));
        assertThat(consumer.simulated().toFile().list()).containsExactlyInAnyOrder(".rkdsi", "till");
    }

    @Test
    void keepsAFileOfItsOwnThatHasBecomeABase() throws Exception {
        String first = "base \"" + TestFiles.root().resolve("examples/demo-tablet.dts") + "\"";
        Path tree = consumer.generated().resolve("old/old.dtb");
        Path source = consumer.sources().resolve("other.dsi");
        String text = Files.readString(TestFiles.example("evb1-1080p"))
                .replace("kernel 5.10", "kernel 6.1")
                .replace("vp3", "vp2")
                .replace("&vcc3v3_lcd_n", "{ voltage 3.3 V }");
        Files.writeString(source, text.replace("board evb1 {", "board old { " + first));
        generate().execute();
        Files.writeString(source, text.replace("board evb1 {", "board next { base \"" + tree + "\""));
        generate().execute();
        assertThat(tree.getParent().toFile().list()).containsExactly("old.dtb");
    }

    @Test
    void executionsThatShareAFolderKeepEachOthersFiles() throws Exception {
        generate().execute();
        consumer.edit(Consumer.BOARD, "board kiosk", "board till");
        GenerateMojo other = generate();
        other.execution = "other";
        other.execute();
        assertThat(consumer.generatedTexts()).containsKeys("kiosk/kiosk.dtso", "till/till.dtso");
    }

    @Test
    void aDamagedListRemovesNothingOutsideTheFolder() throws Exception {
        GenerateMojo generate = generate();
        generate.execute();
        // The checksum of an empty file is 0.
        Path outside = Files.createFile(consumer.generated().resolveSibling("outside"));
        Files.writeString(consumer.generated().resolve(".rkdsi/generate"), "0 ../outside\n0 " + outside + "\n<<<<");
        generate.execute();
        assertThat(outside).exists();
    }

    @Test
    void simulatesWithTheGivenPicture() throws Exception {
        SimulateMojo simulate = simulate();
        simulate.image = Files.writeString(folder.resolve("grey.ppm"), "P6 480 800 255\n" + "ABC".repeat(480 * 800))
                .toFile();
        simulate.execute();
        assertThat(ImageIO.read(consumer.simulated().resolve("kiosk/wvga.png").toFile())
                        .getRGB(100, 100))
                .isEqualTo(0xFF414243);
    }

    @Test
    void aDarkPanelFailsOnlyAStrictSimulation() throws Exception {
        consumer.edit(Consumer.PANEL, "dcs set_display_on", "allow \"dcs-missing\"");
        SimulateMojo simulate = simulate();
        simulate.execute();
        assertThat(log).anyMatch(line -> line.startsWith("WARNING kiosk: wvga on dsi0"));
        simulate.strict = true;
        assertThatThrownBy(simulate::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("kiosk: wvga on dsi0", "report.html");
    }

    @Test
    void saysWhatTheSimulationOfAnEdpPanelLeavesOut() throws Exception {
        Files.copy(TestFiles.example("porting-edp"), consumer.sources().resolve("edp.dsi"));
        simulate().execute();
        assertThat(log).anyMatch(line -> line.startsWith("INFO   note: link training and the lanes are not modelled"));
    }

    @Test
    void wrongParametersGetPlainMessages() throws Exception {
        GenerateMojo generate = generate();
        generate.kernel = "5.1";
        assertThatThrownBy(generate::execute).hasMessageContainingAll("no kernel '5.1'", "5.10");
        generate.kernel = null;
        generate.outputDirectory = folder.resolve("pom.xml").toFile();
        assertThatThrownBy(generate::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContaining("pom.xml: is not a folder");
        generate.sourceDirectory = consumer.sources().resolve("panels").toFile();
        assertThatThrownBy(generate::execute).hasMessageContaining("has no board");
        generate.sourceDirectory = folder.resolve("absent").toFile();
        assertThatThrownBy(generate::execute).hasMessageContaining("absent does not exist");
        generate.skip = true;
        generate.execute();
        assertThat(log).containsExactly("INFO Skipped");
    }

    private GenerateMojo generate() {
        GenerateMojo goal = configured(new GenerateMojo());
        goal.outputDirectory = consumer.generated().toFile();
        goal.execution = "generate";
        return goal;
    }

    private SimulateMojo simulate() {
        SimulateMojo goal = configured(new SimulateMojo());
        goal.simulationDirectory = consumer.simulated().toFile();
        goal.frames = 1;
        goal.execution = "simulate";
        return goal;
    }

    private <T extends SourcesMojo> T configured(T goal) {
        goal.sourceDirectory = consumer.sources().toFile();
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                log.add("INFO " + line);
            }

            @Override
            public void warn(CharSequence line) {
                log.add("WARNING " + line);
            }

            @Override
            public void error(CharSequence line) {
                log.add("ERROR " + line);
            }
        });
        return goal;
    }
}
