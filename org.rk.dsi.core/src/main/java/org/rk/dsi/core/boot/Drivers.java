package org.rk.dsi.core.boot;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.io.Resources;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Socs;

/**
 * How one kernel's display drivers find each other. Where the kernel is not known, each takes the milder way.
 *
 * @param needsDsiLink whether a DSI host finds its panel through the graph alone, and not as its child
 * @param waitsForInput whether a DSI host that no port feeds holds up every output
 * @param dualChannelIsFlag whether {@code rockchip,dual-channel} means the other host whatever its value
 * @param resharesPlanes whether the RK356x and RK3588 drop plane masks that leave a plane out or give one twice
 * @param ignoresLinkStatus whether a port feeds an output through a disabled endpoint too
 * @param probesWithoutPins whether a device is probed although another has a pin of its group, which then stays as U-Boot left it
 */
public record Drivers(
        boolean needsDsiLink,
        boolean waitsForInput,
        boolean dualChannelIsFlag,
        boolean resharesPlanes,
        boolean ignoresLinkStatus,
        boolean probesWithoutPins,
        String source) {
    private static final JsonObject BY_KERNEL = JsonParser.parseString(Resources.text(Drivers.class, "drivers.json"))
            .getAsJsonObject();

    public static Drivers of(@Nullable Kernel kernel) {
        String key = kernel == null
                ? "unknown"
                : Stream.of(kernel.version(), Socs.familyOf(kernel.version()))
                        .filter(BY_KERNEL::has)
                        .findFirst()
                        .orElse("other");
        JsonObject data = BY_KERNEL.getAsJsonObject(key);
        return new Drivers(
                data.has("needsDsiLink"),
                data.has("waitsForInput"),
                data.has("dualChannelIsFlag"),
                data.has("resharesPlanes"),
                data.has("ignoresLinkStatus"),
                data.has("probesWithoutPins"),
                data.get("source").getAsString());
    }
}
