package org.lmaxsolver.io.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Decides about the keys of an instance that are not read: those of a later version, and those that we do not know. */
final class JsonKeys {
    private static final int MOST_UNKNOWN_KEYS = 100;
    private static final Set<String> OWN_KEYS =
            Set.of("unit", "ticksperunit", "machines", "times", "text", "shifts", "breaks", "closed", "initial");

    private final Source source;
    private final int version;
    private final Set<String> unknownKeys = new HashSet<>();

    JsonKeys(Source source, int version) {
        this.source = source;
        this.version = version;
    }

    /** Tells whether to read a key of version 2. If not, its value has been passed over. */
    boolean readsShopKey(JsonInput input, String key) throws IOException {
        if (isIgnored(key)) {
            input.skip();
            return false;
        }
        if (version >= JsonOutput.SHOP_VERSION) {
            return true;
        }
        // Without setups, which version 1 cannot have, a family changes nothing.
        if (!key.startsWith("famil")) {
            throw input.fault("the key " + Texts.quote(key) + " needs \"version\": 2; say so, or leave it out with"
                    + " --ignore " + key);
        }
        leaveOut(input, key);
        return false;
    }

    /** Passes over a key that we do not know, unless leaving it out could change the problem. */
    void skipUnknown(JsonInput input, String key) throws IOException {
        if (!unknownKeys.contains(key) && !isIgnored(key)) {
            Heading heading = Heading.of(key);
            boolean isLabel = heading.rank(ColumnRole.JOB) >= 0;
            if ((heading.hasRole() && !isLabel)
                    || heading.isUnmodelled()
                    || heading.is(Topic.ALLOWED)
                    || heading.is(Topic.PREDECESSOR)
                    || OWN_KEYS.contains(Texts.fold(key))) {
                throw input.fault("the key " + Texts.quote(key) + " is not read here, and would change the problem;"
                        + " correct it, or leave it out with --ignore " + Texts.argument(key));
            }
        }
        leaveOut(input, key);
    }

    private void leaveOut(JsonInput input, String key) throws IOException {
        if (!isIgnored(key) && unknownKeys.size() < MOST_UNKNOWN_KEYS && unknownKeys.add(key)) {
            String text = "the key " + Texts.quote(key) + " is left out";
            if (Heading.of(key).isPlainLabel() || Words.REMARK.matches(key) || key.startsWith("$")) {
                source.note(text);
            } else {
                source.leaveOut(
                        text,
                        key.contains(",") || key.startsWith("-") ? new String[0] : new String[] {"--ignore", key});
            }
        }
        input.skip();
    }

    private boolean isIgnored(String key) {
        return source.options().columns().ignored().contains(key);
    }
}
