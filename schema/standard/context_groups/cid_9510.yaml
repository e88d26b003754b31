# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Purpose of Reference For RT Treatment Planning Input
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1220
codes:
  - (128181, DCM, "Diagnostic Source Images")
  - (128182, DCM, "Segmentation Result")
  - (128183, DCM, "Registration Result")
  - (128186, DCM, "RT Prescription Result")
  - (130137, DCM, "RT Treatment Planning Input Images")
