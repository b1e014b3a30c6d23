package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.sim.TestCard;

/** Runs the usual commands once in a scratch folder, so that the launcher can archive the classes that they load. */
final class Training {
    /** Just enough of a board for the starter's route. */
    private static final String BASE = """
            / {
                cpus { };
                pinctrl: pinctrl { gpio2: gpio2 { gpio-controller; }; pcfg_pull_none: none { }; };
                backlight: backlight { };
                vcc3v3_lcd_n: rail { };
                route_dsi0: logo { };
                vop { vp3 { vp3_out_dsi0: out { remote-endpoint = <&dsi0_in_vp3>; }; }; };
                dsi0: dsi { dsi0_in_vp3: in { remote-endpoint = <&vp3_out_dsi0>; }; };
            };
            """;

    private static final String COMPRESSED = """
            panel small {
                dsi { phy dphy  lanes 4  mode video burst }
                timing {
                    clock 75 MHz
                    horizontal { active 960  front 80  sync 20  back 60 }
                    vertical { active 1080  front 20  sync 4  back 12 }
                }
                dsc { version 1.2  slice-width 480  slice-height 36 }
                power-on {
                    supply on  wait 20 ms  compression on  send pps
                    dcs exit_sleep_mode  wait 120 ms  dcs set_display_on  wait 20 ms  video on
                }
                power-off { video off  dcs set_display_off  dcs enter_sleep_mode  wait 120 ms  supply off }
            }
            board bench { soc rk3588  kernel 6.1  route vp2 -> dsc0 -> dsi0 -> small { supply &vcc3v3_lcd_n } }
            """;

    private final Path folder;

    private Training(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Preload.startFor("generate", args[0]);
        Training training = new Training(Path.of(args[0]));
        training.language();
        training.driver();
        training.codec();
    }

    private void language() throws IOException {
        Path source = folder.resolve("starter.dsi");
        run("new", source);
        run("generate", source, "-o", folder);
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> file.toString().endsWith(".dtso")).toList().forEach(overlay -> run("import", overlay));
        }
        run("generate", source, "--base", Files.writeString(folder.resolve("base.dts"), BASE), "-o", folder);
        run("simulate", source, "-o", folder);
        run("inspect", source);
        Path compressed = folder.resolve("compressed.dsi");
        run("simulate", Files.writeString(compressed, COMPRESSED), "-o", folder);
        run("fmt", "--check", source);
        Files.writeString(source, Files.readString(source).replace("lanes", "lanes 5 lames"));
        run("check", source);
        run("check", "--format", "json", source);
    }

    private void driver() throws IOException {
        run("import", Files.writeString(folder.resolve("panel.c"), """
                struct glass { struct drm_panel panel; struct gpio_desc *reset; struct mipi_dsi_device *dsi; };
                static const u8 unlock[] = { 0xB9, 0x01 };
                static int prepare(struct drm_panel *panel) {
                    struct glass *glass = container_of(panel, struct glass, panel);
                    gpiod_set_value(glass->reset, 0);
                    for (int i = 0; i < 20; i++) mipi_dsi_dcs_write_buffer(glass->dsi, unlock, sizeof(unlock));
                    msleep(120);
                    return mipi_dsi_dcs_set_display_on(glass->dsi);
                }
                static const struct drm_display_mode mode = { .clock = 30000, .hdisplay = 480, .hsync_start = 500,
                    .hsync_end = 520, .htotal = 560, .vdisplay = 800, .vsync_start = 820, .vsync_end = 824, .vtotal = 840 };
                static int modes(struct drm_panel *p, void *to) { return drm_connector_helper_get_modes_fixed(to, &mode); }
                static const struct drm_panel_funcs funcs = { .prepare = prepare, .get_modes = modes };
                static int probe(struct mipi_dsi_device *dsi) {
                    struct glass *glass = devm_drm_panel_alloc(&dsi->dev, struct glass, panel, &funcs, 0);
                    glass->reset = devm_gpiod_get(&dsi->dev, "reset", GPIOD_OUT_HIGH);
                    glass->dsi = dsi;
                    dsi->lanes = 2;
                    drm_panel_add(&glass->panel);
                    return mipi_dsi_attach(dsi);
                }
                static const struct of_device_id ids[] = { { .compatible = "acme,glass" }, { } };
                static struct mipi_dsi_driver driver = { .probe = probe, .driver = { .of_match_table = ids } };
                """));
    }

    private void codec() throws IOException {
        Path picture = folder.resolve("card.ppm");
        Path payload = folder.resolve("card.bin");
        // Large and varied enough for Java 25 to keep a true profile of the codec.
        PictureFiles.write(TestCard.draw(960, 864), picture);
        String pps = run(
                "dsc", "pps", "--dsc-version", "1.2", "--picture", "960x864", "--slice", "480x36", "--format", "hex");
        run("dsc", "encode", picture, "--pps", pps, "-o", payload);
        run("dsc", "decode", payload, "--pps", pps, "-o", picture);
    }

    private static String run(Object... args) {
        Writer out = new StringWriter();
        PrintWriter ignored = new PrintWriter(Writer.nullWriter());
        Main.run(
                new PrintWriter(out),
                ignored,
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return out.toString().strip();
    }
}
