package org.lmaxsolver.bench.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.EarliestDueDate;

/**
 * The integer program that both peers get: a binary for each job and machine, and a row for each machine and distinct
 * due date, which keeps the load due by then within the due date plus the objective.
 *
 * <p>The objective lies between the structural bound and the value of the EDD schedule, which is a complete hint. Long
 * prefixes are carried in running-load variables, so that the model grows linearly. Due dates are counted from the
 * earliest, which keeps an epoch out of the peers' floating point.
 */
final class AssignmentModel {
    static final int OBJECTIVE = 0;
    static final int LONGEST_PLAIN_PREFIX = 100;

    record Variable(long least, long most, long hint, boolean isRunningLoad) {}

    record Term(int variable, long coefficient) {}

    /** The sum of the terms equals the limit, or is at most the limit. */
    record Row(List<Term> terms, boolean isEquality, long limit) {}

    private final Instance instance;
    private final Schedule hint;
    private final long epoch;
    private final long structuralBound;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final int[] firstVariableOfJob;

    AssignmentModel(Instance instance) {
        this.instance = instance;
        hint = new EarliestDueDate().schedule(instance);
        int[] byDueDate = instance.jobsByDueDate();
        boolean anyDue = byDueDate.length > 0 && instance.hasDue(byDueDate[0]);
        epoch = anyDue ? instance.due(byDueDate[0]) : 0;
        structuralBound = Instances.singleJobBound(instance);
        long hinted = hint.maxLateness() + epoch;
        add(new Variable(structuralBound + epoch, hinted, hinted, false));

        firstVariableOfJob = new int[instance.jobCount()];
        List<List<Choice>> choicesOfMachine = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            choicesOfMachine.add(new ArrayList<>());
        }
        for (int job : byDueDate) {
            addJob(job, choicesOfMachine);
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            addMachine(instance.readyTime(machine), choicesOfMachine.get(machine));
        }
    }

    List<Variable> variables() {
        return variables;
    }

    List<Row> rows() {
        return rows;
    }

    Schedule hint() {
        return hint;
    }

    /** The objective variable's value at a lateness of 0. */
    long epoch() {
        return epoch;
    }

    /** The bound on lateness that a bound on the objective gives, rounded up past a peer's tolerance. */
    long latenessBound(double objectiveBound) {
        return Math.max(structuralBound + epoch, (long) Math.ceil(objectiveBound - 1e-6)) - epoch;
    }

    /** The schedule of a solution, or the hint if that is better. */
    Schedule schedule(IntToDoubleFunction valueOfVariable) {
        int[] machineOfJob = new int[instance.jobCount()];
        for (int job = 0; job < machineOfJob.length; job++) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                if (valueOfVariable.applyAsDouble(firstVariableOfJob[job] + k) > 0.5) {
                    machineOfJob[job] = instance.eligibleMachine(job, k);
                }
            }
        }
        Schedule solved = Schedule.of(instance, machineOfJob);
        return solved.maxLateness() <= hint.maxLateness() ? solved : hint;
    }

    private record Choice(int variable, long time, long due) {}

    private void addJob(int job, List<List<Choice>> choicesOfMachine) {
        firstVariableOfJob[job] = variables.size();
        List<Term> exactlyOne = new ArrayList<>();
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            int variable = add(new Variable(0, 1, hint.machineOf(job) == machine ? 1 : 0, false));
            exactlyOne.add(new Term(variable, 1));
            if (instance.hasDue(job)) {
                choicesOfMachine
                        .get(machine)
                        .add(new Choice(variable, instance.eligibleTime(job, k), instance.due(job) - epoch));
            }
        }
        rows.add(new Row(exactlyOne, true, 1));
    }

    private void addMachine(long ready, List<Choice> choices) {
        List<Term> load = new ArrayList<>();
        int groupStart = 0;
        for (int next = 1; next <= choices.size(); next++) {
            Choice choice = choices.get(next - 1);
            load.add(new Term(choice.variable(), choice.time()));
            if (next < choices.size() && choices.get(next).due() == choice.due()) {
                continue;
            }
            if (next > LONGEST_PLAIN_PREFIX && next < choices.size()) {
                load = new ArrayList<>(List.of(new Term(runningLoad(load), 1)));
            }
            List<Term> terms = new ArrayList<>(load);
            terms.add(new Term(OBJECTIVE, -1));
            if (ready - choice.due() <= variables.get(OBJECTIVE).least()) {
                rows.add(new Row(terms, false, choice.due() - ready));
            } else {
                // The wait alone could break this row, so it counts only if a job with this due date runs here.
                terms.add(new Term(anyOf(choices.subList(groupStart, next)), ready));
                rows.add(new Row(terms, false, choice.due()));
            }
            groupStart = next;
        }
    }

    private int runningLoad(List<Term> load) {
        long most = 0;
        long hinted = 0;
        for (Term term : load) {
            most += term.coefficient() * variables.get(term.variable()).most();
            hinted += term.coefficient() * variables.get(term.variable()).hint();
        }
        int total = add(new Variable(0, most, hinted, true));
        List<Term> definition = new ArrayList<>(load);
        definition.add(new Term(total, -1));
        rows.add(new Row(definition, true, 0));
        return total;
    }

    private int anyOf(List<Choice> choices) {
        boolean hinted = choices.stream()
                .anyMatch(choice -> variables.get(choice.variable()).hint() == 1);
        int any = add(new Variable(0, 1, hinted ? 1 : 0, false));
        for (Choice choice : choices) {
            rows.add(new Row(List.of(new Term(choice.variable(), 1), new Term(any, -1)), false, 0));
        }
        return any;
    }

    private int add(Variable variable) {
        variables.add(variable);
        return variables.size() - 1;
    }
}
