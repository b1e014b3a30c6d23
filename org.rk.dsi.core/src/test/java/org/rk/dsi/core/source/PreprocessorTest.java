package org.rk.dsi.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.testing.Tools;

class PreprocessorTest {
    @TempDir
    Path folder;

    private final Notes notes = new Notes();
    private List<Path> folders = List.of();

    private String run(String text, String... defines) {
        return Token.join(
                Preprocessor.run(folder.resolve("a.dts"), text, Dialect.DEVICE_TREE, folders, List.of(defines), notes)
                        .tokens());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define A B + 1\n#define B 2\nA",
                "#define A A + 1\nA",
                "#define F(x, y) y - x\nF(F(1, 2), (3, 4)) F",
                "#define PIN(n) RK_P##n\n#define RK_PA1 7\nPIN(A1) PIN(B2)",
                "#define S(x) #x\nS(a  b)",
                "#define V(first, ...) __VA_ARGS__ first\nV(1, 2, 3)",
                "#define LONG 1 \\\n 2\nLONG",
                "#define A 1\n#undef A\n#ifdef A\nyes\n#else\nno\n#endif",
                "#define N 3\n#if N == 1\none\n#elif N > 2 && defined(N) && !defined M\nmany\n#else\ntwo\n#endif",
                "#if 0\n#if 1\na\n#else\nb\n#endif\n#error dead\n#else\nc\n#endif",
                "#if (1 << 3 | 1) % 5 == 4 ? 0x10 : 0\nyes\n#endif",
                "#define cells 9\n#address-cells \"cells\" /* cells */ cells",
                "#define F(x) x + 1\n#define G F\nG(2)",
                "#define ZERO 0\n#if ZERO != 0 && 8 / ZERO\nyes\n#else\nno\n#endif"
            })
    void givesWhatCppGives(String text) throws IOException {
        write("a.dts", text + "\n");
        String expected =
                Tools.run("cpp", "-nostdinc", "-undef", "-P", "-x", "assembler-with-cpp", folder.resolve("a.dts"));

        assertThat(run(text)).isEqualToIgnoringWhitespace(expected);
    }

    @Test
    void looksBesideTheIncludingFileAndThenInTheGivenFolders() throws IOException {
        write("sub/b.dtsi", "b\n#include \"c.dtsi\"\n#include <d.h>\n");
        write("sub/c.dtsi", "near\n");
        write("far/c.dtsi", "far\n");
        write("far/d.h", "#define D 4\n");
        folders = List.of(folder.resolve("far"));

        assertThat(run("/include/ \"sub/b.dtsi\"\nD")).isEqualTo("b near 4");
    }

    @Test
    void reportsAnAbsentIncludeButNotAnAbsentHeaderOfBindings() {
        run("#include <dt-bindings/gpio/gpio.h>\n#include \"board.dtsi\"\n");

        assertThat(notes.all())
                .singleElement()
                .asString()
                .contains("a.dts:2: warning: 'board.dtsi' was not found in this file's folder");
    }

    @Test
    void readsNothingFromOutsideItsFolders() throws IOException {
        write("private.txt", "secret");
        write("tree/a.dts", "");
        String text = "#include \"../private.txt\"\n#include \"" + folder.resolve("private.txt") + "\"\n";

        Preprocessor.Result result =
                Preprocessor.run(folder.resolve("tree/a.dts"), text, Dialect.DEVICE_TREE, List.of(), List.of(), notes);

        assertThat(result.tokens()).isEmpty();
        assertThat(result.absent()).hasSize(2);
    }

    @Test
    void refusesACycleOfIncludes() throws IOException {
        write("b.dtsi", "#include \"c.dtsi\"\n");
        write("c.dtsi", "\n#include \"b.dtsi\"\n");

        assertThatThrownBy(() -> run("#include \"b.dtsi\"")).hasMessageContainingAll("c.dtsi:2: ", "more than 32 deep");
    }

    @Test
    void refusesIncludesThatDoubleAtEachLevel() throws IOException {
        for (int level = 0; level < 30; level++) {
            write(level + ".h", ("#include \"" + (level + 1) + ".h\"\n").repeat(2));
        }

        assertThatThrownBy(() -> run("#include \"0.h\"")).hasMessageContaining("more than 2000 includes");
    }

    @Test
    void refusesMacrosThatDoubleAtEachLevel() {
        String text = IntStream.range(0, 50)
                .mapToObj(level -> "#define M" + level + " M" + (level + 1) + " M" + (level + 1) + "\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> run(text + "M0")).hasMessageContaining("a.dts:51: macros expand to more than 1000000");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> run("#define F(x) x\n" + "F(".repeat(500) + ")".repeat(500)))
                .hasMessageContaining("a.dts:2: macros are nested more than 64 deep");
        assertThatThrownBy(() -> run("#if " + "(".repeat(9000) + "\n#endif"))
                .hasMessageContaining("a.dts:1: this expression is nested more than 64 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a~#if 1~b       | a.dts:2: this #if has no #endif
            a~#endif        | a.dts:2: this #endif has no #if
            #if 1 / 0~#endif | a.dts:1: cannot evaluate the condition
            #error pick one | a.dts:1: #error pick one
            a~/* b          | a.dts:2: this comment is never closed
            #define F(x) x~F(1 | a.dts:2: the argument list of F is never closed; expected ')'
            """)
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> run(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
