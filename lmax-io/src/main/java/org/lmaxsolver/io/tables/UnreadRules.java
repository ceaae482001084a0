package org.lmaxsolver.io.tables;

import java.util.regex.Pattern;
import org.lmaxsolver.io.columns.ColumnSurvey;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.common.Texts;

/** Spots a column of a machine table that says whether, when or how fast a machine works, in a form that is not read. */
final class UnreadRules {
    /** These count if a cell has a number. */
    private static final Pattern HEADER =
            Pattern.compile("(shift|work|day)(start|end|begin)s?(time)?|(start|end)(time|shift)"
                    + "|(open|close)s?(at|time)?|(opening|closing)time|schicht(beginn|ende)|shifts?(per|a)?day|shift\\d"
                    + "|(down|downtime|closed|maintenance|unavailable|wartung)(from|until|to|start|end|von|bis)"
                    + "|(planned|next)?(maintenance|wartung|mantenimiento|manutencao|bakim)(date|window)?|availableuntil"
                    + "|(hours?|hrs|h|stunden|std)(per|a|pro|je)?(day|week|shift|tag|woche)|(daily|weekly|available)hours"
                    + "|mon(day|tag)?|tue(sday)?|wed(nesday)?|thu(rsday)?|fri(day)?|sat(urday)?|sun(day)?"
                    + "|efficiency|effizienz|leistungsgrad|oee|rendement|eficiencia|verimlilik|효율");

    private static final String CLOCK = "\\d{1,2}[:h]\\d\\d";
    private static final String DAY = "(mon?|tue?s?|wed?|thu?r?s?|fri?|sat?|sun?|di|mi|do|so|[a-z]{3,6}(day|tag))";

    /** These count under any header: a span of the day, several weekdays, or a machine that is out of service. */
    private static final Pattern CELL = Pattern.compile(
            "(.* )?" + CLOCK + " ?(-|–|to|bis) ?" + CLOCK + ".*"
                    + "|" + DAY + "( ?([-–,;/]|to|bis) ?" + DAY + ")+"
                    + "|down|broken|offline|inactive|retired|unavailable|out of (service|order)|(in|under) (repair|maintenance)"
                    + "|defekt|außer betrieb|ausser betrieb|en panne|hors service|fuera de servicio|averiada|avariada|arızalı|고장");

    private static final Pattern WHETHER =
            Pattern.compile("(is)?(active|enabled|inservice|inuse|aktiv|actif|activ[oa])");
    private static final Pattern NO = Pattern.compile("no?|false|nein|non|não");

    private UnreadRules() {}

    static boolean isOne(Heading heading, ColumnSurvey cells) {
        boolean hasHeader = HEADER.matcher(heading.wording().key()).matches();
        boolean saysWhether = WHETHER.matcher(heading.wording().key()).matches();
        return cells.values().stream()
                .map(Texts::fold)
                .anyMatch(cell -> (hasHeader && cell.matches("(?s).*\\d.*") && !cell.equals("100%"))
                        || (saysWhether && NO.matcher(cell).matches())
                        || (cell.length() < 100 && CELL.matcher(cell).matches()));
    }
}
