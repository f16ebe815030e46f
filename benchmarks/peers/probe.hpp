// What the C++ drivers share: the graph file, and the lines that the harness listens for.
#pragma once

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

// The file holds the two counts, all sources, all targets, all weights and a root, in the machine's byte order.
struct EdgeList {
    std::int32_t vertices = 0;
    std::int32_t edges = 0;
    std::vector<std::int32_t> sources, targets;
    std::vector<double> weights;
    std::int32_t root = 0;  // The one at which Copse's walks end.

    explicit EdgeList(const std::string& path) {
        std::ifstream in(path, std::ios::binary);
        in.exceptions(std::ios::failbit | std::ios::badbit);
        in.read(reinterpret_cast<char*>(&vertices), sizeof vertices);
        in.read(reinterpret_cast<char*>(&edges), sizeof edges);
        read(in, sources);
        read(in, targets);
        read(in, weights);
        in.read(reinterpret_cast<char*>(&root), sizeof root);
    }

    bool weighted() const {
        for (double weight : weights) {
            if (weight != weights.front()) return true;
        }
        return false;
    }

private:
    template <class T>
    void read(std::ifstream& in, std::vector<T>& values) const {
        values.resize(edges);
        in.read(reinterpret_cast<char*>(values.data()), edges * sizeof(T));
    }
};

inline void require(bool condition, const char* failure) {
    if (!condition) throw std::runtime_error(failure);
}

#ifndef BATCHES
#define BATCHES 5
#endif

// Reports the mean time of each of so many batches of at least 0.2 s.
template <class Work>
void repeat(Work work) {
    using Clock = std::chrono::steady_clock;
    auto since = [](Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); };
    std::puts("@ready");
    std::fflush(stdout);
    for (int batch = 0; batch < BATCHES; batch++) {
        auto start = Clock::now();
        int runs = 0;
        do {
            work();
            runs++;
        } while (since(start) < 0.2);
        std::printf("@seconds %.9g\n", since(start) / runs);
        std::fflush(stdout);
    }
}
