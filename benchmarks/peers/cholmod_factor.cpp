// usage: cholmod_factor GRAPH. Times CHOLMOD's ordering and factorisation of the grounded Laplacian. Compile it with
// -DORDERING=CHOLMOD_AMD or CHOLMOD_METIS: left to itself, CHOLMOD may spend the time of both.
#include <dlfcn.h>
#include <suitesparse/cholmod.h>

#include <algorithm>

#include "probe.hpp"

static void reportBlas() {
    auto coreName = reinterpret_cast<const char* (*)()>(dlsym(RTLD_DEFAULT, "openblas_get_corename"));
    std::printf("@blas %s\n", coreName ? coreName() : "none (not OpenBLAS)");
}

// The upper triangle, without the last vertex. Repeated entries add up.
static cholmod_sparse* groundedLaplacian(const EdgeList& input, cholmod_common* common) {
    int size = input.vertices - 1;
    cholmod_triplet* entries = cholmod_allocate_triplet(size, size, 3 * input.weights.size(), 1, CHOLMOD_REAL, common);
    auto add = [&](int row, int column, double value) {
        if (column < size) {
            static_cast<int*>(entries->i)[entries->nnz] = row;
            static_cast<int*>(entries->j)[entries->nnz] = column;
            static_cast<double*>(entries->x)[entries->nnz++] = value;
        }
    };
    for (int edge = 0; edge < input.edges; edge++) {
        auto [low, high] = std::minmax(input.sources[edge], input.targets[edge]);
        add(low, low, input.weights[edge]);
        add(high, high, input.weights[edge]);
        add(low, high, -input.weights[edge]);
    }
    cholmod_sparse* laplacian = cholmod_triplet_to_sparse(entries, 0, common);
    cholmod_free_triplet(&entries, common);
    return laplacian;
}

int main(int, char** argv) {
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = ORDERING;
    cholmod_sparse* laplacian = groundedLaplacian(EdgeList(argv[1]), &common);
    reportBlas();
    repeat([&] {
        cholmod_factor* factor = cholmod_analyze(laplacian, &common);
        cholmod_factorize(laplacian, factor, &common);
        require(common.status == CHOLMOD_OK, "CHOLMOD did not finish the factorisation");
        cholmod_free_factor(&factor, &common);
    });
}
