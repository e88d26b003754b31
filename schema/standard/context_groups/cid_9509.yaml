# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Purpose of Reference For RT Physician Intent Input
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1219
codes:
  - (130135, DCM, "Historical RT Prescription")
  - (128181, DCM, "Diagnostic Source Images")
  - (128182, DCM, "Segmentation Result")
  - (128183, DCM, "Registration Result")
  - (130136, DCM, "RT Prescription Input Images")
  - (30954-2, LN, "Relevant Diagnostic Tests and/or Laboratory Data")
