/** An application that has XML of its own, and reads and writes files with Lmax. */
module com.example.files {
    requires java.xml;
    requires org.lmaxsolver.io;
}
