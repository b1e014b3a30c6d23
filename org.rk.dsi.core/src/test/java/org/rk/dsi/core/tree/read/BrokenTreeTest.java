package org.rk.dsi.core.tree.read;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.testing.Tools;

class BrokenTreeTest {
    @TempDir
    Path folder;

    private static Tree read(String text) {
        return Tree.ofSource(Path.of("a.dts"), text, List.of(), List.of(), new Notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            / {~a = <1>~b;~};        | a.dts:2: expected ';' after the value of a
            / {~a {~b;~};            | a.dts:1: the node / is never closed
            / { };~};                | a.dts:2: this '}' closes no node
            / {~a = <&3v3>;~};       | a.dts:2: expected a label after '&'
            / {~a = [0x11];~};       | a.dts:2: '0x11' is not a byte
            / {~a = [11 2];~};       | a.dts:2: '2' is not a byte
            / {~a = [11 OC];~};      | a.dts:2: 'OC' is not a byte
            / {~a = <0x100000000>;}; | a.dts:2: '0x100000000' does not fit in 32 bits
            / {~a = <99999999999999999999999>;}; | a.dts:2: '99999999999999999999999' is not a number
            / {~a = <08>;};          | a.dts:2: '08' is not a number
            / {~a = "b;~c = "d";~};  | a.dts:2: this string is not closed
            / {~dsi, lanes = <4>;};  | a.dts:2: a property's name cannot have a space after its comma; write dsi,lanes
            / {~a = /incbin/("b");}; | a.dts:2: '/incbin/' is not a value that rkdsi reads
            """)
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepAndHugeTrees() {
        assertThatThrownBy(() -> read("a {".repeat(5000))).hasMessageContaining("nested more than 64 deep");
        assertThatThrownBy(() -> read("&{" + "/a".repeat(5000) + "} {};"))
                .hasMessageContaining("nested more than 64 deep");
        assertThatThrownBy(() -> read(IntStream.rangeClosed(0, Limits.NODES)
                        .mapToObj(i -> "n" + i + "{};")
                        .collect(Collectors.joining())))
                .hasMessageContaining("more than 200000 nodes");
    }

    @Test
    void refusesAFragmentThatIsItsOwnTarget() {
        assertThatThrownBy(() -> read("/ { fragment@0 { target = <&me>; me: __overlay__ { a; }; }; };"))
                .hasMessageContaining("fragment@0 has no target outside itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | 0          | this is not a binary device tree
            4  | 0x7FFFFFFF | its header gives 2147483647 bytes
            4  | 70         | runs past its end
            8  | 0xFFFFFFF0 | runs past its end
            8  | 4          | there is no node or property at offset 4
            12 | 0x80000000 | there is no name at offset
            20 | 3          | format version 3
            68 | 0xFFFFFFFF | 4294967295 bytes at offset 76 runs past its end
            72 | 0x00100000 | there is no name at offset
            """)
    void refusesABinaryTreeWithAWrongWord(int offset, String value, String message) throws IOException {
        Path file = folder.resolve("a.dtb");
        Tools.run("dtc", "-o", file, Files.writeString(folder.resolve("a.dts"), "/dts-v1/; / { a = <1>; };"));
        byte[] content = Files.readAllBytes(file);
        ByteBuffer.wrap(content).putInt(offset, Long.decode(value).intValue());

        assertThatThrownBy(() -> Tree.ofBinary(file, content))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.dtb: ", message);
    }
}
