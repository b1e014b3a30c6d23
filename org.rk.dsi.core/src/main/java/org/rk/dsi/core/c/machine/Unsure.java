package org.rk.dsi.core.c.machine;

/** Something that the surroundings need of a call is not known. The message is a clause that says what. */
public final class Unsure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unsure(String clause) {
        super(clause, null, false, false);
    }

    public static long number(Value value) {
        if (value instanceof Value.Int number) {
            return number.value();
        }
        throw about(value);
    }

    public static Unsure about(Value value) {
        if (value instanceof Unknown unknown) {
            boolean isMacro = unknown.source() == Unknown.Source.NAME;
            return new Unsure("it depends on " + unknown
                    + (isMacro ? " (give it with -D NAME=VALUE, or its header's folder with -I DIR)" : ""));
        }
        return new Unsure("an argument is not of the kind that the function expects");
    }
}
