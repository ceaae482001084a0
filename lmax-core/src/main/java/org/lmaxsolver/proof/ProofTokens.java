package org.lmaxsolver.proof;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** The words and whole numbers of a proof, read in one pass and in constant memory. */
final class ProofTokens {
    private static final int LONGEST_TOKEN = 20;
    private static final int LONGEST_BLANK = 1_000;

    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private int next;
    private int filled;

    /** The token that has not been taken yet. It is empty at the end of the text. */
    private final StringBuilder token = new StringBuilder();

    private long count;
    private long line = 1;
    private long lineOfToken = 1;
    private long lineOfWord = 1;

    ProofTokens(Reader text) {
        this.text = text;
    }

    /** Where the present step begins. */
    long line() {
        return lineOfWord;
    }

    /** How many tokens have been read. */
    long count() {
        return count;
    }

    /** Moves to the next token, or at first to the first. */
    void advance() {
        token.setLength(0);
        count++;
        int character = read();
        for (int blanks = 0; isBlank(character); character = read()) {
            InvalidStep.unless(++blanks <= LONGEST_BLANK, "too much blank space follows");
        }
        lineOfToken = line;
        for (; character >= 0 && !isBlank(character); character = read()) {
            InvalidStep.unless(token.length() < LONGEST_TOKEN, "a word or number is too long");
            token.append((char) character);
        }
    }

    private static boolean isBlank(int character) {
        return character == ' ' || character == '\n' || character == '\r' || character == '\t';
    }

    private int read() {
        try {
            if (next == filled) {
                next = 0;
                filled = Math.max(0, text.read(buffer));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int character = next < filled ? buffer[next++] : -1;
        line += character == '\n' ? 1 : 0;
        return character;
    }

    boolean isAt(String word) {
        return word.contentEquals(token);
    }

    boolean isAtNumber() {
        return !token.isEmpty() && (token.charAt(0) == '-' || (token.charAt(0) >= '0' && token.charAt(0) <= '9'));
    }

    /** Takes the word if it comes next. */
    boolean accept(String word) {
        boolean found = isAt(word);
        if (found) {
            lineOfWord = lineOfToken;
            advance();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    long number(String what, long least, long most) {
        long number;
        try {
            number = Long.parseLong(token, 0, token.length(), 10);
        } catch (NumberFormatException e) {
            throw unexpected(what);
        }
        if (number < least || number > most) {
            throw new InvalidStep(what + " is " + number
                    + (least > most ? "; none is possible here" : "; it must be from " + least + " to " + most));
        }
        advance();
        return number;
    }

    int index(String what, int count) {
        return (int) number(what, 0, count - 1);
    }

    InvalidStep unexpected(String wanted) {
        lineOfWord = lineOfToken;
        return new InvalidStep(
                token.isEmpty()
                        ? "the text is cut short where " + wanted + " should come"
                        : "'" + token + "' stands where " + wanted + " should");
    }
}
