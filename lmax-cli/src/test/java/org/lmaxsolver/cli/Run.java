package org.lmaxsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
    /** Three jobs that need 12 units between them and two machines that have 10 before the due date: optimum 2. */
    static final String CROWDED = "job,due,Saw,Drill,Customer\nA,5,3,3,Hale\nB,5,4,4,Voss\nC,5,5,5,Hale\n";

    static final String OFFER = "if these guesses are right, run:";

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\\\'|[^ '\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\\\(')");

    static Run of(Object... args) {
        return piping("", args);
    }

    /** Whenever a test meets a refusal that offers a command, that command is pasted and must run. */
    static Run piping(String input, Object... args) {
        Run run = once(input, args);
        if (run.err.contains(OFFER)) {
            String command =
                    run.err.substring(run.err.indexOf(OFFER) + OFFER.length()).strip();
            Run pasted = once(
                    input,
                    WORD.matcher(command)
                            .results()
                            .skip(1)
                            .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2$3"))
                            .toArray());
            assertThat(pasted.status)
                    .as("%s%n%s%n%s", input, command, pasted.err)
                    .isEqualTo(Main.DONE);
        }
        return run;
    }

    private static Run once(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, UTF_8, false);
        int status =
                Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
