# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Visual Acuity Type
extensible: true
group_version: "20080124"
uid: 1.2.840.10008.6.1.802
codes:
  - (111685, DCM, "Autorefraction Visual Acuity")
  - (111686, DCM, "Habitual Visual Acuity")
  - (111687, DCM, "Prescription Visual Acuity")
  - (424622008, SCT, "Potential Acuity Meter Visual Acuity")
  - (419775003, SCT, "Best Corrected Visual Acuity")
  - (420050001, SCT, "Uncorrected Visual Acuity")
  - (419475002, SCT, "Pinhole Visual Acuity")
  - (425141002, SCT, "Brightness Acuity Testing Visual Acuity")
