package org.lmaxsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The streams of one run. Results go to standard output and everything else to standard error.
 *
 * @param bytes standard output, for data
 * @param out standard output, for text
 * @param showsProgress whether a person is watching standard error
 */
record Terminal(InputStream in, OutputStream bytes, PrintWriter out, PrintWriter err, boolean showsProgress) {
    private static final int BUFFER_BYTES = 1 << 16;

    static Terminal of(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean showsProgress) {
        return new Terminal(
                in,
                out,
                new PrintWriter(new OutputStreamWriter(out, charset)),
                new PrintWriter(new OutputStreamWriter(err, charset)),
                showsProgress);
    }

    static Terminal ofProcess() {
        // Elsewhere the locale is often unset where the terminal is UTF-8 all the same.
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        var out = new BufferedOutputStream(new StandardOutput(new FileOutputStream(FileDescriptor.out)), BUFFER_BYTES);
        return of(System.in, out, System.err, console == null ? UTF_8 : console.charset(), errorIsTerminal());
    }

    /** Java can only ask about standard input and output together, so the launcher or Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
    private static boolean errorIsTerminal() {
        String fromLauncher = System.getProperty("lmax.progress");
        if (fromLauncher != null) {
            return Boolean.parseBoolean(fromLauncher);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    /** Prints one line on standard error. */
    void say(String message) {
        err.println("lmax: " + TextTable.printable(message));
        err.flush();
    }
}
