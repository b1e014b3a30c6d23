package org.rk.dsi.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.testing.TestFiles;
import org.rk.dsi.testing.Tools;

/** The packaged jar as a process. Its output is read byte by byte, so that anything but a message fails the test. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspJarIT {
    @TempDir
    Path scratch;

    private Path folder;
    private Process server;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(scratch.resolve("我的 面板"));
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        TestFiles.root()
                                .resolve("org.rk.dsi.cli/target/rkdsi.jar")
                                .toString(),
                        "lsp",
                        "--stdio")
                .directory(scratch.toFile())
                .redirectError(scratch.resolve("errors").toFile())
                .start();
        send("""
                "id": 1, "method": "initialize", "params": {"processId": null, "rootUri": "%s", "capabilities": {}}""", folder.toUri().toASCIIString());
        assertThat(answer(1)
                        .getAsJsonObject()
                        .getAsJsonObject("serverInfo")
                        .get("name")
                        .getAsString())
                .isEqualTo("rkdsi");
        send("\"method\": \"initialized\", \"params\": {}");
    }

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    @Test
    void servesASessionAndWritesNothingButProtocol() throws Exception {
        Path panel = Files.copy(TestFiles.example("evb1-1080p"), folder.resolve("屏 1.dsi"));
        String uri = folder.resolve("板.dsi").toUri().toASCIIString();
        send("""
                "method": "textDocument/didOpen", "params": {"textDocument": {"uri": "%s", "languageId": "dsi", "version": 1,
                "text": "import '屏 1.dsi'\\r\\nboard b { soc rk3588 kernel 6.1\\r\\n/* 屏😀 */ route vp3 -> dsi0 -> evb_1080 }"}}""", uri);
        JsonElement findings = receive(message -> message.has("method"))
                .getAsJsonObject("params")
                .get("diagnostics");
        assertThat(findings.getAsJsonArray()).hasSize(1);
        JsonObject finding = findings.getAsJsonArray().get(0).getAsJsonObject();
        assertThat(finding.get("code").getAsString()).isEqualTo("unknown-name");
        assertThat(finding.get("range"))
                .isEqualTo(JsonParser.parseString("{start: {line: 2, character: 31}, end: {line: 2, character: 39}}"));

        send("""
                "id": 2, "method": "textDocument/codeAction",
                "params": {"textDocument": {"uri": "%s"}, "range": %s, "context": {"diagnostics": []}}""", uri, finding.get("range"));
        assertThat(answer(2).toString()).contains("\"newText\":\"evb_1080p\"");

        send("\"id\": 3, \"method\": \"shutdown\"");
        assertThat(answer(3).isJsonNull()).isTrue();
        send("\"method\": \"exit\"");
        for (JsonObject late = next(); late != null; late = next()) {
            assertThat(late.get("method").getAsString()).isEqualTo("textDocument/publishDiagnostics");
        }
        assertThat(server.waitFor()).isZero();
        assertThat(scratch.resolve("errors")).isEmptyFile();
        assertThat(folder.toFile().listFiles()).containsExactly(panel.toFile());
        assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("errors", "我的 面板");
    }

    @Test
    void generatesTheSameBinaryTreeAsTheCommandLine() throws Exception {
        Files.copy(TestFiles.root().resolve("examples/demo-tablet.dts"), folder.resolve("平板.dts"));
        Path source = Files.writeString(
                folder.resolve("板.dsi"),
                Files.readString(TestFiles.example("evb1-1080p"))
                        .replace("kernel 5.10", "kernel 6.1  base \"平板.dts\"")
                        .replace("vp3", "vp2")
                        .replace("&vcc3v3_lcd_n", "{ voltage 3.3 V }"));
        Outcome outcome = Outcome.of("generate", source, "-o", scratch.resolve("by-command"));
        assertThat(outcome.status()).as(outcome.err()).isZero();

        send("""
                "id": 2, "method": "workspace/executeCommand",
                "params": {"command": "rkdsi.generate", "arguments": ["%s"]}""", source.toUri().toASCIIString());

        assertThat(answer(2).toString()).contains("/out/evb1/evb1.dtb");
        Path tree = folder.resolve("out/evb1/evb1.dtb");
        assertThat(tree).hasSameBinaryContentAs(scratch.resolve("by-command/evb1/evb1.dtb"));
        assertThat(Tools.run("dtc", "-q", "-I", "dtb", "-O", "dts", tree)).contains("39 00 04 b9 ff 83 94");
    }

    @Test
    void endsWhenTheEditorGoesAway() throws Exception {
        server.getOutputStream().close();
        assertThat(next()).isNull();
        assertThat(server.waitFor()).isEqualTo(1);
        assertThat(scratch.resolve("errors")).isEmptyFile();
    }

    private void send(String members, Object... arguments) throws IOException {
        byte[] body = ("{\"jsonrpc\": \"2.0\", " + members.formatted(arguments) + "}").getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonElement answer(int id) throws IOException {
        JsonObject response =
                receive(message -> message.has("id") && message.get("id").getAsInt() == id);
        assertThat(response.get("error")).isNull();
        return response.get("result");
    }

    private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            JsonObject message = next();
            assertThat(message)
                    .as("the server ended: %s", Files.readString(scratch.resolve("errors")))
                    .isNotNull();
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    /** Null at the end of the output. */
    private JsonObject next() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
                byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
                return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
            }
        }
        assertThat(header).isEmpty();
        return null;
    }
}
