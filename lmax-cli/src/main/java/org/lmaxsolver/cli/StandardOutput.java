package org.lmaxsolver.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output that reports a full disk, which System.out would hide, but lets {@code head} stop reading. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private boolean readerIsGone;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!readerIsGone) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            readerIsGone = isClosedPipe(e);
            if (!readerIsGone) {
                throw new IOException("standard output cannot be written: " + e.getMessage(), e);
            }
        }
    }

    /**
     * Java gives no error number, only the system's message in the user's language. Breaking a pipe of our own shows
     * what that message is. That standard output is a pipe would not do, since writing to one can fail in other ways.
     */
    private static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException sample) {
            return Objects.equals(sample.getMessage(), failure.getMessage());
        }
    }
}
