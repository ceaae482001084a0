package org.lmaxsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
    /** Three jobs that need 12 units between them and two machines that have 10 before the due date: optimum 2. */
    static final String CROWDED = "job,due,Saw,Drill,Customer\nA,5,3,3,Hale\nB,5,4,4,Voss\nC,5,5,5,Hale\n";

    static Run of(Object... args) {
        return piping("", args);
    }

    static Run piping(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, UTF_8, false);
        int status =
                Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
