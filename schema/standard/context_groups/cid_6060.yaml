# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Biopsy Technique
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.389
codes:
  - (392021009, SCT, "Lumpectomy")
  - (C0024881, UMLS, "Mastectomy")
  - (172049005, SCT, "Quadrantectomy of breast")
  - (64318009, SCT, "Diagnostic radiography, stereotactic localization")
  - (61593002, SCT, "Ultrasonic guidance procedure")
  - (71651007, SCT, "Mammography")
  - (111487, DCM, "Mammographic (crosshair)")
  - (111488, DCM, "Mammographic (grid)")
  - (277592004, SCT, "Magnetic resonance imaging guided biopsy")
  - (277591006, SCT, "Computed tomography guided biopsy")
  - (111489, DCM, "Palpation guided")
  - (111490, DCM, "Vacuum assisted")
