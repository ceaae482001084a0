package org.lmaxsolver.bench.solvers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmaxsolver.bench.solvers.ObjectiveModel.Allowance;
import org.lmaxsolver.core.Instance;

/** One machine of a {@link ShopModel}: optional intervals, a circuit if the order needs one, and rows on its load. */
final class MachineModel {
    private static final int MOST_LOAD_ROWS = 100;

    /** A job that may run here. Node 0 of the circuit stands before the first job and after the last. */
    private record Choice(int job, int node, long time, BoolVar present, IntVar start) {}

    /** A choice that must end within an allowance of its due date. */
    private record Dated(Choice choice, Allowance allowance) {}

    private record Arc(int from, int to, BoolVar taken) {}

    private final ShopModel shop;
    private final CpModel model;
    private final Instance instance;
    private final int machine;
    private final CalendarModel calendar;
    private final long ready;

    /** By due date. */
    private final List<Choice> choices = new ArrayList<>();

    private final List<Dated> datedChoices = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    MachineModel(ShopModel shop, int machine, CalendarModel calendar) {
        this.shop = shop;
        this.machine = machine;
        this.calendar = calendar;
        model = shop.model;
        instance = shop.instance;
        ready = instance.workingTime(machine).before(instance.readyTime(machine));
        List<IntervalVar> intervals = new ArrayList<>();
        for (int job : instance.jobsByDueDate()) {
            if (shop.fits(job, machine)) {
                intervals.add(addChoice(job));
            }
        }
        if (shop.objective.needsTimes()) {
            model.addNoOverlap(intervals);
        }
        // Jobs of zero length can start together, so their starts do not tell their order.
        boolean ordered = instance.hasSetups() || choices.stream().anyMatch(choice -> choice.time() == 0);
        List<LinearArgument> setups = ordered && !choices.isEmpty() ? addCircuit() : List.of();
        setups.forEach(shop.objective::countSetup);
        if (shop.objective.sharesAllowances()) {
            datedChoices.stream()
                    .collect(Collectors.groupingBy(Dated::allowance, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(sharing -> addLoadRows(sharing, setups));
        }
    }

    private IntervalVar addChoice(int job) {
        var choice = new Choice(
                job,
                choices.size() + 1,
                instance.time(job, machine),
                flag(shop.isHinted(job, machine)),
                calendar.start(job));
        choices.add(choice);
        shop.placesOfJob.get(job).add(choice.present());
        if (ready > calendar.earliestStart(job)) {
            model.addGreaterOrEqual(choice.start(), ready).onlyEnforceIf(choice.present());
        }
        Allowance allowance = shop.objective.allowanceOf(job);
        if (allowance != null) {
            datedChoices.add(new Dated(choice, allowance));
            model.addLessOrEqual(end(choice, 0), calendar.deadline(instance.due(job), allowance))
                    .onlyEnforceIf(choice.present());
        }
        return model.newOptionalFixedSizeIntervalVar(choice.start(), choice.time(), choice.present(), "");
    }

    /** Returns each choice's setup, which is 0 unless it is present. */
    private List<LinearArgument> addCircuit() {
        int[] hinted = IntStream.of(shop.hint.sequence(machine))
                .filter(job -> shop.isHinted(job, machine))
                .toArray();
        int[] previous = new int[instance.jobCount()];
        Arrays.fill(previous, Integer.MIN_VALUE);
        for (int at = 0; at < hinted.length; at++) {
            previous[hinted[at]] = at == 0 ? -1 : hinted[at - 1];
        }
        CircuitConstraint circuit = model.addCircuit();
        BoolVar idle = flag(hinted.length == 0);
        circuit.addArc(0, 0, idle);
        List<LinearArgument> setups = new ArrayList<>();
        for (Choice to : choices) {
            model.addImplication(idle, to.present().not());
            circuit.addArc(to.node(), to.node(), to.present().not());
            arc(circuit, to.node(), 0, hinted.length > 0 && hinted[hinted.length - 1] == to.job());
            setups.add(addArcsTo(to, circuit, previous[to.job()]));
        }
        if (instance.hasBreaks()) {
            addRealEndsOfEmptyJobs();
        }
        return setups;
    }

    private LinearArgument addArcsTo(Choice to, CircuitConstraint circuit, int hintedPrevious) {
        long longest = instance.setupTime(machine, -1, to.job());
        BoolVar first = arc(circuit, 0, to.node(), hintedPrevious == -1);
        model.addGreaterOrEqual(to.start(), ready + longest).onlyEnforceIf(first);
        LinearExprBuilder paid = LinearExpr.newBuilder().addTerm(first, longest);
        for (Choice from : choices) {
            long setup = instance.setupTime(machine, from.job(), to.job());
            long earliestEnd = Math.max(ready, calendar.earliestStart(from.job())) + from.time() + setup + to.time();
            if (from.job() != to.job() && earliestEnd <= calendar.latestEndOf(to.job())) {
                BoolVar follows = arc(circuit, from.node(), to.node(), hintedPrevious == from.job());
                if (shop.objective.needsTimes()) {
                    model.addLessOrEqual(end(from, setup), to.start()).onlyEnforceIf(follows);
                }
                paid.addTerm(follows, setup);
                longest = Math.max(longest, setup);
            }
        }
        IntVar setup = model.newIntVar(0, longest, "");
        model.addHint(setup, shop.isHinted(to.job(), machine) ? shop.hint.setupTime(to.job()) : 0);
        model.addEquality(setup, paid);
        return setup;
    }

    /** The clock stands still in a break, where a job of zero length may yet wait for a release or for the machine. */
    private void addRealEndsOfEmptyJobs() {
        List<Choice> empty =
                choices.stream().filter(choice -> choice.time() == 0).toList();
        long latest = empty.stream()
                .mapToLong(choice -> Instances.earliestEnd(instance, choice.job(), machine))
                .max()
                .orElse(0);
        IntVar[] waitsUntil = new IntVar[choices.size() + 1];
        for (Choice choice : empty) {
            long earliest = Instances.earliestEnd(instance, choice.job(), machine);
            IntVar moment = model.newIntVar(earliest, latest, "");
            boolean here = shop.isHinted(choice.job(), machine);
            model.addHint(moment, here ? Math.min(latest, shop.hint.end(choice.job())) : earliest);
            waitsUntil[choice.node()] = moment;
        }
        for (Dated dated : datedChoices) {
            IntVar moment = waitsUntil[dated.choice().node()];
            if (moment != null) {
                long first =
                        instance.due(dated.choice().job()) + dated.allowance().least();
                model.addLessOrEqual(moment, LinearExpr.affine(dated.allowance().excess(), 1, first))
                        .onlyEnforceIf(dated.choice().present());
            }
        }
        for (Arc arc : arcs) {
            if (waitsUntil[arc.from()] != null && waitsUntil[arc.to()] != null) {
                model.addLessOrEqual(waitsUntil[arc.from()], waitsUntil[arc.to()])
                        .onlyEnforceIf(arc.taken());
            }
        }
    }

    /** The jobs that are due by a date, with their setups, fit before its deadline. Redundant, but linear. */
    private void addLoadRows(List<Dated> sharing, List<LinearArgument> setups) {
        LinearExprBuilder load = LinearExpr.newBuilder();
        int sinceRow = 0;
        for (int index = 0; index < sharing.size(); index++) {
            Dated dated = sharing.get(index);
            load.addTerm(dated.choice().present(), dated.choice().time());
            if (!setups.isEmpty()) {
                load.add(setups.get(dated.choice().node() - 1));
            }
            long due = instance.due(dated.choice().job());
            sinceRow++;
            if (index == sharing.size() - 1
                    || (sinceRow > sharing.size() / MOST_LOAD_ROWS
                            && instance.due(sharing.get(index + 1).choice().job()) > due)) {
                long wait = Math.min(ready, calendar.leastDeadline(due, dated.allowance()));
                model.addLessOrEqual(
                        LinearExpr.newBuilder().add(load).add(wait), calendar.deadline(due, dated.allowance()));
                sinceRow = 0;
            }
        }
    }

    int[] sequence(CpSolver solver) {
        if (arcs.isEmpty()) {
            return choices.stream()
                    .filter(choice -> solver.booleanValue(choice.present()))
                    .sorted(Comparator.comparingLong(choice -> solver.value(choice.start())))
                    .mapToInt(Choice::job)
                    .toArray();
        }
        int[] next = new int[choices.size() + 1];
        arcs.stream().filter(arc -> solver.booleanValue(arc.taken())).forEach(arc -> next[arc.from()] = arc.to());
        return IntStream.iterate(next[0], node -> node != 0, node -> next[node])
                .map(node -> choices.get(node - 1).job())
                .toArray();
    }

    private BoolVar arc(CircuitConstraint circuit, int from, int to, boolean hinted) {
        BoolVar taken = flag(hinted);
        circuit.addArc(from, to, taken);
        arcs.add(new Arc(from, to, taken));
        return taken;
    }

    private BoolVar flag(boolean hinted) {
        BoolVar flag = model.newBoolVar("");
        model.addHint(flag, hinted);
        return flag;
    }

    private static LinearExpr end(Choice choice, long plus) {
        return LinearExpr.affine(choice.start(), 1, choice.time() + plus);
    }
}
