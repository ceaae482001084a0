package org.lmaxsolver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells a command so that it can be pasted into the user's shell. */
final class ShellCommand {
    private ShellCommand() {}

    /** Returns the command that was run, with more options. One that may be given only once replaces its namesake. */
    static String with(List<String> arguments, List<String> options) {
        List<String> words = new ArrayList<>(arguments);
        for (int at = 0; at < options.size(); at += 2) {
            String option = options.get(at);
            if (!Set.of("--ignore", "--text", "--machine-columns").contains(option)) {
                int earlier = words.indexOf(option);
                if (earlier >= 0 && earlier + 1 < words.size()) {
                    words.subList(earlier, earlier + 2).clear();
                }
                words.removeIf(word -> word.startsWith(option + "="));
            }
        }
        words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), options);
        // The launcher says what it was called, since it need not be on the PATH.
        words.add(0, System.getProperty("lmax.command", "lmax"));
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        return words.stream().map(word -> quote(word, windows)).collect(Collectors.joining(" "));
    }

    static String quote(String word, boolean windows) {
        if (word.matches(windows ? "[\\p{L}\\p{N}_./:+\\\\-]+" : "[\\p{L}\\p{N}_./:,=+@%-]+")) {
            return word;
        }
        return windows ? '"' + word.replace("\"", "\"\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
