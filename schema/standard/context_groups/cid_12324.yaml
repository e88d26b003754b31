# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Shear Wave Detection Method
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1451
codes:
  - (130756, DCM, "Particle Displacement Method")
  - (130757, DCM, "Particle Velocity Method")
