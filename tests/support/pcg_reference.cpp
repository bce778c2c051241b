// Prints draws of the PCG authors' own library. Usage: pcg_reference SEED STREAM COUNT
#include <cstdio>
#include <cstdlib>
#include <pcg_random.hpp>

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    pcg32 generator(std::strtoull(argv[1], nullptr, 10), std::strtoull(argv[2], nullptr, 10));
    for (long left = std::strtol(argv[3], nullptr, 10); left > 0; left--)
        std::printf("%08x\n", generator());
}
