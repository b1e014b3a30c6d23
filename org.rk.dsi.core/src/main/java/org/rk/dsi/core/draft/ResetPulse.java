package org.rk.dsi.core.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;

/** Turns the levels that another platform drives on a reset pin into steps. */
public final class ResetPulse {
    private static final class Stretch {
        private final @Nullable Boolean high;
        private final List<String> comments = new ArrayList<>();
        private long nanos;

        Stretch(@Nullable Boolean high) {
            this.high = high;
        }
    }

    private final List<Stretch> stretches = new ArrayList<>(List.of(new Stretch(null)));

    public void level(boolean high, List<String> comments) {
        if (!Boolean.valueOf(high).equals(last().high)) {
            stretches.add(new Stretch(high));
        }
        last().comments.addAll(comments);
    }

    public void hold(long nanos, List<String> comments) {
        last().nanos += nanos;
        last().comments.addAll(comments);
    }

    /** The last level lets the panel run. */
    public void addTo(TimelineDraft out, Place place, Notes notes) {
        out.comment(stretches.get(0).comments);
        addWait(out, stretches.get(0).nanos);
        if (Boolean.FALSE.equals(last().high)) {
            notes.warning(
                    place,
                    "the reset pin ends at level 0, so it is assumed to be active-high; check the"
                            + " polarity of 'reset' in the route");
        }
        for (Stretch stretch : stretches.subList(1, stretches.size())) {
            out.add(
                    new Action.Reset(!Objects.equals(stretch.high, last().high)),
                    new Comments(List.of(), stretch.comments));
            addWait(out, stretch.nanos);
        }
    }

    private static void addWait(TimelineDraft out, long nanos) {
        if (nanos > 0) {
            out.add(new Action.Wait(nanos));
        }
    }

    private Stretch last() {
        return stretches.get(stretches.size() - 1);
    }
}
