package org.rk.dsi.dsl.setting;

import java.util.List;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Delivery;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.finding.Rule;

/** The words after a command that say how it is sent: {@code lp} or {@code hs}, and {@code link 0} or {@code link 1}. */
public final class Deliveries {
    public static final List<String> WORDS = List.of("lp", "hs", "link");

    private Deliveries() {}

    /** A command's type that also takes those words. */
    static ValueType<Action> after(ValueType<Action> command) {
        return ValueType.<Action>of(
                        command.expected() + ", optionally followed by lp or hs, and by link 0 or link 1", cursor -> {
                            Action action = command.parser().parse(cursor);
                            boolean hasSpeed = action != null && skipSpeed(cursor);
                            boolean read = action != null
                                    && (!cursor.skip("link")
                                            || ValueTypes.numeral(Rule.OUT_OF_RANGE, List.of("0", "1"))
                                                            .parser()
                                                            .parse(cursor)
                                                    != null);
                            if (read && !hasSpeed) {
                                skipSpeed(cursor);
                            }
                            return read ? action : null;
                        })
                .startingWith(command.words().toArray(String[]::new));
    }

    private static boolean skipSpeed(Cursor cursor) {
        return cursor.skip("lp") || cursor.skip("hs");
    }

    /** That of a step which has been read. */
    public static Delivery of(Setting step, Action action) {
        if (!(action instanceof Action.Command)) {
            return Delivery.USUAL;
        }
        List<String> words =
                step.getValues().stream().map(value -> value.getText()).toList();
        int link = words.indexOf("link");
        return new Delivery(
                words.contains("lp") || words.contains("hs") ? words.contains("lp") : null,
                link < 0 || link + 1 == words.size()
                        ? null
                        : words.get(link + 1).equals("1") ? 1 : 0);
    }
}
