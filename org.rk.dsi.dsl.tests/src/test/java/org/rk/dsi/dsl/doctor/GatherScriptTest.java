package org.rk.dsi.dsl.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.testing.Tools;

/** Runs the script with nothing but BusyBox's programs, on a folder that stands in for a board. */
class GatherScriptTest {
    private static final String SERIAL = "c3d9b8674f4b94f6";
    private static final String PRIVATE_LINES = """
            [    0.000000] Kernel command line: root=PARTUUID=614e0000 androidboot.serialno=%1$s
            [    1.000000] rockchip-cpuinfo cpuinfo: Serial\t\t: %1$s
            [    1.100000] usb 1-1: SerialNumber: %1$s
            [    1.200000] rk_gmac-dwmac fe010000.ethernet: device MAC address de:ad:be:ef:00:17
            [    1.300000] IP-Config: Got DHCP answer from 192.168.7.1, my address is 192.168.7.23
            [    1.400000] IPv6: eth0: duplicate address fe80::dcad:beff:feef:17 detected
            [    1.500000] r8152 2-1:1.0 enxdeadbeef0017: renamed from eth1
            """.formatted(SERIAL);

    @TempDir
    Path folder;

    private Path board;

    @BeforeEach
    void standInForABoard() throws IOException {
        board = folder.resolve("a board");
        write("var/log/dmesg", LogsTest.wholeBoot(PRIVATE_LINES + ComparisonTest.RATE));
        write("sys/kernel/debug/devices_deferred", "");
        write("sys/kernel/debug/dri/1/summary", ComparisonTest.SUMMARY);
        write("sys/kernel/debug/gpio", ComparisonTest.GPIO);
        write("sys/kernel/debug/pwm", DumpsTest.PWM);
        write("sys/kernel/debug/regulator/regulator_summary", ComparisonTest.REGULATORS);
        write("sys/kernel/debug/clk/clk_summary", " dclk_vop1   1 1 0  51200000 0 0 50000\n");
        write(
                "sys/kernel/debug/pinctrl/pinctrl-rockchip-pinctrl/pinmux-pins",
                DumpsTest.pins("pin 19 (gpio0-19): fe6e0000.pwm (GPIO UNCLAIMED) function pwm4 group pwm4-pins\n"));
        write("sys/class/drm/card1-DSI-1/enabled", "enabled\n");
        write("sys/class/backlight/backlight/brightness", "200\n");
        try (OutputStream zip = new GZIPOutputStream(Files.newOutputStream(write("proc/config.gz", "")))) {
            zip.write("CONFIG_DRM=y\nCONFIG_DEFAULT_HOSTNAME=\"kitchen\"\n".getBytes(StandardCharsets.UTF_8));
        }
        Path source = Files.writeString(folder.resolve("board.dts"), Trees.WHOLE + Trees.BOOTED);
        Path binary = folder.resolve("board.dtb");
        Tools.run("dtc", "-q", "-O", "dtb", "-o", binary, source);
        unpack(Tree.ofBinary(binary, Files.readAllBytes(binary)).root(), board.resolve("sys/firmware/devicetree/base"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"busybox sh", "mksh"})
    void itsOutputIsReadBackAndHoldsNothingPrivate(String shell) throws IOException {
        List<String> before = files();
        String gathered = gather(shell);
        Visit visit = Visit.of(gathered);

        assertThat(visit.faults()).isEmpty();
        assertThat(visit.diagnosis().inputs().get(0).kinds())
                .containsExactlyInAnyOrder(
                        "a whole kernel log",
                        "the deferred devices",
                        "the display summary",
                        "the GPIO dump",
                        "the PWM dump",
                        "the regulator summary",
                        "the pin functions",
                        "the clock summary",
                        "files of /sys",
                        "a kernel configuration",
                        "the running tree");
        assertThat(visit.text())
                .contains("the mode matches the running tree", "the reset pin, is high", "card1-DSI-1 is enabled");
        assertThat(gathered.replace("\n", ""))
                .doesNotContain(SERIAL, HexFormat.of().formatHex(SERIAL.getBytes(StandardCharsets.UTF_8)))
                .doesNotContain("de:ad", "deadbeef", "192.168", "fe80", "beff", "614e0000", "kitchen");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void theRunningTreeIsComparedWithTheUsersFiles() throws IOException {
        String gathered = gather("busybox sh");

        assertThat(Visit.of(gathered, ComparisonTest.SOURCE).text())
                .contains("No fault", "the running tree has the timing, commands and pins of b");
        assertThat(Visit.of(gathered, ComparisonTest.SOURCE.replace("E0 5A", "E0 5B"))
                        .faults())
                .singleElement()
                .asString()
                .contains("error other-tree", "first differs at command 1.");
        assertThat(Visit.of(gathered, Trees.EXCERPT.replace("gpio3 1 1", "gpio3 2 1"))
                        .first())
                .contains("GPIO3_A1 active low for reset instead of GPIO3_A2 active low");
    }

    @Test
    void aTreeThatLostBytesIsRefusedAndTheRestIsJudged() throws IOException {
        Visit visit = Visit.of(gather("busybox sh").replaceFirst("(?m)^[0-9a-f]{32}\n", ""));

        assertThat(visit.faults())
                .singleElement()
                .asString()
                .contains("evidence-unread: the dump of the running device tree is damaged");
        assertThat(visit.text()).contains("the kernel sends 1024x600");
    }

    private String gather(String shell) throws IOException {
        Path programs = Files.createDirectories(folder.resolve("bin"));
        Path script = Files.writeString(folder.resolve("gather.sh"), GatherScript.text());
        Tools.run("busybox", "true");
        Tools.run("sh", "-c", "cp \"$(command -v busybox)\" \"$1\" && \"$1/busybox\" --install \"$1\"", "sh", programs);
        String program = shell.split(" ")[0];
        Tools.run(program, shell.contains(" ") ? "true" : "-n");
        String command = "shell=$(command -v " + program + "); PATH=$1; \"$shell\"" + shell.substring(program.length())
                + " \"$2\" \"$3\"";
        return Tools.run("sh", "-c", command, "sh", programs, script, board);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(board.resolve(name).getParent());
        return Files.writeString(board.resolve(name), text);
    }

    /** As the kernel shows a tree under /sys. */
    private static void unpack(Node node, Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("name"), node.baseName() + "\0");
        for (Property property : node.properties()) {
            Files.write(folder.resolve(property.name()), property.bytes().toArray());
        }
        for (Node child : node.children()) {
            unpack(child, folder.resolve(child.name()));
        }
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(board)) {
            return all.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
