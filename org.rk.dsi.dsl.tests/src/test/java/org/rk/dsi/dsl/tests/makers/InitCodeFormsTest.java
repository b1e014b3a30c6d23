package org.rk.dsi.dsl.tests.makers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rk.dsi.core.source.Severity.ERROR;
import static org.rk.dsi.core.source.Severity.HINT;
import static org.rk.dsi.core.source.Severity.WARNING;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.importing.options.MakerOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Step;

class InitCodeFormsTest {
    @TempDir
    Path folder;

    /** A backslash and n stand for a line break. */
    private Result read(String text, String... forms) throws IOException {
        Path file = Files.writeString(folder.resolve("code.txt"), text.replace("\\n", "\n"));
        return Result.of(file, MakerOptions.parse(List.of(forms), false, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GP_COMMAD_PA(04); SPI_WriteData(0xB9); SPI_WriteData(0x11); SPI_WriteData(0x22); SPI_WriteData(0x33);\\nGP_COMMAD_PA(01); SPI_WriteData(0x11);\\nDelay_ms(120); | B9 11 22 33; 11; wait 120 ms
            SSD_SEND(0x01,0xB9,0x11,0x22,0x33);\\nSSD_SEND(0x01,0x11);\\nDelay(120); | B9 11 22 33; 11; wait 120 ms
            SSD_SEND(0x11,0xB9,0x11,0x22); SSD_SEND(0x10,0x36,0x08); SSD_SEND(0x00,0x11); | generic B9 11 22; generic 36 08; 11
            S(0x01,0x01,0x00); S(0x01,0x02,0x00); S(0x01,0x03,0x53); S(0x01,0xFF,0x98,0x81,0x00); | 01 00; 02 00; 03 53; FF 98 81 00
            S(0x01,0x00); S(0x02,0x00); S(0x03,0x00); S(0x04,0x00); S(0xB0,0x01,0x22); S(0xB1,0x01,0x33); S(0x05,0x53); S(0x06,0x53); S(0x08,0x53); | 01 00; 02 00; 03 00; 04 00; B0 01 22; B1 01 33; 05 53; 06 53; 08 53
            Generic_Long_Write_3P(0xB9,0x11,0x22,0x33);\\nDCS_Short_Write_1P(0x36,0x08);\\nDCS_Short_Write_NP(0x11); | generic B9 11 22 33; 36 08; 11
            U16 B9[4]={0xB9,0x11,0x22,0x33};\\nGeneric_Long_Write_FIFO(4,B9); | generic B9 11 22 33
            SSD_Single(0x36,0x08);\\nSSD_Number(0x01); SSD_CMD(0x11);\\nDelayms(120); | 36 08; 11; wait 120 ms
            W_COM(0xB9); W_DATA(0x11); W_DATA(0x22); W_DATA(0x33);\\nW_COM(0x36,0x08);\\nW_COM(0x11); | B9 11 22 33; 36 08; 11
            REGW(0xB900,0x11);\\nREGW(0xB901,0x22);\\nREGW(0xB902,0x33);\\nREGW(0x1100); | B9 11 22 33; 11
            W_COM(0xB900); W_DATA(0x11); W_COM(0xB901); W_DATA(0x0022); W_COM(0x2900); | B9 11 22; 29
            mipi.write 0x39 0xB9 0x11 0x22 0x33 # unlock\\nmipi.write 0x23 0x36 0x08\\nmipi.write 0x05 0x11\\ndelay 120 | B9 11 22 33; generic 36 08; 11; wait 120 ms
            REGISTER,B9,03,11,22,33\\nREGISTER,36,01,08\\nREGISTER,11,00 | B9 11 22 33; 36 08; 11
            DCS_Short_Write(2,0x36,0x08); DCS_Short_Write(1,0x11); DCS_Short_Write(1,0x29); | 36 08; 11; 29
            cmd=0xB9,0x11,0x22\\ncmd=0x11\\ndelay=120 | B9 11 22; 11; wait 120 ms
            enum {\\nDATA_WIDTH_8 = 0,\\nCMD_MODE = 1,\\n};\\nCmd(0x11); | 11
            B9h: 11h 22h\\n11h | B9 11 22; 11
            RB9 11\\n  22 33\\nR11 | B9 11 22 33; 11
            RB9 11 22\\nR11\\nDelay 120ms\\nR29 | B9 11 22; 11; wait 120 ms; 29
            B9 11 22 33\\n36 08\\n11\\nwait 0.12 s\\n29 | B9 11 22 33; 36 08; 11; wait 120 ms; 29
            39 00 04 B9 11 22 33\\n15 00 02 36 08\\n05 78 01 11 | B9 11 22 33; 36 08; 11; wait 120 ms
            Send(B9,11,22); Send(36,08); Delay(10); Send(11); | B9 11 22; 36 08; wait 10 ms; 11
            MipiWrite(Gen,0xB9,0x11,0x22);\\nMipiWrite(DCS,0x11); | generic B9 11 22; 11
            REGS.WRITE(0,0x39,0xB9,0x11,0x22)\\nREGS.WRITE(0,0x15,0x36,0x08)\\nREGS.WRITE(0,0x05,0x11) | B9 11 22; 36 08; 11
            SET_GENERIC(3); W_D(0xB9); W_D(0x11); W_D(0x22); SET_GENERIC(2); W_D(0x36); W_D(0x08); | generic B9 11 22; generic 36 08
            Foo(0xB9); Bar(0x11); Bar(0x22); Foo(0x36); Bar(0x08); Foo(0x11); | B9 11 22; 36 08; 11
            Foo(3); Bar(0xB9); Bar(0x11); Bar(0x22); Foo(2); Bar(0x36); Bar(0x08); Foo(1); Bar(0x11); | B9 11 22; 36 08; 11
            LCD_WR_INDEX(0xB9); LCD_WR_DATA8(0x11); LCD_WR_INDEX(0x11); udelay(500); DelayX10ms(12); | B9 11; 11; wait 500 us; wait 120 ms
            Wr(0,0xB9); Wr(1,0x11); Wr(1,0x22); Wr(0,0x11); | B9 11 22; 11
            {0xB9,2,{0x11,0x22}},\\n{0x11,0,{0x00}},\\n{REGFLAG_DELAY,120,{}},\\n{0x29,1,{0x00}},\\n{REGFLAG_END_OF_TABLE,0x00,{}} | B9 11 22; 11; wait 120 ms; 29 00
            const cmd_t t[] = {\\n{0xB9, (uint8_t []){0x11, 0x22}, 2, 0},\\n{0x11, NULL, 0, 120},\\n}; | B9 11 22; 11; wait 120 ms
            {0x29,0xB9,2,{0x11,0x22}},\\n{0x15,0x36,1,{0x08}},\\n{0x05,0x11,0,{}}, | generic B9 11 22; 36 08; 11
            data_array[0]=0x00053902; data_array[1]=0x332211B9; data_array[2]=0x00000044; dsi_set_cmdq(data_array,3,1);\\ndata_array[0]=0x00110500; dsi_set_cmdq(data_array,1,1); MDELAY(120); | B9 11 22 33 44; 11; wait 120 ms
            int on(struct x *dsi) {\\nmipi_dsi_dcs_write_seq(dsi, MIPI_DCS_SET_ADDRESS_MODE, 0x08);\\nret = mipi_dsi_dcs_exit_sleep_mode(dsi);\\nusleep_range(5000, 6000);\\n} | 36 08; 11; wait 5 ms
            sunxi_lcd_dsi_dcs_write_2para(sel, 0xB9, 0x11, 0x22); sunxi_lcd_delay_ms(5); | B9 11 22; wait 5 ms
            `#define VCOM (0x40 + 2)\\nWriteComm(0xB6); WriteData(VCOM); WriteData(0x1E0 >> 8);` | B6 42 01
            `#if 0\\nWriteComm(0x01);\\n#else\\nWriteComm(0x11);\\n#endif` | 11
            Cmd(0xB7); Data(0x50); Data(0x02); Cmd(0xBC); Data(0x02); Data(0x00); Cmd(0xBF); Data(0x36); Data(0x08); | 36 08
            Cmd(0x00B7); Data(0x0350); Cmd(0x00BC); Data(0x0003); Cmd(0x00BF); Data(0x11B9); Data(0x0022); | B9 11 22
            RST=0; Delay(1); RST=1; Delay(2); RST=0; Delay(3); RST=1; WriteComm(0x11); | reset assert; wait 1 ms; reset release; wait 2 ms; reset assert; wait 3 ms; reset release; 11
            RST_HIGH(); Delay(1); RST_LOW(); Delay(2); RST_HIGH(); Delay(3); WriteComm(0x11); | reset release; wait 1 ms; reset assert; wait 2 ms; reset release; wait 3 ms; 11
            HAL_GPIO_WritePin(LCD_RST_Port, LCD_RST_Pin, GPIO_PIN_RESET); HAL_Delay(2); HAL_GPIO_WritePin(LCD_RST_Port, LCD_RST_Pin, GPIO_PIN_SET); WriteComm(0x11); | reset assert; wait 2 ms; reset release; 11
            """)
    void readsEachForm(String text, String steps) throws IOException {
        Result result = read(text);
        assertThat(result.sequences()).containsExactly(steps);
        assertThat(result.notes(ERROR)).isEmpty();
        assertThat(result.notes(WARNING)).noneMatch(note -> note.contains("left out"));
        assertThat(result.ruleErrors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SSD_Number(0x02); SSD_CMD(0x36); SSD_PAR(0x08);\\nSSD_Number(0x03); SSD_CMD(0xB9); SSD_PAR(0x11); | 2: the count is 0x03 (3), but command 0xB9 has 2 bytes including the command byte
            {0xB9,3,{0x11,0x22}}, | 1: the count is 3, but command 0xB9 has 2 parameters
            DSI_CMD(0x02,0x36); DSI_PA(0x08);\\nDSI_CMD(0x03,0xB9); DSI_PA(0x11); DSI_PA(0x22);\\nDSI_CMD(0x04,0xBA); DSI_PA(0x11); | 3: the count is 0x04 (4)
            REGISTER,B9,03,11,22,33\\nREGISTER,BA,02,11,22\\nREGISTER,36,02,08 | 3: the count is 02, but command 0x36 has 1 parameter
            DCS_Long_Write_3P(0xB9,0x11,0x22); | 1: the name DCS_Long_Write_3P gives the count 3, but command 0xB9 has 2 parameters
            u8 a[]={0xB9,0x11};\\nDCS_Long_Write_FIFO(3,a); | 2: the count is 3
            WriteComm(0x11);\\nWriteComm(0xB6); WriteData(0x01);\\nWriteData(VCOM); | 2: left out the command that starts with 'WriteComm(0xB6)': the value of 'VCOM' in line 3
            WriteComm(0x11);\\nWriteComm(0xB6); WriteData(0x101); | 2: left out the command that starts with 'WriteComm(0xB6)': '0x101' in line 2 is not a byte
            WriteComm(0x11);\\nWriteComm(0xB6); WriteData(0xO1); | 2: left out the command
            WriteComm(0x11);\\nWriteComm(0xB6);\\nfor (i = 0; i < 4; i++) WriteData(0x00); | 2: left out the command that starts with 'WriteComm(0xB6)': its data continues in line 3
            WriteComm(0x11);\\nWriteComm(0xB6); WriteData(0x01;\\nWriteData(0x02); | 2: left out the command
            WriteComm(0x11);\\nWriteComm(0xB6); Oops(0x01,x); WriteData(0x02); | 2: left out the command
            Send(0x11);\\nSend(0xB9,0x11,\\n0x22,0x33;\\nSend(0x29); | 2: this call is never closed
            WriteData(0x01);\\nWriteComm(0x11); | 1: left out the command that starts with 'WriteData(0x01)': there is no command before this data
            REGW(0x1100);\\nREGW(0xC480,0x30); | 2: left out the command that starts with 'REGW(0xC480,0x30)': it sets parameter 129
            """)
    void namesTheLineOfAFault(String text, String error) throws IOException {
        assertThat(read(text).notes(ERROR)).singleElement().asString().startsWith(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WriteComm(0x11);\\nSet_BOOST(0x01,0x01,0x11); | 11 | 2: left out: 'Set_BOOST(0x01,0x01,0x11)'
            WriteComm(0x11);\\nWait for the picture | 11 | 2: left out: 'Wait for the picture'
            WriteComm(0x51);\\nWriteData(10); | 51 0A | 2: 10 has no 0x, so it is read as a decimal
            WriteComm(0xB6); WriteDate(0x01); WriteData(0x02); | B6 01 02 | 1: 'WriteDate' follows 'WriteComm', so it is read as that command's data
            Send(0x11);\\nOops(0xB9,0x11,\\n0x22,0x33;\\nSend(0x29); | 11; 29 | 2: left out: 'Oops(0xB9,0x11, 0x22,0x33'
            Send(0xB9,0x11 0x22); | B9 11 22 | 1: a comma is missing
            SSD_SEND(0x01,0xB9,0x11);\\nSSD_SEND(0x01,0x11); | B9 11; 11 | 1: 'SSD_SEND' is ambiguous, and is read as (kind,command,data); if that is wrong, give --form SSD_SEND=command,data
            RST=1; Delay(1); RST=0; WriteComm(0x11); | reset assert; wait 1 ms; reset release; 11 | 1: the reset pin ends at level 0
            DataType(0x15); WriteAddr(0xB9); WriteData(0x11); WriteData(0x22); | B9 11 22 | 1: type 0x15 carries 2 bytes
            """)
    void saysWhatItAssumesOrLeavesOut(String text, String steps, String warning) throws IOException {
        Result result = read(text);
        assertThat(result.sequences()).containsExactly(steps);
        assertThat(result.notes(WARNING)).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void idle(void) { rest(); }\\nvoid on(void) { WriteComm(0x11); }            | 'idle' (line 1)
            void idle(void) {\\nrest();\\n}\\nvoid on(void) { WriteComm(0x11); }        | 'idle' (lines 1 to 2)
            """)
    void namesTheLinesOfAFunctionThatIsLeftOut(String text, String lines) throws IOException {
        assertThat(read(text).notes(HINT)).anyMatch(hint -> hint.contains(lines + " has no panel command"));
    }

    @Test
    void oneAmbiguousCallNeedsTheFlag() throws IOException {
        String call = "SSD_SEND(0x01,0xB9,0x11);";
        assertThatThrownBy(() -> read(call))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "code.txt:1:", "--form SSD_SEND=kind,command,data", "--form SSD_SEND=command,data");
        assertThat(read(call, "SSD_SEND=kind,command,data").sequences()).containsExactly("B9 11");
        assertThat(read(call, "SSD_SEND=command,data").sequences()).containsExactly("01 B9 11");
        assertThat(read(
                                call + "Nap(5); Jig(0x01); Jig(0x02); Jig(0x03);",
                                "SSD_SEND=skip,command,data",
                                "Nap=wait",
                                "Jig=ignore")
                        .sequences())
                .containsExactly("B9 11; wait 5 ms");
        Path file = Files.writeString(folder.resolve("plain.txt"), "Send(0x36,0x08); DCS_Write(0x11);");
        assertThat(Result.of(file, MakerOptions.parse(List.of(), true, null)).sequences())
                .containsExactly("generic 36 08; 11");
    }

    @Test
    void routinesBecomeSequencesOfAPanel() throws IOException {
        Result result = read("""
                // Resolution: 800x1280
                // VS=4, VBP=12, VFP=20, HS=20, HBP=80, HFP=70, Frame rate: 50HZ
                static struct setting table[] = { {0x36, 1, {0x08}}, {0x11, 0, {}}, {REGFLAG_DELAY, 120, {}} };
                static void put(int value) { spi_cmd(0xBF); spi_data(value); }
                static void get_params(PARAMS *params) {
                    params->dsi.LANE_NUM = LCM_TWO_LANE;
                    params->dsi.mode = SYNC_EVENT_VDO_MODE;
                }
                static void lcm_init(void) {
                    SET_RESET_PIN(0); MDELAY(10); SET_RESET_PIN(1); MDELAY(20);
                    push_table(table, sizeof(table) / sizeof(struct setting), 1);
                    if (id == 2) { spi_cmd(0x21); }
                    spi_cmd(0x29);
                }
                static void lcm_suspend(void) { spi_cmd(0x28); spi_cmd(0x10); MDELAY(120); }
                """);
        Panel panel = result.panels().get(0);
        assertThat(Result.spelt(panel.powerOn().stream().map(Step::action).toList()))
                .isEqualTo(
                        "supply on; reset assert; wait 10 ms; reset release; wait 20 ms; 36 08; 11; wait 120 ms; 29; video on; backlight on");
        assertThat(Result.spelt(panel.powerOff().stream().map(Step::action).toList()))
                .isEqualTo("backlight off; video off; 28; 10; wait 120 ms; reset assert; supply off");
        assertThat(panel.nativeTiming().clockHz()).isEqualTo(970L * 1316 * 50);
        assertThat(result.imported().text()).contains("lanes 2", "mode video sync-event");
        assertThat(result.notes(WARNING))
                .containsExactly("12: left out: 'if (id == 2)' has a condition that rkdsi cannot evaluate; its"
                        + " body is imported as the sequence lcm_init_line_12");
    }

    @Test
    void powerOffCodeAfterPowerOnCodeIsSetApart() throws IOException {
        assertThat(read("Cmd(0x11); Delay(120); Cmd(0x29); Cmd(0x28); Cmd(0x10); Delay(120);")
                        .sequences())
                .containsExactly("11; wait 120 ms; 29", "28; 10; wait 120 ms");
    }

    @Test
    void theEncodingChangesNothing() throws IOException {
        String text =
                "分辨率：H:480  V:800\nHBP:20 HFP:30 HSW:2 VBP:8 VFP:9 VSW:4\n// 初始化\nWriteComm(0xB9); WriteData(0xAB);\nSSD_SEND(0x36,0x08);\nDelay(120);\n";
        String clean = read(text).imported().text();
        assertThat(clean).contains("// 初始化", "dcs [B9 AB]", "active 800");
        String wide = text.replace('(', '（')
                .replace(')', '）')
                .replace(';', '；')
                .replace(',', '，')
                .replace(' ', '\u00A0');
        for (byte[] saved : List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes("GBK"),
                text.replace("\n", "\r\n").replace(" ", "\t").getBytes(StandardCharsets.UTF_8),
                text.replace("0xAB", "0Xab").strip().getBytes(StandardCharsets.UTF_8),
                wide.getBytes(StandardCharsets.UTF_8))) {
            assertThat(Result.of(Files.write(folder.resolve("code.txt"), saved))
                            .imported()
                            .text())
                    .isEqualTo(clean);
        }
        assertThat(read(text.toUpperCase(Locale.ROOT)).sequences())
                .isEqualTo(read(text).sequences());
        assertThat(read(text.toLowerCase(Locale.ROOT)).sequences())
                .isEqualTo(read(text).sequences());
    }
}
