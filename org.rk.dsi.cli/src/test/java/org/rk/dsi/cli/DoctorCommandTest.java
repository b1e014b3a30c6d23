package org.rk.dsi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
    private static final String LOG = "\n[    1.200000] pwm-backlight backlight: unable to request PWM\n";

    @TempDir
    Path folder;

    private Path log;
    private Path prose;

    @BeforeEach
    void writeFiles() throws IOException {
        log = Files.writeString(folder.resolve("boot.log"), LOG);
        prose = Files.writeString(folder.resolve("letter.txt"), "Dear all,\nmy screen is dark.\n");
    }

    @Test
    void theStatusSaysWhetherThereIsAnErrorOrNothingToRead() throws IOException {
        Path harmless =
                Files.writeString(folder.resolve("ok"), "[    2.000000] [drm] unsupported AFBC format[3432564e]");

        assertThat(Outcome.of("doctor", log).status()).isEqualTo(1);
        assertThat(Outcome.of("doctor", harmless).status()).isZero();
        assertThat(Outcome.of("doctor", harmless, prose).out())
                .contains("[evidence-unread]", "letter.txt: not understood");
        assertThat(Outcome.of("doctor", prose))
                .isEqualTo(new Outcome(
                        2,
                        "",
                        "rkdsi: " + prose
                                + ": this file is not a device tree, a .dsi file, or a log or dump with information"
                                + " about a display"
                                + System.lineSeparator()));
        assertThat(Outcome.of("doctor", folder.resolve("none")).err()).contains("none: no such file");
        assertThat(Outcome.of("doctor", folder).out()).startsWith("Cause: backlight cannot get its PWM");
        assertThat(Outcome.of("doctor").status()).isEqualTo(2);
    }

    @Test
    void aDashIsStandardInput() {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(LOG.getBytes(StandardCharsets.UTF_8)));
        try {
            assertThat(Outcome.of("doctor", "-").out()).contains("    -:2: [    1.200000] pwm-backlight");
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void itsJsonHasTheFindingsOfCheck() throws IOException {
        Path source = Files.writeString(folder.resolve("a.dsi"), "panel lcd { lanes }");
        JsonObject ofCheck = firstFinding(Outcome.of("check", source, "--format", "json"));
        JsonObject finding = firstFinding(Outcome.of("doctor", log, "--format", "json"));

        assertThat(finding.keySet()).containsAll(ofCheck.keySet());
        assertThat(finding.get("line").getAsInt()).isEqualTo(2);
        assertThat(finding.get("certainty").getAsString()).isEqualTo("shown");
        assertThat(Outcome.of("doctor", log, "--format", "sarif").out())
                .contains("\"ruleId\": \"probe-failed\"", "\"startLine\": 2");
    }

    @Test
    void thePageNamesNoFolderAndNeverReplacesAnInput() {
        Path page = folder.resolve("report.html");

        assertThat(Outcome.of("doctor", log, "-o", page).out()).startsWith("Cause");
        assertThat(page).content().contains("boot.log:2", "cannot get its PWM").doesNotContain(folder.toString());
        assertThat(Outcome.of("doctor", log, "-o", log).err())
                .contains("is one of the input files; give another name to -o");
        assertThat(log).hasContent(LOG);
    }

    @Test
    void aCaptureOverTheLimitIsRefusedWithWhatToDo() throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(log.toFile(), "rw")) {
            sparse.setLength((256L << 20) + 1);
        }
        Outcome outcome = Outcome.of("doctor", log);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .startsWith("rkdsi: " + log + ": the file is larger than 256 MiB")
                .contains("tail -c");
    }

    @Test
    void theScriptIsPrintedAlone() {
        assertThat(Outcome.of("doctor", "--script").out())
                .startsWith("#!/bin/sh\n")
                .doesNotContain("\r");
        assertThat(Outcome.of("doctor", "--script", log).status()).isEqualTo(2);
    }

    private static JsonObject firstFinding(Outcome outcome) {
        return JsonParser.parseString(outcome.out())
                .getAsJsonObject()
                .getAsJsonArray("findings")
                .get(0)
                .getAsJsonObject();
    }
}
