# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Acquisition Device
extensible: true
group_version: "20131014"
uid: 1.2.840.10008.6.1.326
codes:
  - (392012008, SCT, "Optical Coherence Tomography Scanner")
  - (416567007, SCT, "Retinal Thickness Analyzer")
  - (392004000, SCT, "Confocal Scanning Laser Ophthalmoscope")
  - (111626, DCM, "Scheimpflug Camera")
  - (392007007, SCT, "Scanning Laser Polarimeter")
  - (111945, DCM, "Elevation-based corneal tomographer")
  - (111946, DCM, "Reflection-based corneal topographer")
  - (111947, DCM, "Interferometry-based corneal tomographer")
