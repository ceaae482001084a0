package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.ValueReader;

/** Streams one of our JSON documents within the limits, and names the line and path of each fault. */
final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FileLimits.JSON_DEPTH)
                    .maxNumberLength(FileLimits.NUMBER_CHARS)
                    .maxStringLength(FileLimits.CELL_CHARS)
                    .maxNameLength(FileLimits.CELL_CHARS)
                    .build())
            .build();

    /** Reads or skips the value of one key. An IllegalArgumentException continues a sentence about that value. */
    interface Member {
        void read(JsonInput input, String key) throws IOException;
    }

    /** Reads one element of an array. */
    interface Element {
        void read() throws IOException;
    }

    private final Source source;
    private final JsonParser parser;

    private JsonInput(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Checks that the document is of this form, and returns its version: the latest, if it states none. */
    static int checkForm(Source source, String form, int latest) throws IOException {
        String[] found = {form};
        long[] version = {latest};
        walk(source, (input, key) -> {
            switch (key) {
                case "format" -> found[0] = input.text();
                case "version" -> version[0] = input.wholeNumber();
                default -> input.skip();
            }
        });
        if (!found[0].equals(form)) {
            throw source.fault("the format is " + Texts.quote(found[0]) + ", where '" + form + "' is needed");
        }
        if (version[0] < JsonOutput.FIRST_VERSION || version[0] > latest) {
            throw source.fault("this is version " + version[0] + " of " + form
                    + ", and this release reads up to version " + latest + "; use a later release");
        }
        return (int) version[0];
    }

    /** Passes once over the keys of the document. */
    static void walk(Source source, Member member) throws IOException {
        try (JsonParser parser = FACTORY.createParser(source.openText())) {
            JsonInput input = new JsonInput(source, parser);
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw source.fault("the JSON must be one object, in braces");
                }
                input.forEachMember(member);
                if (parser.nextToken() != null) {
                    throw input.fault("there is more after the closing brace");
                }
            } catch (IllegalArgumentException e) {
                throw Remedy.refusalOf(input.place() + ": " + Texts.quote(String.valueOf(parser.getText())), e);
            } catch (StreamConstraintsException e) {
                throw input.faultAtLine("the JSON is beyond the limits of " + FileLimits.JSON_DEPTH + " levels, "
                        + FileLimits.NUMBER_CHARS + " digits a number and " + FileLimits.CELL_CHARS
                        + " characters a text");
            } catch (JsonProcessingException e) {
                String reason = String.valueOf(e.getOriginalMessage())
                        .replaceAll("(?s)( ?\\((for|start marker) |: enable `).*", "");
                throw input.faultAtLine("the JSON is not valid: " + Texts.oneLine(reason));
            }
        }
    }

    void forEachMember(Member member) throws IOException {
        expect(JsonToken.START_OBJECT, "an object in braces");
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            // A null is the same as leaving the key out.
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                member.read(this, key);
            }
        }
    }

    void forEachElement(Element element) throws IOException {
        expect(JsonToken.START_ARRAY, "a list in square brackets");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            element.read();
        }
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    boolean isNumber() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT);
    }

    /** Returns a string, or a number as it is written. */
    String text() throws IOException {
        if (!isNumber()) {
            expect(JsonToken.VALUE_STRING, "a number or a string");
        }
        return parser.getText();
    }

    /** Returns the reader for the value at hand: a JSON number has a decimal point, whatever the options say. */
    ValueReader reader(ValueReader values) {
        return isNumber() ? values.withMark('.') : values;
    }

    long wholeNumber() throws IOException {
        BigDecimal number = Numbers.parse(text(), Numbers.UNKNOWN_MARK);
        if (number == null
                || number.stripTrailingZeros().scale() > 0
                || number.toBigInteger().bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("is not a whole number of at most 64 bits");
        }
        return number.longValue();
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    InvalidFileException fault(String problem) {
        return new InvalidFileException(place() + ": " + problem);
    }

    String place() {
        String path = Texts.oneLine(parser.getParsingContext().pathAsPointer().toString());
        return source.name() + ", line " + line() + (path.isEmpty() ? "" : ", at " + path);
    }

    private InvalidFileException faultAtLine(String problem) {
        return new InvalidFileException(
                source.name() + ", line " + parser.currentLocation().getLineNr() + ": " + problem);
    }

    private void expect(JsonToken token, String description) {
        if (!parser.hasToken(token)) {
            throw new IllegalArgumentException("is not " + description);
        }
    }
}
