# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Target Confirmation
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.395
codes:
  - (111443, DCM, "Target contained in the specimen")
  - (111444, DCM, "Target partially obtained in the specimen")
  - (111445, DCM, "Target not in the specimen")
  - (111446, DCM, "Calcifications seen in the core")
  - (111447, DCM, "Lesion completely removed")
  - (111448, DCM, "Lesion partially removed")
  - (111449, DCM, "Fluid obtained")
