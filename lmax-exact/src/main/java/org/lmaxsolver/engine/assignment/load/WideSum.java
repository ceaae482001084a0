package org.lmaxsolver.engine.assignment.load;

/** An exact 128-bit sum of products of numbers that are not negative. */
final class WideSum {
    private long high;
    private long low;

    void clear() {
        high = 0;
        low = 0;
    }

    void setProduct(long a, long b) {
        high = Math.multiplyHigh(a, b);
        low = a * b;
    }

    void addProduct(long a, long b) {
        add(Math.multiplyHigh(a, b), a * b);
    }

    void add(WideSum other) {
        add(other.high, other.low);
    }

    private void add(long otherHigh, long otherLow) {
        low += otherLow;
        high += otherHigh + (Long.compareUnsigned(low, otherLow) < 0 ? 1 : 0);
    }

    boolean exceeds(WideSum other) {
        return exceeds(other.high, other.low);
    }

    boolean exceedsProduct(long a, long b) {
        return exceeds(Math.multiplyHigh(a, b), a * b);
    }

    private boolean exceeds(long otherHigh, long otherLow) {
        return high != otherHigh ? high > otherHigh : Long.compareUnsigned(low, otherLow) > 0;
    }

    double approximate() {
        return high * 0x1p64 + (low >>> 1) * 2.0 + (low & 1);
    }
}
