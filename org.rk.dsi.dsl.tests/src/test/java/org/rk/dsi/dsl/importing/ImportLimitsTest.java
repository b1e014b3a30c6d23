package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;

/** Trees that are small, but would make the importer's work or its result huge. */
class ImportLimitsTest {
    private static final String TIMING = "panel-timing {" + Vendor.TIMING + "};";

    @TempDir
    Path folder;

    private static String numbered(String format, int count) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
    }

    static Stream<Arguments> trees() {
        String panels = numbered("panel@%d { dsi,lanes = <4>; " + TIMING + " };", 150);
        return Stream.of(
                Arguments.of("more than 200 panels", (Supplier<String>) () -> numbered("p%d { " + TIMING + " };", 201)),
                Arguments.of("more than 12500 commands", (Supplier<String>) () -> Vendor.BOARD
                        .withInit("[" + "05000111".repeat(12_501) + "]")
                        .text()),
                Arguments.of("more than 512 KiB", (Supplier<String>)
                        () -> "&dsi0 { big = [" + "00".repeat(100_000) + "];" + panels + "};"),
                Arguments.of("larger than 2 MiB", (Supplier<String>)
                        () -> "&dsi0 { /* " + "word\n".repeat(9000) + " */" + panels + "};"),
                Arguments.of("more than 10000 parts of the file", (Supplier<String>) () -> Vendor.BOARD
                        .plus("&dsi0_panel {" + numbered("n%d {};", 10_001) + "};")
                        .text()),
                Arguments.of("more than 64 labels", (Supplier<String>) () -> numbered("l%d: ", 65) + "node {};"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trees")
    void refusesPastALimit(String limit, Supplier<String> text) {
        assertThatThrownBy(() -> new Vendor("big.dts", text.get(), ImportOptions.NONE).importIn(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("big.dts", limit);
    }
}
