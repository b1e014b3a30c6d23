package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.rk.dsi.dsl.rules.Case.DUAL;
import static org.rk.dsi.dsl.rules.Case.EVB;
import static org.rk.dsi.dsl.rules.Case.ROCK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

class BaseRulesTest {
    private static final String EVB1 = "rk3588-evb1-lp4-v10-linux-5.10";
    private static final String ROCK_5B = "rk3588-rock-5b-6.1";
    private static final String HOLDER = "&{/} { holder: holder { %s }; };";

    @TempDir
    Path folder;

    private int trees;

    @TestFactory
    Stream<DynamicTest> onRealBoards() {
        Dsi evb = on(EVB, real(EVB1));
        Dsi rock = on(ROCK, real(ROCK_5B));
        return Case.tests(
                Case.of(evb),
                Case.of(rock),
                Case.of(evb, "&vcc3v3_lcd_n", "&vcc3v3_lcd").gives("base-label: &vcc3v3_lcd"),
                Case.of(evb, "&vcc3v3_lcd_n", "&backlight").gives("base-label: &backlight"),
                Case.of(evb, "5.10\n", "6.1\n").gives("base-label: kernel 6.1"),
                Case.of(evb, "logo", "property \"vdd-supply\" = \"<&vcc5v0_syss>\"")
                        .gives("base-label: &vcc5v0_syss"),
                Case.of(evb, "logo", "property \"vdd-supply\" = \"<&vcc5v0_sys>\"  property \"a\" = '\"R&D\"'"),
                Case.of(on(ROCK, real("rk3576-evb1-v10-linux-6.1")), "pwm &pwm2  pins &pwm2m2_pins", "pwm &pwm0_2ch_0")
                        .gives("base-label: soc rk3588"),
                Case.of(evb, "GPIO2_B4", "GPIO2_C1").gives("base-conflict: GPIO2_C1"),
                Case.of(evb, "&vcc3v3_lcd_n", "{ voltage 3.3 V  switch GPIO1_C4 active-high }")
                        .gives("base-conflict: GPIO1_C4"),
                Case.of(evb, "&backlight", "{ pwm &pwm2  period 25 us }").gives("base-conflict: &pwm2"),
                Case.of(rock, "vp3 ->", "vp2 ->").gives("base-port-shared: vp2"),
                Case.of(rock, "vp3 ->", "vp2 ->", "    logo", "    allow \"base-port-shared\""),
                Case.of(on(EVB, real("rk3588s-evb4-lp4x-v10-5.10"))));
    }

    @TestFactory
    Stream<DynamicTest> eachWayToHoldAPin() throws IOException {
        String group =
                "&pinctrl { held: held { rockchip,pins = <0 1 0 &pcfg_pull_none>, <2 12 3 &pcfg_pull_none>; }; };";
        String conflict = "base-conflict: GPIO2_B4";
        return Case.tests(
                demo(""),
                demo(HOLDER.formatted("cs-gpios = <&gpio2 11 0>, <0>, <&gpio2 12 0>;"))
                        .gives(conflict),
                demo(HOLDER.formatted("cs-gpios = <&gpio2 11 12>, <&gpio2 13 0>;")),
                demo(HOLDER.formatted("WIFI,host_wake_irq = <&gpio2 12 0>;")).gives(conflict),
                demo(HOLDER.formatted("interrupt-parent = <&gpio2>; interrupts = <12 8>;"))
                        .gives(conflict),
                demo(HOLDER.formatted("status = \"disabled\"; key { gpios = <&gpio2 12 0>; };")),
                demo("&gpio2 { hog { gpio-hog; gpios = <12 0>; }; };").gives(conflict),
                demo(group + HOLDER.formatted("pinctrl-0 = <&held>;")).gives(conflict),
                demo(group + HOLDER.formatted("pinctrl-1 = <&held>;")),
                demo("&dsi0 { panel@0 { reset-gpios = <&gpio2 12 1>; }; };"),
                // The generated tree enables the host, and with it this node.
                demo("&dsi0 { te { gpios = <&gpio2 12 1>; }; };").gives(conflict));
    }

    @TestFactory
    Stream<DynamicTest> whatTheOldDisplaysLeave() throws IOException {
        String leftover = "base-leftover: dsi0";
        return Case.tests(
                demo("&dsi0 { rockchip,lane-rate = <500>; };").gives(leftover),
                demo("&dsi0 { auto-calculation-mode; };").gives(leftover),
                demo("&dsi0 { panel@0 { rotation = <90>; enable-gpios = <&gpio2 20 0>; }; };"),
                demo("&dsi0 { lcd@0 { compatible = \"old\"; reg = <0>; }; };"),
                demo("&dsi1 { status = \"okay\"; };").gives("base-switched-off: dsi0"),
                demo("&dsi1 { status = \"okay\"; }; &dsi1_in_vp3 { status = \"disabled\"; };")
                        .gives("base-switched-off: dsi0"),
                demo("&backlight { status = \"disabled\"; };").gives("base-label: &backlight"));
    }

    @Test
    void otherSocsAndInterfacesNeedNoRuleOfTheirOwn() {
        Dsi displays = on(Dsi.example("porting-two-displays"), real("rk3399-sapphire-excavator-linux-4.4"));
        assertThat(displays.findings())
                .extracting(Finding::message)
                .anyMatch(message -> message.startsWith("vopb can also feed &cdn_dp"))
                .noneMatch(message -> message.startsWith("vopl can also feed &hdmi"))
                .anyMatch(message ->
                        message.contains("&gmac is enabled and already uses it, through the pin group &rgmii_pins"))
                .anyMatch(message -> message.endsWith("has no label &vcc_lcd"));
        assertThat(on(Dsi.example("porting-lvds"), real("rk3288-evb-android-rk818-mipi-4.4"))
                        .findings())
                .extracting(Finding::message)
                .anyMatch(message -> message.endsWith("has no label &vcc33_lcd"));
        assertThat(on(EVB.with("&vcc3v3_lcd_n", "&vcc3v3_lcd"), real(EVB1))
                        .findings()
                        .get(0)
                        .message())
                .endsWith("did you mean &vcc3v3_lcd_n?");
    }

    @Test
    void aPwmTakesThePinsOfItsGroup() throws IOException {
        Path tree = demoWith("""
                &pinctrl {
                    pwm2m0_pins: m0 { rockchip,pins = <2 0 3 &pcfg_pull_none>; };
                    pwm2m1_pins: m1 { rockchip,pins = <2 12 3 &pcfg_pull_none>; };
                    pwm2m2_pins: m2 { rockchip,pins = <2 30 3 &pcfg_pull_none>; };
                    pwm3m3_pins: other { rockchip,pins = <2 31 3 &pcfg_pull_none>; };
                };
                &{/} { pwm2: pwm2 { #pwm-cells = <3>; status = "disabled"; pinctrl-0 = <&pwm2m0_pins>; }; };
                """);
        Dsi board = onDemo(tree).with("&backlight", "{ pwm &pwm2  period 25 us PINS }");
        assertThat(board.with("PINS", "").found()).containsExactly("base-conflict: &pwm2");
        assertThat(board.with("PINS", "pins &pwm2m1_pins").found()).containsExactly("base-conflict: GPIO2_B4");
        assertThat(board.with("PINS", "pins &pwm2m2_pins").found()).isEmpty();
        assertThat(board.with("PINS", "pins &pwm3m2_pins").findings().get(0).message())
                .endsWith("did you mean &pwm2m2_pins?");
    }

    @ParameterizedTest
    @ValueSource(strings = {EVB1, ROCK_5B, "rk3588-evb1-lp4-v10-linux-6.1", "rk3588-rock-5b-mainline-7.1"})
    void aLabelIsAbsentExactlyWhenFdtoverlayRefuses(String name) throws IOException {
        for (Dsi example : List.of(EVB, ROCK)) {
            Path overlay = overlay(example);
            Throwable refusal = catchThrowable(
                    () -> Tools.run("fdtoverlay", "-i", real(name), "-o", folder.resolve("out.dtb"), overlay));
            assertThat(on(example, real(name)).findings().stream().anyMatch(found -> found.rule() == Rule.BASE_LABEL))
                    .isEqualTo(refusal instanceof AssertionError);
        }
    }

    @Test
    void anOverlayPutsThePanelBesideAnOldOneWithLeftovers() throws IOException {
        Path merged = folder.resolve("merged.dtb");
        Tools.run("fdtoverlay", "-i", real(EVB1), "-o", merged, overlay(on(DUAL, real(EVB1))));

        assertThat(Tools.run("fdtget", merged, "/dsi@fde20000/panel@0", "status"))
                .isEqualTo("disabled\n");
        assertThat(Tools.run("fdtget", "-p", merged, "/dsi@fde20000/rkdsi-panel@0")
                        .lines())
                .contains("panel-init-sequence")
                .doesNotContain("reset-gpios", "pinctrl-0");
    }

    @Test
    void anUnusableBaseIsAnErrorAtItsName() throws IOException {
        Path bare = folder.resolve("bare.dtb");
        Tools.run("dtc", "-q", "-o", bare, TestFiles.root().resolve("examples/demo-board.dts"));
        Path cut = Files.write(folder.resolve("cut.dtb"), Arrays.copyOf(Files.readAllBytes(bare), 100));
        Map.of(
                        folder.resolve("none.dtb"),
                        "no such file",
                        folder,
                        "not a file",
                        cut,
                        "cut.dtb",
                        overlay(EVB),
                        "an overlay",
                        demoWith("&gone { };"),
                        "&gone is changed here",
                        demoWith("#include \"gone.dtsi\""),
                        "gone.dtsi")
                .forEach((file, cause) -> assertThat(on(EVB, file).findings())
                        .singleElement()
                        .satisfies(found -> {
                            assertThat(found.rule()).isEqualTo(Rule.UNKNOWN_NAME);
                            assertThat(found.message()).contains(cause);
                        }));
    }

    private Path overlay(Dsi example) throws IOException {
        Board board = example.board();
        Path source = Files.writeString(
                folder.resolve("board.dtso"), Generator.files(board).get(board.name() + ".dtso"));
        Tools.run("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", folder.resolve("board.dtbo"), source);
        return folder.resolve("board.dtbo");
    }

    private Case demo(String amendments) throws IOException {
        return new Case(onDemo(demoWith(amendments)), List.of(), amendments);
    }

    private static Dsi onDemo(Path tree) {
        return on(EVB.with("kernel 5.10", "kernel 6.1", "&vcc3v3_lcd_n", "&vcc_lcd"), tree);
    }

    private Path demoWith(String amendments) throws IOException {
        String demo = Files.readString(TestFiles.root().resolve("examples/demo-board.dts"));
        return Files.writeString(folder.resolve("tree" + trees++ + ".dts"), demo + amendments + "\n");
    }

    private static Path real(String name) {
        return TestFiles.shared("corpus/base/" + name + ".dtb");
    }

    private static Dsi on(Dsi example, Path tree) {
        return example.with("    soc ", "    base '" + tree + "'\n    soc ");
    }
}
