/** An application that embeds Lmax. One {@code requires} brings the solver, the model and the heuristics. */
module com.example.embed {
    requires org.lmaxsolver;
}
