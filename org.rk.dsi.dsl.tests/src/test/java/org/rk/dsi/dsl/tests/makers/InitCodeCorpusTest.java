package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.testing.TestFiles;

/** The expected bytes come from a plain search with each file's own names, which shares nothing with the reader. */
class InitCodeCorpusTest {
    private static final String HEX = "0[xX](\\p{XDigit}{1,2})";
    private static final String WAIT = "(?i:delay(?:x1)?(?:ms)?)[(,] ?(?<wait>\\d+)";

    /** Where the init routine ends, and the calls that start a packet and add to it. */
    private record Key(String end, String start, String more, int packets) {}

    private static final Key SPI = new Key("void \\w*[bB]lock", "WriteComm", "WriteData", 0);
    private static final Map<String, Key> KEYS = Map.ofEntries(
            Map.entry("axs15231b-3.42.txt", new Key("", "WriteAddr", "WriteData", 31)),
            Map.entry("ch13613-truly1.6.txt", new Key("", "InitCMD", "InitDAT", 12)),
            Map.entry("co5300-boe1.508.txt", spi(11)),
            Map.entry("gc9307-hsd1.47.txt", spi(35)),
            Map.entry("gc9503v-boe3.97.txt", new Key("", "(?m:^)\\{(?=0x)", "", 42)),
            Map.entry("ili9881-cpt5.5.txt", new Key("", "_CMD", "_INDEX", 159)),
            Map.entry("jd9261t-truly4.58.txt", new Key("", "SSD_CMD", "SSD_PAR", 40)),
            Map.entry("sh8501-500nit.txt", spi(76)),
            Map.entry("sh8501a-120x240.txt", spi(10)),
            Map.entry("st7102-3.95.txt", new Key("", "SSD_SEND|Write_NP", "", 20)),
            Map.entry("st7701s-boe3.95.txt", new Key("", "(?m:^)R", "", 32)),
            Map.entry("st7703-qv040ynq.txt", new Key("", "DSI_CMD\\(0x\\w\\w", "DSI_PA", 24)),
            Map.entry("st7789v2-hsd1.69.ini", new Key("(?m)^}", "Command", "Parameter", 21)),
            Map.entry("st77916-boe1.8.txt", spi(224)),
            Map.entry("st7801n-gvo2.06.txt", new Key("", "MipiWrite\\(0x29", "", 6)));

    private static Key spi(int packets) {
        return new Key(SPI.end, SPI.start, SPI.more, packets);
    }

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsBytesAndWaits() throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.shared("corpus/initcode"))) {
            List<Path> all = files.filter(file -> !file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
            assertThat(all)
                    .extracting(file -> file.getFileName().toString())
                    .containsExactlyInAnyOrderElementsOf(KEYS.keySet());
            return all.stream().map(file -> dynamicTest(file.getFileName().toString(), () -> verify(file)));
        }
    }

    private static void verify(Path file) throws IOException {
        Key key = KEYS.get(file.getFileName().toString());
        List<String> expected = search(file, key);
        Result result = Result.of(file);
        List<String> steps = List.of(result.sequences().get(0).split("; "));
        List<String> fromFirstPacket =
                steps.stream().dropWhile(step -> step.matches("(wait|reset).*")).toList();

        assertThat(expected).filteredOn(step -> !step.startsWith("wait")).hasSize(key.packets);
        assertThat(fromFirstPacket).map(step -> step.replace("generic ", "")).isEqualTo(expected);
        assertThat(result.notes(Severity.ERROR)).isEmpty();
        assertThat(result.ruleErrors()).isEmpty();
    }

    private static List<String> search(Path file, Key key) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("//.*", "");
        text = key.end.isEmpty() ? text : text.split(key.end)[0];
        String more = key.more.isEmpty() ? "(?!)" : key.more;
        Matcher call = Pattern.compile(WAIT + "|(?:(?<start>" + key.start + ")|" + more + ")(?<bytes>[^;\\r\\n]*)")
                .matcher(text);
        List<String> steps = new ArrayList<>();
        while (call.find()) {
            if (call.group("wait") != null) {
                steps.addAll(steps.isEmpty() ? List.of() : List.of("wait " + call.group("wait") + " ms"));
                continue;
            }
            String bytes = Pattern.compile(text.contains("0x") ? HEX : "(\\w\\w)")
                    .matcher(call.group("bytes").replaceFirst(", +0, \\{0x00}", ""))
                    .results()
                    .map(hex -> Bytes.of(Integer.parseInt(hex.group(1), 16)).toString())
                    .collect(Collectors.joining(" "));
            steps.add(call.group("start") != null ? bytes : steps.remove(steps.size() - 1) + " " + bytes);
        }
        return steps;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            axs15231b-3.42.txt    | 27000000 | 258 50 10 60   | 960 120 25 100 | 4
            jd9261t-truly4.58.txt | 45400000 | 424 20 20 40   | 1280 200 2 19  | 2
            st7102-3.95.txt       | 30000000 | 480 120 2 140  | 480 200 4 8    | 4
            st7703-qv040ynq.txt   | 49507200 | 720 140 80 140 | 720 20 4 20    | 4
            """)
    void timingsMakeAPanel(String name, long clock, String horizontal, String vertical, int lanes) throws IOException {
        Result result = Result.of(TestFiles.shared("corpus/initcode/" + name));
        Panel panel = result.panels().get(0);
        assertThat(panel.nativeTiming().clockHz()).isEqualTo(clock);
        assertThat(Stream.of(
                        panel.nativeTiming().horizontal(), panel.nativeTiming().vertical()))
                .map(axis -> axis.active() + " " + axis.front() + " " + axis.sync() + " " + axis.back())
                .containsExactly(horizontal, vertical);
        assertThat(((DsiLink) panel.link()).lanes()).isEqualTo(lanes);
        assertThat(result.notes(Severity.WARNING).get(0)).startsWith("0: the import assumes");
        assertThat(result.notes(Severity.WARNING).get(0).contains("4 lanes")).isEqualTo(lanes == 4);
    }

    @Test
    void keepsTypesResetCommentsAndOtherRoutines() throws IOException {
        Result axs = Result.of(TestFiles.shared("corpus/initcode/axs15231b-3.42.txt"));
        assertThat(axs.sequences().get(0))
                .startsWith(
                        "wait 200 ms; reset release; wait 130 ms; reset assert; wait 130 ms; reset release; wait 220 ms; generic BB")
                .endsWith("; 11; wait 200 ms; 29; wait 100 ms");
        assertThat(axs.notes(Severity.WARNING))
                .anyMatch(note -> note.startsWith("685: left out: '*/' does not close a comment"));
        assertThat(Result.of(TestFiles.shared("corpus/initcode/gc9503v-boe3.97.txt"))
                        .imported()
                        .text())
                .contains("如模组烧录了OTP，屏蔽此值");
        assertThat(Result.of(TestFiles.shared("corpus/initcode/sh8501-500nit.txt"))
                        .sequences()
                        .get(1))
                .isEqualTo("28; wait 120 ms; 10; wait 50 ms");
    }
}
