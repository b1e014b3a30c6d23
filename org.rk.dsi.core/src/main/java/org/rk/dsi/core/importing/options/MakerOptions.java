package org.rk.dsi.core.importing.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.initcode.Form;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.text.Words;

/**
 * What the user settles where a panel maker's or Qualcomm's file is ambiguous.
 *
 * @param forms by the name of a call in init code
 * @param generic whether writes of init code that name no packet type are generic ones, not DCS
 * @param links those of a Qualcomm panel; null to take them from the file
 */
public record MakerOptions(
        Map<String, Form> forms, boolean generic, @Nullable Integer links) {
    public static final MakerOptions NONE = new MakerOptions(Map.of(), false, null);

    public MakerOptions {
        if (links != null && links != 1 && links != 2) {
            throw new InputException("--links is " + links + ", but must be 1 or 2");
        }
    }

    /** Each form is {@code NAME=FIELDS}. Throws {@link InputException} for one that is not. */
    public static MakerOptions parse(List<String> forms, boolean generic, @Nullable Integer links) {
        Map<String, Form> byName = new LinkedHashMap<>();
        for (String form : forms) {
            int equals = form.indexOf('=');
            if (equals < 1) {
                throw new InputException(
                        "--form must be NAME=FIELDS, as in SSD_SEND=kind,command,data, not " + Words.quoted(form));
            }
            byName.put(form.substring(0, equals), Form.parse(form.substring(equals + 1)));
        }
        return new MakerOptions(byName, generic, links);
    }
}
