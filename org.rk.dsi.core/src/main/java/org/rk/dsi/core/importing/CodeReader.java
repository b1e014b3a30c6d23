package org.rk.dsi.core.importing;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.initcode.Evaluated;
import org.rk.dsi.core.importing.initcode.InitCodeReader;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.importing.program.Source;
import org.rk.dsi.core.importing.program.Unroller;
import org.rk.dsi.core.importing.program.linux.LinuxDriver;
import org.rk.dsi.core.importing.program.sdk.SdkReader;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;

/** Reads code: by running it where it is a program that can be run, and otherwise by the shapes of its calls. */
final class CodeReader {
    /** What only a program for a known platform has. */
    private static final Pattern OF_PLATFORM = Pattern.compile(
            "mipi_dsi_(dcs|generic|attach)|drm_(display_mode|panel_funcs)|dsi_set_cmdq|LCM_DRIVER|dsi_(dcs|gen)_wr|esp_lcd_panel_io_tx_param"
                    + "|LCM_Init_Code|DSI_CMD_(DCS|GEN)|mipi_(dcs|gen|force)_write|init_on_table|table_init_on|dsi_init_on"
                    + "|PACKET_(DCS|GENERIC)|DSI_IO_WriteCmd|HAL_DSI_(Short|Long)Write|_write_reg ?\\( ?&\\w++->Ctx");

    private static final Pattern ON_OTHER_BUS = Pattern.compile("struct (spi|i2c)_driver");
    private static final Pattern LOOP = Pattern.compile("\\b(for|while) ?\\(");

    private CodeReader() {}

    /** Throws {@link InputException}, with file, line and cause, if there is nothing to import. */
    static Draft read(Path file, String text, ImportOptions options, Notes notes) {
        MakerOptions maker = options.maker();
        boolean onOtherBus = ON_OTHER_BUS.matcher(text).find()
                && text.contains("drm_panel_funcs")
                && !text.contains("struct mipi_dsi_driver");
        boolean ofPlatform = !onOtherBus && OF_PLATFORM.matcher(text).find();
        if (onOtherBus) {
            notes.error(
                    new Place(file.toString(), 0),
                    "this driver sends its commands over SPI or I2C, so rkdsi cannot run all of it; the"
                            + " import may lack some commands, and over DSI the panel may need different ones");
        }
        Notes ofRun = new Notes();
        Source source = ofPlatform || LOOP.matcher(text).find() ? parsed(file, text, options, ofRun, ofPlatform) : null;
        LinuxDriver driver = source == null ? null : LinuxDriver.in(source, ofRun);
        if (driver == null && !options.driver().compatibles().isEmpty()) {
            notes.warning(
                    new Place(file.toString(), 0),
                    "--compatible has no effect, because this file is not a complete Linux driver");
        }
        Draft draft = null;
        if (driver != null) {
            draft = driver.read(options.driver().compatibles());
        } else if (source != null && ofPlatform) {
            draft = SdkReader.read(source, ofRun);
        }
        if (draft == null && source != null) {
            ofRun = new Notes();
            Evaluated evaluated = Unroller.run(new Source(file, text, options, ofRun), ofRun);
            draft = evaluated == null
                    ? null
                    : InitCodeReader.read(file, evaluated, maker.forms(), maker.generic(), ofRun);
        }
        if (draft == null) {
            return InitCodeReader.read(file, text, options.defines(), maker.forms(), maker.generic(), notes);
        }
        ofRun.all().forEach(notes::add);
        return draft;
    }

    /** A maker's text may well not pass as C. */
    private static @Nullable Source parsed(
            Path file, String text, ImportOptions options, Notes notes, boolean isProgram) {
        try {
            return new Source(file, text, options, notes);
        } catch (InputException notC) {
            if (isProgram) {
                throw notC;
            }
            return null;
        }
    }
}
