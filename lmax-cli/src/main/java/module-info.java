/** The {@code lmax} command. It exports nothing. */
module org.lmaxsolver.cli {
    requires static org.jspecify;
    requires info.picocli;
    requires org.lmaxsolver.io;

    opens org.lmaxsolver.cli to
            info.picocli;
}
