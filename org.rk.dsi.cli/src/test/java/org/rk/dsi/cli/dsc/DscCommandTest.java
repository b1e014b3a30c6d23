package org.rk.dsi.cli.dsc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.cli.Outcome;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.testing.TestFiles;

class DscCommandTest {
    /** The example of the Rockchip DSI2 guide, as the reference model completes it. */
    private static final String GUIDE =
            "1100008930800a00064000280640064002000421002005d00016000c027700da180010e0030c2000060b0b33"
                    + "0e1c2a38465462697077797b7d7e01020100094009be19fc19fa19f81a381a781ab62af62b342b743b746bf4";

    private static final String PADDING = "00".repeat(40);
    private static final Outcome SILENT_SUCCESS = new Outcome(0, "", "");

    @TempDir
    Path folder;

    private static Outcome pps(String arguments) {
        return Outcome.of((Object[]) ("dsc pps " + arguments).split(" +"));
    }

    private static String smallPps(String options) {
        return pps("--picture 96x24 --slice 96x24 --format hex " + options).out();
    }

    @Test
    void reproducesAReferenceVector() throws IOException {
        Path vectors = TestFiles.vector("");
        String pps = smallPps("--dsc-version 1.2");
        Path payload = folder.resolve("out.bin");
        Path source = vectors.resolve("pictures/mixed_96x24_8.ppm");
        assertThat(Outcome.of("dsc", "encode", source, "--pps", pps, "-o", payload))
                .isEqualTo(SILENT_SUCCESS);
        assertThat(payload).hasSameBinaryContentAs(vectors.resolve("payloads/c02_mixed.bin"));

        for (String name : new String[] {"out.ppm", "out.png"}) {
            assertThat(Outcome.of("dsc", "decode", payload, "--pps", pps, "-o", folder.resolve(name)))
                    .isEqualTo(SILENT_SUCCESS);
        }
        Path expected = vectors.resolve("recon/c02_mixed.ppm");
        assertThat(folder.resolve("out.ppm")).hasSameBinaryContentAs(expected);
        assertThat(PictureFiles.read(folder.resolve("out.png"))).isEqualTo(PictureFiles.read(expected));
    }

    /** With many rows of slices the files are streamed, and the plain form skips the option parser. */
    @Test
    void aFaultLateInAStreamedFileIsToldInEitherFormAndNothingIsWritten() throws IOException {
        String pps = pps("--picture 96x4096 --slice 96x32 --format hex").out();
        Path source = folder.resolve("tall.ppm");
        Path payload = folder.resolve("tall.bin");
        PictureFiles.write(new Picture(96, 4096, 8), source);
        assertThat(Outcome.of("dsc", "encode", "-o", payload, source, "--pps", pps))
                .isEqualTo(SILENT_SUCCESS);

        byte[] damaged = Files.readAllBytes(payload);
        damaged[damaged.length - 1] = 1;
        Files.write(payload, damaged);
        Outcome refused = Outcome.of("dsc", "decode", payload, "--pps", pps, "-o", folder.resolve("out.ppm"));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains(payload + ": the stream is damaged", "slice at 0, 4064");
        assertThat(Outcome.of("dsc", "decode", payload, "--pps=" + pps, "-o", folder.resolve("out.ppm")))
                .isEqualTo(refused);

        byte[] whole = Files.readAllBytes(source);
        Files.write(source, Arrays.copyOf(whole, whole.length - 2));
        Outcome cut = Outcome.of("dsc", "encode", source, "--pps", pps, "-o", folder.resolve("out.bin"));
        assertThat(cut.status()).isEqualTo(1);
        assertThat(cut.err()).contains(source + ": the PPM is cut off", "only 1179646 follow");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tall.ppm", "tall.bin");
    }

    @Test
    void saysWhenItScalesTheDepthAndRefusesAnotherSize() throws IOException {
        Path source = folder.resolve("in.png");
        Path payload = folder.resolve("out.bin");
        PictureFiles.write(new Picture(96, 24, 8), source);
        Outcome scaled = Outcome.of("dsc", "encode", source, "--pps", smallPps("--bpc 10"), "-o", payload);
        assertThat(scaled.status()).isZero();
        assertThat(scaled.err())
                .contains("has 8 bits per component, and was converted to the 10 bits that the PPS gives");

        Outcome refused = Outcome.of("dsc", "encode", source, "--pps", GUIDE, "-o", payload);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains(source + ": the picture is 96x24", "the PPS is for 1600x2560");
        assertThat(payload).hasSize(96 * 24);
    }

    @Test
    void writesADamagedPictureOnlyWhenAsked() throws IOException {
        Path payload = Files.write(folder.resolve("zeros.bin"), new byte[96 * 24]);
        Path picture = Files.writeString(folder.resolve("out.ppm"), "earlier");
        Outcome strict = Outcome.of("dsc", "decode", payload, "--pps", smallPps(""), "-o", picture);
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.err()).startsWith("rkdsi: " + payload + ": the stream is damaged");
        assertThat(picture).hasContent("earlier");

        Outcome lenient = Outcome.of("dsc", "decode", payload, "--pps", smallPps(""), "-o", picture, "--lenient");
        assertThat(lenient.status()).isZero();
        assertThat(lenient.err()).startsWith("rkdsi: warning: " + payload + ": slice at 0, 0, line 0: ");
        assertThat(PictureFiles.read(picture).width()).isEqualTo(96);
    }

    @ParameterizedTest
    @CsvSource({
        "encode, none.ppm, out.bin, none.ppm: no such file",
        "decode, none.bin, out.ppm, none.bin: no such file",
        "encode, ., out.bin, is a folder",
        "decode, ., out.ppm, is a folder",
        "decode, none.bin, out.bmp, the name must end in .ppm or .png"
    })
    void refusesFilesThatItCannotUse(String command, String in, String out, String message) {
        Outcome outcome = Outcome.of("dsc", command, folder.resolve(in), "--pps", GUIDE, "-o", folder.resolve(out));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void makesThePpsOfTheGuideWithItsDefaults() {
        assertThat(pps("--picture 1600x2560 --slice 1600x40 --format hex").out())
                .isEqualTo(GUIDE + PADDING + "\n");
        assertThat(pps("--picture 1600x2560 --slice 1600x40").out())
                .contains("Every field matches the pre-scr tables.", "\n11 00 00 89 30 80 0a 00 06 40")
                .containsPattern("\ninitial_dec_delay +1057\n");
    }

    @Test
    void passesEveryOptionOn() {
        String options = "--picture 1366x768 --slice 683x48 --dsc-version 1.2 --bpc 10 --bpp 8.5625 --line-buffer 13"
                + " --block-prediction off --tables pre-scr --format json";
        JsonObject json = JsonParser.parseString(pps(options).out()).getAsJsonObject();
        assertThat(json.get("pps").getAsString()).startsWith("120000ad108903000556003002ab02dc");
        assertThat(json.get("tables").getAsString()).isEqualTo("pre-scr");
        assertThat(json.get("payloadBytes").getAsInt()).isEqualTo(732 * 2 * 768);
    }

    @Test
    void pointsAtTheFieldThatDiffers() {
        String wrongChunk = GUIDE.substring(0, 28) + "0641" + GUIDE.substring(32);
        assertThat(pps(wrongChunk).out()).containsPattern("chunk_size +1601  \\(pre-scr gives 1600\\)");
        JsonObject json = JsonParser.parseString(
                        pps("--format json --pps " + wrongChunk).out())
                .getAsJsonObject();
        assertThat(json.get("differences"))
                .isEqualTo(JsonParser.parseString("[{'field': 'chunk_size', 'value': 1601, 'recommended': 1600}]"));
        assertThat(json.get("unsupported").getAsString()).startsWith("chunk_size is 1601");
    }

    @Test
    void explainsAPpsThatItCannotCode() {
        Outcome outcome = pps("10" + GUIDE.substring(2));
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains("cannot encode or decode with this PPS: the PPS is for DSC 1.0", "range_max_qp[14]");
    }

    @Test
    void readsHexInEverySpelling() {
        String[] spellings = {
            GUIDE.toUpperCase(Locale.ROOT),
            "0x" + GUIDE,
            GUIDE.replaceAll("..", "$0 "),
            GUIDE.replaceAll("..", "0x$0,\n\t"),
            GUIDE.replaceAll("..", "0X$0,").replace("0X0", "0X")
        };
        for (String spelling : spellings) {
            assertThat(Outcome.of("dsc", "pps", "--format", "hex", "--pps", spelling))
                    .isEqualTo(new Outcome(0, GUIDE + PADDING + "\n", ""));
        }
        assertThat(pps("--format hex " + spellings[2]).out()).startsWith(GUIDE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11 00 0g                                  | 1 | byte 2 of the PPS contains 'g'
            11 0 00                                   | 1 | odd number of hex digits (1) in the word that starts at byte 1
            1100                                      | 1 | a PPS has 88 to 128 bytes, but this one has 2
            --picture 96x24 --slice 97x24             | 1 | slice_width is 97, but must be from 1 to 96
            --picture 96x24                           | 2 | give --picture and --slice
            --picture 96 --slice 96x24                | 2 | --picture is '96', but must be a size
            --picture 96x24 --slice 96x24 --bpp 8.1   | 2 | must be a multiple of 0.0625
            --picture 96x24 --slice 96x24 --tables x  | 2 | must be pre-scr or scr
            --bpp 8 1100                              | 2 | --bpp is only for making a new PPS
            --pps 11 00                               | 2 | put the value of --pps in quotes
            """)
    void saysWhatIsWrongWithTheArguments(String arguments, int status, String message) {
        Outcome outcome = pps(arguments);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }
}
