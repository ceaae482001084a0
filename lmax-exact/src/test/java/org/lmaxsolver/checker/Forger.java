package org.lmaxsolver.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Changes the text of a proof at random, in ways that often leave it well formed. */
final class Forger {
    /** The lines before the argument. */
    private static final int HEAD = 5;

    private static final int BOUND_LINE = 3;
    private static final int DEADLINES_LINE = 4;

    private final List<List<String>> lines = new ArrayList<>();
    private final Random random;

    Forger(String proof, Random random) {
        this.random = random;
        proof.lines().forEach(line -> lines.add(new ArrayList<>(Arrays.asList(line.split(" ", -1)))));
    }

    long bound() {
        return Long.parseLong(lines.get(BOUND_LINE).get(1));
    }

    /** Mostly moves the deadlines along, or else only their check would be tried. */
    Forger claim(long bound, boolean weighted) {
        lines.get(BOUND_LINE).set(1, Long.toString(bound));
        if (random.nextInt(8) > 0) {
            long allowance = weighted ? Math.max(0, bound - 1) : 0;
            lines.set(
                    DEADLINES_LINE,
                    new ArrayList<>(List.of("deadlines", "" + allowance, "" + (bound - 1 - allowance))));
        }
        return this;
    }

    Forger change(int times) {
        for (int k = 0; k < times && lines.size() > HEAD + 1; k++) {
            int at = HEAD + random.nextInt(lines.size() - HEAD - 1);
            List<String> line = lines.get(at);
            switch (random.nextInt(10)) {
                case 0 -> lines.remove(at);
                case 1 -> Collections.swap(lines, at, HEAD + random.nextInt(lines.size() - HEAD - 1));
                case 2 -> lines.add(at, new ArrayList<>(lines.get(HEAD + random.nextInt(lines.size() - HEAD))));
                case 3 -> line.add(Integer.toString(random.nextInt(8)));
                case 4 ->
                    line.subList(Math.max(1, line.size() - 1 - random.nextInt(2)), line.size())
                            .clear();
                default -> changeNumber(line);
            }
        }
        return this;
    }

    private void changeNumber(List<String> line) {
        if (line.size() > 1) {
            int at = 1 + random.nextInt(line.size() - 1);
            long number = Long.parseLong(line.get(at));
            long[] others = {
                number + 1, number - 1, 2 * number, number / 2, 0, -number, random.nextInt(8), Long.MAX_VALUE
            };
            line.set(at, Long.toString(others[random.nextInt(others.length)]));
        }
    }

    String text() {
        return String.join(
                "\n", lines.stream().map(line -> String.join(" ", line)).toList());
    }
}
