package org.rk.dsi.core.targets.framebuffer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Commentary;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.rockchip.Fields;
import org.rk.dsi.core.importing.rockchip.Reading;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** Reads the commands of a Linux 3.10 screen, which has a node for each. */
final class ScreenCommands {
    private static final int BOTH_LINKS = 2;
    private static final int SHORT_BYTES = 2;

    private final TimelineDraft steps = new TimelineDraft();
    private final Reading reading;
    private final DsiDraft dsi;

    private ScreenCommands(Reading reading, DsiDraft dsi) {
        this.reading = reading;
        this.dsi = dsi;
    }

    /** The speed that most commands have becomes the link's. */
    static TimelineDraft read(Reading reading, Node list, DsiDraft dsi) {
        if (list.children().size() > Limits.STEPS / 4) {
            throw list.place().refusal("the screen has more than " + Limits.STEPS / 4 + " commands");
        }
        dsi.lowPowerCommands =
                list.children().stream().filter(ScreenCommands::isLowPower).count() * 2
                        >= list.children().size();
        ScreenCommands commands = new ScreenCommands(reading, dsi);
        commands.steps.comment(list.comments());
        list.children().forEach(commands::command);
        return commands.steps;
    }

    private static boolean isLowPower(Node command) {
        Property type = command.property("rockchip,cmd_type");
        return type == null || type.number() != 0;
    }

    private void command(Node node) {
        Fields fields = new Fields(node);
        Commentary comments = new Commentary();
        fields.take("compatible", comments, "");
        if (fields.take("rockchip,cmd_type", comments, "") == null) {
            reading.assume(
                    node.place(), comments, "", node.name() + " does not give rockchip,cmd_type; LPDT is assumed");
        }
        Integer link = link(node, fields, comments);
        Long delay = fields.number("rockchip,cmd_delay", comments, "");
        Property bytes = fields.take("rockchip,cmd", comments, "");
        if (bytes == null) {
            throw node.place().refusal(node.name() + " has no rockchip,cmd, so the driver fails to probe");
        }
        reading.spend(bytes);
        fields.takeRest()
                .forEach(property -> reading.leaveOut(property, comments, "the vendor's driver does not read it"));
        steps.comment(node.comments());
        steps.comment(comments.own);
        Delivery delivery = new Delivery(isLowPower(node) == dsi.lowPowerCommands ? null : isLowPower(node), link);
        steps.add(actionOf(bytes), comments.bySetting().getOrDefault("", Comments.NONE), delivery);
        steps.waitMs(delay == null ? 0 : delay, Comments.NONE);
    }

    /** Null for every link. */
    private @Nullable Integer link(Node node, Fields fields, Commentary comments) {
        Long id = fields.number("rockchip,dsi_id", comments, "");
        if (id == null || id > (dsi.links == 1 ? 0 : BOTH_LINKS)) {
            reading.assume(
                    node.place(),
                    comments,
                    "",
                    node.name() + " needs a rockchip,dsi_id of " + (dsi.links == 1 ? "0" : "0, 1 or 2")
                            + ", or the driver's choice of link is undefined; the import sends the command on every link");
            return null;
        }
        return dsi.links == 1 || id == BOTH_LINKS ? null : id.intValue();
    }

    /** This driver sends the type as it is written, and of a short packet's bytes only those that the type has. */
    private Action actionOf(Property property) {
        List<Long> cells = property.numbers();
        if (cells.stream().anyMatch(cell -> cell > 0xFF)) {
            throw property.place().refusal("rockchip,cmd must have a packet type and then one byte in each cell");
        }
        int type = cells.get(0).intValue();
        Bytes given = Bytes.of(cells.stream().skip(1).mapToInt(Long::intValue).toArray());
        boolean isDcs = DataType.isDcsWrite(type);
        if (!isDcs && !DataType.isGenericWrite(type)) {
            if (DataType.find(type).isEmpty()) {
                throw property.place()
                        .refusal("rockchip,cmd starts with " + Figures.hexByte(type) + ", but must start with"
                                + " a packet's type, such as 0x05, 0x15 or 0x39");
            }
            return new Action.RawPacket(type, given);
        } else if (DataType.isLong(type) && given.size() <= SHORT_BYTES) {
            return new Action.RawPacket(type, given);
        }
        Bytes bytes = DataType.isLong(type) ? given : given.resized((type >> 4) + (isDcs ? 1 : 0));
        if (bytes.size() != given.size()) {
            reading.notes()
                    .warning(
                            property.place(),
                            "type " + Figures.hexByte(type) + " carries " + Words.count(bytes.size(), "byte")
                                    + ", but [" + given + "] has " + given.size() + "; the import uses [" + bytes
                                    + "]");
        }
        return isDcs ? new Action.Dcs(bytes, false) : new Action.Generic(bytes);
    }
}
