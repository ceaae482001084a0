package com.example.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ReadOptions;
import org.lmaxsolver.io.ScheduleFiles;
import org.lmaxsolver.io.ScheduleReport;

/** Uses each of lmax-io's dependencies, on sound files and on bad ones. */
public final class Main {
    private static final String JOBS = "job,due,Saw,Drill\n \"A, B\" ,5,3,3\n\"Big\" shaft,5,4,4\nC&D,5,5,5\n";

    private Main() {}

    public static void main(String[] args) throws IOException {
        for (Object factory :
                List.of(XMLInputFactory.newFactory(), XMLOutputFactory.newFactory(), XMLEventFactory.newFactory())) {
            require(factory.getClass().getModule() == XMLInputFactory.class.getModule(), "StAX is " + factory);
        }
        // Lmax would fail now if it asked for the application's parser.
        System.setProperty(XMLInputFactory.class.getName(), "com.example.files.NoSuchParser");

        Problem problem = read(JOBS);
        Result result = Solver.solve(problem.instance());
        Thread.currentThread().interrupt();
        for (String form : List.of("csv", "tsv", "json", "xlsx")) {
            Path jobs = Path.of("jobs." + form);
            Path plan = Path.of("plan." + form);
            InstanceFiles.write(problem, jobs);
            require(InstanceFiles.read(jobs).instance().equals(problem.instance()), jobs + " differs");
            ScheduleReport.of(problem, result).write(plan);
            long lateness = ScheduleFiles.read(plan, problem, ReadOptions.defaults()).maxLateness();
            require(lateness == result.schedule().maxLateness(), plan + " differs");
        }
        ScheduleReport.of(problem, result).write(Path.of("plan.html"));
        require(Thread.interrupted(), "the interrupt was lost");

        refuses("job,due,Saw\n\"A,5,3\n", "never closed");
        refuses("{\"jobs\": [", "line 1");
        System.out.println(result.status() + ", maximum lateness " + result.schedule().maxLateness());
    }

    private static Problem read(String text) throws IOException {
        return InstanceFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "jobs", ReadOptions.defaults());
    }

    private static void refuses(String text, String words) throws IOException {
        try {
            read(text);
            require(false, "read " + text);
        } catch (InvalidFileException refusal) {
            require(refusal.getMessage().contains(words), refusal.getMessage());
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
