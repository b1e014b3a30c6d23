package org.rk.dsi.core.dsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.picture.PpmReader;

class CodecVectorsTest {
    @TestFactory
    Stream<DynamicTest> agreesWithTheReferenceModel(@TempDir Path scratch) throws IOException {
        List<Map<String, String>> cases = Vectors.rows("cases.tsv");
        assertThat(cases).hasSizeGreaterThanOrEqualTo(48);
        return cases.stream().map(row -> dynamicTest(row.get("name"), () -> check(row, scratch)));
    }

    /** Tiny and overhanging slices, odd rates and unusual rate control. Needs no shared files. */
    @ParameterizedTest(name = "seed {0}")
    @CsvFileSource(resources = "patchwork-results.csv")
    void agreesOnRandomParameters(
            long seed, RcTables tables, String payloadHash, String pictureHash, String hex, @TempDir Path scratch)
            throws IOException {
        Pps pps = Pps.parse(HexFormat.of().parseHex(hex));
        Picture source = TestPictures.patchwork(pps.picWidth(), pps.picHeight(), pps.bitsPerComponent(), seed);
        assertHashes(pps, source, payloadHash, pictureHash, scratch);
        if (tables != null) {
            assertThat(PpsCalculator.derive(pps.parameters(tables))).isEqualTo(pps);
        }
    }

    /** The codec skips what repeats the line above, and what the colour history has exactly. */
    @ParameterizedTest(name = "seed {0}")
    @CsvFileSource(resources = "drawn-results.csv")
    void agreesOnDrawnPictures(long seed, String payloadHash, String pictureHash, String hex, @TempDir Path scratch)
            throws IOException {
        Pps pps = Pps.parse(HexFormat.of().parseHex(hex));
        Picture source = TestPictures.drawn(pps.picWidth(), pps.picHeight(), pps.bitsPerComponent(), seed);
        assertHashes(pps, source, payloadHash, pictureHash, scratch);
    }

    private static void assertHashes(Pps pps, Picture source, String payloadHash, String pictureHash, Path scratch)
            throws IOException {
        byte[] payload = DscEncoder.encode(pps, source);
        assertThat(Vectors.sha256(payload)).startsWith(payloadHash);
        assertThat(Vectors.sha256(DscDecoder.decode(pps, payload).samples())).startsWith(pictureHash);
        assertSameInBands(pps, source, payload, scratch);
    }

    private static void check(Map<String, String> row, Path scratch) throws IOException {
        Pps pps = Vectors.pps(row);
        Picture source = Vectors.picture(row.get("picture"), scratch);
        byte[] payload = DscEncoder.encode(pps, source);
        assertThat(payload.length).isEqualTo(Integer.parseInt(row.get("payload_len")));
        assertThat(Vectors.sha256(payload)).as("payload").isEqualTo(row.get("payload_sha256"));

        Picture decoded = DscDecoder.decode(pps, payload);
        assertThat(Vectors.sha256(decoded.samples())).as("reconstruction").isEqualTo(row.get("recon_sha256"));
        assertSameInBands(pps, source, payload, scratch);
    }

    private static void assertSameInBands(Pps pps, Picture source, byte[] payload, Path scratch) throws IOException {
        Path file = scratch.resolve("bands.ppm");
        PictureFiles.write(source, file);
        try (PpmReader rows = PictureFiles.openPpm(file)) {
            assertThat(DscEncoder.encode(pps, rows)).isEqualTo(payload);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            DscDecoder.decodeToPpm(pps, payload, out);
        }
        assertThat(PictureFiles.read(file)).isEqualTo(DscDecoder.decode(pps, payload));
    }
}
