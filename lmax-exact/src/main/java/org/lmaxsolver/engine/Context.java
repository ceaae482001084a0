package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Reduction;

/** What all activities of one solve have in common. */
record Context(Reduction reduction, Board board, EngineSettings settings, Supervisor supervisor) {}
