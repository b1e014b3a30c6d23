package org.rk.dsi.core.sim;

import org.rk.dsi.core.dsc.DscDecoder;
import org.rk.dsi.core.dsc.DscEncoder;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.picture.Picture;

/** Codes a small test card, so that Java has compiled the codec by the time that a real frame needs it. */
public final class Rehearsal {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 32;
    private static final int ROUNDS = 3;

    private Rehearsal() {}

    /** Returns the picture as it came out of the decoder. */
    public static Picture run() {
        // One slice takes one processor, and leaves the other to the caller.
        Pps pps =
                PpsCalculator.derive(new DscParameters(2, WIDTH, HEIGHT, WIDTH, HEIGHT, 8, 128, 9, true, RcTables.SCR));
        Picture card = TestCard.draw(WIDTH, HEIGHT);
        Picture shown = card;
        for (int round = 0; round < ROUNDS; round++) {
            shown = DscDecoder.decode(pps, DscEncoder.encode(pps, card));
        }
        return shown;
    }
}
