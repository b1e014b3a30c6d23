package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class TreeFaultsTest {
    private static final String OVERLAY = "/dts-v1/;\n/plugin/;\n" + Trees.PANEL;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {Trees.EXCERPT, Trees.WHOLE, Trees.PANEL, OVERLAY})
    void aSoundTreeHasNoFaultHoweverLittleItShows(String tree) {
        assertThat(Visit.of(tree).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            05 78 01 11                     | 05 78 02 11                              | error panel-data       | the length byte says 2
            05 78 01 11                     | 05 05 01 11                              | warning sleep-out-wait | after exit_sleep_mode
            dsi,lanes = <4>;                | dsi,lanes = <7>;                         | error                  | 7
            hactive = <1024>;               | hactive = <4000>;                        | error port-width       | 4000
            reset-delay-ms                  | reset-dealy-ms                           | warning property-unread | a misspelling of 'reset-delay-ms'
            reset-delay-ms                  | reset-delay                              | warning property-unread | a misspelling of 'reset-delay-ms'
            power-supply                    | vdd-supply                               | warning property-unread | never switches that regulator
            dsi,format = <0>;               | rockchip,lane-rate = <600>;              | warning property-unread | belongs in the node of its output
            vsync-len = <1>;                | vsync-len = <1>; enable-delay-ms = <5>;  | warning property-unread | belongs in the panel's node
            port@1 { reg = <1>; host_out    | port@1 { reg = <2>; host_out             | error panel-unlinked   | does not have 'reg = <1>'
            <&glass_in>; }; };              | <&host_out>;};};                         | error panel-unlinked   | leads to itself
            """)
    void aSlipIsFoundAtItsLineInAnExcerptAndInAWholeTree(String right, String wrong, String finding, String words) {
        for (String tree : new String[] {Trees.EXCERPT, Trees.WHOLE}) {
            String faulty = tree.replace(right, wrong);

            assertThat(Visit.of(faulty).faults())
                    .anySatisfy(found -> assertThat(found)
                            .startsWith("a:" + Trees.lineOf(faulty, wrong) + " " + finding)
                            .contains(words));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            &pwm4 { status = "disabled"; };       | node-disabled | so &backlight waits for its PWM, so
            &vcc_lcd { status = "Okay"; };        | node-disabled | its status is 'Okay'
            &video_phy0 { status = "disabled"; }; | node-disabled | without its PHY
            &vop { status = "disabled"; };        | node-disabled | gets no picture
            &dsi0 { status = "enabled"; };        | node-disabled | its status is 'enabled'
            &dsi0 { old@0 { compatible = "simple-panel-dsi"; reg = <0>; }; }; | panel-unlinked | with the same 'reg'
            """)
    void aLaterAmendmentIsBlamedAtItsOwnLine(String amendment, String rule, String words) {
        assertThat(Visit.of(Trees.WHOLE + amendment).first())
                .startsWith("a:" + (Trees.WHOLE.lines().count() + 1) + " error " + rule)
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vcc-supply                    | vcc-supply                        |                     |
            data-lanes = <1 2 3 4>;       | ``                                | error bridge-failed | has no data-lanes
            port@2 { reg = <2>;           | port@1 { reg = <1>;               | error bridge-failed | no endpoint in port@2
            vcc-supply = <&vcc_lcd>;      | status = "disabled";              | error node-disabled | bridge@2d
            backlight = <&backlight>;     | status = "disabled";              | error node-disabled | waits for its panel
            """)
    void aBridgeIsFollowedToItsPanel(String right, String wrong, String finding, String words) {
        List<String> errors = Visit.on("6.1", (Trees.BOARD + Trees.BRIDGED).replace(right, wrong)).faults().stream()
                .filter(found -> found.contains(" error "))
                .toList();

        assertThat(errors)
                .hasSize(finding == null ? 0 : 1)
                .allMatch(found -> found.contains(finding) && found.contains(words));
    }

    @Test
    void aPinWithTwoOwnersIsAnErrorOnlyIfThePanelIsSureToLoseIt() {
        String regulator =
                "/ { usb { compatible = \"regulator-fixed\"; regulator-name = \"usb\"; gpio = <&gpio3 1 0>; }; };";
        String sensor = "/ { sensor { compatible = \"acme,sensor\"; irq-gpios = <&gpio3 1 0>; }; };";

        assertThat(Visit.of(Trees.WHOLE + regulator).first()).contains("error pin-taken: GPIO3_A1 is used by both");
        assertThat(Visit.of(Trees.EXCERPT + sensor).first()).contains("warning pin-taken: GPIO3_A1 is used by both");
        assertThat(Visit.of(Trees.WHOLE + sensor.replace("irq-", "status = \"disabled\"; irq-"))
                        .faults())
                .isEmpty();
    }

    @Test
    void aPanelThatNoDriverStartsIsNotJudged() {
        String faulty = Trees.WHOLE.replace("05 78 01 11", "05 78 02 11");

        assertThat(Visit.of(faulty).errors()).isNotEmpty();
        assertThat(Visit.of(faulty + "&dsi0 { status = \"disabled\"; };").faults())
                .singleElement()
                .asString()
                .contains("warning output-idle: this device tree turns on no panel");
    }

    @Test
    void aFindingInAnIncludedFileStandsThere() throws IOException {
        Files.writeString(folder.resolve("panel.dtsi"), Trees.PANEL.replace("05 78 01 11", "05 00 01 11"));
        Path board = Files.writeString(folder.resolve("board.dts"), Trees.BOARD + "#include \"panel.dtsi\"\n");

        assertThat(Visit.of(board).first()).startsWith("panel.dtsi:16 warning sleep-out-wait");
    }

    @Test
    void aBinaryTreeHasItsNodeNamedInPlaceOfALine() throws IOException {
        Visit visit = Visit.of(compiled("board", Trees.WHOLE.replace("05 78 01 11", "05 00 01 11")));

        assertThat(visit.first()).contains("in /dsi@fe060000/panel@0, 'panel-init-sequence': ");
        assertThat(visit.text()).doesNotContain("board.dtb:1");
    }

    @Test
    void anOverlayIsJudgedInItsTreeAsFdtoverlayAppliesIt() throws IOException {
        Path board = compiled("board", Trees.BOARD + "&pwm4 { status = \"disabled\"; };", "-@");
        Path overlay = compiled("panel", OVERLAY, "-@");
        Path applied = folder.resolve("applied.dtb");
        Tools.run("fdtoverlay", "-i", board, "-o", applied, overlay);
        String expected = Visit.of(applied).first().replace("applied.dtb", "board.dtb");

        assertThat(expected).contains("error node-disabled: &pwm4 is disabled");
        assertThat(Visit.of(board, overlay).faults()).containsExactly(expected);
        assertThat(Visit.of(folder.resolve("panel.dts"), board).faults()).containsExactly(expected);
        assertThat(Visit.of(compiled("sound", Trees.BOARD, "-@"), overlay).faults())
                .isEmpty();
    }

    @Test
    void anOverlayDoesNotApplyToATreeWithoutItsLabels() throws IOException {
        Path overlay = compiled("panel", OVERLAY, "-@");

        assertThat(Visit.of(compiled("bare", Trees.BOARD), overlay).first())
                .contains("error other-tree: panel.dtb cannot be applied to bare.dtb, which has no labels");
        assertThat(Visit.of(compiled("old", Trees.BOARD.replace("vcc_lcd:", "lcd:"), "-@"), overlay)
                        .first())
                .contains("which has no label vcc_lcd");
    }

    @Test
    void aLogsFaultFollowsFromTheTreesAlsoInOnePost() {
        String log = "[   70.100000] dsi fe060000.dsi: Failed to find panel or bridge: -517\n"
                + "[   71.100000] dsi fe060000.dsi: Failed to find panel or bridge: -517\n";
        String tree = Trees.EXCERPT + "&backlight { status = \"disabled\"; };\n";

        for (Visit visit : new Visit[] {Visit.of(log, tree), Visit.of("My log:\n" + log + "\nMy tree:\n" + tree)}) {
            assertThat(visit.faults()).singleElement().asString().contains("node-disabled: &backlight is disabled");
            assertThat(visit.text()).contains("So fe060000.dsi finds no panel");
            assertThat(visit.next()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            port-outside-ports.dts | 39 | error panel-unlinked    | outside 'ports'
            phy-disabled.dts       | 45 | error node-disabled     | &video_phy0 is disabled
            backlight-disabled.dts | 46 | error node-disabled     | &backlight is disabled
            inputs-share-port.dts  | 49 | warning port-shared     | &dsi0 and &hdmi are both on vp1
            pins-on-host.dts       | 5  | warning property-unread | 'enable-gpios' on &dsi0
            lane-rate-on-panel.dts | 10 | warning property-unread | 'rockchip,lane-rate' on &dsi0/panel@0
            """)
    void importReportsTheSameFault(String name, int line, String finding, String words) throws IOException {
        Path file = TestFiles.shared("cases/doctor/" + name);

        assertThat(Visit.of(file).first())
                .startsWith(name + ":" + line + " " + finding)
                .contains(words);
        assertThat(Importer.run(file, ImportOptions.NONE).notes())
                .anyMatch(note -> note.place().line() == line && note.message().contains(words));
    }

    private Path compiled(String name, String source, String... flags) throws IOException {
        Path binary = folder.resolve(name + ".dtb");
        Path text = Files.writeString(folder.resolve(name + ".dts"), source);
        Tools.run("dtc", flags.length == 0 ? "-q" : "-q" + flags[0].substring(1), "-O", "dtb", "-o", binary, text);
        return binary;
    }
}
