package org.lmaxsolver.engine.assignment.kind;

/**
 * Shor's r-algorithm, which minimises a convex function from its subgradients. It steps along a line until the function
 * rises, and then stretches space across the ridge that it has met. That suits the narrow valleys of a few hundred
 * profits. It is floating point, and proves nothing.
 */
final class SpaceDilation {
    private static final double STRETCH = 3;
    /** The stride shrinks after a line of one step, and grows on a line after every few. */
    private static final double SHRINKAGE = 0.95;

    private static final double GROWTH = 1.3;
    private static final int STEPS_PER_GROWTH = 2;

    private final double[] point;
    /** Its rows are the axes of the stretched space. */
    private final double[][] axes;

    private final double[] direction;
    private final double[] lastGradient;
    private final double[] along;
    private final double[] combined;
    private double stride;
    private int stepsOnLine;

    /** The scale of each coordinate is about how far it has to move. */
    SpaceDilation(double[] start, double[] scale) {
        point = start.clone();
        axes = new double[point.length][point.length];
        for (int k = 0; k < point.length; k++) {
            axes[k][k] = scale[k];
        }
        direction = new double[point.length];
        lastGradient = new double[point.length];
        along = new double[point.length];
        combined = new double[point.length];
        stride = 1;
    }

    /** Where the next subgradient is wanted. */
    double[] point() {
        return point;
    }

    /** Keeps all later points in the plane through the present one that has this normal. */
    void stayIn(double[] normal) {
        stretch(normal, 0);
    }

    /** Takes a subgradient at the point and moves on. Returns false if there is no direction left. */
    boolean step(double[] gradient) {
        if (stepsOnLine == 0 || dot(direction, gradient) <= 0) {
            if (stepsOnLine > 0) {
                stride *= stepsOnLine == 1 ? SHRINKAGE : 1;
                for (int k = 0; k < point.length; k++) {
                    lastGradient[k] -= gradient[k];
                }
                stretch(lastGradient, 1 / STRETCH);
            }
            System.arraycopy(gradient, 0, lastGradient, 0, point.length);
            stepsOnLine = 0;
            if (!transform(gradient, direction)) {
                return false;
            }
        }
        stride *= ++stepsOnLine % STEPS_PER_GROWTH == 0 ? GROWTH : 1;
        addMultiple(point, direction, -stride);
        return true;
    }

    private void stretch(double[] vector, double factor) {
        if (transform(vector, combined)) {
            for (int k = 0; k < axes.length; k++) {
                addMultiple(axes[k], combined, (factor - 1) * along[k]);
            }
        }
    }

    /** Finds the vector's unit direction in the stretched space, and writes what that is in the true one. */
    private boolean transform(double[] vector, double[] into) {
        for (int k = 0; k < axes.length; k++) {
            along[k] = dot(axes[k], vector);
            into[k] = 0;
        }
        double length = Math.sqrt(dot(along, along));
        if (!(length > 1e-9)) {
            return false;
        }
        for (int k = 0; k < axes.length; k++) {
            along[k] /= length;
            addMultiple(into, axes[k], along[k]);
        }
        return true;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    private static void addMultiple(double[] into, double[] vector, double multiple) {
        for (int k = 0; k < into.length; k++) {
            into[k] += multiple * vector[k];
        }
    }
}
