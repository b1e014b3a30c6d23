package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.core.importing.options.ImportOptions;

class SheetImportTest {
    private static final String SHEET = """
            No,Type,Command,P1,P2,P3,Delay(ms)
            1,0x39,0xE1,0x12,0x34,0x56,
            2,0x15,0xE2,0x07,,,
            3,0x05,0x11,,,,120
            4,0x05,0x29,,,,20
            """;
    private static final String STEPS =
            "sequence sheet_init { dcs [E1 12 34 56] dcs [E2 07] dcs exit_sleep_mode wait 120 ms dcs set_display_on wait 20 ms }";

    @TempDir
    Path folder;

    static Stream<String> layouts() {
        return Stream.of(
                SHEET,
                SHEET.replace(',', '\t'),
                SHEET.replace("120", "1.20E+02") + "Total,,,,,,140\n",
                SHEET.replaceAll("(?m)^(.*),(.*),(.*),(.*),(.*),(.*),(.*)$", "$7,$6,$5,$4,$3,$2,$1"),
                "sep=;\r\n" + SHEET.replace(',', ';').replace("\n", "\r\n"),
                "Init code of the 5\" glass, rev B,,\n,,,\n" + SHEET + ",,,,,,\n",
                SHEET.replaceAll("([^,\n]+)", "\"$1\""),
                SHEET.replace("0x", "").replace("07", "7").replace(",05,", ",5,"),
                SHEET.replaceAll("0x(..)", "$1h"),
                SHEET.replace("P2,P3", ",").replace("P1", "Parameters"),
                SHEET.replace("(ms)", " [us]").replace("120", "120000").replace(",20", ",20 ms"),
                SHEET.replace(",", " | ").replaceAll("(?m)^(.+)$", "| $1 |").replaceFirst("\n", "\n|---|---|\n"),
                "Register,Length,Data\nE1,3,\"12, 34, 56\"\nE2,1,07\n11,0,\nDelay,,120\n29,0,\ndelay 20ms,,\n",
                "寄存器,参数,延时,备注\nE1,12,,密码\n,34,,\n,56,,\nE2,07,,\n11,,120,\n29,,20,\n",
                "Type,Value\nCMD,0xE1\nDATA,0x12\nDATA,0x34\nDATA,0x56\nCMD,0xE2\nDATA,0x07\nCMD,0x11\nDELAY,120\nCMD,0x29\nDELAY,20\n",
                "Data Type,Delay,Len,Payload\n39,0,4,E1123456\n15,0,2,E2 07\n05,120,1,11\n05,20,1,29\n",
                "Cmd,Data,,,Delay\n225,18,52,86,\n226,7,,,\n17,,,,120.0\n41,,,,20.0\n",
                "0xE1;0x12;0x34;0x56\n0xE2;0x07;;\n0x11;;;\nDelay;120;;\n0x29;;;\nDelay;20;;\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameSteps(String text) throws IOException {
        ImportResult result = read(text);
        assertThat(result.code()).isEqualTo(STEPS);
        assertThat(result.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x34      | 0x3G         | 2: error: '0x3G' is not a byte
            0x34      | 0x134        | 2: error: '0x134' is too large for a byte
            0x34      | 34           | 2: error: '34' could be hex or decimal
            0x34      | ''           | 2: error: a parameter is missing before '0x56'
            ,120      | ,1.200       | 4: error: the separator in '1.200' could mark thousands
            ,120      | ,long        | 4: error: 'long' is not a time
            0x15      | 0x77         | 3: error: '0x77' is not a packet type
            ,20       | ,20,0x01     | 5: error: the row has more cells than the header
            P3        | Mask         | 1: error: rkdsi does not know the column 'Mask'
            No,       | Len,         | 2: error: the length is '1', but the command has 3 parameters
            0x15,0xE2 | 0x15,        | 3: error: this row has a type and parameters, but no command
            0x05,0x11 | 0x05,        | 4: error: there is no command byte
            0x05,0x11 | 0x05,wake up | 4: error: there is no command byte
            """)
    void whatCannotBeReadIsAnError(String good, String bad, String note) throws IOException {
        assertThat(read(SHEET.replace(good, bad)).notes()).anyMatch(one -> one.startsWith(note));
    }

    @Test
    void typesCommentsAndSectionsAreKept() throws IOException {
        ImportResult result = read(
                "Type,Cmd,Data,Note\n0x29,0xB0,0x01 0x02,\"unlock,\nonce\"\ngeneric,0xB1,0x03,\nPower off,,,\nDCS,0x28,,\n");
        assertThat(result.code())
                .isEqualTo(
                        "sequence sheet_init { generic [B0 01 02] generic [B1 03] } sequence sheet_off { dcs set_display_off }");
        assertThat(result.text()).contains("unlock,", "once");
    }

    @Test
    void theParametersOfALostCommandJoinNoOther() throws IOException {
        assertThat(read("Cmd,Data\n0xB0,0x01\n0xZ1,0x02\n,0x03\n0xB2,0x04\n").code())
                .isEqualTo("sequence sheet_init { dcs [B0 01] dcs [B2 04] }");
    }

    @Test
    void rowsOfFiguresMakeAWholePanel() throws IOException {
        String figures = "Resolution,720x1280\nHFP,40\nHSA,10\nHBP,30\nVFP,16\nVSA,4\n";
        ImportResult result = read(figures + SHEET + "\nVBP,12\nPixel clock,63,MHz\nLanes,2\n");
        assertThat(result.code())
                .contains(
                        "lanes 2",
                        "clock 63 MHz horizontal { active 720 front 40 sync 10 back 30 } vertical { active 1280 front 16 sync 4 back 12 }",
                        "supply on run sheet_init video on")
                .endsWith(STEPS);
        assertThat(read(figures + "VBP,12\n").code()).contains("vertical { active 1280 front 16 sync 4 back 12 }");
    }

    @Test
    void parametersWithNoColumnOfCommandsAreRefused() {
        assertThatThrownBy(() -> read("Type,P1,P2\n0x39,0x12,0x34\n"))
                .hasMessageContaining("sheet.csv:1: the sheet has columns of parameters, but no column");
    }

    private ImportResult read(String text) throws IOException {
        return new Vendor("sheet.csv", text, ImportOptions.NONE).importIn(folder);
    }
}
