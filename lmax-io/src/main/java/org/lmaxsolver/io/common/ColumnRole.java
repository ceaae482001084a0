package org.lmaxsolver.io.common;

import java.util.List;
import java.util.Locale;

/** What a column can stand for, with the headers that say so whatever the column holds, the most telling first. */
public enum ColumnRole {
    JOB("job jobname jobid jobno jobnumber jobs task taskname taskid taskno tasks order orderid orderno ordernumber"
            + " orders workorder wo auftrag auftragsnummer commande pedido 작업 주문 id name"),
    DUE("due duedate duetime duedatetime dueby dueat dueon duedates datedue deadline dd deliverydate promisedate"
            + " needby termin liefertermin fällig fälligkeit échéance 납기 납기일"),
    TIME("time duration processingtime processtime proctime processing pt runtime work worktime workload effort"
            + " dauer bearbeitungszeit durée duración 처리시간 작업시간"),
    MACHINE("machine machinename machineid machineno resource workcenter workcentre workstation processor maschine"
            + " máquina 기계 설비"),
    PIN("pin pinned pinnedto pinnedmachine fixedmachine"),
    START("start starttime startdate begin"),
    END("end endtime enddate finish finishtime completion completiontime"),
    RELEASE(""),
    FAMILY(""),
    SETUP(""),
    ALLOWED(""),
    QUANTITY(""),
    RATE(""),
    WEIGHT("");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> keys;

    ColumnRole(String keys) {
        this.keys = keys.isEmpty() ? List.of() : List.of(keys.split(" "));
    }

    /** Returns the place of a header's key among this role's synonyms, or -1. */
    public int rank(String key) {
        return keys.indexOf(key);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String option() {
        return "--" + label() + "-column";
    }
}
