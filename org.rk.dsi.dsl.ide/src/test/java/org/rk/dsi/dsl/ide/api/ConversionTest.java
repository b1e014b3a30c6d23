package org.rk.dsi.dsl.ide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.dsl.ide.api.answer.Conversion;
import org.rk.dsi.dsl.ide.api.answer.Problem;
import org.rk.dsi.dsl.ide.api.answer.RefusedException;

class ConversionTest {
    @TempDir
    Path folder;

    private Path tree;

    @BeforeEach
    void copyTree() throws IOException {
        tree = Files.createDirectory(folder.resolve("my headers")).resolve("lcd.dtsi");
        Files.copy(getClass().getResourceAsStream("/lcd.dtsi"), tree);
    }

    @Test
    void aFaultOfTheOriginalIsNotedAtItsLine() throws Exception {
        Conversion result = VendorFiles.convert(tree, "");
        assertThat(result.fileName()).isEqualTo("lcd.dsi");
        assertThat(result.text()).contains("lanes 4", "dcs exit_sleep_mode");
        assertThat(result.notes())
                .filteredOn(note -> note.level() == Problem.Level.ERROR)
                .map(Conversion.Note::file, Conversion.Note::line)
                .containsExactly(tuple(tree, 14));
        assertThat(tree.getParent().toFile().list()).containsExactly("lcd.dtsi");
    }

    @ParameterizedTest
    @ValueSource(strings = {" -I \"my headers\"  -D NARROW --soc RK3588", "-DNARROW=1 -I\"my headers\" --kernel=6.1"})
    void takesTheFlagsOfTheCommandLine(String flags) throws Exception {
        Conversion result =
                VendorFiles.convert(Files.writeString(folder.resolve("top.dtsi"), "#include <lcd.dtsi>\n"), flags);
        assertThat(result.text()).contains("lanes 2");
        assertThat(result.notes()).map(Conversion.Note::file).contains(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --sock rk3588 | there is no option '--sock'
            --soc         | --soc needs a value
            --soc rk1     | no data for the SoC 'rk1'
            --kernel 2.6  | there is no kernel '2.6'
            --links two   | --links needs a number
            --links 3     | --links is 3, but must be 1 or 2
            --form SEND   | --form must be NAME=FIELDS
            -I none       | none: no such folder
            -I "my        | not closed
            """)
    void aWrongFlagIsRefused(String flags, String cause) {
        assertThatThrownBy(() -> VendorFiles.convert(tree, flags))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsAbsentOrHasNoPanelIsRefused() throws IOException {
        Path empty = folder.resolve("empty.dts");
        assertThatThrownBy(() -> VendorFiles.convert(empty, ""))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("no such file");
        Files.writeString(empty, "/dts-v1/;\n/ { };\n");
        assertThatThrownBy(() -> VendorFiles.convert(empty, ""))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("panel");
    }

    @Test
    void takesTheFlagsForInitCode() throws Exception {
        Path code = Files.writeString(folder.resolve("init.txt"), "SEND(0x02, 0xB9, 0x01);\nSEND(0x02, 0xB0, 0x02);\n");
        assertThat(VendorFiles.convert(code, "--form SEND=count,command,data --generic")
                        .text())
                .contains("generic [B9 01]");
        assertThat(VendorFiles.convert(code, "--form=SEND=command,data").text()).contains("dcs [02 B9 01]");
    }

    @Test
    void listsTheSocsAndTheirKernels() {
        assertThat(VendorFiles.socs()).contains("rk3588");
        assertThat(VendorFiles.kernels("rk3588")).containsExactly("5.10", "6.1", "mainline-6.18", "mainline-7.3");
    }
}
