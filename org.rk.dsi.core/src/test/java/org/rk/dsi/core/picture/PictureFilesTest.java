package org.rk.dsi.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.io.InputException;

class PictureFilesTest {
    @TempDir
    Path folder;

    private Picture read(String content) throws IOException {
        return PictureFiles.read(Files.write(folder.resolve("in"), content.getBytes(ISO_8859_1)));
    }

    private Path write(BufferedImage image, String format) throws IOException {
        Path file = folder.resolve("image." + format);
        assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
        return file;
    }

    @ParameterizedTest
    @CsvSource({"8, ppm", "10, ppm", "12, PPM", "16, ppm", "8, png", "10, png", "12, png", "16, png"})
    void readsBackWhatItWrote(int bits, String ending) throws IOException {
        Picture picture = new Picture(211, 130, bits);
        Random random = new Random(bits);
        for (int i = 0; i < 211 * 130; i++) {
            picture.setPixel(i % 211, i / 211, random.nextInt(1 << bits), random.nextInt(1 << bits), i % (1 << bits));
        }
        Path file = folder.resolve("out." + ending);
        PictureFiles.write(picture, file);
        assertThat(PictureFiles.read(file)).isEqualTo(picture);
    }

    @Test
    void packsPlainRowsTightlyAfterNoisyOnes() throws IOException {
        Picture picture = new Picture(1000, 4000, 8);
        byte[] noise = new byte[400 * picture.bytesPerRow()];
        new Random(1).nextBytes(noise);
        System.arraycopy(noise, 0, picture.samples(), 0, noise.length);
        Path file = folder.resolve("out.png");
        PictureFiles.write(picture, file);
        assertThat(PictureFiles.read(file)).isEqualTo(picture);
        // Without a search for repeats, the black rows would take as much again.
        assertThat(Files.size(file)).isLessThan(noise.length * 5L / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P6 1 1 255 ", "P6\r\n# a 2\r\n1\t\t1#b\n\n255\n", "P6#c\n1 1 255#d\n"})
    void readsAnyHeaderLayout(String header) throws IOException {
        assertThat(read(header + "\n# ").samples()).containsExactly('\n', '#', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                  | not a binary PPM (P6), PNG or JPEG picture
            P3 1 1 255 0 0 0    | not a binary PPM (P6), PNG or JPEG picture
            P6 1 1              | the PPM is cut off in its header
            P6 1 -1 255 abc     | the PPM header has no valid height
            P6 99999999999 1 1  | the PPM header has no valid width
            P6 1 1 100 abc      | the PPM's maximum value is 100
            P6 0 1 255 a        | the picture is 0x1
            P6 9000 9000 255 a  | the picture is 9000x9000
            P6 2 1 255 abcde    | the PPM is cut off: 2x1 at 8 bits takes 6 bytes, but only 5 follow
            P6 1 1 255 abcd     | the PPM has extra data after the 3 bytes
            P6 1 1 1023 aabbcc  | pixel 0, 0 has the value 24929, above the PPM's maximum of 1023
            """)
    void saysWhatIsWrongWithAFile(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("in") + ": " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void refusesACutOffFile(String format) throws IOException {
        BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        Path file = write(image, format);
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {2, 20, 100, whole.length / 2, whole.length - 40}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> PictureFiles.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cannot decode");
        }
    }

    @Test
    void readsJpeg() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 0xc86414);
        Picture picture = PictureFiles.read(write(image, "jpeg"));
        assertThat(picture.sample(0, 0, 0)).isCloseTo(200, within(3));
        assertThat(picture.sample(0, 0, 2)).isCloseTo(20, within(3));
    }

    @Test
    void keepsGreyLevelsAndPaletteColours() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 100);
        assertThat(PictureFiles.read(write(grey, "png")).samples()).containsExactly(100, 100, 100);

        BufferedImage indexed = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_INDEXED);
        indexed.setRGB(0, 0, 0xff336600);
        assertThat(PictureFiles.read(write(indexed, "png")).samples()).containsExactly(0x33, 0x66, 0);
    }

    @Test
    void laysTransparencyOverBlack() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0x33ff6400);
        assertThat(PictureFiles.read(write(image, "png")).samples()).containsExactly(51, 20, 0);
    }

    @Test
    void scalesDepthToTheFullRange() throws IOException {
        Picture deeper = read("P6 1 1 255 \u0000\u0080\u00ff").withBitsPerComponent(10);
        assertThat(deeper.samples()).containsExactly(0, 0, 2, 2, 3, 0xff);
    }

    @Test
    void tellsAMissingFileAndAnUnknownEnding() {
        assertThatThrownBy(() -> PictureFiles.read(folder.resolve("none"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> PictureFiles.write(new Picture(1, 1, 8), folder.resolve("a.bmp")))
                .hasMessageEndingWith("the name must end in .ppm or .png");
        assertThat(folder).isEmptyDirectory();
    }
}
