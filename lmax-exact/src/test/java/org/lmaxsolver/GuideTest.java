package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java blocks of the guide, and compares what they print with its text blocks. */
class GuideTest {
    private static final Pattern BLOCK = Pattern.compile("```(java|text)\\R(.*?)```", Pattern.DOTALL);

    @Test
    void snippetsPrintWhatTheGuideShows(@TempDir Path folder) throws Exception {
        var snippets = new ArrayList<String>();
        var shown = new StringBuilder();
        Matcher block = BLOCK.matcher(Files.readString(Path.of("..", "docs", "guide.md")));
        while (block.find()) {
            if (block.group(1).equals("java")) {
                snippets.add(block.group(2).replace("System.out.", "out."));
            } else {
                shown.append(block.group(2));
            }
        }
        Path source = Files.writeString(folder.resolve("Guide.java"), program(snippets));
        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        var printed = new ByteArrayOutputStream();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Guide")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(shown.toString());
    }

    /** The first block is the imports, and the second declares what the others use. */
    private static String program(List<String> snippets) {
        var text = new StringBuilder(snippets.get(0))
                .append("public class Guide { public static void run(java.io.PrintStream out) throws Exception {\n")
                .append(snippets.get(1));
        snippets.stream()
                .skip(2)
                .forEach(snippet -> text.append("{\n").append(snippet).append("}\n"));
        return text.append("}}").toString();
    }
}
