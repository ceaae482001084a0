package org.lmaxsolver.io.common;

/** The classes of words in the {@link Vocabulary}, besides the topics and roles of columns. */
public enum Words {
    /** A word that, anywhere in a header, marks a quantity that the model lacks. */
    UNMODELLED_WORD,
    /** A whole header that does so, though its words could be part of a machine's name. */
    UNMODELLED,
    /** The last word of a header whose numbers are names, not amounts: "Part no", "Week". */
    LABEL_ENDING,
    /** The same, as a whole header. */
    NUMBERED_LABEL,
    /** A header that cannot bear on a plan, whatever stands below it: "Customer". */
    LABEL,
    /** A header over free text. */
    REMARK,
    /** A header over dates that record the past: "Order date". */
    PAST_DATE,
    /** The first word of a header that sums up the machines' columns: "Total time". */
    SUMMARY,
    /** The name of a row or column of sums. */
    TOTAL,
    /** A header over something that only one job can hold at a time. */
    TOOL,
    /** A header under which "no" forbids a pause. */
    MAY_PAUSE,
    /** A header under which "yes" forbids a pause. */
    NO_PAUSE,
    /** A header over machines that a job must not use. */
    EXCLUSION,
    /** A header over machines that a job need not keep to: "Preferred". */
    NO_RULE,
    MENTIONS_DUE,
    MENTIONS_DATE,

    MACHINE_NAME,
    /** A header that has a machine's name in it by chance: "Express". */
    NO_MACHINE_NAME,
    /** A machine's name that needs no remark, but casts no doubt on the columns beside it either: "Old". */
    LIKELY_MACHINE_NAME,
    /** "Step 1", "Op 10". */
    STEP_NAME,
    /** An activity, or a machine that mostly follows another: "Milling", "Oven". */
    STAGE,

    RATE_WORD,
    /** "High rate press" is no rate. */
    KIND_OF_MACHINE,
    /** A header of pieces an hour. */
    HOURLY,
    /** What a rate can count, unless it is {@link #NOT_COUNTED}. */
    COUNTED,
    NOT_COUNTED,
    PIECES,
    /** A header that counts pieces if the times are for one. */
    LOT,
    FOR_ONE_PIECE,
    LIKELY_FOR_ONE_PIECE,
    FOR_ONE_PERSON,
    /** A unit that is no time. */
    OTHER_UNIT,
    /** The last word of a header whose numbers are no times. */
    MEASURE_ENDING,
    /** A unit of time that means nothing else, wherever it stands. */
    PLAIN_UNIT,
    WORKING_DAYS,
    /** A measure that may be one of time. */
    LENGTH,
    UNIT_COLUMN,
    /** What a row of units has in the column of names. */
    UNIT_ROW,
    /** A word that a header may as well leave out. */
    LITTLE_WORD,

    /** A machine table's header that may count machines. */
    CAPACITY,
    /** A machine table's header about hours or speed, in a form that is not read. */
    HOURS,
    IN_SERVICE,
    HOURS_SHEET,
    FROM,
    TO,

    // The rest are cells, not headers.
    YES,
    NO,
    /** Every machine. */
    ANY,
    /** "All but Saw". */
    EXCEPT,
    /** A job's state, if it is not simply waiting to be planned. */
    PROGRESS,
    OUT_OF_SERVICE,
    /** What stands for no one machine: "TBD", "Saw + Drill", "1-3". */
    NO_MACHINE,
    /** A word that makes a remark a rule: "only", "urgent". */
    RULE,
    /** What a changeover starts from before a machine's first job. */
    NO_FAMILY,
    /** Where a machine stands, as in "Mazak, Bay 1". */
    PLACE;

    private static final int LONGEST = 200;

    private final String key = Vocabulary.keyOf(this);

    /** Tells whether the whole text is of this class, in any letter case and with or without accents. */
    public boolean matches(String text) {
        return text.length() <= LONGEST && Vocabulary.rank(key, Texts.withoutAccents(Texts.fold(text))) >= 0;
    }
}
