package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformsTest {
    private static final String PANELS = """
            panel one { lvds { mapping vesa  bits 24 } }
            panel two { lvds { mapping vesa  bits 24  channels 2 } }
            panel laptop { edp { } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            soc rk3399 kernel 4.4 route v|;                         vopb vopl
            soc rk3399 kernel 4.4 route vopb -> edp -> |;           laptop
            soc rk3288 kernel 4.4 route vopl -> lvds -> |;          one two
            soc rk3568 kernel 6.1 route vp2 -> |;                   lvds lvds1 rgb
            soc rk3568 kernel 6.1 route vp2 -> lvds + lvds1 -> |;   two video_phy0
            soc rk3588 kernel 6.1 route vp0 -> edp0 -> laptop { half | }; left right
            """)
    void proposesWhatTheSocHas(String board, String expected) {
        assertThat(Marked.of(PANELS + "board b { " + board + " }").labels())
                .containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void hoversGiveTheLinkAndItsLimits() {
        assertThat(Marked.example("porting-lvds", "panel guide_l|vds").hover()).contains("Link: LVDS, VESA, 24 bits");
        assertThat(Marked.example("porting-lvds", "bi|ts 24").hover()).contains("RK3288 lvds: up to 30 bits");
        assertThat(Marked.example("porting-edp", "-> e|dp").hover())
                .anyMatch(line -> line.contains("5.4 Gbps per lane"));
    }
}
