package org.lmaxsolver.io.values;

/**
 * The fast path for the cells that make up nearly all of a large file: digits, with at most one point or comma among
 * them. A number is packed into a {@code long}, so that reading it allocates nothing.
 */
public final class PlainNumber {
    /** Stands for any other cell, which {@link Numbers} may still read. */
    public static final long NONE = -1;

    private static final int MAX_CHARS = 16;
    private static final int AMBIGUOUS = 1;
    private static final int COMMA = 2;
    private static final int PLACES_SHIFT = 2;
    private static final int PLACES_MASK = 31;
    private static final int DIGITS_SHIFT = 7;
    private static final int GROUP = 3;

    private PlainNumber() {}

    public static long parse(char[] chars, int from, int to) {
        if (from == to || to - from > MAX_CHARS) {
            return NONE;
        }
        long digits = 0;
        int mark = -1;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > from && i < to - 1) {
                mark = i;
            } else {
                return NONE;
            }
        }
        if (mark < 0) {
            return digits << DIGITS_SHIFT;
        }
        long places = (long) to - mark - 1;
        boolean ambiguous = places == GROUP && mark - from <= GROUP && chars[from] != '0';
        return (digits << DIGITS_SHIFT)
                | (places << PLACES_SHIFT)
                | (chars[mark] == ',' ? COMMA : 0)
                | (ambiguous ? AMBIGUOUS : 0);
    }

    public static long digits(long packed) {
        return packed >> DIGITS_SHIFT;
    }

    /** Returns how many digits follow the mark; 0 if there is no mark. */
    public static int places(long packed) {
        return (int) (packed >> PLACES_SHIFT) & PLACES_MASK;
    }

    public static char mark(long packed) {
        return (packed & COMMA) != 0 ? ',' : '.';
    }

    /** Tells whether the mark could also separate thousands, as in 1,234. */
    public static boolean isAmbiguous(long packed) {
        return (packed & AMBIGUOUS) != 0;
    }
}
