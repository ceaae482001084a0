package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.StringJoiner;
import org.lmaxsolver.core.Instance;

/** Reads files that tests spell out. */
final class Reading {
    static final String NAME = "jobs.csv";

    private Reading() {}

    static ReadOptions.Builder options() {
        return ReadOptions.builder();
    }

    static Problem read(String text) throws IOException {
        return read(text, options());
    }

    static Problem read(String text, ReadOptions.Builder options) throws IOException {
        return read(text.getBytes(UTF_8), options);
    }

    static Problem read(byte[] bytes, ReadOptions.Builder options) throws IOException {
        return InstanceFiles.read(new ByteArrayInputStream(bytes), NAME, options.build());
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static byte[] written(Problem problem, FileFormat format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        InstanceFiles.write(problem, bytes, format);
        return bytes.toByteArray();
    }

    static String refusal(String text) {
        return refusal(text, options());
    }

    static String refusal(String text, ReadOptions.Builder options) {
        return refusal(text.getBytes(UTF_8), options);
    }

    /** Returns the message of a refusal, which must be one line that names the file. */
    static String refusal(byte[] bytes, ReadOptions.Builder options) {
        InvalidFileException refusal = catchThrowableOfType(InvalidFileException.class, () -> read(bytes, options));
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.getMessage()).startsWith(NAME).hasLineCount(1);
        return refusal.getMessage();
    }

    /** Spells the jobs in the file's unit: "A due 10 M1=4 M2=5; B M2=6". */
    static String jobs(Problem problem) {
        Instance instance = problem.instance();
        TimeScale scale = problem.timeScale();
        StringJoiner jobs = new StringJoiner("; ");
        for (int job = 0; job < instance.jobCount(); job++) {
            StringJoiner parts = new StringJoiner(" ").add(instance.jobName(job));
            if (instance.hasDue(job)) {
                parts.add("due " + scale.toUnits(instance.due(job)).toPlainString());
            }
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                parts.add(instance.machineName(instance.eligibleMachine(job, k)) + "="
                        + scale.toUnits(instance.eligibleTime(job, k)).toPlainString());
            }
            jobs.add(parts.toString());
        }
        return jobs.toString();
    }
}
