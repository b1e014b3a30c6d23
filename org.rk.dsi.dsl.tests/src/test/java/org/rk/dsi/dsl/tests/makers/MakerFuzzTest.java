package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.Readers;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.testing.Fuzz;

/** Seeded. {@code scripts/fuzz} asks for more runs and other seeds. */
class MakerFuzzTest {
    private static final String CODE = """
            #define HBP 20
            HFP:30 HSW:2 VBP:8 VFP:9 VSW:4 PCLK:30MHZ 480x800
            u8 a[3] = {0xB9, 0x11, 0x22};
            static struct t table[] = { {0x36, 1, {0x08}}, {REGFLAG_DELAY, 5, {}}, {0xB0, (uint8_t []){0x01}, 1, 0} };
            void init(int v) {
                RST = 0; Delay(10); RST = 1; // reset
                Write_FIFO(3, a); push(table, sizeof(table));
                SSD_Number(0x02); SSD_CMD(0xDE); SSD_PAR(HBP); /* page */
                SEND(0x01, 0xB1, 0x02); SEND(0x01, 0x11); REGW(0xB900, 0x11); REGW(0xB901, 0x22);
                d[0] = 0x00023902; d[1] = 0x000008B9; dsi_set_cmdq(d, 2, 1);
                if (v) { Write(Command, 0x29); Write(Parameter, 0x00); }
                Cmd(0xB7); Dat(0x0350); Cmd(0xBC); Dat(0x03); Cmd(0xBF); Dat(0x11B9); Dat(0x22);
            }
            mipi.write 0x0A 0xB9 0x11 # unlock
            mipi.write 0x07 0x01
            RFF 77 01
            delay 120ms
            """;
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            ";",
            ",",
            "=",
            "\n",
            "\"",
            "/*",
            "*/",
            "//",
            "#if 1",
            "#endif",
            "0x",
            "0",
            "-1",
            "0xFFFFFFFFFFFFFFFF",
            "99999999999",
            "4294967295",
            "FF",
            "0A",
            "05",
            "00",
            "if",
            "for",
            "return",
            "NULL",
            ".",
            "{}",
            "()",
            "<",
            ">",
            "&x",
            "；",
            "table",
            "init();");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"code.txt", "panel.dtsi"})
    void aDamagedFileImportsAsValidTextOrIsRefusedWithItsName(String name) {
        List<String> seed = List.of((name.endsWith("txt") ? CODE : QualcommTest.PANEL).split("\\b|(?<=\\W)"));
        double imported = Fuzz.run(400, random -> {
            String text = damaged(seed, random);
            Path file = Files.writeString(folder.resolve(name), text);
            try {
                Readers.read(file, ImportOptions.NONE, new Notes());
                if (random.nextInt(10) == 0) {
                    assertThat(Result.of(file).analysis().findings())
                            .as(text)
                            .noneMatch(finding -> finding.rule() == Rule.SYNTAX);
                }
                return true;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).as(text).contains(name);
                return false;
            } catch (RuntimeException crash) {
                return fail(text, crash);
            }
        });
        assertThat(imported).isGreaterThanOrEqualTo(0.05).isLessThan(1);
    }

    private static String damaged(List<String> seed, Random random) {
        List<String> words = new ArrayList<>(seed);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(12)) {
                case 0 -> words.subList(at, words.size()).clear();
                case 1 -> words.subList(0, at).clear();
                case 2, 3, 4 -> words.remove(at);
                case 5, 6 -> words.add(at, seed.get(random.nextInt(seed.size())));
                default -> words.set(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return String.join("", words);
    }

    /** No name here hints at what it does, so only the shapes can tell. */
    @Test
    void randomCommandsComeBackFromEveryShape() {
        List<Function<List<String>, String>> shapes = List.of(
                bytes -> "Qa(" + String.join(",", bytes) + ");",
                bytes -> "Qa(" + bytes.size() + "," + String.join(",", bytes) + ");",
                bytes -> "Qa(0x01," + String.join(",", bytes) + ");",
                bytes -> "qa " + (bytes.size() > 2 ? "0x39 " : bytes.size() == 2 ? "0x15 " : "0x05 ")
                        + String.join(" ", bytes),
                bytes -> "Qa(" + String.join("); Qb(", bytes) + ");",
                bytes -> "Qa(" + bytes.size() + "); Qb(" + String.join("); Qb(", bytes) + ");",
                bytes -> "Qa(" + bytes.size() + "," + String.join("); Qb(", bytes) + ");",
                bytes -> "{" + bytes.get(0) + "," + (bytes.size() - 1) + ",{"
                        + String.join(",", bytes.subList(1, bytes.size())) + "}},",
                bytes -> "{" + bytes.size() + ",{" + String.join(",", bytes) + "}},");
        Fuzz.run(200, random -> {
            Function<List<String>, String> shape = shapes.get(random.nextInt(shapes.size()));
            List<Action> packets = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int count = 8 + random.nextInt(12); count > 0; count--) {
                int[] bytes = random.ints(count % 3 == 0 ? 1 + random.nextInt(2) : 3 + random.nextInt(6), 0, 256)
                        .toArray();
                packets.add(new Action.Dcs(Bytes.of(bytes), false));
                text.append(shape.apply(
                                Arrays.stream(bytes).mapToObj(Figures::hexByte).toList()))
                        .append('\n');
            }
            Draft draft =
                    Readers.read(Files.writeString(folder.resolve("code.txt"), text), ImportOptions.NONE, new Notes());
            assertThat(draft.sequences.stream().flatMap(sequence -> sequence.steps().items().stream()))
                    .as(text.toString())
                    .map(item -> ((TimelineDraft.Act) item).action())
                    .isEqualTo(packets);
            return true;
        });
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                Arguments.of("Cmd(0x11);".repeat(50_001), "50000 commands"),
                Arguments.of("A();".repeat(100_001), "100000 statements"),
                Arguments.of("a[4095] = 1; Send(a);".repeat(300), "1000000 bytes"),
                Arguments.of("{;".repeat(65), "nested more than 64"),
                Arguments.of("Send(" + "{".repeat(70) + "}".repeat(70) + ");", "nested more than 64"),
                Arguments.of("void f() { ; }".repeat(1002), "1000 functions"),
                Arguments.of("Send(0xB9" + ",1".repeat(65_535) + ");", "65535 bytes"),
                Arguments.of("u8 a[] = {0xB9" + ",1".repeat(9999) + "};" + "Send(a);".repeat(101), "1000000 bytes"),
                Arguments.of(
                        IntStream.range(0, 70)
                                        .mapToObj(n -> "#define M" + n + " M" + (n + 1) + "\n")
                                        .collect(Collectors.joining())
                                + "Cmd(M0);",
                        "macros are nested"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void pastALimit(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("code.txt"), text);
        assertThatThrownBy(() -> Readers.read(file, ImportOptions.NONE, new Notes()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("code.txt", cause);
    }
}
