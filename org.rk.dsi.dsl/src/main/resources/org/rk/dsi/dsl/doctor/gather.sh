#!/bin/sh
# Prints what a Rockchip board can tell about its display, for `rkdsi doctor`. It only reads.
# Run it on the board as root, while the screen should be on:
#     sh gather.sh > evidence.txt
# It leaves out serial numbers, network addresses and the kernel's command line.
# With a folder as its argument, it reads that folder's sys, proc and var/log/dmesg in place of the board's.

root=${1:-}
debug=$root/sys/kernel/debug
export LC_ALL=C

# Prints each file that exists under a heading.
show() {
    for file in "$@"; do
        if [ -r "$file" ]; then
            echo "==== ${file#"$root"}"
            cat "$file"
            echo
        fi
    done
}

# Drops the lines that may identify the board or its owner, and masks addresses in the others.
private() {
    grep -viE 'serial ?(no|num|#)|serial[[:space:]]*[:=]|command line|cpuid|cid[:=]|uuid|ssid|host ?name|imei|random|audit' |
        sed -E -e 's/([0-9A-Fa-f]{2}[:-]){5}[0-9A-Fa-f]{2}/(address)/g' \
            -e 's/([0-9]{1,3}\.){3}[0-9]{1,3}/(address)/g' \
            -e 's/[0-9A-Fa-f:]*[0-9A-Fa-f]::[0-9A-Fa-f:]*/(address)/g' \
            -e 's/([0-9A-Fa-f]{1,4}:){7}[0-9A-Fa-f]{1,4}/(address)/g' \
            -e 's/(enx|wlx)[0-9a-f]{12}/(address)/g' \
            -e 's/\([^ ()]*@[^ ()]*\)/(builder)/'
}

# Runs a command on every property of the running tree that is not private, always in the same order.
properties() {
    find . -type f ! -name name ! -path './chosen/*' ! -path '*serial-n*' ! -path '*serialno*' ! -path '*mac-addr*' \
        ! -path '*mac_addr*' ! -path '*bd-addr*' ! -path '*uuid*' ! -path '*cpuid*' ! -name '*key*' \
        ! -path './system/*' ! -path './firmware/android/*' -print0 | xargs -0 "$@"
}

echo "==== the kernel's log"
if [ -n "$root" ]; then cat "$root/var/log/dmesg"; else dmesg; fi | private

if [ ! -r "$debug/gpio" ]; then
    echo "The debug files cannot be read. As root, run: mount -t debugfs none /sys/kernel/debug" >&2
fi
show "$debug/devices_deferred" "$debug/device_component/display-subsystem" \
    "$debug"/dri/[0-9]/summary "$debug"/dri/[0-9]/vop2/summary "$debug"/dri/[0-9]/state \
    "$debug/gpio" "$debug/pwm" "$debug/regulator/regulator_summary" "$debug"/pinctrl/*/pinmux-pins \
    "$debug/clk/clk_summary" | sed -E 's/([0-9A-Fa-f]{2}:){5}[0-9A-Fa-f]{2}/(address)/g'

echo "==== connectors and backlights"
for file in "$root"/sys/class/drm/card*-*/status "$root"/sys/class/drm/card*-*/enabled \
    "$root"/sys/class/backlight/*/brightness "$root"/sys/class/backlight/*/bl_power; do
    if [ -r "$file" ]; then echo "${file#"$root"}:$(cat "$file")"; fi
done

if [ -r "$root/proc/config.gz" ]; then
    echo "==== the kernel's display options"
    zcat "$root/proc/config.gz" |
        grep -E '^# Linux/|CONFIG_[A-Z0-9_]*(DRM|ROCKCHIP|BACKLIGHT|PWM|FB|LCD|MIPI|REGULATOR_FIXED|CPU_[RP][KVX])[A-Z0-9_]*(=[ym]| is)'
fi

if [ -d "$root/sys/firmware/devicetree/base" ] && cd "$root/sys/firmware/devicetree/base"; then
    echo "==== the running tree"
    properties wc -c
    properties cat | od -An -v -tx1 | tr -d ' '
fi
echo "==== end"
