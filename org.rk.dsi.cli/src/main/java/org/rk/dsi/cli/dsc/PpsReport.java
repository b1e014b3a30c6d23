package org.rk.dsi.cli.dsc;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rk.dsi.core.dsc.DscException;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.dsl.diagnostics.JsonReport;

/** A PPS field by field, beside what the calculator gives for the same choices with the closer set of tables. */
final class PpsReport {
    private static final int BYTES_PER_LINE = 16;

    private final Pps pps;
    /** Empty if neither set can be compared. */
    private String tables = "";

    private Map<String, Long> recommended = Map.of();
    private String whyNotCompared = "";
    private String whyNotCoded = "";
    private int payloadLength;

    PpsReport(Pps pps) {
        this.pps = pps;
        for (RcTables set : RcTables.values()) {
            compareWith(set);
        }
        try {
            payloadLength = pps.payloadLength();
        } catch (DscException e) {
            whyNotCoded = String.valueOf(e.getMessage());
        }
    }

    String text() {
        StringBuilder text = new StringBuilder(summary()).append('\n');
        byte[] bytes = pps.toBytes();
        for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
            text.append(HexFormat.ofDelimiter(" ").formatHex(bytes, at, at + BYTES_PER_LINE));
            text.append('\n');
        }
        text.append('\n');
        for (Pps.Field field : pps.fields()) {
            text.append(String.format(Locale.ROOT, "%-26s%6d", field.name(), field.value()));
            if (field.name().equals("bits_per_pixel")) {
                text.append("  sixteenths");
            }
            if (recommended.containsKey(field.name())) {
                text.append("  (" + tables + " gives " + recommended.get(field.name()) + ")");
            }
            text.append('\n');
        }
        return text.toString();
    }

    String json() {
        JsonObject json = new JsonObject();
        json.addProperty("pps", pps.toString());
        JsonObject fields = new JsonObject();
        JsonArray differences = new JsonArray();
        for (Pps.Field field : pps.fields()) {
            fields.addProperty(field.name(), field.value());
            if (recommended.containsKey(field.name())) {
                JsonObject difference = new JsonObject();
                difference.addProperty("field", field.name());
                difference.addProperty("value", field.value());
                difference.addProperty("recommended", recommended.get(field.name()));
                differences.add(difference);
            }
        }
        json.add("fields", fields);
        json.addProperty("tables", tables.isEmpty() ? null : tables);
        json.add("differences", differences);
        json.addProperty("notCompared", tables.isEmpty() ? whyNotCompared : null);
        json.addProperty("payloadBytes", whyNotCoded.isEmpty() ? payloadLength : null);
        json.addProperty("unsupported", whyNotCoded.isEmpty() ? null : whyNotCoded);
        return JsonReport.print(json);
    }

    private String summary() {
        String rate = BigDecimal.valueOf(pps.bitsPerPixelX16())
                .divide(BigDecimal.valueOf(16))
                .toPlainString();
        String summary = "DSC " + pps.versionMajor() + "." + pps.versionMinor() + ", " + pps.picWidth() + "x"
                + pps.picHeight() + " in slices of " + pps.sliceWidth() + "x" + pps.sliceHeight() + ", "
                + pps.bitsPerComponent() + " bits per component, " + rate + " bits per pixel\n";
        summary += whyNotCoded.isEmpty()
                ? "One compressed picture is " + payloadLength + " bytes.\n"
                : "rkdsi cannot encode or decode with this PPS: " + whyNotCoded + ".\n";
        if (tables.isEmpty()) {
            return summary + "It cannot be compared with the recommended tables: " + whyNotCompared + ".\n";
        }
        return summary
                + switch (recommended.size()) {
                    case 0 -> "Every field matches the " + tables + " tables.\n";
                    case 1 -> "1 field differs from the " + tables + " tables, which are the closest match.\n";
                    default ->
                        recommended.size() + " fields differ from the " + tables
                                + " tables, which are the closest match.\n";
                };
    }

    private void compareWith(RcTables set) {
        List<Pps.Field> derived;
        try {
            derived = PpsCalculator.derive(pps.parameters(set)).fields();
        } catch (DscException e) {
            whyNotCompared = String.valueOf(e.getMessage());
            return;
        }
        Map<String, Long> differing = new LinkedHashMap<>();
        List<Pps.Field> actual = pps.fields();
        for (int i = 0; i < derived.size(); i++) {
            if (!derived.get(i).equals(actual.get(i))) {
                differing.put(derived.get(i).name(), derived.get(i).value());
            }
        }
        if (tables.isEmpty() || differing.size() < recommended.size()) {
            tables = set == RcTables.SCR ? "scr" : "pre-scr";
            recommended = differing;
        }
    }
}
