package org.rk.dsi.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.testing.TestFiles;

/** Past each limit of docs/limits.md comes a refusal that names it, in a process with a heap of 256 MB. */
class LimitsIT {
    @TempDir
    Path work;

    record Case(String message, String command, String file, String content) {
        @Override
        public String toString() {
            return message;
        }
    }

    static Stream<Case> cases() {
        String tenfold = "sequence s0 { dcs [B0 01] }\n"
                + lines(4, i -> "sequence s" + (i + 1) + " { " + ("run s" + i + " ").repeat(10) + "}");
        return Stream.of(
                source("larger than 4 MiB", "\n".repeat((4 << 20) + 1)),
                source("more than 400000 tokens", "a ".repeat(2_000_000)),
                source("more than 1000 errors", lines(10_000, i -> "sequence s" + i + " { run t" + i + " }")),
                source("nested more than 32 levels deep", "panel p " + "{ dsi ".repeat(50_000)),
                source(
                        "sequences more than 32 levels deep",
                        lines(40, i -> "sequence s" + (i + 1) + " { run s" + i + " }") + "sequence s0 { }"),
                source("longer than 50000 steps", tenfold + "sequence all { " + "run s4 ".repeat(1000) + "}"),
                source("more than 250000 steps in total", tenfold + lines(3000, i -> "sequence t" + i + " { run s4 }")),
                source(
                        "more than 32 routes",
                        "board b { soc rk3588 kernel 6.1 " + "route vp0 -> hdmi0 ".repeat(8000) + "}"),
                picture("the picture is 9000x9000", "P6 9000 9000 255 "),
                picture("the PPM is cut off", "P6 8000 8000 65535 "));
    }

    private static Case source(String message, String text) {
        return new Case(message, "check in.dsi", "in.dsi", text);
    }

    private static Case picture(String message, String text) {
        return new Case(message, "simulate board.dsi -o out --image in.ppm", "in.ppm", text);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFilePastALimitIsRefused(Case refused) throws Exception {
        Files.writeString(work.resolve(refused.file()), refused.content());
        Shell.Result result = run(refused.command());
        assertThat(result.out() + result.err())
                .contains(refused.file(), refused.message())
                .doesNotContain("\tat ");
        assertThat(result.status()).isEqualTo(1);
        assertThat(work.resolve("out")).doesNotExist();
    }

    @Test
    void tooManyFramesAreRefused() throws Exception {
        Shell.Result result = run("simulate board.dsi -o out --frames 10001");
        assertThat(result.err()).contains("10000");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aFileJustInsideTheLimitsIsGenerated() throws Exception {
        String commands = "dcs [B0 01]\n".repeat(49_000) + "dcs exit_sleep_mode";
        String example = Files.readString(TestFiles.example("evb1-1080p"));
        Files.writeString(work.resolve("in.dsi"), example.replace("dcs exit_sleep_mode", commands));
        run("generate in.dsi -o out").outputWithoutBase();
        assertThat(Files.readAllLines(work.resolve("out/evb1/evb1.dtso")))
                .filteredOn(line -> line.contains("15 00 02 B0 01"))
                .hasSize(49_000);
    }

    private Shell.Result run(String command) throws Exception {
        Files.copy(TestFiles.example("evb1-1080p"), work.resolve("board.dsi"));
        Stream<Object> launcher = Stream.of(TestFiles.root().resolve("rkdsi"));
        return new Shell(work)
                .with("RKDSI_JAVA_OPTS", "-Xmx256m")
                .run(Stream.concat(launcher, Stream.of(command.split(" "))).toArray());
    }
}
