package org.lmaxsolver.io.parsed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.ValueReader;

/** The weights of a file, as decimals. A fault is an IllegalArgumentException that continues the value. */
public final class ParsedWeights {
    /** A decimal with this many digits is a spreadsheet's quotient, or has its noise. It keeps the first few. */
    private static final int DIGITS_OF_A_DOUBLE = 14;

    private static final MathContext KEPT_DIGITS = new MathContext(6);
    private static final int MOST_PLACES = 15;
    private static final BigDecimal MOST = BigDecimal.valueOf(Instance.MAX_VALUE);

    private final Map<String, BigDecimal> worths;
    private final List<@Nullable BigDecimal> ofJob = new ArrayList<>();
    private int places;
    private int finestJob;
    private @Nullable String rounded;

    /** The worths are by {@link #keyOf}. */
    ParsedWeights(Map<String, BigDecimal> worths) {
        this.worths = worths;
    }

    /** Makes ranks and labels equal if they differ only in letter case, spacing or zeros after the decimal mark. */
    public static String keyOf(String label) {
        String text = label.strip();
        return text.matches("\\d+[.,]0{1,2}")
                ? text.substring(0, text.indexOf(text.contains(".") ? '.' : ','))
                : Texts.fold(text).replace("i\u0307", "i").replace('ı', 'i');
    }

    /** Reads a job's weight, unless the cell gives none. Returns false, and changes nothing, if it has another already. */
    public boolean set(int job, String name, String cell, char decimalMark) {
        BigDecimal weight = worths.get(keyOf(cell));
        if (weight == null && ValueReader.isNothing(cell) && !cell.equalsIgnoreCase("x")) {
            return true;
        }
        weight = checked(weight == null ? number(name, cell, decimalMark) : weight, name);
        while (ofJob.size() <= job) {
            ofJob.add(null);
        }
        BigDecimal earlier = ofJob.get(job);
        if (earlier == null) {
            ofJob.set(job, weight);
            finestJob = weight.scale() > places ? job : finestJob;
            places = Math.max(places, weight.scale());
        }
        return earlier == null || earlier.compareTo(weight) == 0;
    }

    private BigDecimal number(String name, String cell, char decimalMark) {
        if (!worths.isEmpty()) {
            throw new IllegalArgumentException("has no worth as the weight of job " + Texts.quote(name)
                    + "; add it to --weight-values, which has " + Texts.list(worths.keySet()));
        }
        boolean isPercent = cell.endsWith("%");
        BigDecimal number =
                Numbers.parse(isPercent ? cell.substring(0, cell.length() - 1).strip() : cell, decimalMark);
        if (number == null) {
            throw new IllegalArgumentException("is no weight for job " + Texts.quote(name) + "; write a number above 0,"
                    + " or say what each label is worth, as in --weight-values High=10,Normal=3,Low=1");
        }
        return isPercent ? number.movePointLeft(2) : number;
    }

    private BigDecimal checked(BigDecimal given, String name) {
        BigDecimal weight = given.stripTrailingZeros();
        if (weight.scale() > 0 && weight.precision() >= DIGITS_OF_A_DOUBLE) {
            rounded = weight.toString();
            weight = weight.round(KEPT_DIGITS).stripTrailingZeros();
        }
        if (weight.signum() <= 0 || weight.compareTo(MOST) > 0 || weight.scale() > MOST_PLACES) {
            throw new IllegalArgumentException("is no weight for job " + Texts.quote(name)
                    + "; it must be above 0 and at most 2e18, with up to " + MOST_PLACES + " decimal places");
        }
        return weight;
    }

    /** A job whose weight has the most decimal places. */
    public int finestJob() {
        return finestJob;
    }

    /** A weight that was rounded, as the file has it, if there is one. */
    public Optional<String> rounded() {
        return Optional.ofNullable(rounded);
    }

    /** Whether any job was given a weight. */
    public boolean areGiven() {
        return !ofJob.isEmpty();
    }

    /** The power of ten that makes every weight whole. Scaled weights are all 1 only if the file's are. */
    public long scale(int jobs) {
        BigDecimal step = BigDecimal.ONE.movePointLeft(places);
        boolean allOneStep = places > 0
                && ofJob.size() == jobs
                && ofJob.stream().allMatch(weight -> weight != null && weight.compareTo(step) == 0);
        return BigDecimal.TEN.pow(allOneStep ? places + 1 : places).longValueExact();
    }

    /** The job's weight as the file has it. */
    public BigDecimal of(int job) {
        return Objects.requireNonNullElse(job < ofJob.size() ? ofJob.get(job) : null, BigDecimal.ONE);
    }
}
