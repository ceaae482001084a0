package org.lmaxsolver.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output that reports a full disk, which System.out would hide, but lets {@code head} stop reading. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean readerIsGone;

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
            readerIsGone = String.valueOf(e.getMessage()).contains("pipe");
            if (!readerIsGone) {
                throw new IOException("standard output cannot be written: " + e.getMessage(), e);
            }
        }
    }
}
