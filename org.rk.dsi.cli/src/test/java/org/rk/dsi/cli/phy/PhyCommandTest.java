package org.rk.dsi.cli.phy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.cli.Outcome;

class PhyCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            800Mbps --phy-clock 40MHz                     | T_CLK-PREPARE 2 cycles 50 ns
            800Mbps --phy-clock 40MHz                     | T_CLK-ZERO 10 cycles 250 ns
            800Mbps --phy-clock 120MHz                    | T_CLK-PREPARE 8 cycles 66.667 ns
            800Mbps --phy-clock 40MHz --time lpx=60ns     | T_LPX 3 cycles 75 ns
            800Mbps --phy-clock 40MHz --time clk-settle=300ns | T_CLK-ZERO 11 cycles 275 ns
            800Mbps --csi-clock 216MHz                    | T_D-TERM-EN count 1 27.778 ns
            800Mbps --csi-clock 216MHz                    | T_HS-SETTLE count 20 115.741 ns
            800Mbps --csi-clock 216MHz                    | CSIx_PHY_T2 0x141
            800Mbps --csi-clock 216MHz --time d-term-en=35ns | T_D-TERM-EN count 2 32.407 ns
            80Mbps --csi-clock 216MHz                     | T_HS-SETTLE count 41 212.963 ns
            300MHz                                        | YUV422 and other whole words 150 MHz
            600 Mbps --csi-clock 216MHz                   | RAW10 240 MHz 216 MHz is too slow
            600Mbps --lanes 2                             | RAW12 100 MHz
            80Mbps                                        | D-PHY at 80 Mbps: UI 12.5 ns, clock lane 40 MHz
            80Mbps                                        | T_HS-PREPARE Tx 90 ns to 160 ns 40 ns + 4 UI to 85 ns + 6 UI
            1Gbps                                         | T_HS-PREPARE + T_HS-ZERO Tx at least 155 ns at least 145 ns + 10 UI
            1Gbps                                         | T_CLK-POST Tx at least 112 ns at least 60 ns + 52 UI
            1Gbps                                         | T_HS-SKIP Rx 40 ns to 59 ns 40 ns to 55 ns + 4 UI
            880Mbps                                       | T_D-TERM-EN Rx at most 39.545 ns at most 35 ns + 4 UI
            1Gbps --time hs-prepare=40ns+4UI --time d-term-en=30ns | T_HS-PREPARE > T_D-TERM-EN holds: 44 ns against 30 ns
            --dsi-map 0:3:2:1                             | CSI sense 2:1:0:3 which lane carries each data, from the highest data down
            --csi-map 2:1:0:3                             | lane 0 data 1
            """)
    void prints(String arguments, String line) {
        Outcome outcome = run(arguments);
        assertThat(outcome.out().lines().map(each -> each.strip().replaceAll(" +", " ")))
                .contains(line);
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1Gbps --time hs-prepare=43.999ns                    | 1 | T_HS-PREPARE is 43.999 ns; at 1000 Mbps D-PHY allows 44 ns to 91 ns
            1Gbps --time clk-prepare=38ns --time clk-term-en=38ns | 1 | must be longer than the receiver's T_CLK-TERM-EN of 38 ns
            1Gbps --phy-clock 10MHz                             | 1 | T_CLK-PREPARE would be 1 cycle, 100 ns
            1Gbps --csi-clock 100MHz                            | 1 | T_CLK-TERM-EN would be 5 cycles, 50 ns
            1Gbps --csi-clock 800MHz --time d-term-en=30ns      | 1 | that count is too large for its 4-bit register field
            880                                                 | 2 | '880' is not a lane rate
            79Mbps                                              | 2 | from 80Mbps
            --phy-clock 40MHz                                   | 2 | depend on the lane rate
            1Gbps --phy-clock 0MHz                              | 2 | is not a frequency
            1Gbps --time settle=1ns                             | 2 | NAME=TIME
            1Gbps --time lpx=50                                 | 2 | '50' is not a time
            1Gbps --lanes 5                                     | 2 | from 1 to 4
            --dsi-map 3:3:1:0                                   | 2 | is not a lane map
            """)
    void refuses(String arguments, int status, String message) {
        Outcome outcome = run(arguments);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
    }

    @Test
    void printsJson() {
        JsonObject json = JsonParser.parseString(run("1Gbps --csi-clock 216MHz --dsi-map 0:1 --format json")
                        .out())
                .getAsJsonObject();
        assertThat(json.getAsJsonObject("windows")
                        .getAsJsonObject("hs-settle")
                        .get("maxNs")
                        .getAsInt())
                .isEqualTo(155);
        assertThat(json.getAsJsonObject("registers").get("CSIx_PHY_T1").getAsInt())
                .isEqualTo(0x141);
        assertThat(json.getAsJsonObject("laneMap").get("csi").getAsString()).isEqualTo("0:1");
    }

    private static Outcome run(String arguments) {
        return Outcome.of((Object[]) ("phy " + arguments).split(" "));
    }
}
