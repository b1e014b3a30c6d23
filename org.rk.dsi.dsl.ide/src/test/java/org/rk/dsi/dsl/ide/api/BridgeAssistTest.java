package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rk.dsi.dsl.ide.api.answer.Summary;

class BridgeAssistTest {
    private static final String TEXT = """
            panel lcd {
                lvds { mapping vesa  bits 24 }
                timing {
                    clock 51.2 MHz
                    horizontal { active 1024  front 160  sync 10  back 150 }
                    vertical   { active 600   front 12   sync 1   back 22 }
                }
            }
            bridge chip { compatible "ti,sn65dsi83"  i2c &i2c1 0x2d  input { dsi { lanes 4 } } }
            board demo { soc rk3588  kernel 6.1  route vp2 -> dsi0 -> chip -> lcd }
            """;

    private static Marked at(String text, String marked) {
        return Marked.of(TEXT.replace(text, marked));
    }

    @Test
    void proposesTheBridgeAfterItsHostAndThePanelAfterIt() {
        assertThat(at("-> chip -> lcd", "-> |").labels()).contains("chip").doesNotContain("lcd");
        assertThat(at("chip -> lcd", "chip -> |").labels()).contains("lcd");
        assertThat(at("i2c &", "ena| i2c &").labels()).contains("enable");
    }

    @Test
    void aHopLeadsToItsDeclaration() throws Exception {
        Marked hop = at("-> chip", "-> ch|ip");

        assertThat(hop.hover()).anyMatch(line -> line.contains("sn65dsi83"));
        assertThat(hop.after(hop.file().rename(TEXT.indexOf("chip -> lcd"), "to_lvds", List.of())))
                .isEqualTo(TEXT.replace("chip", "to_lvds"));
    }

    @Test
    void theLinkViewHasTheHop() {
        assertThat(Marked.of(TEXT).file().summaries().get(0).hops())
                .map(Summary.Hop::name)
                .containsExactly("vp2", "dsi0", "dcphy0", "chip", "lcd");
    }

    @Test
    void theLoadIsThatOfTheBridge() {
        Summary summary = Marked.of(TEXT).file().summaries().get(0);

        assertThat(summary.hops().get(3).detail()).isEqualTo("DSI to LVDS");
        assertThat(summary.budget()).anyMatch(row -> row.value().endsWith("% of the bridge's limit"));
    }

    @Test
    void theLinkViewHasTheCommandsOfAPanelBehindABridge() {
        String text = TEXT.replace(
                        "lvds { mapping vesa  bits 24 }",
                        "dsi { lanes 4  mode video burst }"
                                + " power-on { dcs exit_sleep_mode  wait 120 ms  dcs set_display_on }")
                .replace("ti,sn65dsi83", "rockchip,rk628")
                .replace("input { dsi { lanes 4 } }", "input { rgb { } }  reset GPIO1_A0 active-low")
                .replace("rk3588", "rk3568")
                .replace("dsi0", "rgb");
        Summary summary = Marked.of(text).file().summaries().get(0);

        assertThat(summary.budget()).anyMatch(row -> row.name().equals("bus-format"));
        assertThat(summary.powerOn().events())
                .map(event -> event.atNanos() / 1_000_000 + " " + event.text())
                .containsSubsequence("0 dcs exit_sleep_mode", "120 dcs set_display_on");
    }
}
