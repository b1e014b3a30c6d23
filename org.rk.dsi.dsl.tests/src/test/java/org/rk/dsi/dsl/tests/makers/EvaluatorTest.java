package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Severity;

/** What the evaluator makes of C itself, of what it cannot know, and of code that would never end. */
class EvaluatorTest {
    @TempDir
    Path folder;

    /** The file's expected bytes are those that gcc's build of it prints. */
    @Test
    void worksOutWhatACompilerDoes() throws IOException {
        CFile code = CFile.named("semantics.c");
        List<String> expected = Pattern.compile("/\\* = (.*) \\*/")
                .matcher(code.text())
                .results()
                .map(bytes -> "generic " + bytes.group(1))
                .toList();
        Result result = code.importIn(folder);

        assertThat(expected).hasSize(20);
        assertThat(result.sequences()).containsExactly(String.join("; ", expected));
        assertThat(result.imported().notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mipi_dsi_dcs_write_seq(dsi, 0xB6, VCOM);                                         | it depends on 'VCOM', which the file does not define
            u8 v; mipi_dsi_dcs_write(dsi, 0xB6, &v, 1);                                      | 'v', which is never set
            u8 v = 1; calibrate(&v); mipi_dsi_dcs_write(dsi, 0xB6, &v, 1);                   | left out calibrate(v)
            u8 v = 1; if (revision() == 2) v = 2; mipi_dsi_dcs_write(dsi, 0xB6, &v, 1);      | the result of 'revision'
            if (revision() == 2) mipi_dsi_dcs_nop(dsi);                                      | only one branch is imported
            if (is_new()) { mipi_dsi_dcs_nop(dsi); return 0; }                               | only one branch is imported
            switch (board) { case 1: msleep(5); }                                            | depends on 'board'
            for (int i = 0; i < rounds; i++) msleep(5);                                      | depends on 'rounds'
            u8 id; mipi_dsi_dcs_read(dsi, 0xDA, &id, 1); if (id != 0x83) return -ENODEV;     | the code reads from the panel
            msleep(SETTLE_MS);                                                               | left out the call of 'msleep'
            msleep(1.5);                                                                     | not a whole number
            u8 two[2] = {1, 2}; mipi_dsi_generic_write(dsi, two, 3);                         | its length is more than the 2 bytes
            mipi_dsi_generic_write(dsi, NULL, 3);                                            | a null pointer
            extern const u8 theirs[]; mipi_dsi_generic_write(dsi, theirs, sizeof(theirs));   | 'theirs'
            send_gamma(dsi, 0xE0, 0x01);                                                     | left out send_gamma(dsi, 0xE0, 0x1)
            dsi_unlock(dsi);                                                                 | left out dsi_unlock(dsi)
            dsi_xfer_msg(dsi, &message);                                                     | left out dsi_xfer_msg(dsi, message)
            """)
    void whatMayBeLostIsTheOneError(String statements, String error) throws IOException {
        Result result = CFile.piece("", statements).importIn(folder);

        assertThat(result.notes(Severity.ERROR))
                .first()
                .asString()
                .startsWith("3: ")
                .contains(error);
        assertThat(result.imported().notes().get(0).level()).isEqualTo(Severity.ERROR);
        assertThat(result.imported().text()).containsPattern("(?i)// (left out|check)");
        assertThat(result.sequences()).singleElement().asString().endsWith("29");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u8 two[2]; two[2] = 1;               | reads or writes outside the 2 bytes of 'two'
            int zero = 0; msleep(1 / zero);      | divides by zero
            msleep(1 << 40);                     | shifts a number of 32 bits by 40
            int *none = NULL; *none = 1;         | dereferences a null pointer
            u8 one[1] = {1, 2};                  | more items than its array or struct has room for
            """)
    void aFaultOfTheCodeEndsItThere(String statements, String error) throws IOException {
        Result result = CFile.piece("", "mipi_dsi_dcs_nop(dsi);\n" + statements).importIn(folder);

        assertThat(result.notes(Severity.ERROR))
                .singleElement()
                .asString()
                .startsWith("4: ")
                .contains(error);
        assertThat(result.sequences()).containsExactly("00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int ret = claim_bus(); if (ret) { dev_err(dev, \"no bus\"); return ret; }",
                "if (claim_bus() < 0) goto fail; if (0) { fail: return -EIO; }",
                "if (verbose) pr_info(\"starting\");",
                "int unused = 0; if (board == 2) unused = 1;",
                "if (0) send_gamma(dsi, 0xE0, UNKNOWN);"
            })
    void whatCannotChangeTheCommandsIsNoError(String statements) throws IOException {
        Result result = CFile.piece("static void unused_helper(void) { this is not C }", statements)
                .importIn(folder);

        assertThat(result.notes(Severity.ERROR)).isEmpty();
        assertThat(result.sequences()).containsExactly("29");
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                Arguments.of("check that this loop ends", "", "for (;;) ;"),
                Arguments.of("check that this loop ends", "", "again: goto again;"),
                Arguments.of("50000 commands", "", "while (1) mipi_dsi_dcs_nop(dsi);"),
                Arguments.of(
                        "check that this loop ends",
                        "static u8 big[1000000];",
                        "while (1) memset(big, 0, sizeof(big));"),
                Arguments.of("check that this recursion ends", "int f(int n) { return f(n + 1) + 1; }", "f(0);"),
                Arguments.of("check that this recursion ends", "struct s { struct s inner; };", "struct s one = {0};"),
                Arguments.of("check that this recursion ends", "enum { A = B, B = A };", "msleep(A);"),
                Arguments.of("check that this recursion ends", "", "msleep(1" + " + 1".repeat(5000) + ");"),
                Arguments.of("1048576 bytes", "static u8 huge[1 << 30];", "huge[0] = 1;"),
                Arguments.of("1048576 bytes", "static u8 huge[] = { [2000000000] = 1 };", "huge[0] = 1;"),
                Arguments.of("1048576 bytes", "", "u32 huge[65536][65536];"),
                Arguments.of("8 MiB of memory", "", "while (1) kzalloc(1000000, GFP_KERNEL);"),
                Arguments.of("8 MiB of memory", "", "opaque_t a = {0}; while (1) { a.left = a; a.right = a; }"),
                Arguments.of(
                        "nested more than 256 deep", "", "msleep(" + "(".repeat(500) + "1" + ")".repeat(500) + ");"),
                Arguments.of("nested more than 256 deep", "", "{".repeat(500) + "}".repeat(500)),
                Arguments.of(
                        "macros expand to more than",
                        IntStream.range(0, 30)
                                .mapToObj(n -> "#define M" + n + " M" + (n + 1) + " M" + (n + 1) + "\n")
                                .collect(Collectors.joining()),
                        "M0"));
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource
    void pastALimit(String cause, String declarations, String statements) {
        assertThatThrownBy(() -> CFile.piece(declarations, statements).importIn(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("glass.c:", cause);
    }

    @Test
    void codeReadsNothingOutsideItsFolderAndRunsNothing() throws IOException {
        Path inside = Files.createDirectory(folder.resolve("inside"));
        Path secret = Files.writeString(folder.resolve("secret.h"), "#define VCOM 0x42\n");
        Path made = folder.resolve("made");
        Files.createSymbolicLink(inside.resolve("link.h"), secret);
        Files.createSymbolicLink(inside.resolve("include"), folder);
        Files.writeString(inside.resolve("own.h"), "#define GAIN 0x07\n");
        String includes = Stream.of("../secret.h", secret.toString(), "link.h", "secret.h", "own.h")
                .map(name -> "#include \"" + name + "\"\n")
                .collect(Collectors.joining());

        Result result = CFile.piece(
                        includes,
                        "system(\"touch " + made + "\"); fopen(\"" + made + "\", \"w\");"
                                + "mipi_dsi_dcs_write_seq(dsi, 0xB5, GAIN); mipi_dsi_dcs_write_seq(dsi, 0xB6, VCOM);")
                .importIn(inside);

        assertThat(result.sequences()).containsExactly("B5 07; 29");
        assertThat(result.notes(Severity.ERROR)).singleElement().asString().contains("'VCOM'");
        assertThat(made).doesNotExist();
    }
}
