package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.common.ShopFacts;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Units;

/** What our JSON documents share: the form and version at the top, and a line for each job. */
final class JsonOutput {
    static final int FIRST_VERSION = 1;

    /** Adds releases, setups, working hours and weights. */
    static final int SHOP_VERSION = 2;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    /** Writes a document's own keys. */
    interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    static int versionFor(Instance instance) {
        return ShopFacts.isShop(instance) ? SHOP_VERSION : FIRST_VERSION;
    }

    static void writeStrings(JsonGenerator json, String key, Collection<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    static void document(OutputStream output, String form, int version, Body body) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(output)) {
            json.setPrettyPrinter(new LinePerEntry());
            json.writeStartObject();
            json.writeStringField("format", form);
            json.writeNumberField("version", version);
            body.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    static void writeCalendar(JsonGenerator json, TimeScale scale) throws IOException {
        if (scale.unit().isPresent()) {
            json.writeStringField("unit", Units.name(scale.unit().get()));
        }
        if (scale.start().isPresent()) {
            json.writeStringField("start", Dates.formatStart(scale.start().get()));
        }
    }

    static void writeTexts(JsonGenerator json, Problem problem, int job) throws IOException {
        if (!problem.textColumns().isEmpty()) {
            json.writeObjectFieldStart("text");
            for (Map.Entry<String, List<String>> column : problem.textColumns().entrySet()) {
                json.writeStringField(column.getKey(), column.getValue().get(job));
            }
            json.writeEndObject();
        }
    }

    /** Breaks lines in the document and in its lists, and nowhere deeper. */
    private static final class LinePerEntry extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private static final int DOCUMENT = 1;
        private static final int LIST = 2;

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(isAt(json, DOCUMENT) ? "\n  " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isAt(json, DOCUMENT) ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(isAt(json, DOCUMENT) ? "\n}" : "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(isAt(json, LIST) ? "\n    " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isAt(json, LIST) ? ",\n    " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(isAt(json, LIST) && values > 0 ? "\n  ]" : "]");
        }

        private static boolean isAt(JsonGenerator json, int depth) {
            return json.getOutputContext().getNestingDepth() == depth;
        }
    }
}
