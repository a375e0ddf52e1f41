#include "run.hpp"

int main(int argc, char** argv) { return tsheg::cli::run(argc, argv); }
