package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Component;
import org.rk.dsi.core.evidence.dump.DeferredDevice;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Finds the devices that never started, of which newer kernels log nothing. */
public final class DeferredFaults {
    private static final Set<DisplayPart> OF_DISPLAY = Set.of(
            DisplayPart.BACKLIGHT,
            DisplayPart.PANEL,
            DisplayPart.BRIDGE,
            DisplayPart.VOP,
            DisplayPart.PHY,
            DisplayPart.OUTPUT,
            DisplayPart.SUBSYSTEM);
    private static final Pattern SUPPLIER = Pattern.compile("supplier (\\S+)");
    private static final String LIST = "cat /sys/kernel/debug/devices_deferred";

    private DeferredFaults() {}

    public static List<Symptom> of(Evidence boot) {
        List<Symptom> found = new ArrayList<>();
        List<DeferredDevice> all = boot.dumps().all(DeferredDevice.class);
        for (DeferredDevice device : ofDisplay(all)) {
            Symptom symptom = waiting(device, all);
            found.add(
                    boot.displayStarted()
                            ? symptom.doubted("the display started anyway, so this node may be unused")
                            : symptom);
        }
        for (Component component : boot.dumps().all(Component.class)) {
            if (component.key().equals("display-subsystem") && !component.bound()) {
                found.add(
                        unbound(new Symptom(Rule.PROBE_STUCK, component.line(), "the display subsystem is not bound")));
            }
        }
        Sighting kernel = boot.log().last(Fact.KERNEL).orElse(null);
        // Linux 3.10 has no DRM driver.
        if (kernel != null
                && boot.log().isWhole()
                && !boot.displayStarted()
                && !kernel.match().value("version").startsWith("3.")) {
            String text = "the log covers the whole boot, but the display driver never starts in it";
            found.add(unbound(new Symptom(Rule.PROBE_STUCK, kernel.first().line(), text).likely()));
        }
        return found;
    }

    /** The display's own devices, and those that they wait for. */
    static List<DeferredDevice> ofDisplay(List<DeferredDevice> all) {
        List<DeferredDevice> wanted = new ArrayList<>(all.stream()
                .filter(device -> OF_DISPLAY.contains(DisplayPart.named(device.name()))
                        || DisplayPart.namesPanelRail(device.name()))
                .toList());
        for (int i = 0; i < wanted.size(); i++) {
            String supplier = supplierOf(wanted.get(i));
            all.stream()
                    .filter(device -> device.name().equals(supplier) && !wanted.contains(device))
                    .findFirst()
                    .ifPresent(wanted::add);
        }
        return wanted;
    }

    private static Symptom waiting(DeferredDevice device, List<DeferredDevice> all) {
        DisplayPart named = DisplayPart.named(device.name());
        // What the display waits for and is none of its own parts is a GPIO expander or a PMIC.
        DisplayPart part = named == DisplayPart.OTHER ? DisplayPart.PIN : named;
        String supplier = supplierOf(device);
        boolean endsHere = !supplier.isEmpty()
                && all.stream().noneMatch(other -> other.name().equals(supplier));
        String text = endsHere
                ? device.name() + " waits for " + supplier
                        + ", which has not started and is not in the list of deferred devices"
                : device.name() + " is still waiting"
                        + (device.reason().isEmpty() ? " to start" : " (" + device.reason() + ")");
        Symptom symptom = new Symptom(Rule.PROBE_STUCK, device.line(), text)
                .in(part, device.name())
                .with(Trait.PROBE);
        return endsHere
                ? symptom.change("Enable " + supplier
                        + " in the device tree, and build its driver. If you have done both, look in dmesg"
                        + " for why it failed.")
                : symptom.with(Trait.OPEN).change(needs(part));
    }

    private static String needs(DisplayPart part) {
        return switch (part) {
            case BACKLIGHT ->
                "Enable the backlight's supply and the PWM in its 'pwms' property, and build the kernel with"
                        + " PWM_ROCKCHIP.";
            case PANEL -> "Enable the panel's backlight, supply and GPIO controllers, and build their drivers.";
            case OUTPUT ->
                "Enable the output's PHY and panel, and build their drivers. If the output has no panel, disable it.";
            case SUBSYSTEM ->
                "Every enabled output must have a panel and an enabled input. Disable the outputs that you do not use.";
            default -> "Enable every node that this node refers to, and build their drivers.";
        };
    }

    private static Symptom unbound(Symptom symptom) {
        return symptom.in(DisplayPart.SUBSYSTEM, "")
                .with(Trait.PROBE)
                .with(Trait.OPEN)
                .change("Enable the VOP and the display subsystem, and check that every enabled output has a panel.")
                .next(LIST);
    }

    private static String supplierOf(DeferredDevice device) {
        Matcher supplier = SUPPLIER.matcher(device.reason());
        return supplier.find() ? supplier.group(1) : "";
    }
}
