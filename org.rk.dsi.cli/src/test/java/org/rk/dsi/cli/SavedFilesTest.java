package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.testing.TestFiles;

/** A file as people save it gives the clean file's overlay, at once or after the one fix that is offered. */
class SavedFilesTest {
    @TempDir
    Path folder;

    private Path file;
    private String clean;

    @BeforeEach
    void readTheExample() throws IOException {
        file = folder.resolve("in.dsi");
        clean = Files.readString(TestFiles.example("evb1-1080p")).replace("unlock the", "解锁，the");
    }

    private String overlay(byte[] content) throws IOException {
        Files.write(file, content);
        Outcome outcome = Outcome.of("generate", file, "-o", folder, "--strict");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Files.readString(folder.resolve("evb1/evb1.dtso"));
    }

    private String overlay(String text) throws IOException {
        return overlay(text.getBytes("UTF-8"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false", "GBK, false"})
    void anyEncodingWithWindowsLineEndsTabsAndNoLastNewline(Charset charset, boolean marked) throws IOException {
        String text =
                (marked ? "\uFEFF" : "") + clean.strip().replace("    ", "\t").replace("\n", "\r\n");
        assertThat(overlay(text.getBytes(charset))).isEqualTo(overlay(clean)).contains("解锁，the");
    }

    @ParameterizedTest
    @CsvSource({
        "132 MHz, 132MHz",
        "132 MHz, 132\u00A0MHz",
        "lanes 4, lanes\u30004",
        "GPIO2_B4, gpio2_b4",
        "B9 FF, 0xb9 ff"
    })
    void otherSpellingsMeanTheSame(String from, String to) throws IOException {
        assertThat(overlay(clean.replace(from, to))).isEqualTo(overlay(clean));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            132 MHz       | 132 mhz                   | 'mhz' is not a valid unit here
            132 MHz       | １３２ ＭＨｚ             | fullwidth digit one
            [B9 FF 83 94] | 【0xB9、0xFF，0x83 0x94］ | left black lenticular bracket
            dsi {         | dsi ｛                    | fullwidth left curly bracket
            back 30 }     | back 30 ｝                | fullwidth right curly bracket
            active-low    | active–low                | an en dash
            -> dsi0       | －＞ dsi0                 | fullwidth hyphen-minus
            lanes 4       | lanes：4；                | fullwidth colon; the language does not use it
            wait 60 ms    | wait 60000 µs             | micro sign
            // 解锁       | ／／ 解锁                 | fullwidth solidus
            """)
    void pastedTextGivesOneErrorThatFixMends(String from, String to, String cause) throws IOException {
        Files.writeString(file, clean.replace(from, to));
        assertThat(Outcome.of("check", file).out())
                .contains(cause, "safe fix: ")
                .endsWith("\n1 error\n");
        assertThat(Outcome.of("fix", file).status()).isZero();
        assertThat(overlay(Files.readString(file))).isEqualTo(overlay(clean));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            74,25 MHz      | contains a comma | 74.25
            132,000,000 Hz | contains a comma | 132000000
            132 000 kHz    | contains a space | 132000
            """)
    void aNumberInAnotherConventionIsNotGuessed(String clock, String cause, String offered) throws IOException {
        Files.writeString(file, clean.replace("132 MHz", clock));
        assertThat(Outcome.of("check", file).out())
                .contains(cause, "  fix: Change to " + offered + "\n")
                .endsWith("\n1 error\n");
    }

    @Test
    void pastedTextInOneBoardHidesNoErrorOfAnother() throws IOException {
        String other = "board other { soc rk3588 kernel 6.1 route vp2 -> dsi1 -> evb_1080p ｛ logo ｝ }\n";
        Files.writeString(file, clean.replace("lanes 4", "lanes 4  max-rate 100 Mbps") + other);
        Outcome outcome = Outcome.of("generate", file, "-o", folder, "--board", "evb1");
        assertThat(outcome.err()).contains("[lane-rate-panel]", "nothing was written");
    }
}
