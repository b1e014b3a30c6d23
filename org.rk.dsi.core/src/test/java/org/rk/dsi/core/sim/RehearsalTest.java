package org.rk.dsi.core.sim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rk.dsi.core.picture.Picture;

class RehearsalTest {
    /** It runs on a thread that reports nothing, so a failure would only make the simulator slower. */
    @Test
    void goesThroughTheCodec() {
        Picture shown = Rehearsal.run();
        assertThat(Pictures.psnr(TestCard.draw(shown.width(), shown.height()), shown))
                .isBetween(25.0, 100.0);
    }
}
