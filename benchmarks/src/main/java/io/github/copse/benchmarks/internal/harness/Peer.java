package io.github.copse.benchmarks.internal.harness;

import java.util.List;

/** Another tool, and the driver in {@code benchmarks/peers} that times it. */
public enum Peer {
    BOOST("Boost", "boost_tree.cpp", "boost/graph/random_spanning_tree.hpp", "libboost-graph-dev"),
    IGRAPH("igraph", "igraph_tree.cpp", "igraph/igraph.h", "libigraph-dev", "-ligraph"),
    CHOLMOD_AMD(
            "CHOLMOD with AMD",
            "cholmod_factor.cpp",
            "suitesparse/cholmod.h",
            "libsuitesparse-dev libopenblas0-pthread",
            "-DORDERING=CHOLMOD_AMD -lcholmod -ldl"),
    CHOLMOD_METIS(
            "CHOLMOD with METIS",
            "cholmod_factor.cpp",
            "suitesparse/cholmod.h",
            "libsuitesparse-dev libopenblas0-pthread",
            "-DORDERING=CHOLMOD_METIS -lcholmod -ldl"),
    /** A single run, for a graph that takes it many seconds. */
    CHOLMOD_ONCE(
            "CHOLMOD with AMD",
            "cholmod_factor.cpp",
            "suitesparse/cholmod.h",
            "libsuitesparse-dev libopenblas0-pthread",
            "-DORDERING=CHOLMOD_AMD -DBATCHES=1 -lcholmod -ldl"),
    HYPRE(
            "hypre",
            "hypre_solve.cpp",
            "hypre/HYPRE_config.h",
            "libhypre-dev",
            "-I/usr/include/hypre -I/usr/include/x86_64-linux-gnu/mpi -I/usr/include/aarch64-linux-gnu/mpi",
            "-DOMPI_SKIP_MPICXX -lHYPRE -lmpi"),
    GRAPH_TOOL("graph-tool", "graph_tool_tree.py", "graph_tool", "python3-graph-tool"),
    NETWORKX("NetworkX", "networkx_tree.py", "networkx, scipy", "python3-networkx python3-scipy"),
    NETWORKX_COMMAND("NetworkX", "networkx_command.py", "networkx, scipy", "python3-networkx python3-scipy"),
    SCIPY_CHOLESKY("SciPy", "scipy_cholesky.py", "scipy", "python3-scipy"),
    NUMPY_PRODUCT("NumPy", "numpy_product.py", "numpy", "python3-numpy"),
    NUMPY_READ("numpy.loadtxt", "numpy_read.py", "numpy", "python3-numpy");

    final String title;
    final String driver;
    /** The header or the modules whose presence shows that the peer is installed. */
    final String requirement;

    final String debianPackages;
    private final String linkerFlags;

    Peer(String title, String driver, String requirement, String debianPackages, String... linkerFlags) {
        this.title = title;
        this.driver = driver;
        this.requirement = requirement;
        this.debianPackages = isCompiled(driver) ? "g++ " + debianPackages : debianPackages;
        this.linkerFlags = String.join(" ", linkerFlags);
    }

    boolean isCompiled() {
        return isCompiled(driver);
    }

    private static boolean isCompiled(String driver) {
        return driver.endsWith(".cpp");
    }

    List<String> linkerFlags() {
        return linkerFlags.isEmpty() ? List.of() : List.of(linkerFlags.split(" ", -1));
    }
}
