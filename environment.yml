# Everything that builds and tests Slidestar, for a machine where you cannot install system packages:
#   conda env create -f environment.yml && conda activate slidestar && ./run
name: slidestar
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake>=3.25
  - ninja
  - qt6-main>=6.4
  - qt6-charts
  - lua>=5.4
  - cli11>=2.1
  - nlohmann_json>=3.11
  - tomlplusplus>=3.3
  - xxhash>=0.8
  - utfcpp>=3.2
  # Only for the tests and benchmarks.
  - rapidcheck
  - benchmark
  - poppler
  - font-ttf-inconsolata
