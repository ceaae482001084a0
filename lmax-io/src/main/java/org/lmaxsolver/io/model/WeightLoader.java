package org.lmaxsolver.io.model;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.ParsedInstance;

/** Gives an instance its file's weights, scaled to whole ones. */
final class WeightLoader {
    private WeightLoader() {}

    static Instance load(Instance instance, ParsedInstance parsed, long ticksPerUnit, Source source)
            throws InvalidFileException {
        if (!parsed.weights().areGiven()) {
            if (!source.options().worths().isEmpty()) {
                throw source.fault("--weight-values is given, but no job has a weight; "
                        + "name their column with --weight-column, or in JSON give each the key \"weight\"");
            }
            return instance;
        }
        long scale = parsed.weights().scale(parsed.jobCount());
        String steps = BigDecimal.ONE.divide(BigDecimal.valueOf(scale)).toPlainString();
        int finest = parsed.weights().finestJob();
        String advice = scale == 1
                ? ""
                : " (weights are counted in steps of " + steps + " here, since job "
                        + Texts.quote(parsed.jobNames().get(finest)) + " has "
                        + parsed.weights().of(finest).toPlainString() + "; give it fewer decimal places)";
        parsed.weights()
                .rounded()
                .ifPresent(example -> source.note("weights such as " + example + " were rounded to six digits"));
        if (ticksPerUnit > Instance.MAX_VALUE / scale) {
            throw source.fault("the times and the weights are too fine together" + advice);
        }
        BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE);
        try {
            return instance.withWeights(IntStream.range(0, parsed.jobCount())
                    .mapToLong(job -> parsed.weights()
                            .of(job)
                            .multiply(BigDecimal.valueOf(scale))
                            .min(most)
                            .longValueExact())
                    .toArray());
        } catch (IllegalArgumentException e) {
            throw source.fault(Texts.oneLine(String.valueOf(e.getMessage())) + advice);
        }
    }
}
