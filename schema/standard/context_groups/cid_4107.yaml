# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tracer Kinetic Model Parameter
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.992
codes:
  - (126312, DCM, "Ktrans")
  - (126313, DCM, "kep")
  - (126314, DCM, "ve")
  - (126330, DCM, "tau_m")
  - (126331, DCM, "vp")
