# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diffusion Tractography Algorithm Family
extensible: true
group_version: "20150918"
uid: 1.2.840.10008.6.1.1061
codes:
  - (113211, DCM, "Deterministic")
  - (113212, DCM, "Probabilistic")
  - (113213, DCM, "Global")
  - (113214, DCM, "FACT")
  - (113215, DCM, "Streamline")
  - (113216, DCM, "TEND")
  - (113217, DCM, "Bootstrap")
  - (113218, DCM, "Euler")
  - (113219, DCM, "Runge-Kutta")
