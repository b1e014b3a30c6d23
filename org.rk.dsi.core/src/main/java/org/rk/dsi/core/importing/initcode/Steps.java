package org.rk.dsi.core.importing.initcode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.ResetPulse;
import org.rk.dsi.core.draft.SequenceDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.draft.TypedPackets;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;

/** Writes the events of routines as steps. */
final class Steps {
    private static final Pattern INDEX = Pattern.compile("(\\d{1,3})(?:\\s+|$)");

    private final Map<Routine, SequenceDraft> sequences;
    private final boolean generic;
    private final @Nullable PanelDraft panel;
    private final TypedPackets packets;
    private final Notes notes;
    private boolean familyAssumed;

    /** Generic is the family of the writes that do not name theirs. The panel takes a PPS, if one is sent. */
    Steps(Map<Routine, SequenceDraft> sequences, boolean generic, @Nullable PanelDraft panel, Notes notes) {
        this.sequences = sequences;
        this.generic = generic;
        this.panel = panel;
        this.packets = new TypedPackets(false, notes);
        this.notes = notes;
    }

    /** A command that is left out is an error in a routine that is needed to start the panel. */
    void write(List<Event> events, TimelineDraft out, boolean needed) {
        int pulseEnd = writeResetPulse(events, out);
        for (Event event : events.subList(pulseEnd, events.size())) {
            if (event instanceof Event.Write write) {
                write(write, out, needed);
            } else if (event instanceof Event.Wait wait && wait.nanos() > 0) {
                out.add(new Action.Wait(wait.nanos()), wait.comments());
            } else if (event instanceof Event.Wait none) {
                out.comment(none.comments().all());
            } else if (event instanceof Event.ResetLevel level) {
                out.add(new Action.Reset(!level.high()), level.comments());
            } else if (event instanceof Event.Run run && sequences.containsKey(run.routine())) {
                out.run(sequences.get(run.routine()), run.comments());
            } else if (event instanceof Event.Remark remark) {
                out.comment(remark.lines());
            }
        }
    }

    /** Returns how many events the pulse at the start took. A routine that ends in reset has none. */
    private int writeResetPulse(List<Event> events, TimelineDraft out) {
        int end = 0;
        int afterLevel = 0;
        while (end < events.size()
                && !(events.get(end) instanceof Event.Write || events.get(end) instanceof Event.Run)) {
            afterLevel = events.get(end++) instanceof Event.ResetLevel ? end : afterLevel;
        }
        if (afterLevel == 0) {
            return 0;
        }
        Event.ResetLevel last = (Event.ResetLevel) events.get(afterLevel - 1);
        if (end == events.size() && !last.high()) {
            return 0;
        }
        ResetPulse pulse = new ResetPulse();
        for (Event event : events.subList(0, afterLevel)) {
            if (event instanceof Event.ResetLevel level) {
                pulse.level(level.high(), level.comments().all());
            } else if (event instanceof Event.Wait wait) {
                pulse.hold(wait.nanos(), wait.comments().all());
            } else if (event instanceof Event.Remark remark) {
                out.comment(remark.lines());
            }
        }
        pulse.addTo(out, last.place(), notes);
        return afterLevel;
    }

    private void write(Event.Write write, TimelineDraft out, boolean needed) {
        Place place = write.first.place();
        Comments comments = comments(write);
        String flaw = write.flaw == null && write.bytes.isEmpty() ? "no bytes follow it" : write.flaw;
        if (flaw != null) {
            notes.add(new Note(
                    needed ? Severity.ERROR : Severity.WARNING,
                    place,
                    "left out the command that starts with " + Words.quoted(write.first.text()) + ": " + flaw));
            out.comment(comments.all());
            out.comment(List.of("LEFT OUT, line " + place.line() + ": [" + write.payload() + " ...], as " + flaw));
            return;
        }
        Bytes bytes = write.payload();
        if (write.type == null && write.generic == null && !generic && !familyAssumed) {
            familyAssumed = true;
            notes.hint(
                    place,
                    "writes with no packet type are imported as DCS writes; use --generic to import them"
                            + " as generic writes");
        }
        Action action = write.type != null
                ? packets.action(write.type, bytes, place, panel)
                : Objects.requireNonNullElse(write.generic, generic)
                        ? new Action.Generic(bytes)
                        : new Action.Dcs(bytes, false);
        out.add(action, comments);
    }

    /** A comment that only numbers a byte says nothing once the bytes stand together. */
    private static Comments comments(Event.Write write) {
        Map<Integer, String> onData = new LinkedHashMap<>();
        write.onData.forEach((position, text) -> {
            Matcher index = INDEX.matcher(text);
            boolean numbered = index.lookingAt()
                    && Math.abs(Integer.parseInt(index.group(1)) - position) <= 1
                    && (write.onData.size() > 1 || index.end() == text.length());
            String rest = numbered ? text.substring(index.end()) : text;
            if (!rest.isBlank()) {
                onData.put(position, rest.replaceAll("\\s+", " "));
            }
        });
        List<String> above = new ArrayList<>(write.above);
        List<String> beside = new ArrayList<>(write.beside);
        if (onData.size() == 1 && onData.containsKey(write.bytes.size() - 1)) {
            beside.addAll(onData.values());
        } else if (!onData.isEmpty()) {
            above.addAll(beside);
            beside.clear();
            onData.forEach((position, text) -> above.add("parameter " + position + ": " + text));
        }
        return new Comments(above, beside);
    }
}
