package org.rk.dsi.core.dsc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that a decoder's picture depends on. It keeps the array that it is given, and is equal by content. */
public final class CodedFrame {
    private final Pps pps;
    private final byte[] payload;

    public CodedFrame(Pps pps, byte[] payload) {
        this.pps = pps;
        this.payload = payload;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodedFrame that && pps.equals(that.pps) && Arrays.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return 31 * pps.hashCode() + Arrays.hashCode(payload);
    }
}
