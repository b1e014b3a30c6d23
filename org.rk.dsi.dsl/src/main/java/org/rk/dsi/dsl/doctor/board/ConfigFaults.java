package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.ConfigOption;
import org.rk.dsi.core.evidence.dump.DeferredDevice;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Finds the drivers that a kernel was built without. A defconfig or a filtered list is not blamed for gaps. */
public final class ConfigFaults {
    private static final List<String> ALWAYS = List.of("DRM", "DRM_ROCKCHIP");
    private static final List<String> USUAL =
            List.of("DRM_PANEL_SIMPLE", "BACKLIGHT_CLASS_DEVICE", "BACKLIGHT_PWM", "PWM_ROCKCHIP");
    private static final List<String> OUTPUTS = List.of(
            "ROCKCHIP_DW_MIPI_DSI", "ROCKCHIP_DW_MIPI_DSI2", "ROCKCHIP_ANALOGIX_DP", "ROCKCHIP_LVDS", "ROCKCHIP_RGB");
    private static final List<String> FRAMEBUFFER = List.of("FB", "DRM_FBDEV_EMULATION");

    private final Evidence boot;
    private final Map<String, ConfigOption> options;
    private final List<Symptom> found = new ArrayList<>();

    private ConfigFaults(Evidence boot) {
        this.boot = boot;
        this.options = boot.dumps().all(ConfigOption.class).stream()
                .collect(Collectors.toMap(ConfigOption::symbol, Function.identity()));
    }

    /** @param needed the symbols that the board's routes need; empty where they are not known */
    public static List<Symptom> of(Evidence boot, Collection<String> needed) {
        ConfigFaults faults = new ConfigFaults(boot);
        // The older framebuffer driver needs none of the DRM's options.
        if (needed.isEmpty() && faults.isOn("FB_ROCKCHIP")) {
            return List.of();
        }
        String base = ALWAYS.stream()
                .filter(symbol -> (needed.isEmpty() || needed.contains(symbol)) && faults.lacking(symbol) != null)
                .findFirst()
                .orElse(null);
        if (base != null) {
            faults.report(base, "the kernel has no display driver", false);
        } else if (needed.isEmpty()) {
            faults.withoutBoard();
        } else {
            // A symbol that is not even listed may have another name in this revision.
            needed.forEach(symbol -> faults.report(symbol, "this board needs it", !faults.options.containsKey(symbol)));
        }
        faults.modules(needed.isEmpty() ? USUAL : needed);
        faults.framebuffer();
        return faults.found;
    }

    private void withoutBoard() {
        USUAL.forEach(symbol -> report(symbol, "most panels need it", true));
        if (OUTPUTS.stream().allMatch(symbol -> lacking(symbol) != null)) {
            report(OUTPUTS.get(0), "the kernel has no driver for DSI, eDP, LVDS or RGB", false);
        }
    }

    private void report(String symbol, String why, boolean unsure) {
        ConfigOption line = lacking(symbol);
        if (line == null) {
            return;
        }
        Symptom symptom = new Symptom(Rule.CONFIG_MISSING, line.line(), "CONFIG_" + symbol + " is not set, and " + why)
                .in(partOf(symbol), "")
                .with(Trait.PROBE)
                .standingAlone()
                .change("Build the kernel with CONFIG_" + symbol + "=y.");
        if (boot.displayStarted()) {
            symptom.doubted("the display started anyway");
        } else if (unsure) {
            symptom.with(Trait.WEAK);
        }
        found.add(symptom);
    }

    private static DisplayPart partOf(String symbol) {
        DisplayPart named = DisplayPart.named(symbol.replace("PWM_ROCKCHIP", ".pwm"));
        return symbol.startsWith("PHY_") ? DisplayPart.PHY : named == DisplayPart.OTHER ? DisplayPart.VOP : named;
    }

    /** Distributions build most drivers so, and load them; a small root file system may not. */
    private void modules(Collection<String> symbols) {
        boolean stuck = !boot.displayStarted()
                && (!boot.dumps().all(DeferredDevice.class).isEmpty()
                        || !boot.log().isEmpty());
        List<ConfigOption> modules = symbols.stream()
                .flatMap(symbol -> Stream.ofNullable(options.get(symbol)))
                .filter(option -> option.value() == 'm')
                .toList();
        if (stuck && !modules.isEmpty()) {
            String names = Words.and(modules.stream().map(ConfigOption::symbol).toList());
            found.add(new Symptom(
                            Rule.EVIDENCE_NOTE,
                            modules.get(0).line(),
                            "these display drivers are built as modules: " + names)
                    .change("Check with lsmod that they are loaded, or build them into the kernel."));
        }
    }

    private void framebuffer() {
        boolean missed = boot.log().all().stream()
                .anyMatch(sighting -> Rule.NO_FRAMEBUFFER
                        .id()
                        .equals(sighting.match().message().rule()));
        for (String symbol : FRAMEBUFFER) {
            ConfigOption line = lacking(symbol);
            // Newer mainline kernels emulate a framebuffer without CONFIG_FB.
            if (line != null && !isOn("DRM_FBDEV_EMULATION")) {
                String text = "CONFIG_" + symbol + " is not set, so there is no /dev/fb0 and no console on the panel";
                found.add(new Symptom(missed ? Rule.NO_FRAMEBUFFER : Rule.EVIDENCE_NOTE, line.line(), text)
                        .in(DisplayPart.PICTURE, "")
                        .standingAlone()
                        .change("If a program needs them, set CONFIG_FB=y and CONFIG_DRM_FBDEV_EMULATION=y."));
                return;
            }
        }
    }

    private boolean isOn(String symbol) {
        ConfigOption option = options.get(symbol);
        return option != null && option.value() != 'n';
    }

    /** The line that shows it to be off; null if it is on or not known. */
    private @Nullable ConfigOption lacking(String symbol) {
        return isOn(symbol) ? null : options.getOrDefault(symbol, options.get(ConfigOption.WHOLE));
    }
}
