package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;

/** The JSON form of a certificate. */
public final class CertificateJson {
    private static final String FORM = "lmax-certificate";

    private final Map<String, Long> numbers = new HashMap<>();
    private final List<LoadCertificate.Row> rows = new ArrayList<>();
    private final LongArrayList profits = new LongArrayList();
    private String kind = "";

    private CertificateJson() {}

    public static void write(Certificate certificate, TimeScale scale, OutputStream output) throws IOException {
        JsonOutput.document(output, FORM, JsonOutput.FIRST_VERSION, json -> {
            json.writeNumberField("ticksPerUnit", scale.ticksPerUnit());
            json.writeNumberField("lowerBound", certificate.lowerBound());
            if (certificate instanceof JobCertificate job) {
                json.writeStringField("kind", "job");
                json.writeNumberField("job", job.job());
            } else if (certificate instanceof LoadCertificate load) {
                writeLoad(json, load);
            } else {
                writeProfit(json, (ProfitCertificate) certificate);
            }
        });
    }

    private static void writeLoad(JsonGenerator json, LoadCertificate load) throws IOException {
        json.writeStringField("kind", "load");
        json.writeNumberField("grain", load.grain());
        json.writeArrayFieldStart("rows");
        for (LoadCertificate.Row row : load.rows()) {
            json.writeStartObject();
            json.writeNumberField("machine", row.machine());
            json.writeNumberField("dueDate", row.dueDate());
            json.writeNumberField("weight", row.weight());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeProfit(JsonGenerator json, ProfitCertificate profit) throws IOException {
        json.writeStringField("kind", "profit");
        json.writeNumberField("grain", profit.grain());
        json.writeArrayFieldStart("profits");
        for (long each : profit.profitOfJob()) {
            json.writeNumber(each);
        }
        json.writeEndArray();
    }

    public static Certificate read(Source source, TimeScale scale) throws IOException {
        if (!source.isJson()) {
            throw source.fault("a certificate is a JSON file, as 'lmax solve --certificate' writes");
        }
        JsonInput.checkForm(source, FORM, JsonOutput.FIRST_VERSION);
        CertificateJson parts = new CertificateJson();
        JsonInput.walk(source, parts::readMember);
        long ticksPerUnit = parts.numbers.getOrDefault("ticksPerUnit", 1L);
        if (ticksPerUnit != scale.ticksPerUnit()) {
            throw source.fault("the certificate counts " + ticksPerUnit + " ticks to a unit and the instance "
                    + scale.ticksPerUnit() + "; read the instance with the options that it was solved with");
        }
        try {
            return parts.toCertificate();
        } catch (IllegalArgumentException e) {
            throw source.fault(String.valueOf(e.getMessage()));
        }
    }

    private void readMember(JsonInput input, String key) throws IOException {
        switch (key) {
            case "kind" -> kind = Texts.fold(input.text());
            case "ticksPerUnit", "lowerBound", "job", "grain" -> numbers.put(key, input.wholeNumber());
            case "rows" -> input.forEachElement(() -> readRow(input));
            case "profits" -> input.forEachElement(() -> profits.add(input.wholeNumber()));
            default -> input.skip();
        }
    }

    private void readRow(JsonInput input) throws IOException {
        Map<String, Long> row = new HashMap<>();
        input.forEachMember((member, key) -> {
            switch (key) {
                case "machine", "dueDate", "weight" -> row.put(key, member.wholeNumber());
                default -> member.skip();
            }
        });
        try {
            rows.add(new LoadCertificate.Row(index(row, "machine"), need(row, "dueDate"), need(row, "weight")));
        } catch (IllegalArgumentException e) {
            throw input.fault(String.valueOf(e.getMessage()));
        }
    }

    private Certificate toCertificate() {
        long lowerBound = need(numbers, "lowerBound");
        return switch (kind) {
            case "job" -> new JobCertificate(lowerBound, index(numbers, "job"));
            case "load" -> new LoadCertificate(lowerBound, need(numbers, "grain"), rows);
            case "profit" -> new ProfitCertificate(lowerBound, need(numbers, "grain"), profits.toLongArray());
            default ->
                throw new IllegalArgumentException(
                        "the \"kind\" is " + Texts.quote(kind) + "; it must be job, load or profit");
        };
    }

    private static long need(Map<String, Long> numbers, String key) {
        Long number = numbers.get(key);
        if (number == null) {
            throw new IllegalArgumentException("\"" + key + "\" is missing");
        }
        return number;
    }

    private static int index(Map<String, Long> numbers, String key) {
        long index = need(numbers, key);
        if (index != (int) index) {
            throw new IllegalArgumentException("\"" + key + "\" is " + index + ", which is no index");
        }
        return (int) index;
    }
}
