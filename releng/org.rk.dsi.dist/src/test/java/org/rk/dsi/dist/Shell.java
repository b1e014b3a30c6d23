package org.rk.dsi.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs in a folder, as a user's shell does. */
record Shell(Path folder, Map<String, String> environment) {
    record Result(int status, String out, String err) {
        /** The output of a run that must succeed in silence. */
        String cleanOutput() {
            assertThat(err).isEmpty();
            assertThat(status).as(out).isZero();
            return out;
        }

        /** The output of a {@code generate} without a base, which says so once and nothing else. */
        String outputWithoutBase() {
            assertThat(err)
                    .matches("rkdsi: without a 'base', the generated device tree assumes the usual labels[^\n]*\n");
            assertThat(status).as(out).isZero();
            return out;
        }
    }

    Shell(Path folder) {
        this(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
    }

    Shell with(String variable, Object value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value.toString());
        return new Shell(folder, changed);
    }

    Result run(Object... command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>();
        for (Object word : command) {
            words.add(word.toString());
        }
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // Java announces each of these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", words)
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
