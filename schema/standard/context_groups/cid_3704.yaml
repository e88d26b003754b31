# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardium Wall Morphology Finding
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.206
codes:
  - (122112, DCM, "Normal Myocardium")
  - (90539001, SCT, "Ventricular Aneurysm")
  - (122113, DCM, "Scarred Myocardium")
  - (122114, DCM, "Thinning Myocardium")
