package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.rk.dsi.core.source.Severity.ERROR;
import static org.rk.dsi.core.source.Severity.WARNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.packet.SequenceEntry;
import org.rk.dsi.core.power.PowerPlan;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class QualcommTest {
    static final String PANEL = """
            &mdss_mdp {
                dsi_demo: qcom,mdss_dsi_demo {
                    qcom,mdss-dsi-panel-name = "A demo panel";
                    qcom,mdss-dsi-panel-type = "dsi_video_mode";
                    qcom,dsi-ctrl-num = <0>;
                    qcom,mdss-dsi-traffic-mode = "burst_mode";
                    qcom,mdss-dsi-bllp-power-mode;
                    qcom,mdss-dsi-lane-0-state;
                    qcom,mdss-dsi-lane-1-state;
                    qcom,mdss-dsi-reset-sequence = <1 10>, <0 20>, <1 30>;
                    qcom,mdss-dsi-display-timings {
                        timing@0 {
                            qcom,mdss-dsi-panel-width = <540>;
                            qcom,mdss-dsi-panel-height = <960>;
                            qcom,mdss-dsi-h-front-porch = <30>;
                            qcom,mdss-dsi-h-back-porch = <40>;
                            qcom,mdss-dsi-h-pulse-width = <4>;
                            qcom,mdss-dsi-v-front-porch = <8>;
                            qcom,mdss-dsi-v-back-porch = <7>;
                            qcom,mdss-dsi-v-pulse-width = <1>;
                            qcom,mdss-dsi-on-command = [
                                /* unlock */
                                39 01 00 00 00 00 03 B9 11 22
                                05 01 00 00 78 00 02 11 00 /* wake */
                                05 01 00 00 14 00 01 29];
                        };
                    };
                };
            };
            """;
    private static final String STEM = "qcom,mdss-dsi-";

    @TempDir
    Path folder;

    private Result read(String... replacements) throws IOException {
        return Result.of(Files.writeString(
                folder.resolve("panel.dtsi"), new Dsi(PANEL).with(replacements).text()));
    }

    private static String powerOn(Result result) {
        return Result.spelt(
                result.panels().get(0).powerOn().stream().map(Step::action).toList());
    }

    @TestFactory
    Stream<DynamicTest> everyFileOfTheCorpusImportsOrIsAFragment() throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.shared("corpus/qcom"))) {
            List<Path> all = files.sorted().toList();
            assertThat(all).hasSize(14);
            return all.stream()
                    .map(file -> dynamicTest(file.getFileName().toString(), () -> {
                        if (file.toString().contains("o81-o82")) {
                            assertThatThrownBy(() -> Result.of(file))
                                    .hasMessageContaining("import the file that includes this one");
                        } else {
                            compareWithDtc(file);
                        }
                    }));
        }
    }

    /** Every timing that dtc finds must be one of an imported panel, with the same packets on the wire. */
    private void compareWithDtc(Path file) throws IOException {
        Result result = Result.of(file);
        assertThat(result.notes(ERROR)).isEmpty();
        assertThat(result.notes(WARNING)).noneMatch(note -> note.contains("the length"));
        assertThat(result.ruleErrors()).isEmpty();
        List<String> imported = new ArrayList<>();
        for (Panel panel : result.panels()) {
            PowerPlan power = PowerPlan.of(panel.powerOn(), panel.powerOff(), Bytes.EMPTY);
            for (Timing timing : panel.timings()) {
                Axis h = timing.horizontal();
                Axis v = timing.vertical();
                imported.add(List.of(
                                h.active(),
                                h.front(),
                                h.sync(),
                                h.back(),
                                v.active(),
                                v.front(),
                                v.sync(),
                                v.back(),
                                timing.refreshHz().intValueExact())
                        + packets(power.init()) + " / " + packets(power.exit()));
            }
        }
        Path tree = compiled(file);
        String host = "/mdp";
        String panel = host + "/" + Tools.run("fdtget", "-l", tree, host).strip() + "/" + STEM + "display-timings";
        int links = file.toString().matches(".*-(k81|m82|o82|sharp)-.*") ? 2 : 1;
        List<String> expected = new ArrayList<>();
        for (String timing : Tools.run("fdtget", "-l", tree, panel).split("\\s+")) {
            String node = panel + "/" + timing;
            List<String> figures = get(
                    tree,
                    node,
                    "u",
                    "panel-width h-front-porch h-pulse-width h-back-porch panel-height v-front-porch v-pulse-width v-back-porch panel-framerate");
            List<String> sets = get(tree, node, "bx", "on-command post-panel-on-command pre-off-command off-command");
            expected.add(IntStream.range(0, 9)
                            .mapToObj(at -> Integer.parseInt(figures.get(at)) * (at < 4 ? links : 1))
                            .toList()
                    + packets(sets.get(0) + " " + sets.get(1)) + " / " + packets(sets.get(2) + " " + sets.get(3)));
        }
        assertThat(imported).containsExactlyInAnyOrderElementsOf(expected);
    }

    private Path compiled(Path file) throws IOException {
        String text = Files.readString(file).replace("#include", "/include/");
        Path source = Files.writeString(
                folder.resolve("all.dts"), "/dts-v1/; / { mdss_mdp: mdp { }; tlmm: tlmm { }; };\n" + text);
        Tools.run("dtc", "-q", "-i", file.getParent(), "-o", folder.resolve("all.dtb"), source);
        return folder.resolve("all.dtb");
    }

    private static List<String> get(Path tree, String node, String type, String properties) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("-d", "", "-t", type, tree));
        Arrays.stream(properties.split(" ")).forEach(property -> arguments.addAll(List.of(node, STEM + property)));
        return Tools.run("fdtget", arguments.toArray()).lines().toList();
    }

    private static String packets(List<SequenceEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.type() != 0x0A)
                .map(entry -> (DataType.isDcsWrite(entry.type()) ? "dcs " : "other ") + entry.payload() + " +"
                        + entry.delayMs())
                .collect(Collectors.joining(", "));
    }

    /** The corpus has only DCS writes, and those of type 05 carry one byte. */
    private static String packets(String hex) {
        int[] bytes = Arrays.stream(hex.strip().split(" +"))
                .filter(word -> !word.isEmpty())
                .mapToInt(word -> Integer.parseInt(word, 16))
                .toArray();
        List<String> packets = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += 7 + 256 * bytes[at + 5] + bytes[at + 6]) {
            int size = bytes[at] == 0x05 ? 1 : 256 * bytes[at + 5] + bytes[at + 6];
            packets.add("dcs " + Bytes.of(Arrays.copyOfRange(bytes, at + 7, at + 7 + size)) + " +" + bytes[at + 4]);
        }
        return String.join(", ", packets);
    }

    @Test
    void aCompiledTreeGivesWhatItsSourceGives() throws IOException {
        Path file = TestFiles.shared("corpus/qcom/dsi-panel-nt37801-dsc-wqhd-plus-video-cphy.dtsi");
        Result source = Result.of(file);
        assertThat(source.imported().text()).contains("phy cphy", "trios 3", "send pps");
        assertThat(powerOn(Result.of(compiled(file)))).isEqualTo(powerOn(source));
    }

    /** A maker's command gives this panel a PPS for another depth, which judges the derived sizes and delays. */
    @Test
    void theDscPropertiesGiveTheMakersPps() throws IOException {
        Result result = Result.of(TestFiles.shared("corpus/qcom/dsi-panel-vtdr6130-dsc-fhd-plus-video.dtsi"));
        Bytes derived = Bytes.copyOf(result.panels().get(0).dsc().pps().toBytes());
        assertThat(powerOn(result))
                .contains("; 70 12 00 00 AB " + derived.from(4).resized(32));
    }

    @Test
    void readsLinkResetAndComments() throws IOException {
        Result result = read();
        assertThat(powerOn(result))
                .isEqualTo(
                        "supply on; reset release; wait 10 ms; reset assert; wait 20 ms; reset release; wait 30 ms; B9 11 22; 11; wait 120 ms; 29; wait 20 ms; video on; backlight on");
        assertThat(result.panels().get(0).link())
                .isEqualTo(new DsiLink(
                        PhyType.DPHY,
                        2,
                        1,
                        DsiMode.VIDEO_BURST,
                        PixelFormat.RGB888,
                        false,
                        false,
                        true,
                        Set.of(Porch.SYNC, Porch.BACK),
                        false,
                        0,
                        null,
                        null,
                        PhySetup.NONE,
                        0));
        assertThat(result.imported().text())
                .containsPattern("// unlock\n +dcs \\[B9")
                .containsPattern("exit_sleep_mode +// wake");
        assertThat(result.imported().notes()).isEmpty();
        assertThat(read(
                                STEM + "bllp-power-mode;",
                                STEM + "tx-eot-append; " + STEM + "force-clock-lane-hs; " + STEM + "hsa-power-mode; "
                                        + STEM + "bpp = <18>; " + STEM + "on-command-state = \"dsi_hs_mode\";")
                        .panels()
                        .get(0)
                        .link())
                .isEqualTo(new DsiLink(
                        PhyType.DPHY,
                        2,
                        1,
                        DsiMode.VIDEO_BURST,
                        PixelFormat.RGB666_PACKED,
                        true,
                        true,
                        false,
                        Set.of(Porch.FRONT, Porch.BACK),
                        false,
                        0,
                        null,
                        null,
                        PhySetup.NONE,
                        0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 03 B9 11 22    | 00 04 B9 11 22    | B9 11 22; 11 | 23: the length is 4, but the packet has 3 bytes
            00 03 B9 11 22    | 00 02 B9 11 22    | B9 11 22; 11 | 23: the length is 2, but the packet has 3 bytes
            00 03 B9 11 22    | 00 0C B9 11 22    | 22 05 01 00  | 23: the length, 12, also covers the packet in line 24
            00 01 29]         | 00 02 29]         | ; 29;        | 25: the length is 2, but the packet has 1 byte
            00 01 29]         | 00 01 29 00]      | ; 29;        | 25: [00] at the end
            39 01             | 15 01             | ; B9 11; 11  | 23: type 0x15 is a short packet
            39 01 00          | 29 01 01          | generic B9   | 23: this packet is for virtual channel 1
            02 11 00          | 02 11 01          | ; 11 01;     | 24: type 0x05 carries 1 byte
            qcom,dsi-ctrl-num = <0>; | qcom,mdss-dsi-color-order = "rgb_swap_bgr"; qcom,dsi-ctrl-num = <0>; | B9 | 5: left out: 'qcom,mdss-dsi-color-order
            qcom,dsi-ctrl-num = <0>; | qcom,cmd-sync-wait-broadcast; | B9 | 3: the file does not say how many links the panel has; two
            """)
    void reportsEachOddityByLine(String from, String to, String steps, String note) throws IOException {
        Result result = read(from, to);
        assertThat(powerOn(result)).contains(steps);
        assertThat(result.notes(note.contains("the length is") ? ERROR : WARNING))
                .singleElement()
                .asString()
                .startsWith(note);
    }

    @Test
    void keepsEveryPulseAndTheCommandsThatFollowVideo() throws IOException {
        assertThat(powerOn(read("<1 10>,", "<0 5>, <1 10>,")))
                .startsWith("supply on; reset assert; wait 5 ms; reset release; wait 10 ms; reset assert; wait 20 ms");
        Result late = read(
                "qcom,dsi-ctrl-num = <0>;",
                "qcom,dsi-ctrl-num = <0>; qcom,mdss-dsi-post-panel-on-command = [15 01 00 00 00 00 02 B1 07];");
        assertThat(powerOn(late)).endsWith("video on; B1 07; backlight on");
    }

    @Test
    void twoLinksDoubleTheLine() throws IOException {
        Axis both = new Axis(1080, 60, 8, 80);
        assertThat(read("<0>;", "<0 1>;").panels().get(0).nativeTiming().horizontal())
                .isEqualTo(both);
        Path file = Files.writeString(folder.resolve("old.dtsi"), PANEL);
        assertThat(Result.of(file, MakerOptions.parse(List.of(), false, 2))
                        .panels()
                        .get(0)
                        .nativeTiming()
                        .horizontal())
                .isEqualTo(both);
    }

    @Test
    void readsTheOlderLayoutAndAWrappedName() throws IOException {
        Result flat = read(
                STEM + "display-timings {",
                "",
                "timing@0 {",
                "",
                "29];\n            };\n        };",
                "29];",
                "demo panel",
                "demo\n    panel");
        assertThat(powerOn(flat)).isEqualTo(powerOn(read()));
        assertThat(flat.imported().text()).contains("// A demo panel");
    }

    @Test
    void aPpsAmongTheCommandsCountsOnlyIfItAgrees() throws IOException {
        String dsc =
                "qcom,compression-mode = \"dsc\"; qcom,mdss-dsc-slice-width = <540>; qcom,mdss-dsc-slice-height = <8>; "
                        + STEM + "on-command";
        Result derived = read(STEM + "on-command", dsc);
        assertThat(powerOn(derived)).contains("29; wait 20 ms; send pps; video on");
        String packet = "0A 01 00 00 00 00 80 "
                + Bytes.copyOf(derived.panels().get(0).dsc().pps().toBytes()) + "\n39 01";

        Result same = read(STEM + "on-command", dsc, "39 01", packet);
        assertThat(powerOn(same)).containsOnlyOnce("send pps").contains("send pps; B9");
        Result other = read(STEM + "on-command", dsc.replace("<8>", "<16>"), "39 01", packet);
        assertThat(other.panels().get(0).dsc().pps().sliceHeight()).isEqualTo(16);
        assertThat(other.notes(WARNING)).anyMatch(note -> note.startsWith("23: left out a PPS"));
    }
}
