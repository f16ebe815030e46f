// usage: hypre_solve GRAPH. Times hypre's conjugate gradients with BoomerAMG on the grounded Laplacian, in one process:
// setting up and solving to a relative residual of 1e-8. Building the matrix is not timed.
#include <HYPRE.h>
#include <HYPRE_krylov.h>
#include <HYPRE_parcsr_ls.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <random>

#include "probe.hpp"

struct Tuning {
    int coarsening, entriesPerRow, aggressiveLevels;
    double strength;
};

// The fastest of about a dozen settings that were tried on each kind of graph.
static Tuning bestTuning(const EdgeList& input) {
    constexpr int PMIS = 8, HMIS = 10;
    std::vector<int> degrees(input.vertices);
    for (int vertex : input.sources) degrees[vertex]++;
    for (int vertex : input.targets) degrees[vertex]++;
    if (*std::max_element(degrees.begin(), degrees.end()) > 26) return {PMIS, 1, 2, 0.8};  // It is no mesh.
    return input.weighted() ? Tuning{PMIS, 4, 0, 0.25} : Tuning{HMIS, 4, 1, 0.25};
}

struct System {
    HYPRE_ParCSRMatrix laplacian;
    HYPRE_ParVector currents, potentials;
};

static HYPRE_ParVector vectorOf(const std::vector<double>& values) {
    int size = values.size();
    std::vector<HYPRE_BigInt> rows(size);
    std::iota(rows.begin(), rows.end(), 0);
    HYPRE_IJVector vector;
    HYPRE_IJVectorCreate(MPI_COMM_WORLD, 0, size - 1, &vector);
    HYPRE_IJVectorSetObjectType(vector, HYPRE_PARCSR);
    HYPRE_IJVectorInitialize(vector);
    HYPRE_IJVectorSetValues(vector, size, rows.data(), values.data());
    HYPRE_IJVectorAssemble(vector);
    void* object;
    HYPRE_IJVectorGetObject(vector, &object);
    return static_cast<HYPRE_ParVector>(object);
}

// The vertex of greatest weighted degree is the ground, as it is for Copse, and the later vertices move up by one.
static System groundedSystem(const EdgeList& input) {
    std::vector<double> degrees(input.vertices);
    for (int edge = 0; edge < input.edges; edge++) {
        degrees[input.sources[edge]] += input.weights[edge];
        degrees[input.targets[edge]] += input.weights[edge];
    }
    int ground = std::max_element(degrees.begin(), degrees.end()) - degrees.begin();
    int size = input.vertices - 1;
    auto rowOf = [&](int vertex) { return vertex - (vertex > ground); };
    std::vector<std::map<int, double>> rows(size);
    for (int edge = 0; edge < input.edges; edge++) {
        int u = input.sources[edge], v = input.targets[edge];
        if (u != ground && v != ground) {
            rows[rowOf(u)][rowOf(v)] -= input.weights[edge];
            rows[rowOf(v)][rowOf(u)] -= input.weights[edge];
        }
    }
    HYPRE_IJMatrix matrix;
    HYPRE_IJMatrixCreate(MPI_COMM_WORLD, 0, size - 1, 0, size - 1, &matrix);
    HYPRE_IJMatrixSetObjectType(matrix, HYPRE_PARCSR);
    HYPRE_IJMatrixInitialize(matrix);
    for (HYPRE_BigInt row = 0; row < size; row++) {
        std::vector<HYPRE_BigInt> columns{row};
        std::vector<double> values{degrees[row + (row >= ground)]};
        for (auto [column, value] : rows[row]) {
            columns.push_back(column);
            values.push_back(value);
        }
        HYPRE_Int count = columns.size();
        HYPRE_IJMatrixSetValues(matrix, 1, &count, &row, columns.data(), values.data());
    }
    HYPRE_IJMatrixAssemble(matrix);
    void* laplacian;
    HYPRE_IJMatrixGetObject(matrix, &laplacian);

    std::mt19937_64 random(1);
    std::vector<double> currents(input.vertices);
    std::generate(currents.begin(), currents.end(), [&] { return std::generate_canonical<double, 53>(random); });
    double mean = std::accumulate(currents.begin(), currents.end(), 0.0) / input.vertices;
    for (double& current : currents) current -= mean;
    currents.erase(currents.begin() + ground);
    return {static_cast<HYPRE_ParCSRMatrix>(laplacian), vectorOf(currents), vectorOf(std::vector<double>(size))};
}

// Tells whether the tolerance was met. Gauss-Seidel runs forward going down, and back going up.
static bool solve(const System& system, const Tuning& tuning) {
    HYPRE_Solver multigrid, gradients;
    HYPRE_BoomerAMGCreate(&multigrid);
    HYPRE_BoomerAMGSetTol(multigrid, 0);
    HYPRE_BoomerAMGSetMaxIter(multigrid, 1);
    HYPRE_BoomerAMGSetInterpType(multigrid, 6);  // Extended+i.
    HYPRE_BoomerAMGSetCoarsenType(multigrid, tuning.coarsening);
    HYPRE_BoomerAMGSetPMaxElmts(multigrid, tuning.entriesPerRow);
    HYPRE_BoomerAMGSetAggNumLevels(multigrid, tuning.aggressiveLevels);
    HYPRE_BoomerAMGSetAggPMaxElmts(multigrid, tuning.entriesPerRow);
    HYPRE_BoomerAMGSetStrongThreshold(multigrid, tuning.strength);
    HYPRE_BoomerAMGSetCycleRelaxType(multigrid, 3, 1);
    HYPRE_BoomerAMGSetCycleRelaxType(multigrid, 4, 2);
    HYPRE_BoomerAMGSetKeepTranspose(multigrid, 1);

    HYPRE_ParCSRPCGCreate(MPI_COMM_WORLD, &gradients);
    HYPRE_PCGSetTol(gradients, 1e-8);
    HYPRE_PCGSetTwoNorm(gradients, 1);
    HYPRE_PCGSetMaxIter(gradients, 150);
    HYPRE_ParCSRPCGSetPrecond(gradients, HYPRE_BoomerAMGSolve, HYPRE_BoomerAMGSetup, multigrid);
    HYPRE_ParVectorSetConstantValues(system.potentials, 0);
    HYPRE_ParCSRPCGSetup(gradients, system.laplacian, system.currents, system.potentials);
    HYPRE_ParCSRPCGSolve(gradients, system.laplacian, system.currents, system.potentials);
    HYPRE_Int converged;
    HYPRE_PCGGetConverged(gradients, &converged);
    HYPRE_ParCSRPCGDestroy(gradients);
    HYPRE_BoomerAMGDestroy(multigrid);
    HYPRE_ClearAllErrors();
    return converged;
}

int main(int argc, char** argv) {
    // One process needs no launcher and no network.
    setenv("OMPI_MCA_ess_singleton_isolated", "1", 0);
    setenv("OMPI_MCA_btl", "self", 0);
    setenv("OMPI_MCA_pml", "ob1", 0);
    MPI_Init(&argc, &argv);
    HYPRE_Init();
    EdgeList input(argv[1]);
    System system = groundedSystem(input);
    Tuning tuning = bestTuning(input);
    repeat([&] { require(solve(system, tuning), "hypre missed the tolerance"); });
    HYPRE_Finalize();
    MPI_Finalize();
}
