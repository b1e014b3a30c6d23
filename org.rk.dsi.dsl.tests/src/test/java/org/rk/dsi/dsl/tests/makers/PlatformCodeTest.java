package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.source.Severity;

/** CFile for platforms other than Linux, and pieces of any. */
class PlatformCodeTest {
    static final String MEDIATEK = """
            #define MDELAY(n) (lcm_util.mdelay(n))
            #define PAUSE 0xFE
            static LCM_UTIL_FUNCS lcm_util = {0};
            struct row { unsigned cmd; unsigned char count; unsigned char list[8]; };
            static struct row start[] = {
                {0xB9, 2, {0x12, 0x34, 0x56}}, // unlock
                {0xFE, 1, {0x01}},
                {0x11, 0, {0}},
                {PAUSE, 12, {0}},
            };
            static struct row bright[] = { {0x51, 1, {0xFF}} };
            static void push(struct row *rows, unsigned count) {
                for (; count--; rows++)
                    if (rows->cmd == PAUSE && !rows->list[0]) MDELAY(10 * rows->count);
                    else lcm_util.dsi_set_cmdq_V2(rows->cmd, rows->count, rows->list, 1);
            }
            static void get(LCM_PARAMS *params) {
                memset(params, 0, sizeof(LCM_PARAMS));
                params->width = 540; params->height = 960; params->physical_width = 62;
                params->dsi.LANE_NUM = LCM_TWO_LANE; params->dsi.mode = SYNC_PULSE_VDO_MODE;
                params->dsi.vertical_sync_active = 3; params->dsi.vertical_backporch = 11; params->dsi.vertical_frontporch = 17;
                params->dsi.horizontal_sync_active = 12; params->dsi.horizontal_backporch = 44; params->dsi.horizontal_frontporch = 70;
            }
            static void up(void) {
                unsigned words[2] = {0x00290500};
                lcm_util.set_reset_pin(0); MDELAY(1); lcm_util.set_reset_pin(1); MDELAY(10);
                push(start, sizeof(start) / sizeof(struct row));
                lcm_util.dsi_set_cmdq(words, 1, 1);
            }
            static void down(void) { unsigned word = 0x00100500; lcm_util.dsi_set_cmdq(&word, 1, 1); }
            static void dim(unsigned level) { bright[0].list[0] = level; push(bright, 1); }
            LCM_DRIVER glass = { .get_params = get, .init = up, .suspend = down, .set_backlight = dim };
            """;

    private static final String ESPRESSIF = """
            static const glass_lcd_init_cmd_t usual[] = { {0xE1, (uint8_t []){0x12}, 1, 0}, {0x11, NULL, 0, 120} };
            typedef struct { esp_lcd_panel_io_handle_t io; int pin; const glass_lcd_init_cmd_t *rows; esp_err_t (*init)(esp_lcd_panel_t *); } glass_t;
            static esp_err_t start(esp_lcd_panel_t *panel) {
                glass_t *glass = panel->user_data;
                uint8_t id[3];
                ESP_RETURN_ON_ERROR(esp_lcd_panel_io_rx_param(glass->io, 0x04, id, 3), TAG, "no id");
                ESP_LOGI(TAG, "id %x", id[0]);
                for (int i = 0; i < sizeof(usual) / sizeof(glass_lcd_init_cmd_t); i++) {
                    esp_lcd_panel_io_tx_param(glass->io, glass->rows[i].cmd, glass->rows[i].data, glass->rows[i].data_bytes);
                    vTaskDelay(pdMS_TO_TICKS(glass->rows[i].delay_ms));
                }
                return glass->init(panel);
            }
            static esp_err_t pulse(esp_lcd_panel_t *panel) {
                glass_t *glass = panel->user_data;
                gpio_set_level(glass->pin, 0); vTaskDelay(10 / portTICK_PERIOD_MS); gpio_set_level(glass->pin, 1);
                return ESP_OK;
            }
            static esp_err_t show(esp_lcd_panel_t *panel, bool on) {
                return esp_lcd_panel_io_tx_param(((glass_t *)panel->user_data)->io, on ? LCD_CMD_DISPON : LCD_CMD_DISPOFF, NULL, 0);
            }
            esp_err_t esp_lcd_new_panel_glass(esp_lcd_panel_io_handle_t io, const esp_lcd_panel_dev_config_t *config, esp_lcd_panel_handle_t *out) {
                glass_vendor_config_t *vendor = (glass_vendor_config_t *)config->vendor_config;
                glass_t *glass = calloc(1, sizeof(glass_t));
                ESP_GOTO_ON_ERROR(esp_lcd_new_panel_dpi(vendor->mipi_config.dsi_bus, vendor->mipi_config.dpi_config, out), err, TAG, "no panel");
                *glass = (glass_t){ io, config->reset_gpio_num, vendor->init_cmds ? vendor->init_cmds : usual, (*out)->init };
                (*out)->init = start; (*out)->reset = pulse; (*out)->disp_on_off = show; (*out)->user_data = glass;
                return ESP_OK;
            err:
                return ESP_FAIL;
            }
            """;

    private static final String ALLWINNER = """
            static void power(u32 sel) {
                sunxi_lcd_power_enable(sel, 0);
                sunxi_lcd_gpio_set_value(sel, 1, 0); sunxi_lcd_delay_us(50); sunxi_lcd_gpio_set_value(sel, 1, 1);
            }
            static void start(u32 sel) { u8 two[] = {0x12, 0x34}; sunxi_lcd_dsi_gen_write(sel, 0xE1, two, 2); sunxi_lcd_dsi_dcs_write_0para(sel, DSI_DCS_EXIT_SLEEP_MODE); }
            static void stop(u32 sel) { sunxi_lcd_dsi_dcs_write_0para(sel, 0x10); }
            static s32 up(u32 sel) { LCD_OPEN_FUNC(sel, power, 5); LCD_OPEN_FUNC(sel, start, 120); LCD_OPEN_FUNC(sel, sunxi_lcd_tcon_enable, 0); return 0; }
            static s32 down(u32 sel) { LCD_CLOSE_FUNC(sel, stop, 20); return 0; }
            struct __lcd_panel glass = { .func = { .cfg_open_flow = up, .cfg_close_flow = down } };
            """;

    private static final String SPREADTRUM = """
            typedef struct { unsigned tag; unsigned char data[9]; } LCM_Init_Code;
            static LCM_Init_Code rows[] = { {1 << 24 | 5, {3, 0, 0xE1, 0x12, 0x34}}, {1 << 24 | 1, {0x11}}, {2 << 24 | 120} };
            static int32_t start(struct panel_spec *self) {
                mipi_gen_write_t mipi_gen_write = self->info.mipi->ops->mipi_gen_write;
                for (int i = 0; i < ARRAY_SIZE(rows); i++)
                    if (rows[i].tag >> 24 == 1) mipi_gen_write(rows[i].data, rows[i].tag & 0xFFFF); else msleep(rows[i].tag & 0xFFFF);
                return 0;
            }
            static struct panel_operations operations = { .panel_init = start };
            struct panel_spec glass = { .reset_timing = {1, 2, 3}, .ops = &operations };
            """;

    private static final String MAKER = """
            static const u8 script[] = { 2, 0xE1, 0x12, 0x34,
                0x80, 0x11, 12,
                1, 0x36, 0x08, 0xFF };
            void WriteComm(u8 c) { DC = 0; shift_out(c); }
            void WriteData(u8 d) { DC = 1; shift_out(d); }
            void LCD_Init(void) {
                const u8 *at = script;
                LCD_RST = 0; Delay_ms(1); LCD_RST = 1;
                while (*at != 0xFF) {
                    u8 head = *at++;
                    WriteComm(*at++);
                    for (u8 n = head & 0x7F; n; n--) WriteData(*at++);
                    if (head & 0x80) Delay_ms(10 * *at++);
                }
            }
            int main(void) { LCD_Init(); while (1) ; }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sprd-length-prefix.c | E1 12 34 56; E2 0A 0B; E3 07; 11; wait 120 ms; 29
            wait-in-data.c       | E1 12 34; E2 07; 11; wait 130 ms; 29; wait 25 ms
            amlogic-stream.c     | generic E1 12 34; 11; wait 130 ms; 29
            sprd-designated.c    | generic E1 12 34; 11; wait 130 ms; 29
            linux-write-seq.c    | E1 12 34; E2 07; E3 21 02; E4 09; 11; wait 120 ms; 29
            driver-table.c       | wait 150 ms; 29; wait 50 ms / F0 5A 5A; B1 20; 11; wait 120 ms
            gamma-table.c        | E1 12 34; E2 07; E3 01 02 03; E4 09; E5 0A; E6 0B; 11; 29
            tree-in-comment.c    | E1 12; E2 34; 11; wait 120 ms; 29
            esp-guard.c          | E1 12 34; E2 07; 11; wait 120 ms; 29; wait 20 ms
            esp-version-macro.c  | E1 12 34; E2 07; 11; wait 120 ms; 29; wait 20 ms
            long-wait.c          | E1 12 34; E2 07; 11; wait 500 ms; 29; wait 20 ms
            stm32-pointer.c      | E1 12 34 56; E2 07 08; E3 41; E4 42; E5 43
            jieli-stream.c       | E1 12 34; 11; wait 130 ms; 29; wait 20 ms
            """)
    void readsEachPiece(String name, String sequences) throws IOException {
        Result result = CFile.named("cases/" + name).importIn(folder);

        assertThat(result.sequences()).containsExactly(sequences.split(" / "));
        assertThat(result.notes(Severity.ERROR)).isEmpty();
        assertThat(result.ruleErrors()).isEmpty();
        assertThat(result.notes(Severity.WARNING))
                .filteredOn(warning -> warning.contains("is assumed to be true"))
                .hasSize(name.startsWith("esp") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"mode-struct.c, 1280 156 20 40, 800 40 48 40", "timing-only.c, 1200 70 12 44, 1600 17 3 11"})
    void aTimingAloneIsAPanel(String name, String horizontal, String vertical) throws IOException {
        Panel panel = CFile.named("cases/" + name).importIn(folder).panels().get(0);

        assertThat(List.of(
                        panel.nativeTiming().horizontal(), panel.nativeTiming().vertical()))
                .map(axis -> axis.active() + " " + axis.front() + " " + axis.sync() + " " + axis.back())
                .containsExactly(horizontal, vertical);
        assertThat(((DsiLink) panel.link()).lanes()).isEqualTo(4);
        assertThat(panel.powerOn()).noneMatch(step -> step.action() instanceof Action.Command);
    }

    @Test
    void writesToABridgeAreNoCommands() throws IOException {
        CFile bridge = CFile.named("cases/i2c-bridge.c");
        Result alone = bridge.importIn(folder);
        Result mixed = bridge.with("0x11, 0x00);", "0x11, 0x00); WriteComm(0x11); WriteComm(0x29);")
                .importIn(folder);

        assertThat(alone.sequences()).isEmpty();
        assertThat(alone.imported().text()).contains("// Set apart, line 3: sn65dsi83_write_byte(0x09, 0x01)");
        assertThat(alone.notes(Severity.ERROR)).singleElement().asString().contains("no command for a panel");
        assertThat(mixed.sequences()).containsExactly("11; 29");
        assertThat(mixed.notes(Severity.ERROR)).isEmpty();
        assertThat(mixed.notes(Severity.WARNING))
                .singleElement()
                .asString()
                .startsWith("3: 'sn65dsi83_write_byte' writes to a chip on I2C");
    }

    @Test
    void mediaTeksLoopDecidesWhatItsTableMeans() throws IOException {
        Result result = new CFile(MEDIATEK).importIn(folder);
        Panel panel = result.panels().get(0);

        assertThat(Result.stepsOf(panel.powerOn()))
                .isEqualTo("supply on; reset assert; wait 1 ms; reset release; wait 10 ms; "
                        + "generic B9 12 34; generic FE 01; 11; wait 120 ms; 29; video on; backlight on");
        assertThat(Result.stepsOf(panel.powerOff()))
                .isEqualTo("backlight off; video off; 10; reset assert; supply off");
        assertThat(result.imported().text())
                .contains("lanes 2", "mode video sync-pulse", "width 62 mm", "active 540", "// unlock");
        assertThat(result.notes(Severity.ERROR)).isEmpty();
        assertThat(new CFile(MEDIATEK)
                        .with("params->width", "params->dsi.dsc_enable = 1; params->width")
                        .importIn(folder)
                        .notes(Severity.ERROR))
                .singleElement()
                .asString()
                .contains("asks for compression");
    }

    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of(
                        ESPRESSIF,
                        "reset assert; wait 10 ms; reset release; E1 12; 11; wait 120 ms; video on; 29 / 28"),
                Arguments.of(
                        ALLWINNER,
                        "supply power_0 on; reset assert; wait 50 us; reset release; wait 5 ms; generic E1 12 34; 11; wait 120 ms; video on / 10; wait 20 ms"),
                Arguments.of(
                        SPREADTRUM,
                        "reset release; wait 1 ms; reset assert; wait 2 ms; reset release; wait 3 ms; generic E1 12 34; generic 11; wait 120 ms"),
                Arguments.of(MAKER, "reset assert; wait 1 ms; reset release; E1 12 34; 11; wait 120 ms; 36 08"),
                Arguments.of(
                        "u8 mipi_init_on_table[] = {0x29, 0xE1, 2, 0x12, 0x34, 0x05, 0x11, 0, 0xFF, 120, 0xFF, 0xFF};",
                        "generic E1 12 34; 11; wait 120 ms"),
                Arguments.of(
                        "void Init(void) { u8 a[] = {0x12, 0x34, 0xE1}, b[] = {0x36, 0x08}; DSI_IO_WriteCmd(2, a); DSI_IO_WriteCmd(0, b);"
                                + " HAL_DSI_ShortWrite(&h, 0, DSI_DCS_SHORT_PKT_WRITE_P0, 0x11, 0); HAL_Delay(120); }",
                        "E1 12 34; 36 08; 11; wait 120 ms"),
                Arguments.of(
                        "struct row { u8 cmd, count, list[4]; } rows[] = { {0xE1, 1, {0x12}}, {REGFLAG_DELAY, 5, {}} };"
                                + " void lcm_init(void) { u32 w = 0x00110500; push_table(rows, 2); dsi_set_cmdq(&w, 1, 1); }",
                        "E1 12; wait 5 ms; 11"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("programs")
    void runsAProgram(String text, String sequences) throws IOException {
        Result result = new CFile(text).importIn(folder);

        assertThat(result.sequences()).containsExactly(sequences.split(" / "));
        assertThat(result.notes(Severity.ERROR)).isEmpty();
    }

    @Test
    void anAnswerThatDecidesIsAnErrorAndOneThatIsOnlyLoggedIsNot() throws IOException {
        assertThat(new CFile(ESPRESSIF).importIn(folder).notes(Severity.WARNING))
                .anyMatch(note -> note.startsWith("6: the code reads"));
        assertThat(new CFile(ESPRESSIF)
                        .with("ESP_LOGI(TAG, \"id %x\", id[0]);", "if (id[0] == 0x83) vTaskDelay(5);")
                        .importIn(folder)
                        .notes(Severity.ERROR))
                .singleElement()
                .asString()
                .startsWith("7: what the code does here depends on the panel's answer");
    }

    @Test
    void aWrongLengthPrefixIsAnError() throws IOException {
        Result result = new CFile(SPREADTRUM).with("{3, 0, 0xE1", "{4, 0, 0xE1").importIn(folder);

        assertThat(result.notes(Severity.ERROR))
                .singleElement()
                .asString()
                .contains("starts with the length 4, but has 3 bytes after it");
        assertThat(result.sequences().get(0)).doesNotContain("E1");
    }

    @Test
    void aFormSettlesACallThatTheFileDoesNotDefine() throws IOException {
        Path file = CFile.piece("", "jig_send(0xE0, 0x01); nap(1, 5);").savedIn(folder);

        assertThat(Result.of(file).notes(Severity.ERROR)).hasSize(2);
        Result settled =
                Result.of(file, MakerOptions.parse(List.of("jig_send=command,data", "nap=skip,wait"), false, null));
        assertThat(settled.sequences()).containsExactly("E0 01; wait 5 ms; 29");
        assertThat(settled.imported().hasErrors()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WriteComm(0x11);\\nOops(0xB9, x);\\nOops(0xBA, y);\\nWriteComm(0x29);     | 2: a command or a wait may be missing, because lines 2 and 3 were left out
            WriteComm(0x11);\\nDelay(settle);\\nWriteComm(0x29);                     | 2: a command or a wait may be missing, because this line was
            void init() {\\nWriteComm(0x11);\\nif (id) { WriteComm(0x21); }\\n}       | 3: a command or a wait may be missing
            u8 init_code[] = {0xB9, 0x01};\\nWriteComm(0x11);                        | 1: a command or a wait may be missing
            """)
    void aMakersLineThatMayHoldACommandIsOneErrorAndComesFirst(String text, String error) throws IOException {
        Result result = new CFile(text.replace("\\n", "\n")).importIn(folder);

        assertThat(result.notes(Severity.ERROR)).singleElement().asString().startsWith(error);
        assertThat(result.imported().notes().get(0).level()).isEqualTo(Severity.ERROR);
    }
}
