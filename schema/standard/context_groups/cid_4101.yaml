# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tracer Kinetic Model
extensible: true
group_version: "20160316"
uid: 1.2.840.10008.6.1.986
codes:
  - (126340, DCM, "Standard Tofts Model")
  - (126341, DCM, "Extended Tofts Model")
  - (126343, DCM, "First Pass Leakage Profile (FPLP) Model")
  - (126344, DCM, "Shutter-Speed Model (SSM)")
  - (126345, DCM, "Gamma Capillary Transit Time (GCTT) Model")
  - (126346, DCM, "Adiabatic Tissue Homogeneity (ATH) Model")
  - (126347, DCM, "Two Compartment Exchange (2CX) Model")
