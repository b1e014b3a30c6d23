package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.dsl.ide.api.answer.Proposal;
import org.rk.dsi.dsl.ide.api.answer.Summary;
import org.rk.dsi.testing.TestFiles;

class CompletionTest {
    private static final String PANELS = """
            panel plain { dsi { lanes 4  mode command } }
            panel dual { dsi { lanes 4  links 2  mode command } }
            panel packed { dsi { lanes 4  mode command }  dsc { version 1.1  slice-width 540  slice-height 40 } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            route vp3 -> dsi0 -> |;                  plain dcphy0
            route vp2 -> dsi0 + dsi1 |;              ->
            route vp3 → dsi1 → dcphy1 → |;           plain
            route vp2 -> dsc0 -> |;                  dsi0
            route vp2 -> dsc0 -> dsi0 -> p|;         packed
            route vp2 -> dsi0 + |;                   dsi1
            route vp2->dsi0+dsi1->du|;               dual
            route vp3 -> dsi0 |;                     -> +
            route vp3 -> dsi1 |;                     ->
            route vp3 -> ds| -> plain { };           dsi0 dsi1 dsc0 dsc1
            route vp0 -> hd|;                        hdmi0 hdmi1
            route v|;                                vp0 vp1 vp2 vp3
            route vp3 -> dsi0 -> plain { reset GPIO4_D| }; GPIO4_D0 GPIO4_D1 GPIO4_D2 GPIO4_D3 GPIO4_D4 GPIO4_D5 GPIO4_D6 GPIO4_D7
            route vp3 -> dsi0 -> plain { reset GPIO2_B4 | }; active-high active-low
            route vp3 -> dsi0 -> plain { backlight &| };   &backlight
            route vp3 -> dsi0 -> plain { lane-rate 900 M| }; Mbps Msps
            """)
    void proposesWhatTheSocConnects(String route, String expected) {
        assertThat(board("rk3588", route).labels()).containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void proposesTheNextSettingAfterAFlagButNotAfterAKeywordThatNeedsAValue() {
        assertThat(board("rk3588", "route vp3 -> dsi0 -> plain { logo | }").labels())
                .contains("reset");
        assertThat(board("rk3588", "route vp3 -> dsi0 -> plain { half | }").labels())
                .containsExactly("left", "right");
    }

    @Test
    void proposesTheFittingLabelsOfTheBaseTree() {
        String route = "base '" + TestFiles.root().resolve("examples/demo-board.dts") + "' route vp3 -> dsi0 -> plain ";
        assertThat(board("rk3588", route + "{ supply &| }").labels()).containsExactly("&vcc_lcd");
        assertThat(board("rk3588", route + "{ backlight { pwm &| } }").labels()).containsExactly("&pwm1");
        assertThat(board("rk3588", route + "{ backlight { supply &lcd| } }").labels())
                .isEmpty();
        assertThat(board("rk3588", "base 'none.dtb' route vp3 -> dsi0 -> plain { backlight &| }")
                        .labels())
                .containsExactly("&backlight");
    }

    @Test
    void leavesOutWhatTheSocLacks() {
        assertThat(board("rk3588s", "route vp0 -> hd|").labels()).containsExactly("hdmi0");
        assertThat(board("rk3588", "route vp0 -> dsi|").labels()).isEmpty();
        assertThat(board("rk3588", "route vp3 -> dsi0 -> plain { reset GPIO5| }")
                        .labels())
                .isEmpty();
    }

    @Test
    void proposesOnlyThePinsOfAShortBank() {
        assertThat(board("rk3288", "route vopb -> dsi0 -> plain { reset GPIO8_| }")
                        .labels())
                .contains("GPIO8_A0")
                .doesNotContain("GPIO8_C0");
    }

    @Test
    void marksAPinThatIsTaken() {
        Marked marked = board("rk3588", "route vp3 -> dsi0 -> plain { reset GPIO2_B4 active-low  enable | }");
        assertThat(marked.proposal("GPIO2_B4").detail()).isEqualTo("used by 'reset' on line 7");
        assertThat(marked.proposal("GPIO2_B5").detail()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            panel p { dsi { mode | } };                  video burst,video sync-pulse,video sync-event,command
            panel p { dsi { mode video | } };            burst,sync-pulse,sync-event
            panel p { dsi { lanes 4  mod| } };           mode
            panel p { dsi { lanes 4  lin| };             links
            panel p { dsi { hs-blanking front ba| } };   back
            panel p { timing { clock 132 | } };          Hz,kHz,MHz
            panel p { timing { clock 74.25m| } };        74.25MHz
            panel p { timing { vertical { active 9  | } } }; front,sync,back,allow
            panel p { timing wide | };                   native
            panel p { supply vdd 3 V  power-on { supply | } }; on,off,vdd
            panel p { power-on { supply vdd | } };       on,off
            panel p { allow "sleep-ou|" };               sleep-out-wait
            sequence a { }  sequence b { run | };        a
            sequence s { dcs sleep| };                   enter_sleep_mode,exit_sleep_mode
            sequence s { wait 5 | };                     ns,us,ms,s
            """)
    void proposesWhatASettingTakes(String text, String expected) {
        assertThat(Marked.of(text).labels()).containsExactlyInAnyOrder(expected.split(","));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// a |",
                "/* a | */",
                "/* open |",
                "sequence s { dcs [B9\n | ] }",
                "panel |",
                "panel p { compatible \"|\" }",
                "sequence s { wait 12| }"
            })
    void proposesNothingWhereTheTextIsTheUsersOwn(String text) {
        assertThat(Marked.of(text).labels()).isEmpty();
    }

    @Test
    void proposesASettingOnceButAStepAgain() {
        assertThat(Marked.of("panel p { dsi {\n lanes 4\n |\n} }").labels())
                .contains("mode")
                .doesNotContain("lanes", "wait");
        assertThat(Marked.of("sequence s {\n wait 1 ms\n |\n}").labels())
                .contains("wait", "run")
                .doesNotContain("mode");
    }

    @Test
    void givesACommandItsMeaningAndRoomForItsParameters() {
        Proposal proposal = Marked.of("sequence s { dcs set_tear| }").proposal("set_tear_on");
        assertThat(proposal.detail()).isEqualTo("0x35");
        assertThat(proposal.documentation()).startsWith("Starts the TE signal");
        assertThat(proposal.text()).isEqualTo("set_tear_on []");
        assertThat(proposal.caret()).isEqualTo("set_tear_on [".length());
    }

    @Test
    void laysATemplateOutLikeTheFile() {
        Marked marked = Marked.of("sequence s {\r\n\treset-p|\r\n}");
        assertThat(marked.accept("reset-pulse"))
                .isEqualTo("sequence s {\r\n\treset assert\r\n\twait 10 ms\r\n\treset release\r\n\twait 20 ms\r\n}");
        Proposal proposal = marked.proposal("reset-pulse");
        assertThat(proposal.fields())
                .map(field -> proposal.text().substring(field.start(), field.end()))
                .containsExactly("10", "20");
    }

    @Test
    void theTemplatesOfPanelAndBoardMakeASoundFormattedFile() throws Exception {
        DsiFile file = Marked.of(
                        Marked.of(Marked.of("|").accept("panel") + "\n\n|\n").accept("board"))
                .file();
        assertThat(file.problems()).isEmpty();
        assertThat(file.format()).isEmpty();
        assertThat(file.summaries()).map(Summary::board).containsExactly("my_board");
    }

    @Test
    void proposesFilesToImport(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("面板"));
        for (String name : List.of("self.dsi", "other.dsi", "notes.txt", "面板/inner.dsi")) {
            Files.createFile(folder.resolve(name));
        }
        Path self = folder.resolve("self.dsi");
        assertThat(DsiFile.of(self, "import \"\"", Map.of()).proposals(8))
                .map(Proposal::text)
                .containsExactly("other.dsi", "面板/");
        assertThat(DsiFile.of(self, "import \"面板/", Map.of()).proposals(11))
                .map(Proposal::text)
                .containsExactly("面板/inner.dsi");
    }

    private static Marked board(String soc, String route) {
        return Marked.of(PANELS + "board b {\n soc " + soc + "\n kernel 6.1\n " + route + "\n}");
    }
}
