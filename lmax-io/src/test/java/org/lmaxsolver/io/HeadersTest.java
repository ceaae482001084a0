package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.stream;
import static org.lmaxsolver.io.Reading.workbook;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers as shops write them, what stands round a table, and the refusal that tells all. */
class HeadersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Job Code;Ship by;Run time;Machine #",
                "SO #;Required date;Est. time;Equipment",
                "Auftrags-Nr.;Fälligkeitsdatum;Laufzeit;Anlage",
                "Fertigungsauftrag;Endtermin;Zeit;Arbeitsplatz",
                "N° de commande;Date d'échéance;Temps de traitement;Machine",
                "Tâche;Délai;Duree;Poste",
                "Nº Pedido;Fecha de entrega;Tiempo de proceso;Maquina",
                "Ordem de produção;Prazo;Tempo;Recurso",
                "Tarefa;Data de vencimento;Duração;Máquina",
                "İş Emri No;TESLİM TARİHİ;İşlem Süresi;Makine",
                "Sipariş;Termin tarihi;Süre;Tezgah",
                "작업 번호;납기일자;가공시간;설비명",
                "주문번호;마감일;소요 시간;장비"
            })
    void readsHeadersInSevenLanguages(String header) throws IOException {
        assertThat(jobs(read(lines("Week 9;;;~" + header + "~A;9;4;Saw~A;9;5;Drill"))))
                .isEqualTo("A due 9 Saw=4 Drill=5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,DaysUntilDue,Time_hr~A,2,3",
                "job,Days left,Run hours~A,2,3",
                "Pedido,Plazo (días),Tiempo (horas)~A,2,3",
                "İş,Termin (gün),Süre (saat)~A,2,3",
                "job,due,time~,days,h~A,2,3",
                "job,due,time~Unit,[d],(in hours)~A,2,3"
            })
    void takesUnitsFromHeadersOrTheRowBelow(String rows) throws IOException {
        assertThat(jobs(read(lines(rows), options().machines(1)))).isEqualTo("A due 48 M1=3");
    }

    @Test
    void aUnitInPassingDoesNotSpoilAFileOfBareNumbers() throws IOException {
        Problem problem = read("job,DaysUntilDue,Saw\nA,2,3", options().dueColumn("DaysUntilDue"));

        assertThat(jobs(problem)).isEqualTo("A due 2 Saw=3");
        assertThat(problem.notes().get(1)).contains("days", "--unit");
        assertThat(refusal("job,DaysUntilDue,Saw\nA,2,3")).contains("--unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,time,due,,Machines:,2~A,4,5,,,,,17~B,3,6,,,",
                "job,time,due,,Machine,Speed~A,4,5,,Old,1~B,3,6,,New,2~,,,,Spare,1",
                "job,time,due,,Overtime~A,4,5,,12~B,3,6,,",
                "job,time,due,~A,4,5,rush~B,3,6,",
                ",,job,time,due~7,,A,4,5~,,B,3,6~ask Jo,,,,"
            })
    void leavesOutNotesBesideTheTable(String rows) throws IOException {
        for (Problem problem : List.of(
                read(lines(rows), options().machines(1)),
                read(workbook("Jobs", rows), options().machines(1)))) {
            assertThat(jobs(problem)).isEqualTo("A due 5 M1=4; B due 6 M1=3");
            assertThat(problem.notes().get(1)).endsWith("left out");
        }
    }

    @Test
    void settingsMoveWithTheirTable() throws IOException {
        assertThat(jobs(read(lines(",lmax:machine,Saw,2~,job,due,time~,A,5,4"))))
                .isEqualTo("A due 5 Saw=2");
    }

    @Test
    void aRowOfUnitsMayHaveNone() throws IOException {
        assertThat(jobs(read(lines("job,due,Saw~,-,-~A,5,4")))).isEqualTo("A due 5 Saw=4");
    }

    @Test
    void anEmptyColumnMayBeAMereSpacer() throws IOException {
        assertThat(jobs(read(lines("job,due,,Saw,,Drill,,pin~A,9,,1,,2,,Drill~B,9,,1,,,,"))))
                .isEqualTo("A due 9 Drill=2; B due 9 Saw=1");
    }

    @Test
    void anOptionNamesAPositionRatherThanANoteAndAHeaderWithAComma() throws IOException {
        ReadOptions.Builder positions =
                options().machines(1).jobColumn("1").timeColumn("2").dueColumn("3");

        assertThat(jobs(read(lines("Zadanie,Czas,Kiedy,,Maszyny,2~A,4,5,,,"), positions)))
                .isEqualTo("A due 5 M1=4");
        assertThat(jobs(read(
                        lines("job,due,\"Weight, kg\",Saw,Qty~A,5,9,4,1"),
                        options().ignore("Weight", " kg", "Qty"))))
                .isEqualTo("A due 5 Saw=4");
    }

    @Test
    void aFileMayHaveNoDueDatesButNotUnreadOnes() throws IOException {
        assertThat(jobs(read(lines("Nightly run~test,duration~A,4"), options().machines(1))))
                .isEqualTo("A M1=4");
        assertThat(jobs(read(lines("job,Saw,Drill~A,4,5")))).isEqualTo("A Saw=4 Drill=5");
        assertThat(refusal(lines("job,Saw,Due period~A,4,KW 9"))).contains("--due-column");
        assertThat(refusal(lines("job,time,Oddanie~A,4,9"), options().machines(1)))
                .contains("--due-column");
    }

    @Test
    void timesOfDayWithoutAStartAreLengthsWithANote() throws IOException {
        Problem problem =
                read(lines("job,deadline,minutes~A,09:15,20"), options().machines(1));

        assertThat(jobs(problem)).isEqualTo("A due 555 M1=20");
        assertThat(problem.notes()).anyMatch(note -> note.contains("--start"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,time,due,Qty,Weight,Score~A,3,4,1,1,5               | --ignore Qty --ignore Weight --ignore Score --machines 1
            Zadanie;Kiedy;Czas;Klient~A;01.03.2027;1,500;Hale       | --job-column Zadanie --due-column Kiedy --time-column Czas --machines 1 --dates day-first --start .* --decimal-mark point --unit minutes
            job,due,Saw,Drill,Bay~A,2027-03-01,90,80,B2~B,,1,2,7    | --text Bay --start .* --unit minutes
            job,due date,Saw (h)~A,46447,1                          | --dates serial --start .*
            lmax:start,2027-03-01T08:00~job,due,Saw (h)~A,46447,1   | --dates serial
            job,due,machine,Saw,Drill~A,5,Saw,1,2                   | --pin-column machine
            Name,Job Code,due,Saw~Hale,A,5,1~Hale,B,5,1             | --job-column .?Job Code.?
            job,due,Qty,Rate~A,5,6,2                                | --quantity-column Qty --rate-column Rate --machines 1
            """)
    void oneRefusalEndsWithAllTheOptionsThatAreNeeded(String rows, String options) throws IOException {
        InvalidFileException refusal = catchThrowableOfType(InvalidFileException.class, () -> read(lines(rows)));

        assertThat(String.join(" ", refusal.suggestedOptions())).matches(options);
        assertThat(refusal.getMessage())
                .hasLineCount(1)
                .contains("The columns were read as: '")
                .matches(".*add: " + options);
        assertThat(InstanceFiles.read(
                                stream(lines(rows)),
                                "again",
                                ReadOptions.defaults().with(refusal.suggestedOptions()))
                        .instance()
                        .jobName(0))
                .isEqualTo("A");
    }

    @Test
    void theRefusalAlsoTellsWhatNoOptionCanMend() {
        assertThat(refusal(lines("job,due,Saw,Price~A,5,4,1~A,6,4,1")))
                .contains("'Price'", "row 3, column 'job': 'A' is already", "'Saw' = a machine");
    }

    @Test
    void aDamagedSheetDoesNotHideTheJobs() throws IOException {
        String jobs = Workbooks.row(Workbooks.text("job"), Workbooks.text("due"), Workbooks.text("Saw"))
                + Workbooks.row(Workbooks.text("A"), Workbooks.number("5", 0), Workbooks.number("4", 0));

        Problem problem = read(Workbooks.of("", "<row><c", jobs), options());

        assertThat(jobs(problem)).isEqualTo("A due 5 Saw=4");
        assertThat(problem.notes()).contains("sheet 'S1' is damaged and was not read");
    }
}
