# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attenuation Correction
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.744
codes:
  - (122726, DCM, "Algorithmic Attenuation Correction")
  - (122727, DCM, "NM Transmission Attenuation Correction")
  - (122728, DCM, "CT-based Attenuation Correction")
  - (122729, DCM, "No Attenuation Correction")
