package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.testing.TestFiles;

class GenerateCommandTest {
    private static final String BROKEN_BOARD =
            "\nboard other { soc rk3588  kernel 6.1  route vp0 -> dsi0 -> evb_1080p }\n";

    @TempDir
    Path folder;

    private Path out;
    private String evb;

    @BeforeEach
    void readExample() throws IOException {
        out = folder.resolve("out");
        evb = Files.readString(TestFiles.example("evb1-1080p"));
    }

    private Outcome generate(String text, Object... options) throws IOException {
        Object[] arguments = {"generate", Files.writeString(folder.resolve("a.dsi"), text), "-o", out};
        Object[] all = Arrays.copyOf(arguments, arguments.length + options.length);
        System.arraycopy(options, 0, all, arguments.length, options.length);
        return Outcome.of(all);
    }

    private void assertRefused(Outcome outcome, int status, String... message) {
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).isEmpty();
        assertThat(out).doesNotExist();
    }

    @Test
    void theExamplesAreStrictlyCleanAndEveryPathIsPrinted() {
        Outcome outcome = Outcome.of("generate", TestFiles.root().resolve("examples"), "-o", out, "--strict");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines().map(Path::of))
                .allMatch(Files::isRegularFile)
                .containsSubsequence(
                        out.resolve("evb1/evb1.dtsi"),
                        out.resolve("evb1/evb1.dtso"),
                        out.resolve("evb1/kernel.config"),
                        out.resolve("evb1/u-boot.config"),
                        out.resolve("evb1/dsi0.packets.txt"))
                .contains(out.resolve("headset/dsi1.packets.txt"));
    }

    @Test
    void anErrorInOneBoardOrOutsideAllOfThemStopsEverything() throws IOException {
        assertRefused(generate(evb + BROKEN_BOARD), 1, "a.dsi:", "[route-invalid]", "nothing was written");
        assertRefused(generate(evb + "panel unused { }", "--board", "evb1"), 1, "[missing-setting]");
    }

    @Test
    void aChosenBoardIsNotStoppedByAnother() throws IOException {
        Outcome outcome = generate(evb + BROKEN_BOARD, "--board", "evb1");
        assertThat(outcome.err().lines())
                .singleElement()
                .asString()
                .endsWith("give the board's real device tree with 'base'");
        assertThat(outcome.status()).isZero();
        assertThat(out.toFile().list()).containsExactly("evb1");
    }

    @Test
    void warningsAreShownAndStopOnlyAStrictRun() throws IOException {
        String text = evb.replace("refresh 60 Hz", "refresh 50 Hz");
        assertRefused(generate(text, "--strict"), 1, "[refresh-mismatch]");
        Outcome outcome = generate(text);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("[refresh-mismatch]");
    }

    @Test
    void whatCannotBeFoundIsNamed() throws IOException {
        assertRefused(generate(evb, "--board", "evb2"), 2, "no board 'evb2'", "has evb1");
        assertRefused(generate(evb, "--kernel", "6.6"), 2, "no kernel '6.6'", "6.1");
        assertRefused(generate(evb, "--kernel", "4.4"), 1, "[kernel-unsupported]");
        assertRefused(generate(evb.substring(0, evb.indexOf("board evb1"))), 1, "has no board");
        assertRefused(generate(""), 1, "has no board");
        assertRefused(Outcome.of("generate", folder.resolve("absent.dsi"), "-o", out), 2, "no such file");
    }

    @Test
    void twoBoardsNeverShareAFolder() throws IOException {
        Path second = Files.writeString(folder.resolve("b.dsi"), evb.replace("board evb1", "board EVB1"));
        assertRefused(generate(evb, second), 1, "b.dsi:51:1", "a.dsi:51:1", "same folder");
    }

    @Test
    void anotherKernelChangesMacrosAndLabels() throws IOException {
        generate(evb);
        assertThat(out.resolve("evb1/evb1.dtsi")).content().contains("MIPI_DSI_MODE_EOT_PACKET", "&mipi_dcphy0 {");
        generate(evb, "--kernel", "6.1");
        assertThat(out.resolve("evb1/evb1.dtsi")).content().contains("MIPI_DSI_MODE_NO_EOT_PACKET", "&mipidcphy0 {");
    }

    @Test
    void staleFilesGoButTheUsersOwnStay() throws IOException {
        generate(evb.replace("dsi0 -> dcphy0", "dsi1"));
        Path stale = out.resolve("evb1/dsi1.packets.txt");
        Path copy = Files.copy(stale, out.resolve("evb1/old.packets.txt"));
        Path notes = Files.writeString(out.resolve("evb1/notes.txt"), "mine");
        assertThat(generate(evb).err()).contains("removed " + stale);
        assertThat(stale).doesNotExist();
        assertThat(copy).exists();
        assertThat(notes).exists();
    }

    @Test
    void aFailedRunLeavesEarlierOutputAsItWas() throws IOException {
        generate(evb);
        Path dtsi = out.resolve("evb1/evb1.dtsi");
        String before = Files.readString(dtsi);
        assertThat(generate(evb.replace("lanes 4", "lanes 5")).status()).isEqualTo(1);
        Files.createDirectory(out.resolve("evb1/dsi1.packets.txt"));
        String[] files = out.resolve("evb1").toFile().list();
        Outcome blocked = generate(evb.replace("dsi0 -> dcphy0", "dsi1"));
        assertThat(blocked.status()).isEqualTo(2);
        assertThat(blocked.err()).contains("dsi1.packets.txt: is not a regular file");
        assertThat(dtsi).content().isEqualTo(before);
        assertThat(out.resolve("evb1").toFile().list()).containsExactlyInAnyOrder(files);
    }

    @Test
    void aSecondRunInAnotherLocaleChangesNothing() throws IOException {
        String text = Files.readString(TestFiles.example("command-1080x2400"));
        generate(text);
        Path[] written = generate(text).out().lines().map(Path::of).toArray(Path[]::new);
        for (Path file : written) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        Locale usual = Locale.getDefault();
        try {
            for (String tag : new String[] {"tr-TR", "ar-EG"}) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(generate(text).status()).isZero();
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(written).isNotEmpty().allMatch(file -> file.toFile().lastModified() == 0);
    }

    @Test
    void cutOffDamagedAndBinaryFilesGiveFindingsOrFiles() throws IOException {
        Random random = new Random(7);
        String[] values = {"0", "1", "3", "255", "256", "65535", "4294967296", "", "0.001"};
        for (int round = 0; round < 150; round++) {
            String name = new String[] {"command-1080x2400", "rails-800x1280", "dual-1440x2560"}[round % 3];
            String text = Files.readString(TestFiles.example(name));
            int at = random.nextInt(text.length());
            byte[] noise = new byte[300];
            random.nextBytes(noise);
            String damaged =
                    switch (round % 5) {
                        case 0 -> text.substring(0, at);
                        case 1 -> text.substring(0, at) + text.substring(at).replaceFirst("\n.*", "");
                        default ->
                            text.substring(0, at)
                                    + text.substring(at)
                                            .replaceFirst(" \\d+", " " + values[random.nextInt(values.length)]);
                    };
            Path file = folder.resolve("damaged.dsi");
            Files.write(file, round % 50 == 0 ? noise : damaged.getBytes(StandardCharsets.UTF_8));
            for (Outcome outcome : new Outcome[] {
                Outcome.of("generate", file, "-o", out),
                Outcome.of("inspect", file),
                Outcome.of("inspect", file, "--format", "json")
            }) {
                assertThat(outcome.status())
                        .as("%s%n%s", damaged, outcome.err())
                        .isIn(0, 1);
            }
        }
    }
}
