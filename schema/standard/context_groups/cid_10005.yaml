# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Radiation Dose Procedure Type Reported
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1477
codes:
  - (168537006, SCT, "Plain radiography")
  - (71651007, SCT, "Mammography")
  - (44491008, SCT, "Fluoroscopy")
  - (169014003, SCT, "Fluoroscopy and radiography")
  - (77477000, SCT, "Computed tomography")
  - (717193008, SCT, "Cone beam computed tomography")
  - (241686001, SCT, "Dual energy X-Ray absorptiometry")
  - (1290849002, SCT, "Dental radiography")
