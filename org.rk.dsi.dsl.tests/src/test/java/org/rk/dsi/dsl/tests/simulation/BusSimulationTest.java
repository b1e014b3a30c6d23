package org.rk.dsi.dsl.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.BusSimulator;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.dsl.tests.generator.Boards;

/** Reads the waveform as a panel would, by sampling its wires. */
class BusSimulationTest {
    private static final double PERIOD_TICKS = 1e10 / 33e6;
    /** Where row 0 becomes active, in pixels from the frame's start. */
    private static final int FIRST_PIXEL = 23 * 1056 + 46;

    private final Map<String, TreeMap<Long, Character>> wires = new HashMap<>();

    /** The first two pixels are B4 69 1E and 00 FF 00. */
    private BusResult run(String link, String output, String wiring) throws IOException {
        Picture picture = new Picture(800, 480, 8);
        picture.setPixel(0, 0, 0xB4, 0x69, 0x1E);
        picture.setPixel(1, 0, 0, 0xFF, 0);
        Route route = Boards.of("rk3288", "4.19", link, "route vopb -> " + output + " -> lcd { " + wiring + " }")
                .board()
                .routes()
                .get(0);
        ByteArrayOutputStream vcd = new ByteArrayOutputStream();
        BusResult result = BusSimulator.run(
                RoutePlan.of(route), SimulationOptions.DEFAULT.withPicture(picture), vcd, (step, fraction) -> true);
        Map<String, String> names = new HashMap<>();
        long tick = 0;
        for (String line : vcd.toString(StandardCharsets.US_ASCII).split("\n")) {
            if (line.startsWith("$var")) {
                names.put(line.split(" ")[3], line.split(" ")[4]);
            } else if (line.startsWith("#")) {
                tick = Long.parseLong(line.substring(1));
            } else if (!line.startsWith("$")) {
                wires.computeIfAbsent(names.get(line.substring(1)), name -> new TreeMap<>())
                        .put(tick, line.charAt(0));
            }
        }
        return result;
    }

    private char level(String wire, double pixel) {
        return wires.get(wire).floorEntry(Math.round(pixel * PERIOD_TICKS)).getValue();
    }

    private String slots(String wire, int channels) {
        return IntStream.range(0, 7)
                .mapToObj(slot -> "" + level(wire, FIRST_PIXEL + channels * (slot + 0.5) / 7))
                .collect(Collectors.joining());
    }

    /** Worked out from the Porting guide's tables, with the last input of each pair first. */
    @ParameterizedTest
    @CsvSource({
        "vesa, 24, 1110100 1010100 1110111 0000110", "jeida, 24, 0101101 1101101 1110001 0100100",
        "vesa, 18, 0101101 1101101 1110001", "jeida, 18, 0101101 1101101 1110001",
        "jeida, 30, 0101101 1101101 1110001 0100100 0000110"
    })
    void lvdsPairsCarryThePixel(String mapping, int bits, String pairs) throws IOException {
        run("lvds { mapping " + mapping + "  bits " + bits + " }", "lvds", "");
        assertThat(slots("clk", 1)).isEqualTo("1100011");
        assertThat(IntStream.range(0, bits / 6).mapToObj(pair -> slots("y" + pair, 1)))
                .containsExactly(pairs.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"'', 1110100, 1000000", "data-swap, 1000000, 1110100"})
    void twoChannelsTakeTurns(String wiring, String first, String second) throws IOException {
        run("lvds { mapping vesa  bits 24  channels 2 }", "lvds", wiring);
        assertThat(List.of(slots("ch0_y0", 2), slots("ch1_y0", 2))).containsExactly(first, second);
    }

    @Test
    void rgbLinesCarryTheHighBitsBetweenTheSyncs() throws IOException {
        BusResult result = run("rgb { format rgb565 }", "rgb", "");
        assertThat(Stream.of("r4", "r3", "r2", "r1", "r0", "g5", "g0", "de", "dclk")
                        .map(wire -> "" + level(wire, FIRST_PIXEL + 0.25))
                        .collect(Collectors.joining()))
                .isEqualTo("101100010");
        assertThat(List.of(
                        level("hsync", FIRST_PIXEL - 26.5),
                        level("hsync", FIRST_PIXEL - 25.5),
                        level("de", FIRST_PIXEL - 0.5),
                        level("de", FIRST_PIXEL + 800.5)))
                .containsExactly('0', '1', '0', '0');
        assertThat(result.shown().sample(0, 0, 0)).isEqualTo(0xB5);
        assertThat(result.summary()).contains("the link's colour depth");
    }

    @Test
    void edpHasOnlyItsPins() throws IOException {
        BusResult result = run("edp { }", "edp", "enable GPIO1_B5 active-high");
        assertThat(wires).containsOnlyKeys("enable", "video");
        assertThat(result.shown()).isEqualTo(result.source());
    }
}
